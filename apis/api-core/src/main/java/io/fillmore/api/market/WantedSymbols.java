package io.fillmore.api.market;

import io.smallrye.mutiny.Uni;
import java.util.Collection;

/** Tells a feed that streams symbol by symbol which ones are wanted. With any other feed it does nothing. */
public interface WantedSymbols {

    boolean matters();

    /** Asks for these symbols to be streamed, and does not wait. */
    void ask(Collection<String> symbols);

    /** Asks, and gives the feed a moment to bring the accounts their prices. The owner is an account or a key. */
    Uni<Void> streamed(String owner, Collection<String> symbols);

    /** Done once a read of these symbols would be complete. It fails with an {@link ApiError} if that takes too long. */
    Uni<Void> readable(String owner, Collection<String> symbols);
}
