package io.fillmore.engine.marketrules;

import static java.math.BigDecimal.ONE;
import static java.util.Objects.requireNonNullElse;

import io.fillmore.engine.event.Refusal;
import io.fillmore.engine.event.RejectionCode;
import io.fillmore.engine.instrument.AssetClass;
import io.fillmore.engine.instrument.Instrument;
import io.fillmore.engine.instrument.OccSymbol;
import io.fillmore.engine.instrument.OptionTicks;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.order.Leg;
import io.fillmore.engine.order.Prices;
import io.fillmore.engine.order.Terms;
import io.fillmore.engine.value.Decimals;
import io.fillmore.engine.value.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The steps in which limits move. Stops and triggers are left as they are. */
final class UsTicks {
    /** By root. Source: Cboe Rule 5.4. */
    private static final Map<String, OptionTicks> UNUSUAL = Map.of(
            "SPY",
            OptionTicks.ALL_PENNY,
            "QQQ",
            OptionTicks.ALL_PENNY,
            "IWM",
            OptionTicks.ALL_PENNY,
            "XSP",
            OptionTicks.ALL_PENNY,
            "VIXW",
            OptionTicks.ALL_PENNY,
            "VIX",
            OptionTicks.PENNY,
            "DJX",
            OptionTicks.PENNY);

    private UsTicks() {}

    /** A limit off the tick moves down for a purchase and up for a sale, never against the trader. */
    static Terms round(Terms terms, Market market) {
        List<Leg> legs = terms.legs().stream()
                .map(leg -> leg.limitPrice() == null
                        ? leg
                        : leg.withLimit(limit(terms.sideOf(leg), leg.limitPrice(), market.view(leg.symbol()))))
                .toList();
        BigDecimal asked = terms.prices().limitPrice();
        if (asked == null) {
            return terms.withLegs(legs);
        }
        BigDecimal limit = terms.type().isCombo()
                ? netLimit(terms, market)
                : limit(terms.side(), asked, market.view(terms.symbol()));
        return terms.withPrices(terms.prices().withLimit(limit));
    }

    /** SEC Rule 612. */
    static void refuseSubPenny(Prices asked, SymbolView market) {
        Stream.of(asked.limitPrice(), asked.stopPrice(), asked.triggerPrice())
                .filter(Objects::nonNull)
                .filter(price ->
                        market.instrument().isEquity() && !Decimals.same(price, toward(Side.BUY, price, market)))
                .findFirst()
                .ifPresent(price -> {
                    throw new Refusal(
                            RejectionCode.INVALID_PRICE_INCREMENT,
                            "The price %s is not a multiple of %s, the stock's tick (SEC Rule 612)"
                                    .formatted(Decimals.text(price), Decimals.text(tick(market, price))));
                });
    }

    /** The nearest price on the tick that this side likes no less. */
    static BigDecimal toward(Side side, BigDecimal price, SymbolView market) {
        return market.listing().hasAdjustedPrices() ? price : toward(side, price, tick(market, price));
    }

    private static BigDecimal limit(Side side, BigDecimal asked, SymbolView market) {
        boolean quoted = market.instrument().option() != null
                && Stream.of(Side.values())
                        .anyMatch(taker -> market.farLevel(taker)
                                .filter(level -> Decimals.same(level.price(), asked))
                                .isPresent());
        BigDecimal limit = quoted ? asked : toward(side, asked, market);
        if (limit.signum() == 0 && !market.instrument().isFuture()) {
            throw new Refusal(
                    RejectionCode.INVALID_PRICE_INCREMENT,
                    "The limit %s is below %s, the smallest step in which %s trades"
                            .formatted(Decimals.text(asked), Decimals.text(tick(market, asked)), market.symbol()));
        }
        return limit;
    }

    private static BigDecimal netLimit(Terms combo, Market market) {
        List<SymbolView> legs =
                combo.legs().stream().map(leg -> market.view(leg.symbol())).toList();
        BigDecimal finest = legs.stream()
                .map(leg -> leg.instrument().assetClass() == AssetClass.OPTION
                                && !leg.instrument().isIndexOption()
                        ? Decimals.CENT
                        : tick(leg, ONE))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return legs.stream().anyMatch(leg -> leg.listing().hasAdjustedPrices())
                ? combo.prices().limit()
                : toward(combo.side(), combo.prices().limit(), finest);
    }

    private static BigDecimal toward(Side side, BigDecimal price, BigDecimal tick) {
        return Decimals.tidy(price.divide(tick, 0, side == Side.BUY ? RoundingMode.FLOOR : RoundingMode.CEILING)
                .multiply(tick));
    }

    private static BigDecimal tick(SymbolView market, BigDecimal price) {
        Instrument instrument = market.instrument();
        if (instrument.assetClass() != AssetClass.OPTION || instrument.tickSize() != null) {
            return instrument.tickAt(price);
        }
        OptionTicks usual = OccSymbol.parse(instrument.symbol())
                .map(occ -> UNUSUAL.get(occ.root()))
                .orElse(UNUSUAL.getOrDefault(
                        instrument.underlying(),
                        instrument.isIndexOption() ? OptionTicks.STANDARD : OptionTicks.PENNY));
        return requireNonNullElse(market.underlying().instrument().optionTicks(), usual)
                .at(price);
    }
}
