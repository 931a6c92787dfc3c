package io.fillmore.engine.instrument;

import io.fillmore.engine.value.InvalidInput;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The spelling of symbols. */
public final class Symbols {
    /** After a symbol, stands for all the options on it. */
    public static final String CHAIN = ".OPTIONS";

    private static final int LONGEST = 32;

    private Symbols() {}

    /** The symbol in upper case, with the padding of an OCC symbol removed. */
    public static String normalize(String text) {
        if (isNormal(text)) {
            return text;
        }
        String symbol = text.strip().toUpperCase(Locale.ROOT);
        String unpadded = symbol.replace(" ", "");
        if (isNormal(unpadded)
                && (unpadded.equals(symbol) || OccSymbol.parse(unpadded).isPresent())) {
            return unpadded;
        }
        throw new InvalidInput(
                "symbol",
                InvalidInput.quote(text) + " is not a symbol: use up to " + LONGEST + " letters, digits and . - _ /");
    }

    /** Like {@link #normalize(String)}, for a symbol in a field of another name. */
    public static String normalize(String text, String field) {
        try {
            return normalize(text);
        } catch (InvalidInput fault) {
            throw new InvalidInput(field, fault.reason());
        }
    }

    public static List<String> normalizeAll(List<String> texts, String field) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> normalize(texts.get(i), field + "[" + i + "]"))
                .toList();
    }

    private static boolean isNormal(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean alphanumeric = (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
            if (!alphanumeric && (i == 0 || ".-_/".indexOf(c) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** In their normal form, without those that are malformed, which are refused elsewhere. */
    public static Stream<String> wellFormed(Collection<String> symbols) {
        return symbols.stream().flatMap(symbol -> {
            try {
                return Stream.of(normalize(symbol));
            } catch (InvalidInput malformed) {
                return Stream.empty();
            }
        });
    }
}
