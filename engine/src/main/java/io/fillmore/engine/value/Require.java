package io.fillmore.engine.value;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks on input. Each returns its value or throws {@link InvalidInput}. */
public final class Require {
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("\\p{Cc}");

    private Require() {}

    public static void that(boolean holds, String field, String reason) {
        if (!holds) {
            throw new InvalidInput(field, reason);
        }
    }

    public static <T> T present(@Nullable T value, String field) {
        if (value == null) {
            throw new InvalidInput(field, "is required");
        }
        return value;
    }

    public static BigDecimal positive(BigDecimal value, String field) {
        that(value.signum() > 0, field, "must be above zero");
        return value;
    }

    public static BigDecimal notNegative(BigDecimal value, String field) {
        that(value.signum() >= 0, field, "must not be negative");
        return value;
    }

    public static void positiveIfPresent(@Nullable BigDecimal value, String field) {
        if (value != null) {
            positive(value, field);
        }
    }

    public static void notNegativeIfPresent(@Nullable BigDecimal value, String field) {
        if (value != null) {
            notNegative(value, field);
        }
    }

    public static void atMost(int size, int limit, String field, String unit) {
        if (size > limit) {
            throw new InvalidInput(field, "may have at most " + limit + " " + unit);
        }
    }

    /** An identifier that a user chose: not blank, on one line, and of bounded length. */
    public static String label(String text, int longest, String field) {
        that(!text.isBlank(), field, "must not be blank");
        atMost(text.length(), longest, field, "characters");
        that(!CONTROL_CHARACTER.matcher(text).find(), field, "must not hold control characters");
        return text;
    }
}
