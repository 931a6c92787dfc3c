package io.fillmore.trading.alpaca;

import static java.math.BigDecimal.ZERO;

import io.fillmore.api.AlpacaObject;
import io.fillmore.api.Query;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.ledger.Account;
import io.fillmore.engine.ledger.AccountType;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.value.Decimals;
import io.fillmore.trading.desk.Accounts;
import io.fillmore.trading.desk.Documents;
import io.fillmore.trading.views.AccountHead;
import io.fillmore.trading.views.EquityPoint;
import io.fillmore.trading.views.Views;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Alpaca's routes for the account, its activities and its history. */
@Path("/v2/account")
@Tag(name = "Alpaca")
public class AlpacaAccountResource {

    private final Accounts accounts;
    private final Views views;
    private final Activities activities;

    private final Documents documents;

    AlpacaAccountResource(Accounts accounts, Views views, Activities activities, Documents documents) {
        this.documents = documents;
        this.accounts = accounts;
        this.views = views;
        this.activities = activities;
    }

    record AlpacaAccount(
            UUID id,
            String accountNumber,
            String status,
            String currency,
            Instant createdAt,
            String cash,
            String equity,
            String lastEquity,
            String portfolioValue,
            String buyingPower,
            String regtBuyingPower,
            String daytradingBuyingPower,
            String nonMarginableBuyingPower,
            String optionsBuyingPower,
            String multiplier,
            String longMarketValue,
            String shortMarketValue,
            String initialMargin,
            String maintenanceMargin,
            String marginEquity,
            String cashWithdrawable,
            String settledCash,
            boolean shortingEnabled,
            boolean patternDayTrader,
            int daytradeCount,
            boolean tradingBlocked,
            boolean transfersBlocked,
            boolean accountBlocked,
            boolean tradeSuspendedByUser,
            int optionsApprovedLevel,
            int optionsTradingLevel)
            implements AlpacaObject {}

    @GET
    public Uni<AlpacaAccount> account() {
        return accounts.own().map(this::show);
    }

    private AlpacaAccount show(AccountHead head) {
        Account account = head.account();
        Accounts.Valued valued = accounts.value(head);
        PortfolioSnapshot now = valued.snapshot();
        BigDecimal free = Decimals.atLeastZero(now.freeMargin());
        String buyingPower = Amounts.of(free.multiply(valued.appraisal().stockLeverage()));
        BigDecimal lastEquity = PortfolioHistory.at(
                        views.equity(account, now.time()), Zones.startOf(Zones.dateOf(now.time())))
                .orElse(now.equity());
        Configuration own = Configuration.of(account, documents);
        return new AlpacaAccount(
                AlpacaIds.account(account.name()),
                account.name(),
                "ACTIVE",
                "USD",
                account.openedAt(),
                Amounts.of(now.cash()),
                Amounts.of(now.equity()),
                Amounts.of(lastEquity),
                Amounts.of(now.equity()),
                buyingPower,
                buyingPower,
                "0",
                Amounts.of(free),
                Amounts.of(free),
                Amounts.of(account.leverage()),
                Amounts.of(Decimals.sum(now.positions(), line -> line.value().max(ZERO))),
                Amounts.of(Decimals.sum(now.positions(), line -> line.value().min(ZERO))),
                Amounts.of(now.initialMargin()),
                Amounts.of(now.maintenanceMargin()),
                Amounts.of(now.marginEquity()),
                Amounts.of(
                        account.type() == AccountType.CASH ? free.min(Decimals.atLeastZero(now.settledCash())) : free),
                Amounts.of(now.settledCash()),
                account.type() == AccountType.MARGIN && own.allowsShorts(),
                false,
                0,
                false,
                false,
                false,
                own.suspends(),
                Configuration.SPREADS,
                own.optionsLevel());
    }

    @GET
    @Path("configurations")
    public Uni<Configuration> configuration() {
        return accounts.own().map(head -> Configuration.of(head.account(), documents));
    }

    @PATCH
    @Path("configurations")
    public Uni<Configuration> configure(Configuration change) {
        return accounts.own().chain(head -> {
            Configuration next = Configuration.of(head.account(), documents).changedBy(change);
            return documents.write(head.name(), Configuration.NAME, next).replaceWith(next);
        });
    }

    @GET
    @Path("activities")
    public Uni<List<Activities.Entry>> activities(UriInfo uri) {
        Query query = Query.of(uri);
        return accounts.own().map(account -> activities.page(account.name(), query.list("activity_types"), query));
    }

    @GET
    @Path("activities/{type}")
    public Uni<List<Activities.Entry>> activitiesOfType(@PathParam("type") String type, UriInfo uri) {
        Query query = Query.of(uri);
        return accounts.own().map(account -> activities.page(account.name(), List.of(type), query));
    }

    @GET
    @Path("portfolio/history")
    public Uni<PortfolioHistory> history(UriInfo uri) {
        Query query = Query.of(uri);
        return accounts.own().map(account -> {
            PortfolioSnapshot now = accounts.value(account).snapshot();
            return PortfolioHistory.of(
                    Stream.concat(
                                    views.equity(account.account(), now.time()).stream(),
                                    Stream.of(new EquityPoint(now.time(), now.equity())))
                            .toList(),
                    now.time(),
                    query);
        });
    }
}
