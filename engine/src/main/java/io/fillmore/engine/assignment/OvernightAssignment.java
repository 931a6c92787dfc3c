package io.fillmore.engine.assignment;

import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.settings.Parameters;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.util.Optional;

/** Holders decide at the close, and the OCC assigns their exercises after the day's trading (OCC Rules 801 and 803). */
public record OvernightAssignment(BigDecimal inTheMoneyPercent) implements AssignmentModel {
    public static OvernightAssignment of(Parameters parameters) {
        return new OvernightAssignment(parameters.notNegative("inTheMoneyPercent", "0.05"));
    }

    @Override
    public boolean assignsOvernight() {
        return true;
    }

    @Override
    public Optional<Assigned> assess(ShortOption position) {
        boolean expiresToday = position.option().instrument().lastTradesOn(Zones.dateOf(position.time()));
        if (!position.isAmerican()
                || position.intrinsicValue().signum() == 0
                || expiresToday
                || !position.isAtTheClose()
                || !position.hasFreshPrice()) {
            return Optional.empty();
        }
        return ForDividend.assess(position).or(() -> withoutTimeValue(position));
    }

    private Optional<Assigned> withoutTimeValue(ShortOption position) {
        BigDecimal price = position.option().midpoint().orElseThrow();
        BigDecimal intrinsic = position.intrinsicValue();
        return Decimals.less(position.underlyingPrice().multiply(inTheMoneyPercent), intrinsic)
                        && !Decimals.less(intrinsic, price)
                ? Optional.of(position.assignAll("deep in the money at the close, with no time value left"))
                : Optional.empty();
    }
}
