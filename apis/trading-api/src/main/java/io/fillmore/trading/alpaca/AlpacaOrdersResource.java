package io.fillmore.trading.alpaca;

import io.fillmore.api.AlpacaObject;
import io.fillmore.api.ApiError;
import io.fillmore.api.Query;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.engine.command.Command;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.order.Leg;
import io.fillmore.engine.order.Order;
import io.fillmore.engine.order.OrderStatus;
import io.fillmore.engine.order.Terms;
import io.fillmore.engine.value.Names;
import io.fillmore.engine.value.Require;
import io.fillmore.trading.desk.Accounts;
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
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

/** Alpaca's order routes. */
@Path("/v2")
@Tag(name = "Alpaca")
@Cancellable(false)
public class AlpacaOrdersResource {
    private static final int MOST_LISTED = 500;

    private final Accounts accounts;
    private final AlpacaCommands commands;
    private final Views views;
    private final OrderViews orders;
    private final SharedMarket shared;

    AlpacaOrdersResource(
            Accounts accounts, AlpacaCommands commands, Views views, OrderViews orders, SharedMarket shared) {
        this.accounts = accounts;
        this.commands = commands;
        this.views = views;
        this.orders = orders;
        this.shared = shared;
    }

    record Replacement(
            @Nullable BigDecimal qty,
            @Nullable BigDecimal limitPrice,
            @Nullable BigDecimal stopPrice,
            @Nullable BigDecimal trail,
            OrderRequest.@Nullable Validity timeInForce,
            @Nullable String clientOrderId)
            implements AlpacaObject {}

    record Canceled(UUID id, int status) {}

    private record Found(OrderState state, int leg) {}

    @POST
    @Path("orders")
    public Uni<AlpacaOrder> place(OrderRequest request) {
        return accounts.own().chain(account -> commands.place(account.account(), request));
    }

    @GET
    @Path("orders")
    public Uni<List<AlpacaOrder>> list(UriInfo uri) {
        Query query = Query.of(uri);
        return accounts.own().map(account -> matching(account.name(), query));
    }

    private List<AlpacaOrder> matching(String account, Query query) {
        String status = query.choice("status", List.of("open", "closed", "all"));
        String side = query.choice("side", List.of("any", "buy", "sell"));
        boolean newestFirst = query.choice("direction", List.of("desc", "asc")).equals("desc");
        boolean nested = query.flag("nested");
        Instant after = query.time("after").orElse(Instant.MIN);
        Instant until = query.end("until").orElse(Instant.MAX);
        List<String> symbols = query.symbols("symbols");
        Stream<OrderRecord> records = status.equals("open")
                ? views.openOrdersBackwards(account, Long.MAX_VALUE)
                : views.ordersBackwards(account, Long.MAX_VALUE);
        Stream<OrderState> matching = records.filter(record -> symbols.isEmpty()
                        || record.order().terms().legs().stream()
                                .map(Leg::symbol)
                                .anyMatch(symbols::contains))
                .filter(record -> side.equals("any")
                        || side.equals(Names.of(record.order().terms().side())))
                .filter(record -> !nested || !isShownUnderItsHead(record, status))
                .flatMap(record ->
                        status.equals("open") ? Stream.of(OrderState.latest(record)) : versionsBackwards(record))
                .filter(state -> status.equals("all") || state.isOpen() == status.equals("open"))
                .filter(state ->
                        state.createdAt().isAfter(after) && state.createdAt().isBefore(until));
        Stream<OrderState> ordered = newestFirst
                ? matching
                : matching.sorted(
                        Comparator.comparing((OrderState state) -> state.id().number())
                                .thenComparing(OrderState::version));
        return ordered.limit(query.limit("limit", 50, MOST_LISTED))
                .map(state -> orders.show(state, nested))
                .toList();
    }

