package io.fillmore.engine.account.risk;

import static java.math.BigDecimal.ZERO;

import io.fillmore.engine.account.agenda.Agenda;
import io.fillmore.engine.account.agenda.Task;
import io.fillmore.engine.account.books.Books;
import io.fillmore.engine.account.books.OpenOrder;
import io.fillmore.engine.account.books.Purpose;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.event.RejectionCode;
import io.fillmore.engine.ledger.Account;
import io.fillmore.engine.ledger.Position;
import io.fillmore.engine.margin.Covering;
import io.fillmore.engine.margin.Holding;
import io.fillmore.engine.margin.Proposal;
import io.fillmore.engine.margin.ShareCover;
import io.fillmore.engine.order.Order;
import io.fillmore.engine.state.Storage;
import io.fillmore.engine.state.Table;
import io.fillmore.engine.value.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Takes an account out of positions. Cover is closed only after, and as far as, its short option has been bought back. */
public final class Unwinding {
    /** The cover that an order will free as it fills. */
    public record Tied(Purpose purpose, List<Covering> coverings) {}

    /** Cover that may now be closed, as a signed quantity held. */
    public record Freed(BigDecimal quantity) {}

    private final Books books;
    private final Agenda agenda;
    private final Table<Tied> tied;
    private final Table<Freed> freed;

    public Unwinding(Storage storage, Books books, Agenda agenda) {
        this.books = books;
        this.agenda = agenda;
        tied = storage.table("tied-cover", Tied.class);
        freed = storage.table("freed-cover", Freed.class);
    }

    /** Cancels these of an account's orders, oldest first. */
    public List<Task> cancelOrders(String account, Predicate<OpenOrder> chosen, String reason) {
        return books.orders.oldestFirst(account, chosen).stream()
                .<Task>map(open -> new Task.CancelOrder(open.order().clientOrderId(), reason, null))
                .toList();
    }

    /** Cancels the account's own orders in these positions, giving {@code reason}, and then closes them. */
    List<Task> force(
            String account, Map<String, BigDecimal> held, List<Covering> coverings, Purpose purpose, String reason) {
        List<Task> tasks = new ArrayList<>(
                cancelOrders(account, open -> !open.purpose().isForced() && open.trades(held::containsKey), reason));
        tasks.addAll(close(held, coverings, purpose));
        return tasks;
    }

    /** Trades away these signed quantities, short options first. The cover among them waits for its option's fills. */
    private List<Task> close(Map<String, BigDecimal> held, List<Covering> coverings, Purpose purpose) {
        Map<String, BigDecimal> atOnce = new LinkedHashMap<>(held);
        coverings.forEach(covering -> atOnce.computeIfPresent(
                covering.cover(), (symbol, quantity) -> quantity.subtract(covering.quantity())));
        Map<String, List<Covering>> byOption = coverings.stream()
                .filter(covering -> held.containsKey(covering.cover()))
                .collect(Collectors.groupingBy(Covering::option));
        return atOnce.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().signum() >= 0
                        || books.market.instrument(entry.getKey()).option() == null))
                .<Task>map(entry -> new Task.SendOrder(
                        entry.getKey(), entry.getValue().negate(), purpose, byOption.get(entry.getKey())))
                .toList();
    }

    /** Closes these positions, or all. A cash account keeps the shares behind calls that are not bought back. */
    public List<Task> liquidate(Account account, Predicate<String> symbols) {
        Map<String, BigDecimal> held = new TreeMap<>();
        Map<String, List<Holding>> mustStayCovered = new TreeMap<>();
        for (Position position : books.positions(account.name())) {
            Holding holding = books.atLastPrice(position.symbol(), position.quantity());
            if (symbols.test(position.symbol())) {
                held.put(position.symbol(), position.quantity());
            }
            if (books.paysInFull(account, holding.instrument())
                    && (!holding.isOption() || (holding.isCall() && holding.isShort()))) {
                mustStayCovered
                        .computeIfAbsent(holding.instrument().family(), first -> new ArrayList<>())
                        .add(holding);
            }
        }
        List<Covering> coverings = new ArrayList<>();
        mustStayCovered.forEach((family, holdings) -> {
            List<Covering> found = Covering.among(holdings);
            coverings.addAll(found);
            held.computeIfPresent(family, (stock, shares) -> sellable(account, stock, shares, found, held.keySet()));
        });
        return close(
                held,
                coverings.stream()
                        .filter(covering -> held.containsKey(covering.option()))
                        .toList(),
                Purpose.LIQUIDATION);
    }

    /** The shares that no call will need once those in {@code closing} are bought back, counting calls on offer. */
    private BigDecimal sellable(
            Account account, String stock, BigDecimal shares, List<Covering> coverings, Set<String> closing) {
        if (shares.signum() < 0) {
            return shares;
        }
        Proposal.Backing backing = books.appraise(account).backing(books.market.instrument(stock));
        BigDecimal spare = Decimals.atLeastZero(ShareCover.leftBy(backing.held(), books.claims(account.name(), stock))
                .spare());
        BigDecimal sellable = spare.add(
                Decimals.sum(coverings, covering -> closing.contains(covering.option()) ? covering.quantity() : ZERO));
        if (Decimals.less(sellable, shares)) {
            books.tell(
                    account.name(),
                    new Activity.Rejected(
                            null,
                            RejectionCode.INSUFFICIENT_BUYING_POWER,
                            null,
                            stock,
                            "%s shares of %s are not sold: a cash account must keep them for its short calls"
                                    .formatted(Decimals.text(shares.subtract(sellable)), stock)));
        }
        return sellable.min(shares);
    }

    /** The signed quantity to trade for a task that closes a position. */
    public BigDecimal quantityFor(String account, Task.SendOrder task) {
        Freed cover = freed.get(Table.key(account, task.symbol()));
        freed.remove(Table.key(account, task.symbol()));
        return Decimals.closing(
                cover == null ? task.quantity() : task.quantity().subtract(cover.quantity()),
                books.held(account, task.symbol()));
    }

    public void onSent(String account, String clientOrderId, Task.SendOrder task) {
        if (task.frees() != null) {
            tied.put(Table.key(account, clientOrderId), new Tied(task.purpose(), task.frees()));
        }
    }

    /** Frees the cover of the contracts that an order has bought back. */
    public void onFill(Order order, BigDecimal contracts) {
        String key = Table.key(order.account(), order.clientOrderId());
        Tied known = tied.get(key);
        if (known == null) {
            return;
        }
        List<Covering> still = new ArrayList<>();
        BigDecimal left = contracts;
        for (Covering covering : known.coverings()) {
            Covering done = covering.withContracts(covering.contracts().min(left));
            left = left.subtract(done.contracts());
            still.add(covering.withContracts(covering.contracts().subtract(done.contracts())));
            if (done.contracts().signum() > 0) {
                Freed earlier = freed.get(Table.key(order.account(), done.cover()));
                freed.put(
                        Table.key(order.account(), done.cover()),
                        new Freed(done.quantity().add(earlier == null ? ZERO : earlier.quantity())));
                agenda.addLast(order.account(), new Task.SendOrder(done.cover(), ZERO, known.purpose(), null));
            }
        }
        tied.put(key, new Tied(known.purpose(), still));
    }

    public void onClosed(Order order) {
        if (!tied.isEmpty()) {
            tied.remove(Table.key(order.account(), order.clientOrderId()));
        }
    }
}
