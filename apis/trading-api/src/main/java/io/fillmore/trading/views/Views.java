package io.fillmore.trading.views;

import io.fillmore.api.ApiError;
import io.fillmore.api.FairWorkers;
import io.fillmore.engine.account.books.OpenTarget;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.ledger.Account;
import io.fillmore.engine.ledger.Balance;
import io.fillmore.engine.ledger.Position;
import io.fillmore.engine.order.OrderId;
import io.fillmore.engine.valuation.Statement;
import io.fillmore.json.Json;
import io.fillmore.json.Stored;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Reads accounts, orders and events. */
@Singleton
public final class Views {
    private final AccountSource store;
    private final FairWorkers workers;

    public Views(AccountSource store, FairWorkers workers) {
        this.store = store;
        this.workers = workers;
    }

    /** Runs a read in the account's turn. The other methods read at once, and so belong inside it. */
    public <T> Uni<T> inTurn(String account, Supplier<T> read) {
        return workers.run(account, read);
    }

    /** Waits until {@code check} gives a value, looking again after each change to the account. */
    public <T> Uni<Optional<T>> await(String account, Duration timeout, Supplier<Optional<T>> check) {
        return store.changes().await(List.of(ViewKeys.book(account)), timeout, inTurn(account, check));
    }

    /** Waits for an order to close. Until then, nothing that the account does wakes it. */
    public Uni<Optional<OrderRecord>> awaitClose(OrderId id, Duration timeout) {
        return store.changes()
                .await(
                        List.of(ViewKeys.closedOrder(id.account(), id.number())),
                        timeout,
                        inTurn(
                                id.account(),
                                () -> read(ViewKeys.closedOrder(id.account(), id.number()), OrderRecord.class)
                                        .filter(record -> record.order().id().number() >= id.number())))
                .call(closed -> closed.map(record -> awaitShown(record, timeout))
                        .orElse(Uni.createFrom().voidItem()));
    }

    /** An order's row is written before its account's, and whoever has seen the one expects the other. */
    public Uni<Void> awaitShown(OrderRecord record, Duration timeout) {
        String account = record.order().account();
        Supplier<Optional<Long>> shown =
                () -> Optional.of(sequence(account)).filter(latest -> latest >= Collections.max(record.history()));
        return shown.get().isPresent()
                ? Uni.createFrom().voidItem()
                : await(account, timeout, shown).replaceWithVoid();
    }

    public Optional<AccountHead> account(String name) {
        return read(ViewKeys.account(name), AccountRecord.class).map(this::headOf);
    }

    public List<AccountHead> accounts() {
        return readAll(ViewKeys.ACCOUNTS, AccountRecord.class).stream()
                .map(this::headOf)
                .toList();
    }

    private AccountHead headOf(AccountRecord record) {
        Account account = record.statement().account();
        return new AccountHead(
                account,
                book(account.name())
                        .map(Book::balance)
                        .orElse(record.statement().balance()));
    }

    public Statement statement(Account account) {
        String prefix = ViewKeys.book(account.name());
        Map<String, byte[]> rows = new HashMap<>();
        store.rows().scan(prefix, rows::put);
        byte[] head = rows.remove(prefix);
        if (head == null) {
            return formatOne(account.name()).statement();
        }
        Book book = Stored.read(head, Book.class);
        Map<String, Position> positions = new TreeMap<>();
        Stream.concat(rows.values().stream().map(row -> Stored.read(row, Position.class)), book.moved().stream())
                .forEach(position -> positions.put(position.symbol(), position));
        return new Statement(
                account,
                book.balance(),
                positions.values().stream()
                        .filter(position -> position.quantity().signum() != 0)
                        .toList(),
                book.reserved(),
                book.unsettled(),
                book.doNotExercise());
    }

    public List<OpenTarget> targets(String account) {
        return book(account).isPresent()
                ? readAll(ViewKeys.target(account, ""), OpenTarget.class)
                : formatOne(account).targets();
    }

    public long sequence(String account) {
        return book(account)
                .map(Book::balance)
                .or(() -> account(account).map(AccountHead::balance))
                .map(Balance::sequence)
                .orElse(0L);
    }

    private Optional<Book> book(String account) {
        return read(ViewKeys.book(account), Book.class);
    }

    private AccountRecord formatOne(String account) {
        return read(ViewKeys.account(account), AccountRecord.class).orElseThrow();
    }

    /** The sequence of the oldest event that is still kept. */
    public static long oldestKept(long latest) {
        return Math.max(1, latest - ViewKeys.HISTORY + 1);
    }

    /** Refuses a reader that would miss events by going on after this sequence, which it gave in {@code field}. */
    public static void requireKept(long after, long latest, String field) {
        if (after + 1 < oldestKept(latest)) {
            throw new ApiError(
                    410, "history_gone", field, "The oldest event still kept is number " + oldestKept(latest));
        }
    }

