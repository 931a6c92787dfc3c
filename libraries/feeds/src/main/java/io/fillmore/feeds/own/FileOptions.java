package io.fillmore.feeds.own;

import io.fillmore.engine.market.MarketEvent.Declared;
import io.fillmore.feeds.stream.DateRange;
import java.nio.file.Path;
import java.util.List;

/**
 * What to read from a user's file.
 *
 * @param symbols those to keep, or none for all; for a file without symbols, the one that it is about
 * @param adjusted whether to scale bars to their adjusted close
 * @param seed whether to start from the last prices before the first date
 * @param declared the instruments that the scenario describes, whose calendars end their daily bars
 */
public record FileOptions(
        Path file,
        FileSettings settings,
        List<String> symbols,
        DateRange dates,
        boolean extendedHours,
        boolean adjusted,
        boolean seed,
        List<Declared> declared) {}
