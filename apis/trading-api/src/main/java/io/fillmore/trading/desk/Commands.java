package io.fillmore.trading.desk;

import static java.util.Objects.requireNonNull;

import io.fillmore.api.ApiError;
import io.fillmore.api.market.WantedSymbols;
import io.fillmore.engine.command.AccountCommand;
import io.fillmore.engine.command.Command;
import io.fillmore.engine.event.AccountEvent;
import io.fillmore.engine.event.Activity;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Names;
import io.fillmore.json.Json;
import io.fillmore.messaging.Secrets;
import io.fillmore.trading.views.OrderRecord;
import io.fillmore.trading.views.Receipt;
import io.fillmore.trading.views.Views;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends commands to their accounts, and waits for what becomes of them. */
@Singleton
public final class Commands {
    public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(10);

    /**
     * What a command did.
     *
     * @param events those that it made at once; for a repeated command, the first that it made then
     */
    public record Result(boolean repeated, long after, List<AccountEvent> events) {
        /** Throws the command's refusal, if it was refused. */
        public Result orThrow() {
            events.forEach(Commands::throwIfRefused);
            return this;
        }
    }

    private final CommandSink sink;
    private final Views views;
    private final WantedSymbols wantedSymbols;

    Commands(CommandSink sink, Views views, WantedSymbols wantedSymbols) {
        this.sink = sink;
        this.views = views;
        this.wantedSymbols = wantedSymbols;
    }

    public String newId() {
        return sink.newId();
    }

    /** Whether an order could close while a request waits for that. */
    public boolean isWorthWaiting() {
        return sink.movesMeanwhile();
    }

    /** Done once the command cannot be lost. */
    public Uni<Void> send(String account, Command command) {
        return wantedSymbols
                .streamed(account, command.pricedSymbols())
                .chain(() -> sink.send(new AccountCommand(account, command), fingerprint(command)));
    }

    /** Done once the account has carried the command out or refused it. */
    public Uni<Result> run(String account, Command command, Duration timeout) {
        return wantedSymbols
                .streamed(account, command.pricedSymbols())
                .chain(() -> sink.run(new AccountCommand(account, command), fingerprint(command), timeout))
                .chain(reply -> views.inTurn(account, () -> switch (reply.status()) {
                    case DONE ->
                        new Result(
                                false,
                                reply.after(),
                                views.events(account, reply.after(), reply.through() - reply.after()));
                    case REPEATED -> repeated(account, command);
                    case ACCOUNT_EXISTS ->
                        throw new ApiError(
                                409, "account_exists", "account", "The account " + account + " is already open");
                }));
    }

    /** Runs an update or a cancel, and waits for the venue's answer. Empty if that has not come in time. */
    public Uni<Optional<AccountEvent>> change(String account, Command command, Duration timeout) {
        return run(account, command, timeout)
                .map(Result::orThrow)
                .chain(result -> views.await(account, timeout, () -> answer(account, command, result.after())))
                .invoke(answer -> answer.ifPresent(Commands::throwIfRefused));
    }

    private Optional<AccountEvent> answer(String account, Command command, long after) {
        String id = requireNonNull(command.clientOrderId());
        String alias = command instanceof Command.Update update ? update.alias() : null;
        Predicate<AccountEvent> answers =
                event -> id.equals(event.activity().clientOrderId()) && answers(command, alias, event.activity());
        Optional<OrderRecord> order = views.order(account, id);
        Stream<Long> listed = Stream.concat(
                Stream.ofNullable(alias)
                        .flatMap(name -> views.receipt(account, name).stream())
                        .map(Receipt::sequence),
                order.stream().flatMap(record -> record.history().stream()).filter(sequence -> sequence > after));
        long latest = views.sequence(account);
        Optional<AccountEvent> found = listed.filter(sequence -> sequence <= latest)
                .flatMap(sequence -> views.event(account, sequence).stream())
                .filter(answers)
                .findFirst();
        // A closed order does not list the changes that came too late.
        return found.isPresent()
                        || order.filter(record -> record.order().isWorking()).isPresent()
                ? found
                : views.eventsBackwards(account, Long.MAX_VALUE)
                        .takeWhile(event -> event.sequence() > after)
                        .filter(answers)
                        .findFirst();
    }

    /** An update that Fillmore made itself has a reason, and one that was asked for has none. */
    private static boolean answers(Command command, @Nullable String alias, Activity activity) {
        return command instanceof Command.Cancel
                ? activity instanceof Activity.Canceled || activity instanceof Activity.CancelRejected
                : activity instanceof Activity.UpdateRejected
                        || (activity instanceof Activity.Updated updated
                                && updated.message() == null
                                && Objects.equals(updated.alias(), alias));
    }

    private Result repeated(String account, Command command) {
        String id = requireNonNull(command.clientOrderId());
        Receipt receipt = views.receipt(account, id)
                .filter(known -> fingerprint(command).equals(known.fingerprint()))
                .orElseThrow(() -> new ApiError(
                        409,
                        "duplicate_order_id",
                        "clientOrderId",
                        "The client order id " + InvalidInput.quote(id) + " has been used for another command"));
        return new Result(
                true,
                receipt.sequence() - 1,
                views.event(account, receipt.sequence()).stream().toList());
    }

    /** Throws an {@link ApiError} if the event is a refusal. */
    public static void throwIfRefused(AccountEvent event) {
        if (event.activity() instanceof Activity.Refused refused) {
            int status = switch (refused.code()) {
                case UNKNOWN_ORDER -> 404;
                case ORDER_CLOSED, DUPLICATE_ORDER_ID -> 409;
                default -> 422;
            };
            throw new ApiError(status, Names.of(refused.code()), refused.field(), refused.message());
        }
    }

    private static String fingerprint(Command command) {
        return Secrets.hash(Json.text(command)).substring(0, 16);
    }
}
