package io.fillmore.marketdata.live;

import static io.fillmore.marketdata.live.AlpacaHttp.escape;
import static io.fillmore.marketdata.live.AlpacaHttp.feedOf;
import static io.fillmore.marketdata.live.AlpacaHttp.named;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.fillmore.api.ApiError;
import io.fillmore.data.history.History;
import io.fillmore.data.history.Page;
import io.fillmore.data.history.Span;
import io.fillmore.data.history.Timeframe;
import io.fillmore.engine.instrument.OccSymbol;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.OfSymbol;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Names;
import io.fillmore.feeds.bars.Bar;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The live feed's history, fetched from Alpaca when it is asked for. */
final class AlpacaHistory implements History {
    private static final Duration OPEN_ENDED_KEPT = Duration.ofSeconds(5);
    private static final Duration FINISHED_KEPT = Duration.ofHours(1);

    /** Alpaca may still add to a minute that has just ended. */
    private static final Duration SETTLED_AFTER = Duration.ofMinutes(1);

    private static final long MOST_ITEMS_KEPT = 100_000;

    private record Request(String path, boolean finished) {}

    private final AlpacaRest rest;
    private final Cache<Request, JsonNode> answers = Caffeine.newBuilder()
            .maximumWeight(MOST_ITEMS_KEPT)
            .weigher((Request request, JsonNode answer) -> 1
                    + answer.valueStream()
                            .flatMap(JsonNode::valueStream)
                            .mapToInt(JsonNode::size)
                            .sum())
            .expireAfter(Expiry.creating(
                    (Request request, JsonNode answer) -> request.finished() ? FINISHED_KEPT : OPEN_ENDED_KEPT))
            .build();

    AlpacaHistory(AlpacaRest rest) {
        this.rest = rest;
    }

    @Override
    public Page<Bar> bars(Span span, Timeframe timeframe, Adjusted adjusted) {
        return page(
                        span,
                        "bars",
                        "&timeframe=" + timeframe.text()
                                + (isOfOptions(span) ? "" : "&adjustment=" + Names.of(adjusted)))
                .map((symbol, bar) -> AlpacaEvents.bar(bar));
    }

    @Override
    public Map<String, Bar> latestMinutes(List<String> symbols) {
        return symbols.isEmpty()
                ? Map.of()
                : get("/v2/stocks/bars/latest?feed=" + feedOf(rest.settings.stockStream()) + named(symbols), false)
                        .path("bars")
                        .propertyStream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> AlpacaEvents.bar(entry.getValue())));
    }

    @Override
    public Page<MarketEvent> ticks(Span span, TickKind kind) {
        return page(span, Names.of(kind), "").map(kind == TickKind.QUOTES ? AlpacaEvents::quote : AlpacaEvents::trade);
    }

    @Override
    public List<OfSymbol> actions(List<String> symbols, LocalDate first, LocalDate last) {
        String path =
                AlpacaRest.ACTIONS + "&start=" + first + "&end=" + last + (symbols.isEmpty() ? "" : named(symbols));
        return answered(() -> AlpacaRest.pages(page -> get(page, true), path)).stream()
                .flatMap(page -> AlpacaEvents.actions(page.path("corporate_actions")).stream())
                .toList();
    }

    /** A span that reaches the present is asked for without its end, so that it is the same request a moment later. */
    private Page<JsonNode> page(Span span, String kind, String more) {
        if (span.symbols().isEmpty() || span.start().isAfter(span.end())) {
            return new Page<>(Map.of(), null);
        }
        boolean finished = span.end().plus(SETTLED_AFTER).isBefore(Instant.now());
        JsonNode answer = get(
                (isOfOptions(span)
                                ? "/v1beta1/options/" + kind + "?"
                                : "/v2/stocks/" + kind + "?feed=" + feedOf(rest.settings.stockStream()) + "&")
                        + "limit=" + span.limit() + named(span.symbols()) + more
                        + "&sort=" + (span.newestFirst() ? "desc" : "asc")
                        + "&start=" + span.start()
                        + (finished ? "&end=" + span.end() : "")
                        + (span.token() == null ? "" : "&page_token=" + escape(span.token())),
                finished);
        Map<String, List<JsonNode>> bySymbol = new TreeMap<>();
        answer.path(kind)
                .forEachEntry((symbol, items) -> bySymbol.put(
                        symbol,
                        items.valueStream()
                                .filter(item -> !AlpacaEvents.time(item).isAfter(span.end()))
                                .toList()));
        return new Page<>(bySymbol, answer.path("next_page_token").textValue());
    }

    private JsonNode get(String path, boolean finished) {
        return answers.get(new Request(path, finished), request -> answered(() -> rest.data.getIfSpare(path)));
    }

    private interface Fetch<T> {
        T run() throws IOException, InterruptedException;
    }

    private static <T> T answered(Fetch<T> fetch) {
        try {
            return fetch.run();
        } catch (IOException | InvalidInput failure) {
            if (failure instanceof AlpacaHttp.Refused refused && (refused.isOfTheRequest() || refused.status == 429)) {
                throw new ApiError(
                        refused.status,
                        refused.status == 429 ? "rate_limited" : "invalid_request",
                        null,
                        refused.getMessage());
            }
            throw ApiError.unavailable(
                    "History cannot be fetched now: " + requireNonNullElse(failure.getMessage(), failure.toString()));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ApiError.unavailable("The service is stopping");
        }
    }

    private static boolean isOfOptions(Span span) {
        return span.symbols().stream()
                .anyMatch(symbol -> OccSymbol.parse(symbol).isPresent());
    }
}
