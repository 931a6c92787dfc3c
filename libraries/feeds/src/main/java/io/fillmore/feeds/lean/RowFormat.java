package io.fillmore.feeds.lean;

import io.fillmore.feeds.stream.DateRange;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How to read the rows of one file.
 *
 * @param date the day of a file that holds one day
 */
record RowFormat(
        Resolution resolution, boolean quotes, @Nullable LocalDate date, DateRange dates, LeanFiles.Dialect dialect) {}
