package io.fillmore.engine.order;

import static java.math.BigDecimal.ONE;

import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** Puts an order's prices on its instrument's tick. */
public final class TickRounding {
    private TickRounding() {}

    public static Terms round(Terms terms, Market market) {
        List<Leg> legs = terms.legs().stream()
                .map(leg ->
                        leg.limitPrice() == null ? leg : leg.withLimit(round(leg.limitPrice(), List.of(leg), market)))
                .toList();
        return terms.withLegs(legs).withPrices(terms.prices().map(price -> round(price, legs, market)));
    }

    /** A combo's net price takes the finest tick among its legs. */
    private static BigDecimal round(BigDecimal price, List<Leg> legs, Market market) {
        List<SymbolView> views =
                legs.stream().map(leg -> market.view(leg.symbol())).toList();
        if (views.stream().anyMatch(view -> view.listing().hasAdjustedPrices())) {
            return price;
        }
        BigDecimal tick = views.stream()
                .map(SymbolView::instrument)
                .map(instrument -> instrument.tickAt(legs.size() > 1 ? ONE : price))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return Decimals.roundTo(price, tick);
    }
}
