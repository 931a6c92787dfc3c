package io.fillmore.trading.api;

import static io.fillmore.trading.api.Waiting.TIMEOUT;
import static io.fillmore.trading.api.Waiting.WAIT;
import static java.util.Objects.requireNonNull;

import io.fillmore.api.ApiError;
import io.fillmore.api.Query;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.api.openapi.Example;
import io.fillmore.engine.command.Command;
import io.fillmore.engine.command.OrderForm;
import io.fillmore.engine.event.Refusal;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.trading.desk.Accounts;
import io.fillmore.trading.desk.Commands;
import io.fillmore.trading.views.OrderRecord;
import io.fillmore.trading.views.Views;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;

/** Places, lists, updates and cancels orders. */
@Path("/v1/accounts/{account}/orders")
@Tag(name = "Orders")
public class OrdersResource {
    private static final int MOST_LISTED = 1000;
    private static final String UNANSWERED = "Not answered yet. With wait=none the body has only the clientOrderId.";

    private final Accounts accounts;
    private final Commands commands;
    private final Views views;
    private final SharedMarket shared;

    OrdersResource(Accounts accounts, Commands commands, Views views, SharedMarket shared) {
        this.accounts = accounts;
        this.commands = commands;
        this.views = views;
        this.shared = shared;
    }

    sealed interface OrderReply permits OrderView, Sent {}

    record Sent(String clientOrderId) implements OrderReply {}

    record Orders(List<OrderView> orders) {}

    @POST
    @Cancellable(false)
    @Operation(summary = "Place an order")
    @Parameter(name = "wait", in = ParameterIn.QUERY, description = WAIT)
    @Parameter(name = "timeout", in = ParameterIn.QUERY, description = TIMEOUT)
    @APIResponse(responseCode = "201", description = "The order")
    @APIResponse(responseCode = "200", description = "The same body had been sent before")
    @APIResponse(responseCode = "202", description = UNANSWERED)
    public Uni<RestResponse<OrderReply>> place(
            @PathParam("account") String name,
            UriInfo uri,
            @Example(
                            "{'type': 'limit', 'symbol': 'SPY', 'quantity': 10, 'limitPrice': 599, 'stopLoss': {'stopPrice': 595}}")
                    Command.Place place) {
        Waiting waiting = Waiting.forOrder(uri);
        String id = OrderForm.checkClientOrderId(requireNonNull(place.clientOrderId()));
        return accounts.reach(name)
                .invoke(() -> checkForm(id, place))
                .chain(() -> waiting.isForNothing()
                        ? send(name, id, place)
                        : commands.run(name, place, waiting.timeout())
                                .map(Commands.Result::orThrow)
                                .chain(result -> reply(
                                        result.repeated() ? RestResponse.Status.OK : RestResponse.Status.CREATED,
                                        name,
                                        id,
                                        waiting)));
    }

    private void checkForm(String id, Command.Place place) {
        try {
            OrderForm.read(id, place, shared.market());
        } catch (Refusal refusal) {
            // The form is sound, and what the market lacks is the account's to say, in an event.
            Logger.getLogger(OrdersResource.class).debug(refusal.reason());
        }
    }

    @GET
    @Operation(summary = "Orders, newest first")
    @Parameter(name = "status", in = ParameterIn.QUERY, description = "all (default), open or closed")
    @Parameter(name = "limit", in = ParameterIn.QUERY, description = "100 by default, at most 1,000")
    @Parameter(name = "before", in = ParameterIn.QUERY, description = "Only orders with a lower number")
    public Uni<Orders> list(@PathParam("account") String account, UriInfo uri) {
        Query query = Query.of(uri);
        String status = query.choice("status", List.of("all", "open", "closed"));
        long before = query.whole("before", Integer.MAX_VALUE * 1000L, 1, Integer.MAX_VALUE * 1000L);
        return accounts.reach(account).map(head -> {
            Stream<OrderRecord> orders = status.equals("open")
                    ? views.openOrdersBackwards(account, before)
                    : views.ordersBackwards(account, before)
                            .filter(record ->
                                    status.equals("all") || !record.order().isWorking());
            Market market = shared.market();
            return new Orders(orders.limit(query.limit("limit", 100, MOST_LISTED))
                    .map(record -> OrderView.of(record, market, null))
                    .toList());
        });
    }

