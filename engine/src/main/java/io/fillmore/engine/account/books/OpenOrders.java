package io.fillmore.engine.account.books;

import static java.util.Objects.requireNonNull;

import io.fillmore.engine.event.Refusal;
import io.fillmore.engine.event.RejectionCode;
import io.fillmore.engine.order.Order;
import io.fillmore.engine.state.Archive;
import io.fillmore.engine.state.Storage;
import io.fillmore.engine.state.Table;
import io.fillmore.engine.value.InvalidInput;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The accounts' working orders, what they add up to, and the client order ids that have been used. */
public final class OpenOrders {
    /** A client order id that cannot be used again. */
    public record UsedId(Instant time) {}

    /** One account's orders by bundle. It is rebuilt from the table. */
    private static final class Index {
        private final Map<String, Set<String>> bundles = new HashMap<>();
        private final Exposure exposure = new Exposure();
        private final Set<String> forced = new TreeSet<>();
        private int count;
    }

    private final Table<OpenOrder> open;
    private final Archive<UsedId> usedIds;
    private final BiConsumer<String, String> onClaim;
    private final Map<String, Index> indexes = new HashMap<>();

    OpenOrders(Storage storage, BiConsumer<String, String> onClaim) {
        this.onClaim = onClaim;
        open = storage.table("open-orders", OpenOrder.class);
        usedIds = storage.archive("used-ids", UsedId.class);
        open.under().forEach(this::reindex);
    }

    /** Only one order of a group can fill, so the group counts once. Any other order is a bundle by itself. */
    public static String bundleOf(Order order) {
        return order.group().orElseGet(() -> "order:" + order.clientOrderId());
    }

    public boolean isUsed(String account, String clientOrderId) {
        return usedIds.get(Table.key(account, clientOrderId)) != null;
    }

    /** Takes an id, whatever becomes of its command, so that sending it again never acts twice. */
    public void claim(String account, String clientOrderId, Instant time) {
        if (isUsed(account, clientOrderId)) {
            throw new Refusal(
                    RejectionCode.DUPLICATE_ORDER_ID,
                    "The client order id " + InvalidInput.quote(clientOrderId) + " has been used");
        }
        usedIds.put(Table.key(account, clientOrderId), new UsedId(time));
        onClaim.accept(account, clientOrderId);
    }

    public void release(String account, String clientOrderId) {
        if (find(account, clientOrderId) == null) {
            usedIds.remove(Table.key(account, clientOrderId));
        }
    }

    @Nullable
    public OpenOrder find(String account, String clientOrderId) {
        return open.get(Table.key(account, clientOrderId));
    }

    public OpenOrder require(String account, String clientOrderId) {
        OpenOrder order = find(account, clientOrderId);
        if (order != null) {
            return order;
        }
        String quoted = InvalidInput.quote(clientOrderId);
        throw isUsed(account, clientOrderId)
                ? new Refusal(RejectionCode.ORDER_CLOSED, "The order " + quoted + " is no longer working")
                : new Refusal(RejectionCode.UNKNOWN_ORDER, "There is no order " + quoted);
    }

    public List<OpenOrder> of(String account) {
        return open.under(account);
    }

    public List<OpenOrder> oldestFirst(String account, Predicate<OpenOrder> chosen) {
        return of(account).stream()
                .filter(chosen)
                .sorted(Comparator.comparingLong(entry -> entry.order().id().number()))
                .toList();
    }

    /** Those that the broker sent for this purpose. */
    public List<Order> forced(String account, Purpose purpose) {
        return index(account).forced.stream()
                .map(id -> requireNonNull(find(account, id)))
                .filter(open -> open.purpose() == purpose)
                .map(OpenOrder::order)
                .toList();
    }

    public boolean hasForced(String account, String symbol) {
        return index(account).forced.stream()
                .anyMatch(id -> requireNonNull(find(account, id)).trades(symbol::equals));
    }

    public int count(String account) {
        return index(account).count;
    }

    public Exposure exposure(String account) {
        return index(account).exposure;
    }

    public List<OpenOrder> inBundle(String account, String bundle) {
        return index(account).bundles.getOrDefault(bundle, Set.of()).stream()
                .map(id -> requireNonNull(find(account, id)))
                .toList();
    }

    /** Stores an order, or forgets it if it is closed. */
    public void save(OpenOrder entry) {
        String key = Table.key(entry.order().account(), entry.order().clientOrderId());
        OpenOrder before = open.get(key);
        if (entry.order().isWorking()) {
            open.put(key, entry);
        } else {
            open.remove(key);
        }
        if (before == null || !entry.claimsTheSameAs(before)) {
            reindex(entry);
        }
    }

    private void reindex(OpenOrder entry) {
        Order order = entry.order();
        Index index = index(order.account());
        if (order.isWorking() && entry.purpose().isForced()) {
            index.forced.add(order.clientOrderId());
        } else {
            index.forced.remove(order.clientOrderId());
        }
        String bundle = bundleOf(order);
        Set<String> members = index.bundles.computeIfAbsent(bundle, name -> new TreeSet<>());
        if (order.isWorking()) {
            index.count += members.add(order.clientOrderId()) ? 1 : 0;
        } else {
            index.count -= members.remove(order.clientOrderId()) ? 1 : 0;
        }
        if (members.isEmpty()) {
            index.bundles.remove(bundle);
        }
        total(order.account(), bundle);
        total(order.account(), Order.exitsOf(order.clientOrderId()));
    }

    private void total(String account, String bundle) {
        exposure(account)
                .set(
                        bundle,
                        inBundle(account, bundle).stream()
                                .map(this::claimsOf)
                                .reduce(Claims::or)
                                .orElse(Claims.NONE));
    }

    public Claims claimsOf(OpenOrder entry) {
        Order order = entry.order();
        OpenOrder parent = order.id().parent() == null
                ? null
                : find(order.account(), order.id().parent());
        BigDecimal units = parent == null ? entry.unfilled() : order.available(parent.order());
        return Claims.of(order, units, entry.reserved());
    }

    private Index index(String account) {
        return indexes.computeIfAbsent(account, name -> new Index());
    }
}
