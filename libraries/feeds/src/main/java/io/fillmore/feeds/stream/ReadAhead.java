package io.fillmore.feeds.stream;

import io.fillmore.engine.market.MarketEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream's next events on another core while the last are played. If no core is free, the caller reads them
 * itself. A fault comes where it stands in the stream, and nothing is left waiting if the reader stops early.
 */
public final class ReadAhead implements EventStream {

    private record Batch(List<MarketEvent> events, @Nullable RuntimeException fault) {}

    private final EventStream source;
    private final int atOnce;
    private Batch current = new Batch(List.of(), null);
    private int place;
    private @Nullable ForkJoinTask<Batch> coming;

    public ReadAhead(EventStream source, int atOnce) {
        this.atOnce = atOnce;
        this.source = source;
        coming = ForkJoinTask.adapt(this::read).fork();
    }

    @Override
    public @Nullable MarketEvent next() {
        if (place == current.events().size() && coming != null) {
            current = coming.join();
            place = 0;
            coming = current.events().size() == atOnce
                    ? ForkJoinTask.adapt(this::read).fork()
                    : null;
        }
        if (place < current.events().size()) {
            return current.events().get(place++);
        }
        if (current.fault() != null) {
            throw current.fault();
        }
        return null;
    }

    private Batch read() {
        List<MarketEvent> events = new ArrayList<>(atOnce);
        try {
            for (MarketEvent event; events.size() < atOnce && (event = source.next()) != null; ) {
                events.add(event);
            }
            return new Batch(events, null);
        } catch (RuntimeException fault) {
            return new Batch(events, fault);
        }
    }
}
