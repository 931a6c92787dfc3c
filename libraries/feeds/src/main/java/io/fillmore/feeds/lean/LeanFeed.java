package io.fillmore.feeds.lean;

import static io.fillmore.engine.instrument.Symbols.CHAIN;
import static java.math.BigDecimal.ONE;

import io.fillmore.engine.calendar.ExchangeCalendar;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.instrument.IndexRoots;
import io.fillmore.engine.instrument.OccSymbol;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.Coverage;
import io.fillmore.engine.market.MarketEvent.OfSymbol;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.value.Names;
import io.fillmore.feeds.stream.DateRange;
import io.fillmore.feeds.stream.EventStream;
import io.fillmore.feeds.stream.ReadAhead;
import io.fillmore.feeds.stream.Source;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The market events of a LEAN data folder. */
public final class LeanFeed {
    private static final int TEN_THOUSANDTHS = 4;
    private static final int BARS_AHEAD = 4096;
    /** Enough to play while the next day's files are inflated. */
    private static final int TICKS_AHEAD = 65_536;

    private static final String ALL_FUTURES = ".FUTURES";
    private static final Pattern OPTION_ENTRY = Pattern.compile(".*_(call|put)_(\\d{1,9})_(\\d{8})\\.csv");

    private final LeanOptions options;
    private final Consumer<String> warnings;
    private final List<EventStream> streams = new ArrayList<>();

    private LeanFeed(LeanOptions options, Consumer<String> warnings) {
        this.options = options;
        this.warnings = warnings;
    }

    public static EventStream open(LeanOptions options, Consumer<String> warnings) {
        return new LeanFeed(options, warnings).open();
    }

    public static boolean isDataFolder(Path path) {
        return Stream.of("equity/usa", "option/usa", "index/usa", "indexoption/usa", "future/cme")
                .map(path::resolve)
                .anyMatch(Files::isDirectory);
    }

    public static Source survey(LeanOptions options, Consumer<String> warnings) {
        List<String> symbols = Symbols.normalizeAll(options.symbols(), "data.symbols");
        return new Source(
                symbols.stream()
                        .map(symbol ->
                                symbol.endsWith(CHAIN) ? IndexRoots.underlyingOf(symbol.replace(CHAIN, "")) : symbol)
                        .collect(Collectors.toSet()),
                List.of(options.folder().getFileName() + ": LEAN; " + String.join(", ", symbols) + "; "
                        + Names.of(options.resolution()) + " data, stamped at the start in the exchange's zone; "
                        + (options.adjusted() ? "adjusted" : "raw") + " prices"
                        + (options.dates().hasEnd() ? "; to " + options.dates().last() : "")),
                priced -> open(options, warnings));
    }

    private EventStream open() {
        SortedSet<String> plain = new TreeSet<>();
        SortedMap<String, Predicate<String>> optionRoots = new TreeMap<>();
        SortedMap<String, Predicate<String>> futureRoots = new TreeMap<>();
        for (String symbol : Symbols.normalizeAll(options.symbols(), "data.symbols")) {
            Matcher future = FutureContracts.SYMBOL.matcher(symbol);
            Optional<OccSymbol> occ = OccSymbol.parse(symbol);
            if (symbol.endsWith(CHAIN)) {
                // A chain is of no use without the price of what it is on.
                String root = symbol.substring(0, symbol.length() - CHAIN.length());
                plain.add(IndexRoots.underlyingOf(root));
                (IndexRoots.isIndex(root) ? IndexRoots.rootsOf(root) : List.of(root))
                        .forEach(each -> optionRoots.put(each, any -> true));
            } else if (symbol.endsWith(ALL_FUTURES)) {
                futureRoots.put(symbol.substring(0, symbol.length() - ALL_FUTURES.length()), any -> true);
            } else if (occ.isPresent()) {
                optionRoots.merge(occ.get().root(), symbol::equals, Predicate::or);
            } else if (future.matches() && Files.isDirectory(folder("future/cme"))) {
                futureRoots.merge(future.group(1), symbol::equals, Predicate::or);
            } else {
                plain.add(symbol);
            }
        }
        plain.forEach(symbol -> streams.add(IndexRoots.isIndex(symbol) ? index(symbol) : stock(symbol)));
        optionRoots.forEach((root, wanted) -> streams.add(contracts(root, wanted)));
        futureRoots.forEach((root, wanted) -> streams.add(futures(root, wanted)));
        return new ReadAhead(
                EventStream.merge(streams), options.resolution() == Resolution.TICK ? TICKS_AHEAD : BARS_AHEAD);
    }

