package io.fillmore.feeds.own;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.instrument.AssetClass;
import io.fillmore.engine.instrument.Declaration;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.ClockTick;
import io.fillmore.engine.market.MarketEvent.Coverage;
import io.fillmore.engine.market.MarketEvent.Declared;
import io.fillmore.engine.market.MarketEvent.Halt;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.MarketEvent.TradeBar;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.feeds.Events;
import io.fillmore.feeds.own.FileSettings.BarTime;
import io.fillmore.feeds.own.FileSettings.DateOrder;
import io.fillmore.feeds.own.FileSettings.DecimalMark;
import io.fillmore.feeds.stream.DateRange;
import io.fillmore.feeds.stream.EventStream;
import io.fillmore.json.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnFileTest {
    private static final String CLEAN = """
            symbol,timestamp,bid_price,bid_size,ask_price,ask_size
            XYZ,2024-03-12T14:15:00Z,1109.98,1500,1110.02,500
            XYZ,2024-03-13T14:16:30Z,1109.5,300,1110.25,200
            """;
    private static final List<String> QUOTES = List.of(
            "quote XYZ 2024-03-12T10:15 1109.98 1500 1110.02 500",
            "quote XYZ 2024-03-13T10:16:30 1109.5 300 1110.25 200");
    private static final String MINUTES =
            "time,open,high,low,close\n2024-03-12T14:15:00Z,2,4,1,3\n2024-03-12T14:16:00Z,2,4,1,3\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("XYZ.csv"), text);
    }

    private List<String> read(Path file, FileSettings settings) {
        return Events.lines(open(whole(file, settings), warnings::add));
    }

    private List<String> read(String text) throws IOException {
        return read(file(text), FileSettings.NONE);
    }

    static Stream<String> untidyForms() {
        List<String> lines = CLEAN.lines().toList();
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", " | "),
                CLEAN.replace(',', ';').replace('.', ',').replace("1500", "1.500"),
                CLEAN.replace("1109.98", "\"$1,109.98\"").replace("1500", "\"1,500\""),
                CLEAN.toUpperCase(Locale.ROOT).replace('_', ' '),
                "Quotes, March\n\n" + CLEAN.replace("500\n", "500\n\n,,,,,\n# a note\n" + lines.get(0) + "\n"),
                lines.get(0) + "\n" + lines.get(2) + "\n" + lines.get(1),
                CLEAN.replace("2024-03-12T14:15:00Z", "12/03/2024 14:15 UTC")
                        .replace("2024-03-13T14:16:30Z", "13/03/2024 14:16:30 UTC"));
    }

    @ParameterizedTest
    @MethodSource("untidyForms")
    void anUntidyFileReadsAsTheCleanOne(String text) throws IOException {
        assertThat(read(text)).isEqualTo(QUOTES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void readsAnyEncodingGzipped(String encoding) throws IOException {
        Path file = folder.resolve("q.csv.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(((encoding.startsWith("UTF") ? "\uFEFF" : "Börse\n") + CLEAN).getBytes(encoding));
        }
        assertThat(read(file, FileSettings.NONE)).isEqualTo(QUOTES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-13 10:15:00-04:00",
                "2024-03-13 10:15:00 -0400",
                "2024-03-13 14:15:00+00",
                "2024/03/13 14:15 GMT",
                "3/13/2024 10:15:00 AM EDT",
                "13.03.24 15:15 CET",
                "Mar 13, 2024 2:15 PM UTC",
                "Wed, 13 Mar 2024 14:15:00 GMT",
                "20240313T141500Z",
                "2024-03-13 10:15 America/New_York",
                "1710339300",
                "1710339300.0",
                "1710339300000",
                "1710339300000000",
                "1710339300000000000"
            })
    void readsTheSpellingsOfATime(String time) throws IOException {
        assertThat(read("time;price\n" + time + ";5")).containsExactly("trade XYZ 2024-03-13T10:15 5");
    }

    @Test
    void aNamedZoneFollowsItsClocksWithinADay() throws IOException {
        assertThat(read("time,price\n2024-03-10 01:00:00 ET,5\n2024-03-10 03:00:00.25 ET,6\n2024-03-10 09:00:00Z,7"))
                .containsExactly(
                        "trade XYZ 2024-03-10T01:00 5",
                        "trade XYZ 2024-03-10T03:00:00.250 6",
                        "trade XYZ 2024-03-10T05:00 7");
    }

    static Stream<Arguments> vendors() {
        String day = "trade_bar XYZ 2024-03-12T16:00 P1D 2 4 1 3 900";
        String minute = "trade_bar XYZ 2024-03-12T10:16 PT1M 2 4 1 3 900";
        String quote = "quote XYZ 2024-03-12T10:15 2 10 3 20";
        String trade = "trade XYZ 2024-03-12T10:15 2.5 7";
        return Stream.of(
                Arguments.of(
                        "Date,Open,High,Low,Close,Adj Close,Volume\n2024-03-11,null,null,null,null,null,null\n2024-03-12,2,4,1,3,2.9,900",
                        day),
                Arguments.of(
                        "Price,Close,High,Low,Open,Volume\nTicker,XYZ,XYZ,XYZ,XYZ,XYZ\nDate,,,,,\n2024-03-12,3,4,1,2,900",
                        day),
                Arguments.of(
                        "symbol,timestamp,open,high,low,close,volume,trade_count,vwap\nXYZ,2024-03-12 04:00:00+00:00,2,4,1,3,900,5,2.5",
                        day),
                Arguments.of(
                        "{\"S\":\"XYZ\",\"T\":\"t\",\"t\":\"2024-03-12T14:15:00Z\",\"p\":2.5,\"s\":7,\"c\":[\"@\"]}",
                        trade),
                Arguments.of(
                        "{\"t\":\"2024-03-12T14:15:00Z\",\"bp\":2,\"bs\":10,\"ap\":3,\"as\":20,\"c\":\"R\"}", quote),
                Arguments.of(
                        "ticker,volume,open,close,high,low,window_start,transactions\nXYZ,900,2,3,4,1,1710252900000000000,5\nXYZ,1,2,3,4,1,1710252960000000000,5",
                        minute),
                Arguments.of(
                        "ticker,conditions,participant_timestamp,price,sip_timestamp,size\nXYZ,\"12,37\",1710252899000000000,2.5,1710252900000000000,7",
                        trade),
                Arguments.of(
                        "ticker,ask_price,ask_size,bid_price,bid_size,sip_timestamp\nO:XYZ240315C00100000,3,20,2,10,1710252900000000000",
                        quote.replace("XYZ", "XYZ240315C00100000")),
                Arguments.of(
                        "ts_event,rtype,open,high,low,close,volume,symbol\n1710252900000000000,33,2000000000,4000000000,1000000000,3000000000,900,XYZ",
                        minute),
                Arguments.of(
                        "ts_event,rtype,open,high,low,close,volume,symbol\n2024-03-12T00:00:00.000000000Z,35,2.0,4.0,1.0,3.0,900,XYZ",
                        day),
                Arguments.of(
                        "{\"ts_recv\":\"1710252900000000000\",\"hd\":{\"ts_event\":\"1710252899000000000\"},\"action\":\"A\",\"price\":\"2000000000\",\"size\":1,"
                                + "\"levels\":[{\"bid_px\":\"2000000000\",\"ask_px\":\"3000000000\",\"bid_sz\":10,\"ask_sz\":20}],\"symbol\":\"XYZ\"}",
                        quote));
    }

    @ParameterizedTest
    @MethodSource("vendors")
    void readsVendorsExportsWithoutSettings(String text, String first) throws IOException {
        assertThat(read(text)).startsWith(first);
    }

    static Stream<Arguments> ambiguities() {
        return Stream.of(
                Arguments.of(
                        "date,time,price\n2024-03-12,10:15,5",
                        "timeZone",
                        new FileSettings(Zones.NEW_YORK, null, null, null, null, Map.of()),
                        "trade XYZ 2024-03-12T10:15 5"),
                Arguments.of(
                        "date,close\n04/03/2024,5",
                        "dateOrder",
                        new FileSettings(null, DateOrder.DAY_FIRST, null, null, null, Map.of()),
                        "trade_bar XYZ 2024-03-04T16:00 P1D 5 5 5 5"),
                Arguments.of(
                        "time;price\n2024-03-12T14:15Z;1.234",
                        "decimalMark",
                        new FileSettings(null, null, DecimalMark.COMMA, null, null, Map.of()),
                        "trade XYZ 2024-03-12T10:15 1234"),
                Arguments.of(
                        MINUTES,
                        "barTime",
                        new FileSettings(null, null, null, BarTime.END, null, Map.of()),
                        "trade_bar XYZ 2024-03-12T10:15 PT1M 2 4 1 3"),
                Arguments.of(
                        "start,close\n2024-03-12T14:15Z,5",
                        "period",
                        new FileSettings(null, null, null, null, Duration.ofMinutes(5), Map.of()),
                        "trade_bar XYZ 2024-03-12T10:20 PT5M 5 5 5 5"),
                Arguments.of(
                        "\nZeit,Kurs\n2024-03-12T14:15Z,5",
                        "columns",
                        new FileSettings(null, null, null, null, null, Map.of("time", "Zeit", "price", "Kurs")),
                        "trade XYZ 2024-03-12T10:15 5"));
    }

    @ParameterizedTest
    @MethodSource("ambiguities")
    void whatIsAmbiguousNamesItsLineAndTheSettingThatResolvesIt(
            String text, String setting, FileSettings settings, String first) throws IOException {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContainingAll("XYZ.csv line 2", setting);
        assertThat(read(file(text), settings)).startsWith(first);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("A title\n\n" + CLEAN.replace("1109.5", "#REF!"), "line 5: bid: must be a number"),
                Arguments.of(CLEAN.replace("1109.5", "1109,5"), "line 3: has 7 fields, and the header has 6"),
                Arguments.of(CLEAN.replace("03-13", "02-30"), "line 3: time: '2024-02-30T14:16:30Z' is not a time"),
                Arguments.of("time,price\n2024-11-03 01:30 ET,5", "comes twice"),
                Arguments.of("date,open,high,low,close\n2024-03-12,2,1,4,3", "line 2: high: must not be below low"),
                Arguments.of("date,close,close\n2024-03-12,2,3", "more than one column"),
                Arguments.of("{\"type\":\"qoute\",\"time\":\"2024-03-12T14:15Z\"}", "did you mean 'quote'?"),
                Arguments.of(
                        "[\n{\"time\":\"2024-03-12T14:15Z\",\"price\":1}\n]", "one object or one array on each line"),
                Arguments.of("PK\3\4", "the zip file is damaged"),
                Arguments.of("%PDF-1.7\0", "is not text"),
                Arguments.of("\n", "is empty"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InvalidInput.class).hasMessageContaining(message);
    }

    @Test
    void aRecordingReadsBackExactlyInTheOrderItArrived() throws IOException {
        Instant time = Instant.parse("2024-03-12T14:15:00Z");
        List<MarketEvent> events = List.of(
                new Declared("BTC/USD", time, Declaration.of(AssetClass.CRYPTO)),
                new Coverage("XYZ", time, false, true),
                new Quote("XYZ", time.plusNanos(2_000_000_001), new BigDecimal("1.25"), ONE, null, null, true),
                new TradeBar("XYZ", time, Duration.ofMinutes(1), ONE, ONE, ONE, ONE, null, false),
                new Halt("XYZ", time.plusSeconds(3)),
                new ClockTick(time.plusSeconds(4)));
        for (int count = 4; count <= 6; count += 2) {
            Path file = file(Json.text(events.get(0)) + "\n"
                    + events.subList(1, count).stream().map(Json::text).collect(Collectors.joining(",", "[", "]\n")));
            assertThat(Events.all(open(whole(file, FileSettings.NONE), warnings::add)))
                    .isEqualTo(events.subList(0, count));
        }
    }

    @Test
    void aFileGroupedBySymbolIsSortedAndFiltered() throws IOException {
        Path file = file(
                "ticker,time,price\nA,2024-03-11T14:15Z,1\nA,2024-03-12T14:17Z,2\nA,2024-03-13T14:15Z,3\nB,2024-03-12T14:16Z,4\nC+,2024-03-12T14:16Z,5");
        var day = DateRange.of(LocalDate.of(2024, 3, 12), LocalDate.of(2024, 3, 12));
        assertThat(Events.lines(open(
                        new FileOptions(file, FileSettings.NONE, List.of("a", "B"), day, false, false, true, List.of()),
                        warnings::add)))
                .containsExactly(
                        "trade A 2024-03-11T10:15 1", "trade B 2024-03-12T10:16 4", "trade A 2024-03-12T10:17 2");
    }

    @Test
    void aSortedFileIsReadOnlyAsFarAsItIsPlayed() throws IOException {
        EventStream events = open(whole(file(CLEAN.replace("1109.5", "oops")), FileSettings.NONE), warnings::add);
        assertThat(Events.line(events.next())).isEqualTo(QUOTES.get(0));
        assertThatThrownBy(events::next).hasMessageContaining("line 3");
    }

    @Test
    void dailyBarsEndAtTheirSessionsCloseAndCanBeAdjusted() throws IOException {
        Path file = file("Date,Open,High,Low,Close,Adj Close\n2024-11-29,2,8,2,4,2\n2024-11-30,2,8,2,4,2");
        assertThat(Events.lines(open(
                        new FileOptions(
                                file, FileSettings.NONE, List.of("Q"), DateRange.ALL, false, true, false, List.of()),
                        warnings::add)))
                .containsExactly("coverage Q 2024-11-29T13:00 true", "trade_bar Q 2024-11-29T13:00 P1D 1 4 1 2");
        assertThat(warnings).singleElement().asString().contains("exchange is closed", "line 3");
    }

    private static FileOptions whole(Path file, FileSettings settings) {
        return new FileOptions(file, settings, List.of(), DateRange.ALL, false, false, false, List.of());
    }

    private static EventStream open(FileOptions options, Consumer<String> warnings) {
        return OwnData.survey(options, warnings).events().apply(Set.of());
    }
}
