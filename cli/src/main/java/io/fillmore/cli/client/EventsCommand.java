package io.fillmore.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.cli.common.ApiClient;
import io.fillmore.cli.common.CommandFailure;
import io.fillmore.json.Json;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints an account's events, one to a line. */
@Command(name = "events", description = "Show an account's latest events, or follow them.")
public final class EventsCommand implements Callable<Integer> {
    private static final int USUAL_COUNT = 20;
    private static final String DATA = "data: ";

    @Option(
            names = {"-f", "--follow"},
            description = "Go on until Ctrl-C, through restarts of the service.")
    private boolean follow;

    @Option(names = "--after", paramLabel = "SEQUENCE", description = "Begin after this event. Default: the last 20.")
    private @Nullable Long after;

    @Mixin
    private AccountOption account = new AccountOption();

    @Mixin
    private Connection connection = new Connection();

    private long seen;

    @Override
    public Integer call() throws InterruptedException {
        ApiClient api = connection.trading();
        long latest = api.get(account.path()).path("sequence").asLong();
        seen = after != null ? after : Math.max(0, latest - USUAL_COUNT);
        while (seen < latest) {
            api.get(account.path() + "/events?after=" + seen).path("events").forEach(this::show);
        }
        while (follow) {
            try (Stream<String> lines = api.lines(account.path() + "/events/stream?after=" + seen)) {
                lines.filter(line -> line.startsWith(DATA))
                        .forEach(line ->
                                show(Json.readOwn(line.substring(DATA.length()).getBytes(UTF_8), JsonNode.class)));
            } catch (UncheckedIOException | CommandFailure lost) {
                if (lost instanceof CommandFailure refusal && refusal.isLasting()) {
                    throw refusal;
                }
                System.err.println("Connecting again: " + lost.getMessage());
            }
            Thread.sleep(2000);
        }
        return 0;
    }

    private void show(JsonNode event) {
        connection.print(event, EventLines::of);
        seen = event.path("sequence").asLong();
    }
}
