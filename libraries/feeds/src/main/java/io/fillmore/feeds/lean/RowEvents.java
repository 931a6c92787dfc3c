package io.fillmore.feeds.lean;

import static java.math.BigDecimal.ONE;

import io.fillmore.engine.calendar.ExchangeCalendar;
import io.fillmore.engine.calendar.Session;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.Auction;
import io.fillmore.engine.market.MarketEvent.Quote;
import io.fillmore.engine.market.MarketEvent.QuoteBar;
import io.fillmore.engine.market.MarketEvent.Trade;
import io.fillmore.engine.market.MarketEvent.TradeBar;
import io.fillmore.engine.market.Ohlc;
import io.fillmore.engine.market.PriceSigns;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Times;
import io.fillmore.feeds.stream.EventStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The market events in the rows of one file, without those outside the session or the dates. */
final class RowEvents implements EventStream {
    private static final long OPENING_PRINT = 1L << 6 | 1L << 26;
    private static final long CLOSING_PRINT = 1L << 7 | 1L << 24;
    private static final long MILLIS_IN_A_DAY = 86_400_000;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd HH:mm", Locale.ROOT);

    private final String symbol;
    private final Rows rows;
    private final RowFormat format;
    private final LeanFiles.Dialect dialect;
    private final long midnightMillis;

    private Instant previous = Instant.MIN;
    private Instant dayEnd = Instant.MIN;
    private @Nullable Session session;
    private @Nullable BigDecimal adjustment;

    RowEvents(String symbol, Rows rows, RowFormat format) {
        this.symbol = symbol;
        this.rows = rows;
        this.format = format;
        dialect = format.dialect();
        // Clocks change on Sundays at 02:00, before any session, so noon's offset holds for all of a day's data.
        midnightMillis = format.date() == null
                ? 0
                : format.date()
                                .atTime(LocalTime.NOON)
                                .atZone(dialect.zone())
                                .toInstant()
                                .toEpochMilli()
                        - MILLIS_IN_A_DAY / 2;
    }

    @Override
    public @Nullable MarketEvent next() {
        while (rows.advance()) {
            rows.requireFields(fieldsNeeded());
            rows.requireValues(0, 0);
            Instant start = start();
            if (start.isBefore(previous)) {
                throw rows.fault("its time is before that of the line above");
            }
            previous = start;
            if (!start.isBefore(dayEnd)) {
                enterDayOf(start);
            }
            MarketEvent event = session == null ? null : read(start, session);
            if (event != null) {
                return event;
            }
        }
        return null;
    }

    private int fieldsNeeded() {
        if (format.resolution() == Resolution.TICK) {
            return format.quotes() ? 5 : 3;
        }
        return format.quotes() ? 11 : 6;
    }

    private Instant start() {
        if (format.resolution().isDayByDay()) {
            BigDecimal millis = rows.decimal(0, 0);
            if (millis.signum() < 0 || millis.longValue() > MILLIS_IN_A_DAY) {
                throw rows.fault("its time must be milliseconds after midnight");
            }
            return Instant.ofEpochMilli(midnightMillis + millis.longValue());
        }
        try {
            LocalDateTime stamp = LocalDateTime.parse(rows.text(0), STAMP);
            return format.resolution() == Resolution.DAILY
                    ? Zones.at(stamp.toLocalDate(), 12, 0)
                    : stamp.atZone(dialect.zone()).toInstant();
        } catch (DateTimeParseException unreadable) {
            throw rows.fault("expected a time as yyyyMMdd HH:mm, found " + InvalidInput.quote(rows.text(0)));
        }
    }

    private void enterDayOf(Instant time) {
        LocalDate date = Zones.dateOf(time);
        LocalDate tradingDate = dialect.calendar().dateOf(time);
        dayEnd = Times.earliest(dialect.calendar().dayEnd(tradingDate), Zones.startOf(date.plusDays(1)));
        session = format.dates().contains(date)
                ? dialect.calendar().session(tradingDate).orElse(null)
                : null;
        BigDecimal factor = dialect.adjustment().apply(date);
        adjustment = Decimals.same(factor, ONE) ? null : factor;
    }

    private @Nullable MarketEvent read(Instant start, Session today) {
        Resolution resolution = format.resolution();
        Instant end = switch (resolution) {
            case TICK -> start;
            case DAILY -> today.close();
            default -> start.plus(resolution.period());
        };
        if (!today.overlaps(start, end, dialect.extendedHours())) {
            return null;
        }
        try {
            MarketEvent event;
            if (resolution == Resolution.TICK) {
                event = format.quotes() ? quote(end) : trade(end);
            } else {
                event = format.quotes() ? quoteBar(end) : tradeBar(end);
            }
            if (event != null && dialect.calendar() != ExchangeCalendar.CME_EQUITY) {
                PriceSigns.check(event, any -> false);
            }
            return event;
        } catch (InvalidInput fault) {
            throw fault.field().contains(" line ") ? fault : rows.fault(fault.field() + " " + fault.reason());
        }
    }

    private @Nullable MarketEvent quote(Instant time) {
        return rows.is(7, '1') ? null : new Quote(symbol, time, price(1), size(2), price(3), size(4), true);
    }

    private @Nullable MarketEvent trade(Instant time) {
        BigDecimal price = price(1);
        return rows.is(5, '1') || price.signum() == 0 ? null : new Trade(symbol, time, price, size(2), auction());
    }

    private @Nullable Auction auction() {
        String listing = dialect.listingExchange();
        // Nasdaq has two letters.
        boolean listed =
                listing.length() == 1 && (rows.is(3, listing.charAt(0)) || (listing.equals("Q") && rows.is(3, 'T')));
        if (!listed || rows.isBlank(4)) {
            return null;
        }
        try {
            long conditions = Long.parseUnsignedLong(rows.text(4), 16);
            if ((conditions & OPENING_PRINT) != 0) {
                return Auction.OPEN;
            }
            return (conditions & CLOSING_PRINT) != 0 ? Auction.CLOSE : null;
        } catch (NumberFormatException unreadable) {
            throw rows.fault("its conditions must be hexadecimal");
        }
    }

    private MarketEvent quoteBar(Instant end) {
        return new QuoteBar(symbol, end, format.resolution().period(), prices(1), size(5), prices(6), size(10));
    }

    private @Nullable MarketEvent tradeBar(Instant end) {
        Ohlc bar = prices(1);
        if (bar.close().signum() != 0) {
            rows.requireValues(1, 3);
        }
        return bar.close().signum() == 0
                ? null
                : new TradeBar(
                        symbol,
                        end,
                        format.resolution().period(),
                        bar.open(),
                        bar.high(),
                        bar.low(),
                        bar.close(),
                        size(5),
                        false);
    }

    private Ohlc prices(int first) {
        return new Ohlc(price(first), price(first + 1), price(first + 2), price(first + 3));
    }

    private BigDecimal price(int field) {
        BigDecimal raw = rows.decimal(field, dialect.priceShift());
        return adjustment == null ? raw : raw.multiply(adjustment);
    }

    private BigDecimal size(int field) {
        BigDecimal raw = rows.decimal(field, 0);
        return adjustment == null ? raw : raw.divide(adjustment, 0, RoundingMode.HALF_EVEN);
    }
}