    private Stream<OrderState> versionsBackwards(OrderRecord record) {
        return IntStream.iterate(record.version(), version -> version >= 0, version -> version - 1)
                .mapToObj(version -> OrderState.of(record, version, views))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    /** An exit whose entry is not in the list stands in it by itself. */
    private boolean isShownUnderItsHead(OrderRecord record, String status) {
        Order head = orders.headOf(record).order();
        return head.id().number() != record.order().id().number()
                && (status.equals("all") || head.isWorking() == status.equals("open"));
    }

    @GET
    @Path("orders/{id}")
    public Uni<AlpacaOrder> get(@PathParam("id") String id) {
        return find(id).map(found ->
                found.leg() == 0 ? orders.show(found.state(), true) : orders.showLeg(found.state(), found.leg()));
    }

    @GET
    @Path("orders:by_client_order_id")
    public Uni<AlpacaOrder> byClientOrderId(UriInfo uri) {
        String id = Query.of(uri).required("client_order_id");
        return accounts.own().map(account -> named(account.name(), id));
    }

    private AlpacaOrder named(String account, String id) {
        return orders.show(
                views.order(account, id)
                        .flatMap(record -> OrderState.of(record, OrderState.versionNamed(record, id, views), views))
                        .orElseThrow(AlpacaOrdersResource::notFound),
                true);
    }

    @PATCH
    @Path("orders/{id}")
    public Uni<AlpacaOrder> replace(@PathParam("id") String id, Replacement change) {
        String alias = change.clientOrderId() != null ? change.clientOrderId() : commands.newId();
        return changeable(id)
                .chain(state -> commands.change(state.id().account(), toUpdate(state, change, alias)))
                .map(answer -> named(answer.account(), alias));
    }

    private Command.Update toUpdate(OrderState state, Replacement change, String alias) {
        Terms terms = state.record().order().terms();
        if (terms.handling().notional() != null) {
            throw unprocessable("a notional order cannot be replaced");
        }
        Instrument instrument = shared.market().instrument(terms.symbol());
        BigDecimal limit = OrderRequest.onTick(instrument, change.limitPrice(), "limit_price");
        BigDecimal trail = change.trail();
        boolean byPercent = terms.prices().trailingPercent() != null;
        OrderRequest.Validity validity = change.timeInForce();
        Require.that(
                validity == null || validity.isAuction() == terms.type().isAuction(),
                "time_in_force",
                "cannot be changed to or from opg and cls");
        // Alpaca's SDKs send the quantity again, and an exit's follows its entry's.
        BigDecimal quantity = change.qty() == null ? null : terms.side().signed(Require.positive(change.qty(), "qty"));
        return new Command.Update(
                state.id().clientOrderId(),
                quantity,
                OrderViews.translated(state.terms(), limit),
                OrderViews.translated(state.terms(), OrderRequest.onTick(instrument, change.stopPrice(), "stop_price")),
                null,
                byPercent ? null : trail,
                byPercent && trail != null ? trail.movePointLeft(2) : null,
                null,
                null,
                validity == null ? null : validity.toNative(),
                null,
                alias);
    }

    @DELETE
    @Path("orders/{id}")
    public Uni<Void> cancel(@PathParam("id") String id) {
        return changeable(id)
                .call(state -> {
                    OrderRecord head = orders.headOf(state.record());
                    return commands.cancel(
                            state.id().account(),
                            Stream.concat(Stream.of(head), orders.childrenOf(head.order()).stream())
                                    .toList());
                })
                .invoke(state -> {
                    if (wasFilledFirst(state)) {
                        throw unprocessable("order is not cancelable: it has filled");
                    }
                })
                .replaceWithVoid();
    }

    @DELETE
    @Path("orders")
    @ResponseStatus(207)
    public Uni<List<Canceled>> cancelAll() {
        return accounts.own().chain(account -> {
            List<OrderRecord> open = views.openOrders(account.name());
            return commands.cancel(account.name(), open)
                    .map(done -> open.stream()
                            .map(OrderState::latest)
                            .map(state ->
                                    new Canceled(state.uuid(state.version(), 0), wasFilledFirst(state) ? 422 : 200))
                            .toList());
        });
    }

    private boolean wasFilledFirst(OrderState state) {
        return views.order(state.id().account(), state.id().number())
                .filter(now -> now.order().progress().status() == OrderStatus.FILLED)
                .isPresent();
    }

    private Uni<OrderState> changeable(String id) {
        return find(id).map(AlpacaOrdersResource::ifChangeable);
    }

    private static OrderState ifChangeable(Found found) {
        if (found.leg() > 0) {
            throw unprocessable("one leg of an mleg order cannot be changed by itself");
        }
        if (!found.state().isOpen()) {
            throw unprocessable("order is not open: it is " + found.state().status());
        }
        return found.state();
    }

    private Uni<Found> find(String id) {
        return accounts.own().map(account -> find(account.name(), id));
    }

    private Found find(String account, String id) {
        return AlpacaIds.order(account, id)
                .flatMap(ref -> views.order(account, ref.number())
                        .filter(record -> ref.leg() == 0
                                || (record.order().terms().type().isCombo()
                                        && ref.leg()
                                                <= record.order().terms().legs().size()))
                        .flatMap(record -> OrderState.of(record, ref.version(), views))
                        .map(state -> new Found(state, ref.leg())))
                .orElseThrow(AlpacaOrdersResource::notFound);
    }

    private static ApiError notFound() {
        return ApiError.notFound("order not found");
    }

    private static ApiError unprocessable(String message) {
        return new ApiError(422, "unprocessable", null, message);
    }
}
