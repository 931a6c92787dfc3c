package io.fillmore.feeds.own;

import static io.fillmore.engine.instrument.Symbols.CHAIN;

import io.fillmore.engine.instrument.IndexRoots;
import io.fillmore.engine.instrument.OccSymbol;
import io.fillmore.engine.instrument.OptionTerms.Right;
import io.fillmore.engine.instrument.Symbols;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Require;
import io.fillmore.feeds.files.DataFile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which symbol each of one file's entries is about, and whether that was asked for. */
final class RowSymbols {
    private static final int MOST_KEPT = 100_000;
    private static final Pattern VENDOR_PREFIX = Pattern.compile("^([OIXC]:|\\^)");
    private static final Pattern ROOT_AND_TERMS = Pattern.compile("([A-Z][A-Z0-9.]*) +\\d{6}[CP]\\d+");
    private static final BigDecimal HIGHEST_STRIKE = new BigDecimal("99999.999");

    /** What a chain's row is about. */
    record Contract(String symbol, String underlying) {}

    private final Cells cells;
    private final List<String> wanted;
    private final boolean nameCounts;
    private final FileWarnings warnings;
    private Map<String, String> symbols = new HashMap<>();
    private Map<String, Optional<Contract>> contracts = new HashMap<>();

    /**
     * @param wanted with none, all are
     * @param nameCounts whether the file's name gives a missing symbol even if some are wanted
     */
    RowSymbols(Cells cells, List<String> wanted, boolean nameCounts, FileWarnings warnings) {
        this.cells = cells;
        this.wanted = Symbols.normalizeAll(wanted, "symbols");
        this.nameCounts = nameCounts;
        this.warnings = warnings;
    }

    /** What a file's name begins with. */
    static String stemOf(DataFile file) {
        return file.name()
                .replaceFirst("(?i)(\\.(csv|tsv|txt|jsonl|ndjson|json|parquet|gz|zst))+$", "")
                .replaceFirst("(?s)[_ ].*", "")
                .replace("^", "")
                .toUpperCase(Locale.ROOT);
    }

    /** The entry's symbol, which is empty for the clock; null if it was not asked for. For a chain, that of its first contract. */
    @Nullable
    String of(Entry entry) {
        if (entry instanceof Entry.Row row) {
            return row.layout().isChain()
                    ? firstContract(row).map(Contract::symbol).orElse(null)
                    : plain(textOf(row), row.layout().vendor);
        }
        String text = ((Entry.Native) entry).event().path("symbol").asText();
        return text.isEmpty() ? "" : plain(text, Vendor.NONE);
    }

    void forget() {
        symbols = new HashMap<>();
        contracts = new HashMap<>();
    }

    private Optional<Contract> firstContract(Entry.Row row) {
        for (Layout.Part part : row.layout().parts()) {
            Optional<Contract> contract = contract(row.as(part), part.right());
            if (contract.isPresent()) {
                return contract;
            }
        }
        return Optional.empty();
    }

    /** Empty if it was not asked for. {@code right} is that of a wide row's half. */
    Optional<Contract> contract(Entry.Row row, @Nullable Right right) {
        if (contracts.size() > MOST_KEPT) {
            contracts.clear();
        }
        String terms = String.join(
                "\n",
                row.text(Column.CONTRACT),
                row.text(Column.SYMBOL),
                row.text(Column.ROOT),
                row.text(Column.UNDERLYING),
                row.text(Column.EXPIRY),
                row.text(Column.STRIKE),
                right != null ? right.name() : row.text(Column.RIGHT));
        return contracts.computeIfAbsent(terms, first -> readContract(row, right));
    }

    private static String textOf(Entry.Row row) {
        if (row.layout().has(Column.EXPIRY) && row.text(Column.RIGHT).matches("(?i)c|p|call|put")) {
            Require.that(
                    OccSymbol.parse(bare(row.text(Column.SYMBOL)).replace(" ", ""))
                            .isPresent(),
                    "strike",
                    "is missing from this option's row: name its header with the columns setting");
        }
        if (!row.layout().has(Column.SYMBOL)) {
            return row.symbol();
        }
        String text = row.text(Column.SYMBOL);
        Require.that(!text.isEmpty(), "symbol", "is missing");
        return row.text(Column.SHARE_CLASS).isEmpty() ? text : text + "." + row.text(Column.SHARE_CLASS);
    }

    private @Nullable String plain(String text, Vendor vendor) {
        String symbol =
                symbols.computeIfAbsent(text, first -> symbolOrEmpty(text.isEmpty() ? unnamed(wanted) : text, vendor));
        Require.that(
                symbols.size() == 1 || !wanted.isEmpty() || !symbols.containsKey(""),
                "symbol",
                "is on some lines and missing from others");
        return symbol.isEmpty() ? null : symbol;
    }

    private String symbolOrEmpty(String text, Vendor vendor) {
        Vendor.Respelling respelling = vendor.respell();
        String symbol = bare(respelling == null ? text : text.replaceAll(respelling.from(), respelling.to()));
        if (wanted.isEmpty()) {
            return Symbols.normalize(symbol);
        }
        // Not normalized first: a whole market's file has symbols that Fillmore could not spell.
        String unpadded = symbol.replace(" ", "");
        boolean inChain = wanted.contains(unpadded + CHAIN)
                || OccSymbol.parse(unpadded)
                        .filter(option -> wanted.contains(IndexRoots.underlyingOf(option.root()) + CHAIN)
                                || wanted.contains(option.root() + CHAIN))
                        .isPresent();
        return inChain || wanted.contains(unpadded) ? unpadded : "";
    }

