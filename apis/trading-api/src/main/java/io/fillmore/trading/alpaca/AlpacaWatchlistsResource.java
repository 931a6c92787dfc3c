package io.fillmore.trading.alpaca;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.fillmore.api.AlpacaObject;
import io.fillmore.api.Lines;
import io.fillmore.api.Query;
import io.fillmore.api.access.Gate;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.value.Require;
import io.fillmore.trading.alpaca.Watchlists.Watchlist;
import io.fillmore.trading.desk.Accounts;
import io.fillmore.trading.desk.Documents;
import io.fillmore.trading.views.AccountHead;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Alpaca's watchlists. Each is reached by its id, or by its name in the query. */
@Path("/v2")
@Tag(name = "Alpaca")
public class AlpacaWatchlistsResource {
    private static final String BY_ID = "watchlists/{id}";
    private static final String BY_NAME = "watchlists:by_name";

    private final Accounts accounts;
    private final AlpacaCommands commands;
    private final Documents documents;
    private final Assets assets;
    private final SharedMarket shared;
    private final Gate gate;

    /** A change reads the lists that the one before it wrote. */
    private final Lines changes = new Lines(account -> 1);

    AlpacaWatchlistsResource(
            Accounts accounts,
            AlpacaCommands commands,
            Documents documents,
            Assets assets,
            SharedMarket shared,
            Gate gate) {
        this.accounts = accounts;
        this.commands = commands;
        this.documents = documents;
        this.assets = assets;
        this.shared = shared;
        this.gate = gate;
    }

    record Contents(@Nullable String name, @Nullable List<String> symbols) implements AlpacaObject {}

    record Addition(String symbol) implements AlpacaObject {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Shown(
            UUID id,
            UUID accountId,
            String name,
            Instant createdAt,
            Instant updatedAt,
            @Nullable List<Assets.Asset> assets)
            implements AlpacaObject {}

    @GET
    @Path("watchlists")
    public Uni<List<Shown>> list() {
        return accounts.own()
                .map(account -> stored(account).all().stream()
                        .map(list -> show(account, list, null))
                        .toList());
    }

    @POST
    @Path("watchlists")
    public Uni<Shown> create(Contents contents) {
        Instant now = shared.now();
        var blank = new Watchlist(
                UUID.fromString(commands.newId()), Require.present(contents.name(), "name"), List.of(), now, now);
        return save(all -> replaced(blank, contents));
    }

    @GET
    @Path(BY_ID)
    public Uni<Shown> get(@PathParam("id") String id) {
        return read(withId(id));
    }

    @GET
    @Path(BY_NAME)
    public Uni<Shown> getByName(UriInfo uri) {
        return read(named(uri));
    }

    @PUT
    @Path(BY_ID)
    public Uni<Shown> replace(@PathParam("id") String id, Contents contents) {
        return save(all -> replaced(all.find(withId(id)), contents));
    }

    @PUT
    @Path(BY_NAME)
    public Uni<Shown> replaceByName(UriInfo uri, Contents contents) {
        Predicate<Watchlist> wanted = named(uri);
        return save(all -> replaced(all.find(wanted), contents));
    }

    @POST
    @Path(BY_ID)
    public Uni<Shown> add(@PathParam("id") String id, Addition addition) {
        return save(all -> extended(all.find(withId(id)), addition));
    }

    @POST
    @Path(BY_NAME)
    public Uni<Shown> addByName(UriInfo uri, Addition addition) {
        Predicate<Watchlist> wanted = named(uri);
        return save(all -> extended(all.find(wanted), addition));
    }

    @DELETE
    @Path(BY_ID + "/{symbol}")
    public Uni<Shown> remove(@PathParam("id") String id, @PathParam("symbol") String symbol) {
        String removed = Symbols.normalize(symbol);
        return save(all -> {
            Watchlist list = all.find(withId(id));
            return list.changed(
                    list.name(),
                    list.symbols().stream()
                            .filter(other -> !other.equals(removed))
                            .toList(),
                    shared.now());
        });
    }

    @DELETE
    @Path(BY_ID)
    public Uni<Void> delete(@PathParam("id") String id) {
        return drop(withId(id));
    }

    @DELETE
    @Path(BY_NAME)
    public Uni<Void> deleteByName(UriInfo uri) {
        return drop(named(uri));
    }

    private Watchlist replaced(Watchlist list, Contents contents) {
        return list.changed(
                requireNonNullElse(contents.name(), list.name()),
                Symbols.normalizeAll(requireNonNullElse(contents.symbols(), list.symbols()), "symbols"),
                shared.now());
    }

    private Watchlist extended(Watchlist list, Addition addition) {
        return replaced(
                list,
                new Contents(
                        null,
                        Stream.concat(list.symbols().stream(), Stream.of(addition.symbol()))
                                .toList()));
    }

    private Uni<Shown> read(Predicate<Watchlist> wanted) {
        return accounts.own().map(account -> withAssets(account, stored(account).find(wanted)));
    }

    private Uni<Shown> save(Function<Watchlists, Watchlist> change) {
        return changing(account -> {
            Watchlists all = stored(account);
            Watchlist list = change.apply(all);
            Shown shown = withAssets(account, list);
            return documents
                    .write(account.name(), Watchlists.NAME, all.with(list))
                    .replaceWith(shown);
        });
    }

    private Uni<Void> drop(Predicate<Watchlist> wanted) {
        return changing(account -> documents.write(
                account.name(),
                Watchlists.NAME,
                stored(account).without(stored(account).find(wanted))));
    }

    private <T> Uni<T> changing(Function<AccountHead, Uni<? extends T>> change) {
        return changes.inTurn(gate.caller().ownAccount(), accounts.own().chain(change));
    }

    private Watchlists stored(AccountHead account) {
        return documents.read(account.name(), Watchlists.NAME, Watchlists.class).orElse(Watchlists.NONE);
    }

    private Shown withAssets(AccountHead account, Watchlist list) {
        Market market = shared.market();
        return show(
                account,
                list,
                list.symbols().stream()
                        .map(symbol -> assets.show(market.view(symbol), account))
                        .toList());
    }

    private static Shown show(AccountHead account, Watchlist list, @Nullable List<Assets.Asset> assets) {
        return new Shown(
                list.id(), AlpacaIds.account(account.name()), list.name(), list.createdAt(), list.updatedAt(), assets);
    }

    private static Predicate<Watchlist> withId(String id) {
        return list -> list.id().toString().equalsIgnoreCase(id);
    }

    private static Predicate<Watchlist> named(UriInfo uri) {
        String name = Query.of(uri).required("name");
        return list -> list.name().equals(name);
    }
}