    @GET
    @Path("{clientOrderId}")
    @Operation(summary = "An order, with its fills and its latest 20 updates")
    @Parameter(name = "wait", in = ParameterIn.QUERY, description = WAIT)
    @Parameter(name = "timeout", in = ParameterIn.QUERY, description = TIMEOUT)
    public Uni<OrderView> get(@PathParam("account") String name, @PathParam("clientOrderId") String id, UriInfo uri) {
        Waiting waiting = Waiting.forOrder(uri);
        return accounts.reach(name).chain(() -> detail(name, id, waiting));
    }

    @PATCH
    @Path("{clientOrderId}")
    @Cancellable(false)
    @Operation(summary = "Update an order. The quantity is its new total.")
    @Parameter(name = "wait", in = ParameterIn.QUERY, description = WAIT)
    @Parameter(name = "timeout", in = ParameterIn.QUERY, description = TIMEOUT)
    @APIResponse(responseCode = "200", description = "The order")
    @APIResponse(responseCode = "202", description = UNANSWERED)
    public Uni<RestResponse<OrderReply>> update(
            @PathParam("account") String name,
            @PathParam("clientOrderId") String id,
            UriInfo uri,
            @Example("{'limitPrice': 598}") Command.Update update) {
        return change(name, id, update, Waiting.forOrder(uri));
    }

    @DELETE
    @Path("{clientOrderId}")
    @Cancellable(false)
    @Operation(summary = "Cancel an order")
    @Parameter(name = "wait", in = ParameterIn.QUERY, description = WAIT)
    @Parameter(name = "timeout", in = ParameterIn.QUERY, description = TIMEOUT)
    @Parameter(name = "tag", in = ParameterIn.QUERY, description = "Shown on the canceled event")
    @APIResponse(responseCode = "200", description = "The order")
    @APIResponse(responseCode = "202", description = UNANSWERED)
    public Uni<RestResponse<OrderReply>> cancel(
            @PathParam("account") String name, @PathParam("clientOrderId") String id, UriInfo uri) {
        return change(name, id, new Command.Cancel(id, Query.of(uri).text("tag").orElse(null)), Waiting.forOrder(uri));
    }

    private Uni<RestResponse<OrderReply>> change(String account, String id, Command command, Waiting waiting) {
        return accounts.reach(account)
                .chain(() -> waiting.isForNothing()
                        ? send(account, id, command)
                        : commands.change(account, command, waiting.timeout())
                                .chain(answer -> reply(
                                        answer.isPresent() ? RestResponse.Status.OK : RestResponse.Status.ACCEPTED,
                                        account,
                                        id,
                                        waiting)));
    }

    private Uni<RestResponse<OrderReply>> send(String account, String id, Command command) {
        return commands.send(account, command).replaceWith(RestResponse.<OrderReply>accepted(new Sent(id)));
    }

    private Uni<RestResponse<OrderReply>> reply(
            RestResponse.Status status, String account, String id, Waiting waiting) {
        return detail(account, id, waiting).map(order -> RestResponse.<OrderReply>status(status, order));
    }

    /** With {@code final}, waits for the order to close, and gives it as it is if that takes too long. */
    private Uni<OrderView> detail(String account, String id, Waiting waiting) {
        Uni<OrderRecord> current = views.inTurn(
                account,
                () -> views.order(account, id)
                        .orElseThrow(() -> new ApiError(
                                404, "unknown_order", null, "There is no order " + InvalidInput.quote(id))));
        return current.chain(record -> waiting.isForTheEnd()
                                && commands.isWorthWaiting()
                                && record.order().isWorking()
                        ? views.awaitClose(record.order().id(), waiting.timeout())
                                .replaceWith(current)
                        : Uni.createFrom().item(record))
                .call(record -> views.awaitShown(record, waiting.timeout()))
                .map(record -> OrderView.of(record, shared.market(), views.history(record)));
    }
}