    private static String bare(String text) {
        return text.equals("^GSPC")
                ? "SPX"
                : VENDOR_PREFIX.matcher(text).replaceFirst("").toUpperCase(Locale.ROOT);
    }

    private Optional<Contract> readContract(Entry.Row row, @Nullable Right right) {
        String written = bare(row.text(Column.CONTRACT));
        Optional<OccSymbol> whole = Stream.of(written, bare(row.text(Column.SYMBOL)))
                .flatMap(text -> OccSymbol.parse(text.replace(" ", "")).stream())
                .findFirst();
        Matcher loose = ROOT_AND_TERMS.matcher(written);
        String stock = bare(row.text(Column.UNDERLYING));
        String named = ROOT_AND_TERMS.matcher(stock).matches()
                        || OccSymbol.parse(stock).isPresent()
                ? ""
                : stock;
        String root = whole.map(OccSymbol::root)
                .or(() -> Stream.of(bare(row.text(Column.ROOT)), loose.matches() ? loose.group(1) : "", named)
                        .filter(text -> !text.isEmpty())
                        .findFirst())
                .orElseGet(() -> symbols.computeIfAbsent(
                        "",
                        first -> unnamed(wanted.stream()
                                .map(RowSymbols::rootOf)
                                .distinct()
                                .toList())));
        String underlying = IndexRoots.underlyingOf(named.isEmpty() ? root : named);
        if (!wanted.isEmpty()
                && wanted.stream()
                        .map(RowSymbols::rootOf)
                        .noneMatch(name -> name.equals(root) || name.equals(underlying))) {
            return Optional.empty();
        }
        String symbol = whole.orElseGet(() -> built(root, row, right)).text();
        return Optional.of(new Contract(symbol, Symbols.normalize(underlying, "underlying")))
                .filter(contract -> wants(contract, root));
    }

    /** In a chain a stock's name stands for its options too, unless some of them are named. */
    private boolean wants(Contract contract, String root) {
        return wanted.contains(contract.symbol())
                || wanted.contains(root + CHAIN)
                || wanted.contains(contract.underlying() + CHAIN)
                || wanted.stream()
                        .flatMap(name -> OccSymbol.parse(name).stream())
                        .noneMatch(
                                named -> IndexRoots.underlyingOf(named.root()).equals(IndexRoots.underlyingOf(root)));
    }

    private OccSymbol built(String root, Entry.Row row, @Nullable Right right) {
        Require.that(
                OccSymbol.isRoot(root),
                "root",
                InvalidInput.quote(root)
                        + " is not an option's root: name it with the symbols setting, or its header with columns");
        Require.that(
                !row.text(Column.EXPIRY).isEmpty(), "expiry", "is missing: name its header with the columns setting");
        LocalDate expiry;
        try {
            expiry = cells.date(row.text(Column.EXPIRY)).date();
        } catch (InvalidInput fault) {
            throw new InvalidInput("expiry", fault.reason());
        }
        Require.that(expiry.getYear() / 100 == 20, "expiry", "must be from 2000 to 2099, as in an OCC symbol");
        return new OccSymbol(root, expiry, right != null ? right : rightOf(row.text(Column.RIGHT)), strikeOf(row));
    }

    private static Right rightOf(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "c", "call" -> Right.CALL;
            case "p", "put" -> Right.PUT;
            default ->
                throw new InvalidInput(
                        "right",
                        "must be C, P, call or put, not " + InvalidInput.quote(text)
                                + "; name another header with the columns setting");
        };
    }

    private BigDecimal strikeOf(Entry.Row row) {
        BigDecimal written = Require.positive(Require.present(cells.number(row, Column.STRIKE), "strike"), "strike");
        Vendor vendor = row.layout().vendor;
        boolean thousandths = vendor.has(Vendor.Trait.STRIKES_ARE_THOUSANDTHS)
                || (vendor.has(Vendor.Trait.WHOLE_STRIKES_ARE_THOUSANDTHS) && written.scale() <= 0);
        // Exports of floating-point numbers have tails such as 52.499999.
        BigDecimal strike = (thousandths ? written.movePointLeft(3) : written).setScale(3, RoundingMode.HALF_UP);
        Require.that(
                strike.signum() > 0 && strike.compareTo(HIGHEST_STRIKE) <= 0,
                "strike",
                "must be from 0.001 to 99,999.999 dollars");
        return strike;
    }

    private static String rootOf(String name) {
        return OccSymbol.parse(name).map(OccSymbol::root).orElse(name.replace(CHAIN, ""));
    }

    /** The symbol of a file that has no column for it. */
    private String unnamed(List<String> named) {
        if (!named.isEmpty() && !nameCounts) {
            Require.that(named.size() == 1, "", "there is no symbol column, so symbols must name exactly one");
            return named.get(0);
        }
        String stem = stemOf(cells.file);
        Require.that(
                stem.matches("[A-Z0-9][A-Z0-9.-]{0,31}"),
                "",
                "there is no symbol column: name the symbol with the symbols setting");
        if (wanted.isEmpty()) {
            warnings.once(
                    "unnamed",
                    cells.file.name() + " has no symbol column, so it is read as " + stem
                            + "; the symbols setting names another");
        }
        return stem;
    }
}
