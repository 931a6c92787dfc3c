package io.fillmore.trading.alpaca;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fillmore.api.ApiError;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.instrument.Symbols;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Alpaca's ids are UUIDs. These are worked out from what they name, so none is stored. */
final class AlpacaIds {
    private static final long VARIANT = 1L << 63;
    private static final int UUID_LENGTH = 36;
    private static final int LEG_BITS = 4;
    /** The low bits of a version. The rest are folded into the account's half of the id. */
    private static final int VERSION_BITS = 18;

    private static final int VERSION_MASK = (1 << VERSION_BITS) - 1;

    /**
     * What an order id stands for.
     *
     * @param version how many times the order had been replaced
     * @param leg 0 for the order itself, 1 for a combo's first leg, and so on
     */
    record OrderRef(long number, int version, int leg) {}

    private AlpacaIds() {}

    static UUID account(String name) {
        return UUID.nameUUIDFromBytes(("account " + name).getBytes(UTF_8));
    }

    static UUID asset(String symbol) {
        return UUID.nameUUIDFromBytes(("asset " + symbol).getBytes(UTF_8));
    }

    static UUID execution(AccountEvent fill) {
        return UUID.nameUUIDFromBytes(("fill " + fill.account() + " " + fill.sequence()).getBytes(UTF_8));
    }

    static UUID order(String account, OrderRef ref) {
        return new UUID(
                account(account).getMostSignificantBits() ^ (ref.version() >> VERSION_BITS),
                VARIANT
                        | (ref.number() << (VERSION_BITS + LEG_BITS))
                        | ((long) (ref.version() & VERSION_MASK) << LEG_BITS)
                        | ref.leg());
    }

    /** Empty for an id that is not one of this account's. */
    static Optional<OrderRef> order(String account, String id) {
        try {
            UUID given = UUID.fromString(id);
            long bits = given.getLeastSignificantBits() & ~VARIANT;
            int high =
                    (int) ((given.getMostSignificantBits() ^ account(account).getMostSignificantBits()) << VERSION_BITS)
                            & Integer.MAX_VALUE;
            var ref = new OrderRef(
                    bits >> (VERSION_BITS + LEG_BITS),
                    high | ((int) (bits >> LEG_BITS) & VERSION_MASK),
                    (int) bits & ((1 << LEG_BITS) - 1));
            return Optional.of(ref)
                    .filter(found -> order(account, found).toString().equalsIgnoreCase(id));
        } catch (IllegalArgumentException notAUuid) {
            return Optional.empty();
        }
    }

    /** The symbol that a path gives, either itself or as the asset id of one of {@code known}. */
    static String symbol(String symbolOrId, Stream<String> known) {
        if (symbolOrId.length() != UUID_LENGTH) {
            return Symbols.normalize(symbolOrId);
        }
        return known.filter(symbol -> asset(symbol).toString().equalsIgnoreCase(symbolOrId))
                .findFirst()
                .orElseThrow(() -> ApiError.notFound("asset not found"));
    }
}
