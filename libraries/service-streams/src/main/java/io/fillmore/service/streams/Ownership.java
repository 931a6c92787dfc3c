package io.fillmore.service.streams;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How a machine's rows and records divide among their owners, accounts or underlyings, so that one can be set aside.
 *
 * @param broadcastKeys the keys of the records that are for every owner; any other key names one
 * @param shareOf by the name of a table
 * @param canWait whether the other owners stay right if this record of one owner is put off
 */
public record Ownership(Set<String> broadcastKeys, Function<String, Share> shareOf, Predicate<Machine.Input> canWait) {
    private static final Pattern OWNER = Pattern.compile("[\\w./-]{1,64}");

    /** Whose a table's rows are. */
    public enum Share {
        /** The first part of a key names the owner. A row whose first part is empty counts as {@link #COPIED}. */
        OWNED,
        /** Everyone's, and moved on by broadcasts. An owner that is set aside gets a copy, which stays behind with it. */
        COPIED,
        /** Seen by everyone, but changed only by the records of one owner. */
        COMMON
    }

    /** Tables by name. Every other has the share {@code rest}. */
    public static Function<String, Share> tables(Map<Share, Set<String>> named, Share rest) {
        Map<String, Share> shares = new HashMap<>();
        named.forEach((share, names) -> names.forEach(name -> shares.put(name, share)));
        return table -> shares.getOrDefault(table, rest);
    }

    Optional<String> ownerOf(Machine.Input input) {
        return Optional.of(input.key())
                .filter(key ->
                        !broadcastKeys.contains(key) && OWNER.matcher(key).matches());
    }

    Share shareOfRow(String row) {
        Share share = shareOf.apply(row.substring(0, row.indexOf('/')));
        return share == Share.OWNED && ownerOfRow(row).isEmpty() ? Share.COPIED : share;
    }

    static String ownerOfRow(String row) {
        int end = row.indexOf('|');
        return row.substring(row.indexOf('/') + 1, end < 0 ? row.length() : end);
    }
}
