package io.fillmore.data.api;

import static java.util.Objects.requireNonNull;

import io.fillmore.api.ApiError;
import io.fillmore.api.Query;
import io.fillmore.api.market.MarketReads;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.data.history.History;
import io.fillmore.data.history.Span;
import io.fillmore.data.history.Timeframe;
import io.fillmore.data.pricing.OptionPricer;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.value.Times;
import io.fillmore.feeds.bars.Bar;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Latest quotes, option chains and bars. */
@Path("/v1")
@Tag(name = "Market")
public class MarketResource {
    private static final int MOST_BARS = 10_000;

    private final SharedMarket shared;
    private final History history;
    private final OptionPricer pricer;
    private final MarketReads reads;

    MarketResource(SharedMarket shared, History history, MarketReads reads, OptionPricer pricer) {
        this.pricer = pricer;
        this.reads = reads;
        this.shared = shared;
        this.history = history;
    }

    record Quotes(List<QuoteView> quotes) {}

    record Chain(QuoteView underlying, List<LocalDate> expiries, List<ContractView> contracts) {}

    record Contracts(List<ContractView> contracts) {}

    record BarView(
            Instant start, BigDecimal open, BigDecimal high, BigDecimal low, BigDecimal close, BigDecimal volume) {}

    record Bars(String symbol, List<BarView> bars) {}

    @GET
    @Path("quotes")
    @Operation(summary = "Latest quotes")
    @Parameter(
            name = "symbols",
            in = ParameterIn.QUERY,
            description = "Up to 1,000, apart by commas. Default: everything but options.")
    public Uni<Quotes> quotes(UriInfo uri) {
        List<String> named = Query.of(uri).symbols("symbols");
        return reads.of(named, () -> {
            Stream<String> symbols = named.isEmpty()
                    ? shared.instruments().stream()
                            .filter(instrument -> instrument.option() == null)
                            .map(Instrument::symbol)
                    : named.stream();
            Instant now = shared.now();
            return new Quotes(symbols.map(shared.market()::view)
                    .filter(view -> view.tape().isPresent())
                    .map(view -> QuoteView.of(view, now))
                    .toList());
        });
    }

    @GET
    @Path("quotes/{symbol}")
    @Operation(summary = "One symbol's latest quote")
    public Uni<QuoteView> quote(@PathParam("symbol") String symbol) {
        return reads.of(List.of(symbol), () -> QuoteView.of(known(symbol), shared.now()));
    }

    @GET
    @Path("chains/{symbol}")
    @Operation(summary = "The options on a symbol")
    @Parameter(name = "expiry", in = ParameterIn.QUERY, description = "Only those that expire on this date")
    @Parameter(name = "right", in = ParameterIn.QUERY, description = "call or put")
    @Parameter(name = "minDays", in = ParameterIn.QUERY, description = "Calendar days to expiry, at least")
    @Parameter(name = "maxDays", in = ParameterIn.QUERY, description = "And at most")
    @Parameter(name = "minDelta", in = ParameterIn.QUERY, description = "Without its sign, at least")
    @Parameter(name = "maxDelta", in = ParameterIn.QUERY, description = "And at most")
    @Parameter(name = "delta", in = ParameterIn.QUERY, description = "Puts the contracts nearest to this delta first")
    @Parameter(name = "limit", in = ParameterIn.QUERY, description = "How many contracts. Default: all.")
    public Uni<Chain> chain(@PathParam("symbol") String symbol, UriInfo uri) {
        var filter = new ChainFilter(Query.of(uri));
        return reads.of(List.of(symbol, symbol + Symbols.CHAIN), () -> {
            SymbolView underlying = known(symbol);
            List<Instrument> chain = shared.chain(underlying.symbol());
            Market market = shared.market();
            Instant now = shared.now();
            return new Chain(
                    QuoteView.of(underlying, now),
                    chain.stream()
                            .map(option -> requireNonNull(option.expiry()))
                            .distinct()
                            .toList(),
                    filter.byDelta(chain.stream()
                            .filter(filter.byTerms(Zones.dateOf(now)))
                            .map(option -> contract(market.view(option.symbol()), now))));
        });
    }

    @GET
    @Path("contracts")
    @Operation(summary = "The latest quotes of some options, with their greeks")
    @Parameter(
            name = "symbols",
            in = ParameterIn.QUERY,
            description = "Up to 1,000, apart by commas. Whatever is no option, or has no price, is left out.")
    public Uni<Contracts> contracts(UriInfo uri) {
        List<String> named = Query.of(uri).symbols("symbols");
        return reads.of(named, () -> {
            Instant now = shared.now();
            return new Contracts(named.stream()
                    .map(shared.market()::view)
                    .filter(view ->
                            view.instrument().option() != null && view.tape().isPresent())
                    .map(option -> contract(option, now))
                    .toList());
        });
    }

    private ContractView contract(SymbolView option, Instant now) {
        Optional<OptionPricer.Implied> implied = pricer.of(option, now);
        return new ContractView(
                QuoteView.of(option, now),
                ChronoUnit.DAYS.between(
                        Zones.dateOf(now), requireNonNull(option.instrument().expiry())),
                implied.map(OptionPricer.Implied::volatility).orElse(null),
                implied.map(OptionPricer.Implied::greeks).orElse(null),
                shared.openInterest(option.symbol()).orElse(null));
    }

    @GET
    @Path("bars/{symbol}")
    @Operation(summary = "The latest bars, oldest first")
    @Parameter(
            name = "timeframe",
            in = ParameterIn.QUERY,
            description = "1Min (default), 5Min, 1Hour, 1Day, 1Week, 1Month and the like")
    @Parameter(name = "start", in = ParameterIn.QUERY, description = "A date or a time")
    @Parameter(name = "end", in = ParameterIn.QUERY, description = "A date or a time")
    @Parameter(name = "limit", in = ParameterIn.QUERY, description = "1,000 by default, at most 10,000")
    public Uni<Bars> bars(@PathParam("symbol") String symbol, UriInfo uri) {
        Query query = Query.of(uri);
        return reads.of(List.of(symbol), () -> {
            String name = known(symbol).symbol();
            Instant now = shared.now();
            var latest = new Span(
                    List.of(name),
                    query.time("start").orElse(Instant.EPOCH),
                    Times.earliest(now, query.end("end").orElse(now)),
                    true,
                    query.limit("limit", 1000, MOST_BARS),
                    null);
            return new Bars(
                    name,
                    history
                            .bars(
                                    latest,
                                    query.parsed("timeframe", Timeframe::parse).orElse(Timeframe.MINUTE),
                                    History.Adjusted.RAW)
                            .of(name)
                            .stream()
                            .sorted(Comparator.comparing(Bar::start))
                            .map(bar -> new BarView(
                                    bar.start(),
                                    bar.prices().open(),
                                    bar.prices().high(),
                                    bar.prices().low(),
                                    bar.prices().close(),
                                    bar.volume()))
                            .toList());
        });
    }

    private SymbolView known(String symbol) {
        SymbolView view = shared.market().view(Symbols.normalize(symbol));
        if (view.tape().isEmpty()) {
            throw ApiError.notFound(view.symbol() + " has had no price yet");
        }
        return view;
    }
}
