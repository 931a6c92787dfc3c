package io.fillmore.trading.desk;

import io.fillmore.api.ApiError;
import io.fillmore.api.access.Caller;
import io.fillmore.api.access.Gate;
import io.fillmore.api.market.SharedMarket;
import io.fillmore.engine.borrow.BorrowTerms;
import io.fillmore.engine.ledger.PortfolioSnapshot;
import io.fillmore.engine.market.Market;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.models.ModelCatalog;
import io.fillmore.engine.models.ModelFailure;
import io.fillmore.engine.valuation.Appraisal;
import io.fillmore.engine.valuation.Statement;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.trading.views.AccountHead;
import io.fillmore.trading.views.Views;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Finds the account that a request may reach, and values it at the latest prices. */
@Singleton
public final class Accounts {
    /** An account and the market at one moment. */
    public record Valued(Statement statement, Market market, Appraisal appraisal, PortfolioSnapshot snapshot) {
        public String name() {
            return statement.account().name();
        }
    }

    private final Views views;
    private final SharedMarket shared;
    private final Gate gate;
    private final ThreadLocal<ModelCatalog> catalog;

    @SuppressWarnings("ThreadLocalUsage") // This is a singleton.
    Accounts(Views views, SharedMarket shared, Gate gate, CatalogSource catalogs) {
        this.views = views;
        this.shared = shared;
        this.gate = gate;
        catalog = ThreadLocal.withInitial(catalogs::create);
    }

    /** The only way from a name in a request to an account. What is chained to it runs in that account's turn. */
    public Uni<AccountHead> reach(Caller caller, String name) {
        caller.requireAccess(name);
        return views.inTurn(
                name,
                () -> views.account(name)
                        .orElseThrow(() -> ApiError.notFound("There is no account " + InvalidInput.quote(name))));
    }

    /** Call it on the request's own thread. */
    public Uni<AccountHead> reach(String name) {
        return reach(gate.caller(), name);
    }

    /** The same for the account of the caller's key. */
    public Uni<AccountHead> own() {
        return reach(gate.caller().ownAccount());
    }

    public Valued value(AccountHead head) {
        Statement statement = views.statement(head.account());
        Market market = shared.market();
        Appraisal appraisal = Appraisal.of(market, catalog(), statement);
        return new Valued(statement, market, appraisal, appraisal.snapshot(shared.now()));
    }

    public BorrowTerms borrowTerms(AccountHead head, SymbolView symbol) {
        try {
            return catalog().borrowTerms(head.account().models(), symbol, shared.now());
        } catch (ModelFailure failure) {
            throw new ApiError(422, "model_error", null, failure.reason());
        }
    }

    /** This thread's. */
    public ModelCatalog catalog() {
        return catalog.get();
    }
}