    private EventStream stock(String symbol) {
        Path equities = options.folder().resolve("equity/usa");
        var facts = new StockFacts(equities, symbol);
        Function<LocalDate, BigDecimal> adjustment = options.adjusted() ? facts::adjustment : date -> ONE;
        List<LeanFiles> files = facts.listings().stream()
                .map(listed -> new LeanFiles(
                        folder("equity/usa"),
                        listed.ticker(),
                        "",
                        entry -> Optional.of(symbol),
                        listed.dates(),
                        new LeanFiles.Dialect(
                                Zones.NEW_YORK,
                                TEN_THOUSANDTHS,
                                ExchangeCalendar.NYSE,
                                options.extendedHours(),
                                listed.exchange(),
                                adjustment)))
                .toList();
        if (!options.adjusted()) {
            streams.add(EventStream.of(facts.corporateActions(options.dates())));
        }
        if (options.shortable() != null) {
            streams.add(EventStream.of(ShortableFiles.read(equities, options.shortable(), symbol, options.dates())));
        }
        EventStream prices = prices(symbol, files, true);
        return options.adjusted() || options.extendedHours()
                ? prices.introducing(
                        first -> new Coverage(symbol, first.time(), options.adjusted(), options.extendedHours()),
                        Set.of())
                : prices;
    }

    private EventStream index(String symbol) {
        var dialect = new LeanFiles.Dialect(Zones.CHICAGO, 0, ExchangeCalendar.CBOE_INDEX, false, "", date -> ONE);
        return prices(
                symbol,
                List.of(new LeanFiles(
                        folder("index/usa"),
                        LeanFiles.fileName(symbol),
                        "",
                        entry -> Optional.of(symbol),
                        DateRange.ALL,
                        dialect)),
                true);
    }

    private EventStream contracts(String root, Predicate<String> wanted) {
        boolean onIndex = IndexRoots.isIndex(IndexRoots.underlyingOf(root));
        var dialect = new LeanFiles.Dialect(
                Zones.NEW_YORK,
                TEN_THOUSANDTHS,
                onIndex ? ExchangeCalendar.CBOE_INDEX : ExchangeCalendar.NYSE,
                false,
                "",
                date -> ONE);
        var files = new LeanFiles(
                folder(onIndex ? "indexoption/usa" : "option/usa"),
                LeanFiles.fileName(root),
                onIndex ? "_european" : "_american",
                entry -> contractOf(root, entry).filter(wanted),
                DateRange.ALL,
                dialect);
        return prices("the options asked for on " + root, List.of(files), false);
    }

    private static Optional<String> contractOf(String root, String entry) {
        Matcher name = OPTION_ENTRY.matcher(entry);
        if (!name.matches()) {
            return Optional.empty();
        }
        String right = name.group(1).equals("call") ? "C" : "P";
        return OccSymbol.parse(String.format(
                        Locale.ROOT,
                        "%s%s%s%08d",
                        root,
                        name.group(3).substring(2),
                        right,
                        Long.parseLong(name.group(2)) / 10))
                .map(OccSymbol::text);
    }

    private EventStream futures(String root, Predicate<String> wanted) {
        var dialect = new LeanFiles.Dialect(
                ZoneOffset.UTC, 0, ExchangeCalendar.CME_EQUITY, options.extendedHours(), "", date -> ONE);
        var files = new LeanFiles(
                folder("future/cme"),
                LeanFiles.fileName(root),
                "",
                entry -> FutureContracts.symbolOf(root, entry).filter(wanted),
                DateRange.ALL,
                dialect);
        return prices("the futures asked for on " + root, List.of(files), false)
                .introducing(first -> FutureContracts.declare(first.symbol(), first.time()), options.declared());
    }

    private EventStream prices(String name, List<LeanFiles> files, boolean oneSymbol) {
        Resolution resolution = options.resolution();
        EventStream data = EventStream.concat(files, each -> each.read(resolution, options.dates(), false));
        MarketEvent first = data.next();
        if (first == null) {
            warnings.accept("there is no " + Names.of(resolution) + " data for " + name + " on these dates in "
                    + options.folder());
        }
        List<MarketEvent> leading = options.seed() ? lastKnown(files) : new ArrayList<>();
        Optional.ofNullable(first).ifPresent(leading::add);
        EventStream whole = EventStream.concat(List.of(EventStream.of(leading), data), part -> part);
        if (resolution == Resolution.TICK) {
            return whole;
        }
        EventStream bars = whole.map(new MissingSides());
        return options.fillForward()
                ? new FillForward(bars, resolution, files.get(0).dialect(), options.dates(), oneSymbol)
                : bars;
    }

    /** Each symbol's last event of each kind before the first date. */
    private List<MarketEvent> lastKnown(List<LeanFiles> files) {
        record Kind(String symbol, Class<?> type, boolean bid) {}
        Map<Kind, MarketEvent> latest = new LinkedHashMap<>();
        EventStream.concat(
                        files,
                        each -> each.read(options.resolution(), options.dates().before(), true))
                .forEach(event -> latest.put(
                        new Kind(
                                ((OfSymbol) event).symbol(),
                                event.getClass(),
                                event instanceof Quote quote && quote.bid() != null),
                        event));
        return latest.values().stream()
                .sorted(Comparator.comparing(MarketEvent::time))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Path folder(String market) {
        return options.folder().resolve(market).resolve(Names.of(options.resolution()));
    }
}
