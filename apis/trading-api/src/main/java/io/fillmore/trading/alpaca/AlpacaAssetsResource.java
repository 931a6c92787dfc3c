package io.fillmore.trading.alpaca;

import io.fillmore.api.AlpacaObject;
import io.fillmore.api.ApiError;
import io.fillmore.api.ContractFilter;
import io.fillmore.api.Query;
import io.fillmore.api.market.MarketReads;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.trading.desk.Accounts;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.UriInfo;
import java.time.DayOfWeek;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Alpaca's routes for assets and option contracts. An asset is any symbol that has a price. */
@Path("/v2")
@Tag(name = "Alpaca")
public class AlpacaAssetsResource {
    private static final int MOST_CONTRACTS = 10_000;

    private final Accounts accounts;
    private final SharedMarket shared;
    private final MarketReads reads;
    private final Assets assets;

    AlpacaAssetsResource(Accounts accounts, SharedMarket shared, MarketReads reads, Assets assets) {
        this.accounts = accounts;
        this.shared = shared;
        this.reads = reads;
        this.assets = assets;
    }

    record Contracts(
            List<Assets.Contract> optionContracts, @Nullable String nextPageToken) implements AlpacaObject {}

    @GET
    @Path("assets")
    public Uni<List<Assets.Asset>> assets(UriInfo uri) {
        Query query = Query.of(uri);
        return accounts.own().map(account -> {
            String assetClass = query.choice("asset_class", List.of("us_equity", "us_option", "crypto"));
            Market market = shared.market();
            return shared.instruments().stream()
                    .filter(instrument -> isForActive(query)
                            && Assets.isListed(instrument.assetClass())
                            && OrderViews.assetClass(instrument).equals(assetClass))
                    .map(instrument -> assets.show(market.view(instrument.symbol()), account))
                    .toList();
        });
    }

    @GET
    @Path("assets/{symbol}")
    public Uni<Assets.Asset> asset(@PathParam("symbol") String symbol) {
        Uni<SymbolView> known = known(symbol);
        return accounts.own().chain(account -> known.map(market -> assets.show(market, account)));
    }

    @GET
    @Path("options/contracts")
    public Uni<Contracts> contracts(UriInfo uri) {
        Query query = Query.of(uri);
        List<String> underlyings = query.symbols("underlying_symbols");
        return accounts.own()
                .replaceWith(reads.of(
                        underlyings.stream()
                                .map(symbol -> symbol + Symbols.CHAIN)
                                .toList(),
                        () -> isForActive(query) ? page(underlyings, query) : new Contracts(List.of(), null)));
    }

    private Contracts page(List<String> underlyings, Query query) {
        List<Instrument> known = shared.instruments();
        String after = query.text("page_token").orElse("");
        // Digits sort before letters, so contracts are in the order of their roots.
        Stream<Instrument> simulated = (underlyings.isEmpty()
                        ? known.stream().filter(Instrument::isEquity).map(Instrument::symbol)
                        : underlyings.stream())
                .distinct()
                .filter(stock -> (stock.replace(".", "") + ":").compareTo(after) > 0)
                .sorted(Comparator.comparing(stock -> stock.replace(".", "")))
                .flatMap(shared::simulatedChain);
        ContractFilter.Page page = ContractFilter.page(
                known.stream().filter(option -> underlyings.isEmpty() || underlyings.contains(option.underlying())),
                simulated,
                query,
                Zones.dateOf(shared.now()).with(TemporalAdjusters.next(DayOfWeek.SATURDAY)),
                MOST_CONTRACTS);
        return new Contracts(
                page.contracts().stream()
                        .map(Instrument::symbol)
                        .map(shared.market()::view)
                        .map(assets::showContract)
                        .toList(),
                page.nextToken());
    }

    @GET
    @Path("options/contracts/{symbol}")
    public Uni<Assets.Contract> contract(@PathParam("symbol") String symbol) {
        return accounts.own().replaceWith(known(symbol)).map(market -> {
            if (market.instrument().option() == null) {
                throw ApiError.notFound("option contract not found");
            }
            return assets.showContract(market);
        });
    }

    private static boolean isForActive(Query query) {
        return query.choice("status", List.of("active", "inactive")).equals("active");
    }

    private Uni<SymbolView> known(String symbolOrId) {
        return reads.of(List.of(symbolOrId), () -> {
            SymbolView view = shared.market()
                    .view(AlpacaIds.symbol(symbolOrId, Stream.of(shared).flatMap(this::allSymbols)));
            if (view.tape().isEmpty() || !Assets.isListed(view.instrument().assetClass())) {
                throw ApiError.notFound("asset not found for " + view.symbol());
            }
            return view;
        });
    }

    /** An id cannot be turned back into its symbol, so it is looked for among these. */
    private Stream<String> allSymbols(SharedMarket market) {
        List<Instrument> known = market.instruments();
        return Stream.concat(
                        known.stream(),
                        known.stream()
                                .filter(Instrument::isEquity)
                                .map(Instrument::symbol)
                                .flatMap(market::simulatedChain))
                .map(Instrument::symbol);
    }
}
