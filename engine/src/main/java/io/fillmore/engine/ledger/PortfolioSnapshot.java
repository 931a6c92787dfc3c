package io.fillmore.engine.ledger;

import io.fillmore.engine.instrument.AssetClass;
import io.fillmore.engine.settings.ModelSettings;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An account after its event number {@code sequence}, valued at the prices known at {@code time}.
 *
 * @param marginEquity what counts toward margin: under {@code finra}, equity without options
 * @param freeMargin margin equity less what positions require and open orders reserve; in a cash account, free cash
 * @param settledCash cash less the proceeds of sales that have yet to settle
 */
public record PortfolioSnapshot(
        String account,
        Instant time,
        long sequence,
        BigDecimal cash,
        BigDecimal equity,
        BigDecimal fees,
        long orders,
        List<Line> positions,
        AccountType type,
        BigDecimal leverage,
        BigDecimal marginEquity,
        BigDecimal initialMargin,
        BigDecimal maintenanceMargin,
        BigDecimal freeMargin,
        BigDecimal settledCash,
        ModelSettings models) {

    /**
     * One position.
     *
     * @param underlying the family of instruments that it belongs to
     * @param value what it adds to equity; a symbol without a price counts at its average price
     */
    public record Line(
            String symbol,
            BigDecimal quantity,
            BigDecimal averagePrice,
            AssetClass assetClass,
            String underlying,
            BigDecimal multiplier,
            @Nullable BigDecimal lastPrice,
            BigDecimal value) {}
}
