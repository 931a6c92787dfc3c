package io.fillmore.feeds.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.value.InvalidInput;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4095, 4096, 4097, 10_000})
    void givesEveryEventInOrderAndThenTheFault(int count) {
        List<MarketEvent> events = IntStream.range(0, count)
                .<MarketEvent>mapToObj(i -> new MarketEvent.ClockTick(Instant.ofEpochSecond(i)))
                .toList();
        EventStream failing = () -> {
            throw new InvalidInput("line 9", "is bad");
        };
        List<MarketEvent> sound = new ArrayList<>();
        List<MarketEvent> beforeTheFault = new ArrayList<>();

        new ReadAhead(EventStream.of(events), 4096).forEach(sound::add);
        var faulty = new ReadAhead(EventStream.concat(List.of(EventStream.of(events), failing), part -> part), 4096);

        assertThatThrownBy(() -> faulty.forEach(beforeTheFault::add)).hasMessage("line 9: is bad");
        assertThat(sound).isEqualTo(events).isEqualTo(beforeTheFault);
    }
}
