package io.fillmore.data.alpaca;

import io.fillmore.api.AlpacaObject;
import io.fillmore.api.ContractFilter;
import io.fillmore.api.Query;
import io.fillmore.api.market.MarketReads;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.data.pricing.OptionPricer;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.feeds.pricing.BlackScholes;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Alpaca's option data routes. */
@Path("/v1beta1/options")
@Tag(name = "Alpaca")
public class OptionsResource {
    private static final int MOST_SNAPSHOTS = 1000;

    private final SharedMarket shared;
    private final MarketReads reads;
    private final OptionPricer pricer;
    private final PastReplies past;

    OptionsResource(SharedMarket shared, MarketReads reads, OptionPricer pricer, PastReplies past) {
        this.shared = shared;
        this.reads = reads;
        this.pricer = pricer;
        this.past = past;
    }

    record OptionSnapshot(
            @Nullable Datum latestQuote,
            @Nullable Datum latestTrade,
            BlackScholes.@Nullable Greeks greeks,
            @Nullable Double impliedVolatility) {}

    record OptionSnapshots(
            Map<String, OptionSnapshot> snapshots, @Nullable String nextPageToken) implements AlpacaObject {}

    @GET
    @Path("{kind: quotes|trades}/latest")
    public Uni<Latest> latest(@PathParam("kind") String kind, UriInfo uri) {
        return named(uri)
                .map(options -> Latest.of(
                        kind,
                        options,
                        option -> kind.equals("quotes") ? Datum.latestQuote(option) : Datum.latestTrade(option)));
    }

    @GET
    @Path("{kind: bars|trades}")
    public Uni<PastReplies.BySymbol> history(@PathParam("kind") String kind, UriInfo uri) {
        return past.bySymbol(kind, Query.of(uri), true);
    }

    @GET
    @Path("meta/exchanges")
    public Uni<Map<String, String>> exchanges() {
        return Uni.createFrom().item(Datum.EXCHANGES);
    }

    @GET
    @Path("snapshots")
    public Uni<OptionSnapshots> snapshots(UriInfo uri) {
        return named(uri).map(options -> reply(options, null));
    }

    @GET
    @Path("snapshots/{underlying}")
    public Uni<OptionSnapshots> chain(@PathParam("underlying") String underlying, UriInfo uri) {
        String symbol = Symbols.normalize(underlying);
        Query query = Query.of(uri);
        return reads.of(List.of(symbol, symbol + Symbols.CHAIN), () -> {
            ContractFilter.Page page = ContractFilter.page(
                    shared.chain(symbol).stream(), Stream.empty(), query, LocalDate.MAX, MOST_SNAPSHOTS);
            return reply(
                    page.contracts().stream().map(Instrument::symbol).map(shared.market()::view), page.nextToken());
        });
    }

    private Uni<Stream<SymbolView>> named(UriInfo uri) {
        List<String> symbols = Query.of(uri).requiredSymbols("symbols");
        return reads.of(
                symbols,
                () -> symbols.stream()
                        .distinct()
                        .map(shared.market()::view)
                        .filter(view -> view.instrument().option() != null
                                && view.tape().isPresent()));
    }

    private OptionSnapshots reply(Stream<SymbolView> options, @Nullable String nextToken) {
        Instant now = shared.now();
        Map<String, OptionSnapshot> snapshots = new TreeMap<>();
        options.forEach(option -> snapshots.put(option.symbol(), snapshot(option, now)));
        return new OptionSnapshots(snapshots, nextToken);
    }

    private OptionSnapshot snapshot(SymbolView option, Instant now) {
        Optional<OptionPricer.Implied> implied = pricer.of(option, now);
        return new OptionSnapshot(
                Datum.latestQuote(option).orElse(null),
                Datum.latestTrade(option).orElse(null),
                implied.map(OptionPricer.Implied::greeks).orElse(null),
                implied.map(OptionPricer.Implied::volatility).orElse(null));
    }
}
