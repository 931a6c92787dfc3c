package io.fillmore.trading.api;

import io.fillmore.api.openapi.Example;
import io.fillmore.engine.account.books.OpenTarget;
import io.fillmore.engine.command.Command;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.execution.Target;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.trading.desk.Accounts;
import io.fillmore.trading.desk.Commands;
import io.fillmore.trading.views.Views;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

/** The commands that are not about one order: targets, universe, exercise or not, liquidate and transfer. */
@Path("/v1/accounts/{account}")
@Tag(
        name = "Actions",
        description = "Each replies with the events that it made at once, and takes wait and timeout as an order does.")
@Cancellable(false)
public class ActionsResource {
    private final Accounts accounts;
    private final Commands commands;
    private final Views views;

    ActionsResource(Accounts accounts, Commands commands, Views views) {
        this.accounts = accounts;
        this.commands = commands;
        this.views = views;
    }

    record Done(@Nullable String clientOrderId, List<AccountEvent> events) {}

    record TargetView(
            String symbol,
            @Nullable BigDecimal quantity,
            @Nullable BigDecimal percent,
            @Nullable Instant setAt) {}

    record TargetList(List<TargetView> targets) {}

    @GET
    @Path("targets")
    @Operation(summary = "The open targets. One stays a percent until its symbol has a price.")
    public Uni<TargetList> targets(@PathParam("account") String name) {
        return accounts.reach(name)
                .map(head -> new TargetList(
                        views.targets(name).stream().map(ActionsResource::view).toList()));
    }

    private static TargetView view(OpenTarget open) {
        Target target = open.target();
        return target == null
                ? new TargetView(open.symbol(), null, open.percent(), null)
                : new TargetView(open.symbol(), target.quantity(), null, target.setAt());
    }

    @POST
    @Path("targets")
    @Operation(summary = "Set targets, and leave those of other symbols")
    public Uni<RestResponse<Done>> setTargets(
            @PathParam("account") String name,
            UriInfo uri,
            @Example("{'targets': [{'symbol': 'SPY', 'percent': 0.5}, {'symbol': 'AAPL', 'quantity': -20}]}")
                    Command.Targets command) {
        return run(name, command, uri);
    }

    @DELETE
    @Path("targets/{symbol}")
    @Operation(summary = "Remove a target")
    public Uni<RestResponse<Done>> removeTarget(
            @PathParam("account") String name, @PathParam("symbol") String symbol, UriInfo uri) {
        return run(
                name,
                new Command.Targets(List.of(new Command.TargetChange(Symbols.normalize(symbol), null, null))),
                uri);
    }

    @POST
    @Path("universe")
    @Operation(summary = "Add symbols to the execution model's universe, or remove them")
    public Uni<RestResponse<Done>> universe(
            @PathParam("account") String name,
            UriInfo uri,
            @Example("{'add': ['MSFT'], 'remove': ['AAPL']}") Command.Universe command) {
        return run(name, command, uri);
    }

    @POST
    @Path("exercise")
    @Operation(summary = "Exercise long options")
    public Uni<RestResponse<Done>> exercise(
            @PathParam("account") String name,
            UriInfo uri,
            @Example("{'symbol': 'SPY260116C00600000', 'quantity': 1}") Command.Exercise command) {
        return run(name, command, uri);
    }

    @POST
    @Path("do-not-exercise")
    @Operation(summary = "Let up to this many long contracts expire today; 0 withdraws the instruction")
    public Uni<RestResponse<Done>> doNotExercise(
            @PathParam("account") String name,
            UriInfo uri,
            @Example("{'symbol': 'SPY260116C00600000', 'quantity': 1}") Command.DoNotExercise command) {
        return run(name, command, uri);
    }

    @POST
    @Path("liquidate")
    @Operation(summary = "Cancel orders and close positions, in these symbols or in all")
    public Uni<RestResponse<Done>> liquidate(
            @PathParam("account") String name,
            UriInfo uri,
            @Example("{'symbols': ['SPY']}") Command.Liquidate command) {
        return run(name, command, uri);
    }

    @POST
    @Path("transfer")
    @Operation(summary = "Pay cash in or out")
    public Uni<RestResponse<Done>> transfer(
            @PathParam("account") String name,
            UriInfo uri,
            @Example("{'clientOrderId': 't1', 'amount': 5000}") Command.Transfer command) {
        return run(name, command, uri);
    }

    private Uni<RestResponse<Done>> run(String name, Command command, UriInfo uri) {
        Waiting waiting = Waiting.forAction(uri);
        if (waiting.isForNothing()) {
            return accounts.reach(name)
                    .chain(() -> commands.send(name, command))
                    .replaceWith(RestResponse.accepted(new Done(command.clientOrderId(), List.of())));
        }
        return accounts.reach(name)
                .chain(() -> commands.run(name, command, waiting.timeout()))
                .map(result -> {
                    // The refusal of an order that the command led to is news, not a refusal of the command.
                    result.events().stream()
                            .filter(event -> Objects.equals(event.activity().clientOrderId(), command.clientOrderId()))
                            .forEach(Commands::throwIfRefused);
                    return RestResponse.ok(new Done(command.clientOrderId(), result.events()));
                });
    }
}
