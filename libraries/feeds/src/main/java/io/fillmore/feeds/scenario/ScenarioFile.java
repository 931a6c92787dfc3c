package io.fillmore.feeds.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fillmore.engine.command.Command;
import io.fillmore.engine.instrument.AssetClass;
import io.fillmore.engine.ledger.AccountSpec;
import io.fillmore.engine.ledger.AccountType;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.Declared;
import io.fillmore.engine.market.PriceSigns;
import io.fillmore.engine.settings.ModelSettings;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Require;
import io.fillmore.feeds.files.TextFiles;
import io.fillmore.feeds.lean.LeanFeed;
import io.fillmore.feeds.own.OwnData;
import io.fillmore.feeds.stream.DateRange;
import io.fillmore.json.Json;
import io.fillmore.json.Scalars;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;

/** Reads a scenario from JSON or YAML. */
public final class ScenarioFile {
    private static final int LARGEST = 256 << 20;
    private static final ObjectReader YAML = yamlReader();
    private static final Pattern LOOSE_TIME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]([\\d:.]+) ?(?:(Z)|([-+]\\d\\d):?(\\d\\d))");

    /** The file's own fields. Lists are read entry by entry, so that a fault can name its place. */
    record Fields(
            @Nullable LocalDate start,
            @Nullable LocalDate end,
            @Nullable AccountFields account,
            @Nullable ModelSettings models,
            @Nullable JsonNode data,
            @Nullable List<JsonNode> market,
            @Nullable List<JsonNode> commands,
            @Nullable String description) {}

    /** The fields of {@code account}. */
    record AccountFields(
            @Nullable BigDecimal cash,
            @Nullable AccountType type,
            @Nullable BigDecimal leverage,
            @Nullable List<AccountSpec.Opening> positions) {}

    private ScenarioFile() {}

    private static ObjectReader yamlReader() {
        var loader = new LoaderOptions();
        loader.setCodePointLimit(LARGEST);
        return YAMLMapper.builder(YAMLFactory.builder()
                        .loaderOptions(loader)
                        .streamReadConstraints(Json.limits())
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .build()
                .reader();
    }

    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("(?i)(?<=[^.])\\.gz$", "")
                .replaceFirst("(?<=[^.])\\.[^.]*$", "");
    }

    /** Scenarios that are to be played together, each with an account of its own. Faults name their file. */
    public static List<Scenario> readAll(List<Path> files) {
        Require.that(!files.isEmpty(), "", "a replay needs at least one scenario or file of market data");
        List<Scenario> scenarios = new ArrayList<>();
        Set<String> accounts = new HashSet<>();
        for (Path file : files) {
            try {
                Scenario scenario = read(file);
                Require.that(
                        accounts.add(scenario.accountName()),
                        "",
                        "another scenario has the same name, and so the same account");
                scenarios.add(scenario);
            } catch (InvalidInput fault) {
                throw new InvalidInput(file.toString(), String.valueOf(fault.getMessage()));
            }
        }
        return scenarios;
    }

    /** Market data alone, with the usual account and no commands. */
    public static Scenario ofData(Path given) {
        Path path = given.toAbsolutePath().normalize();
        Require.that(Files.exists(path), "", "there is no such file");
        Require.that(!LeanFeed.isDataFolder(path), "", "is a LEAN data folder: name it in a scenario's data.path");
        return new Scenario(
                nameOf(path),
                requireNonNullElse(path.getParent(), path),
                null,
                null,
                AccountSpec.of(null, null, null, null, null),
                List.of(DataSource.of(String.valueOf(path.getFileName()))),
                List.of(),
                List.of());
    }

    /** A file or a folder of market data is a scenario too. */
    public static Scenario read(Path file) {
        if (OwnData.isDataFile(file) || Files.isDirectory(file)) {
            return ofData(file);
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        String text = TextFiles.readAll(file, LARGEST);
        boolean yaml = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml(\\.gz)?");
        JsonNode tree = yaml ? Json.reading(() -> YAML.readTree(text)) : Json.parse(text);
        return read(nameOf(file), folder, tree);
    }

    public static Scenario read(String name, Path folder, JsonNode tree) {
        Require.that(
                tree.isObject(), "", "a scenario must be an object, with fields such as account, data and commands");
        Json.object(tree).remove("$schema");
        Fields fields = Json.read(tree, Fields.class);
        Require.that(!DateRange.of(fields.start(), fields.end()).isEmpty(), "end", "must not be before start");
        AccountFields account = requireNonNullElse(fields.account(), new AccountFields(null, null, null, null));
        return new Scenario(
                name,
                folder,
                fields.start(),
                fields.end(),
                InvalidInput.within(
                        "account",
                        () -> AccountSpec.of(
                                account.cash(),
                                account.type(),
                                account.leverage(),
                                account.positions(),
                                fields.models())),
                sources(fields.data()),
                market(fields.market()),
                byTime(each(fields.commands(), "commands", ScenarioFile::command), Scenario.Timed::time));
    }

    private static List<MarketEvent> market(@Nullable List<JsonNode> nodes) {
        List<MarketEvent> events = each(nodes, "market", node -> Json.readMarketEvent(withIsoTimes(node)));
        Set<String> futures = events.stream()
                .flatMap(event -> event instanceof Declared declared
                                && declared.declaration().assetClass() == AssetClass.FUTURE
                        ? Stream.of(declared.symbol())
                        : Stream.empty())
                .collect(Collectors.toSet());
        for (int i = 0; i < events.size(); i++) {
            try {
                PriceSigns.check(events.get(i), futures::contains);
            } catch (InvalidInput fault) {
                throw fault.under("market[" + i + "]");
            }
        }
        return byTime(events, MarketEvent::time);
    }

    private static List<DataSource> sources(@Nullable JsonNode data) {
        if (data == null || data.isNull()) {
            return List.of();
        }
        return data.isArray()
                ? each(data.valueStream().toList(), "data", source -> Json.read(source, DataSource.class))
                : List.of(InvalidInput.within("data", () -> Json.read(data, DataSource.class)));
    }

    /** Python writes a space for the T, and strftime leaves the colon out of an offset. */
    private static ObjectNode withIsoTimes(JsonNode node) {
        ObjectNode object = Json.object(node);
        for (String field : List.of("time", "expireTime")) {
            Matcher time = LOOSE_TIME.matcher(object.path(field).asText());
            if (time.matches()) {
                object.put(
                        field,
                        time.group(1) + "T" + time.group(2)
                                + (time.group(3) != null ? "Z" : time.group(4) + ":" + time.group(5)));
            }
        }
        return object;
    }

    private static Scenario.Timed command(JsonNode node) {
        ObjectNode object = withIsoTimes(node);
        JsonNode time = Require.present(object.remove("time"), "time");
        Command command = Json.read(object, Command.class);
        Require.that(
                !(command instanceof Command.OpenAccount),
                "action",
                "open_account is not for scenarios: use the account field");
        return new Scenario.Timed(InvalidInput.within("time", () -> Scalars.time(time.asText())), command);
    }

    private static <T> List<T> each(@Nullable List<JsonNode> nodes, String field, Function<JsonNode, T> reader) {
        List<JsonNode> all = requireNonNullElse(nodes, List.of());
        return IntStream.range(0, all.size())
                .mapToObj(i -> InvalidInput.within(field + "[" + i + "]", () -> reader.apply(all.get(i))))
                .toList();
    }

    private static <T> List<T> byTime(List<T> items, Function<T, Instant> time) {
        return items.stream().sorted(Comparator.comparing(time)).toList();
    }
}