    public Optional<AccountEvent> event(String account, long sequence) {
        return Optional.ofNullable(store.rows().get(ViewKeys.event(account, sequence)))
                .map(bytes -> Json.readOwn(bytes, AccountEvent.class))
                .filter(event -> event.sequence() == sequence);
    }

    /** Up to {@code limit} events after a sequence, oldest first. Refuses to skip any that are no longer kept. */
    public List<AccountEvent> events(String account, long after, long limit) {
        long latest = sequence(account);
        requireKept(after, latest, "after");
        return LongStream.rangeClosed(after + 1, Math.min(latest, after + limit))
                .mapToObj(sequence -> event(account, sequence))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The events that are kept, newest first, read as they are needed. */
    public Stream<AccountEvent> eventsBackwards(String account, long before) {
        long latest = sequence(account);
        return LongStream.iterate(
                        Math.min(latest, before - 1),
                        sequence -> sequence >= oldestKept(latest),
                        sequence -> sequence - 1)
                .mapToObj(sequence -> event(account, sequence))
                .flatMap(Optional::stream);
    }

    public Optional<Receipt> receipt(String account, String clientOrderId) {
        return read(ViewKeys.receipt(account, clientOrderId), Receipt.class);
    }

    public Optional<OrderRecord> order(String account, String clientOrderId) {
        return receipt(account, clientOrderId).map(Receipt::number).flatMap(number -> order(account, number));
    }

    public Optional<OrderRecord> order(String account, long number) {
        // A closed row is written before the open one is deleted, so this order of looking misses none.
        return read(ViewKeys.openOrder(account, number), OrderRecord.class)
                .or(() -> read(ViewKeys.closedOrder(account, number), OrderRecord.class))
                .filter(record -> record.order().id().number() == number);
    }

    /** Oldest first. */
    public List<OrderRecord> openOrders(String account) {
        return readAll(ViewKeys.openOrders(account), OrderRecord.class);
    }

    /** Newest first. */
    public Stream<OrderRecord> openOrdersBackwards(String account, long before) {
        return openOrders(account).stream()
                .filter(record -> record.order().id().number() < before)
                .sorted(Comparator.comparing(record -> -record.order().id().number()));
    }

    /** The orders that are kept, newest first, read as they are needed. */
    public Stream<OrderRecord> ordersBackwards(String account, long before) {
        long latest = account(account).map(head -> head.balance().orders()).orElse(0L);
        return LongStream.iterate(
                        Math.min(latest, before - 1), number -> number >= oldestKept(latest), number -> number - 1)
                .mapToObj(number -> order(account, number))
                .flatMap(Optional::stream);
    }

    /** The replacement that made this version, for as long as its client order id is kept. */
    public Optional<OrderRecord.Replacement> replacement(OrderRecord record, int version) {
        if (version < 1 || version > record.version()) {
            return Optional.empty();
        }
        return version > record.earlier()
                ? Optional.of(record.replacements().get(version - record.earlier() - 1))
                : read(
                        ViewKeys.replacement(
                                record.order().account(), record.order().id().number(), version),
                        OrderRecord.Replacement.class);
    }

    public List<AccountEvent> history(OrderRecord record) {
        return record.history().stream()
                .flatMap(sequence -> event(record.order().account(), sequence).stream())
                .toList();
    }

    /** Each day's last equity since the account was opened or reset, oldest first. */
    private List<EquityPoint> dailyEquity(Account account) {
        return curve(account, readAll(ViewKeys.dailyEquity(account.name()), EquityPoint.class).stream());
    }

    /** The daily points, and for the last month the five-minute ones. */
    public List<EquityPoint> equity(Account account, Instant now) {
        Instant monthAgo = now.minus(ViewKeys.EQUITY_INTERVALS_KEPT);
        Stream<EquityPoint> recent = readAll(ViewKeys.equity(account.name()), EquityPoint.class).stream()
                .filter(point -> point.time().isAfter(monthAgo));
        return curve(account, Stream.concat(dailyEquity(account).stream(), recent));
    }

    private static List<EquityPoint> curve(Account account, Stream<EquityPoint> points) {
        Map<Instant, EquityPoint> byTime = new TreeMap<>();
        points.filter(point -> !point.time().isBefore(account.openedAt()))
                .forEach(point -> byTime.put(point.time(), point));
        return List.copyOf(byTime.values());
    }

    private <T> Optional<T> read(String key, Class<T> type) {
        return Optional.ofNullable(store.rows().get(key)).map(bytes -> Stored.read(bytes, type));
    }

    private <T> List<T> readAll(String prefix, Class<T> type) {
        List<T> found = new ArrayList<>();
        store.rows().scan(prefix, (key, bytes) -> found.add(Stored.read(bytes, type)));
        return found;
    }
}
