package io.fillmore.engine.margin;

import io.fillmore.engine.instrument.Declaration;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.Instruments;
import io.fillmore.engine.state.MemoryStorage;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code 100 stock, -1 C95, 1 P90 later}. The stock and the future are at 100, and every option is at 2. */
public final class Holdings {
    private Holdings() {}

    public static List<Holding> of(@Nullable String text) {
        return text == null
                ? List.of()
                : Holding.combine(
                        Stream.of(text.split(", ", -1)).map(Holdings::one).toList(), List.of());
    }

    private static Holding one(String text) {
        var instruments = new Instruments(new MemoryStorage());
        instruments.declare(
                "FUTURE", Declaration.future("F", BigDecimal.TEN, BigDecimal.ONE, LocalDate.of(2024, 6, 21)));
        String[] words = text.split(" ", -1);
        String symbol = switch (words[1]) {
            case "stock" -> "XYZ";
            case "future" -> "FUTURE";
            default ->
                "XYZ%s%s%05d000"
                        .formatted(
                                words.length > 2 ? "240517" : "240419",
                                words[1].charAt(0),
                                Integer.parseInt(words[1].substring(1)));
        };
        Instrument instrument = instruments.of(symbol);
        return new Holding(
                instrument,
                new BigDecimal(words[0]),
                instrument.option() == null ? Decimals.HUNDRED : BigDecimal.valueOf(2),
                Decimals.HUNDRED);
    }
}
