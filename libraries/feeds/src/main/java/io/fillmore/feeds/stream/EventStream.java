package io.fillmore.feeds.stream;

import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.OfSymbol;
import io.fillmore.engine.market.Ticks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Market events in order of time. */
@FunctionalInterface
public interface EventStream {
    /** The next event, or null after the last. Throws {@link InvalidInput} for data that cannot be read. */
    @Nullable
    MarketEvent next();

    static EventStream of(List<? extends MarketEvent> events) {
        Iterator<? extends MarketEvent> iterator = events.iterator();
        return () -> iterator.hasNext() ? iterator.next() : null;
    }

    /** The streams of the parts one after another. Each is opened only when the one before has ended. */
    static <T> EventStream concat(List<T> parts, Function<T, EventStream> open) {
        return new EventStream() {
            private final Iterator<T> remaining = parts.iterator();
            private EventStream current = () -> null;

            @Override
            public @Nullable MarketEvent next() {
                MarketEvent event = current.next();
                while (event == null && remaining.hasNext()) {
                    current = open.apply(remaining.next());
                    event = current.next();
                }
                return event;
            }
        };
    }

    /** The streams together. At one instant, earlier streams come first. */
    static EventStream merge(List<EventStream> streams) {
        return streams.size() == 1 ? streams.get(0) : new MergedStream(streams);
    }

    default EventStream map(UnaryOperator<MarketEvent> change) {
        return () -> {
            MarketEvent event = next();
            return event == null ? null : change.apply(event);
        };
    }

    /** Each event replaced by any number of events. */
    default EventStream expand(Function<MarketEvent, List<MarketEvent>> change) {
        Deque<MarketEvent> ready = new ArrayDeque<>();
        return () -> {
            while (ready.isEmpty()) {
                MarketEvent event = next();
                if (event == null) {
                    return null;
                }
                ready.addAll(change.apply(event));
            }
            return ready.remove();
        };
    }

    /** Puts an event before the first of each symbol that is not yet {@code known}. */
    default EventStream introducing(Function<OfSymbol, MarketEvent> introduction, Set<String> known) {
        Set<String> seen = new HashSet<>(known);
        return new EventStream() {
            private @Nullable MarketEvent introduced;
            private String latest = "";

            @Override
            public @Nullable MarketEvent next() {
                MarketEvent event = introduced != null ? introduced : EventStream.this.next();
                introduced = null;
                if (latest.equals(event == null ? null : Ticks.symbolOf(event)) || !(event instanceof OfSymbol news)) {
                    return event;
                }
                latest = news.symbol();
                introduced = seen.add(latest) ? event : null;
                return introduced == null ? event : introduction.apply(news);
            }
        };
    }

    default void forEach(Consumer<MarketEvent> action) {
        for (MarketEvent event = next(); event != null; event = next()) {
            action.accept(event);
        }
    }
}
