package io.fillmore.marketdata.live;

import static io.fillmore.marketdata.live.AlpacaHttp.escape;
import static io.fillmore.marketdata.live.AlpacaHttp.feedOf;
import static io.fillmore.marketdata.live.AlpacaHttp.named;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.fillmore.data.history.History;
import io.fillmore.engine.calendar.Zones;
import io.fillmore.engine.market.MarketEvent;
import io.fillmore.engine.market.MarketEvent.Borrow;
import io.fillmore.engine.market.MarketEvent.Dividend;
import io.fillmore.engine.market.MarketEvent.OfSymbol;
import io.fillmore.engine.market.MarketEvent.Split;
import io.fillmore.engine.market.SymbolView;
import io.fillmore.engine.value.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the streams do not carry: prices from before a subscription, shortability and corporate actions. */
final class AlpacaRest {
    /** The most symbols in one call. */
    static final int BATCH = 100;

    static final String ACTIONS = "/v1/corporate-actions?limit=1000&types=cash_dividend,forward_split,reverse_split";
    private static final int MOST_PAGES = 50;
    private static final int DAYS_BACK = 30;
    private static final int DAYS_AHEAD = 60;

    final AlpacaSettings settings;
    final AlpacaHttp data;
    private final AlpacaHttp trading;

    AlpacaRest(AlpacaSettings settings, AlpacaKey key, HttpClient http) {
        this.settings = settings;
        data = new AlpacaHttp(settings.dataUrl(), key, http, settings.requestsPerMinute());
        trading = new AlpacaHttp(settings.tradingUrl(), key, http, settings.requestsPerMinute());
    }

    /** One call to a REST API. */
    @FunctionalInterface
    interface Call {
        JsonNode get(String path) throws IOException, InterruptedException;
    }

    /** The symbols are all stocks or all options. One that Alpaca does not know has no events. */
    List<MarketEvent> snapshots(List<String> symbols, boolean options) throws IOException, InterruptedException {
        try {
            return eventsOf(
                    options
                            ? data.get("/v1beta1/options/snapshots?limit=1000&feed=" + feedOf(settings.optionStream())
                                            + named(symbols))
                                    .path("snapshots")
                            : data.get("/v2/stocks/snapshots?feed=" + feedOf(settings.stockStream()) + named(symbols)));
        } catch (AlpacaHttp.Refused refused) {
            if (!refused.isOfTheRequest()) {
                throw refused;
            }
            // One malformed symbol spoils its whole batch.
            List<MarketEvent> events = new ArrayList<>();
            if (symbols.size() > 1) {
                events.addAll(snapshots(symbols.subList(0, symbols.size() / 2), options));
                events.addAll(snapshots(symbols.subList(symbols.size() / 2, symbols.size()), options));
            }
            return events;
        }
    }

    List<MarketEvent> chain(String underlying) throws IOException, InterruptedException {
        return pages(
                        orMissing(data),
                        "/v1beta1/options/snapshots/" + escape(underlying) + "?limit=1000&feed="
                                + feedOf(settings.optionStream()))
                .stream()
                .flatMap(page -> eventsOf(page.path("snapshots")).stream())
                .toList();
    }

    /** Alpaca lends only what is easy to borrow, and names no quantity or rate. */
    Optional<MarketEvent> borrow(String symbol, Instant now) throws IOException, InterruptedException {
        JsonNode asset = orMissing(trading).get("/v2/assets/" + escape(symbol));
        boolean easy = asset.path("easy_to_borrow")
                .asBoolean(asset.path("borrow_status").asText().equals("easy_to_borrow"));
        return asset.isMissingNode()
                ? Optional.empty()
                : Optional.of(
                        new Borrow(symbol, now, easy && asset.path("shortable").asBoolean() ? null : ZERO, null, null));
    }

    /** Coming dividends, and the splits that have taken effect since each stock's last known price. */
    List<MarketEvent> corporateActions(List<SymbolView> stocks, Instant now) throws IOException, InterruptedException {
        LocalDate today = Zones.dateOf(now);
        Function<SymbolView, LocalDate> priced =
                stock -> stock.mark().map(mark -> Zones.dateOf(mark.time())).orElse(today);
        Map<String, List<OfSymbol>> bySymbol = pages(
                        orMissing(data),
                        ACTIONS
                                + named(stocks.stream().map(SymbolView::symbol).toList())
                                + "&start="
                                + stocks.stream()
                                        .map(priced)
                                        .min(Comparator.naturalOrder())
                                        .orElse(today)
                                        .minusDays(DAYS_BACK)
                                + "&end=" + today.plusDays(DAYS_AHEAD))
                .stream()
                .flatMap(page -> AlpacaEvents.actions(page.path("corporate_actions")).stream())
                .collect(Collectors.groupingBy(OfSymbol::symbol));
        return stocks.stream()
                .flatMap(stock ->
                        news(stock, bySymbol.getOrDefault(stock.symbol(), List.of()), priced.apply(stock), now))
                .toList();
    }

    private static Stream<MarketEvent> news(SymbolView stock, List<OfSymbol> actions, LocalDate priced, Instant now) {
        LocalDate today = Zones.dateOf(now);
        BigDecimal ratio = ONE;
        // Alpaca may list several payments for one ex-date, where a second announcement would correct the first.
        Map<Dividend, BigDecimal> dividends = new LinkedHashMap<>();
        for (OfSymbol action : actions) {
            LocalDate exDate = History.dateOf(action);
            if (action instanceof Split split
                    && exDate.isAfter(priced)
                    && !exDate.isAfter(today)
                    && !stock.listing().hasSplitSince(exDate)) {
                ratio = ratio.multiply(split.ratio());
            } else if (action instanceof Dividend dividend && !exDate.isBefore(today)) {
                dividends.merge(
                        new Dividend(stock.symbol(), now, ZERO, exDate, dividend.special()),
                        dividend.amount(),
                        BigDecimal::add);
            }
        }
        return Stream.concat(
                Decimals.same(ratio, ONE) ? Stream.empty() : Stream.of(new Split(stock.symbol(), now, ratio)),
                dividends.entrySet().stream()
                        .map(paid -> new Dividend(
                                stock.symbol(),
                                now,
                                paid.getValue(),
                                paid.getKey().exDate(),
                                paid.getKey().special())));
    }

    /** Every page of an answer, or a failure. */
    static List<JsonNode> pages(Call call, String path) throws IOException, InterruptedException {
        List<JsonNode> pages = new ArrayList<>();
        String token = "";
        do {
            if (pages.size() == MOST_PAGES) {
                throw new IOException("Alpaca's answer has more than " + MOST_PAGES + " pages");
            }
            pages.add(call.get(path + (token.isEmpty() ? "" : "&page_token=" + escape(token))));
            token = pages.get(pages.size() - 1).path("next_page_token").asText("");
        } while (!token.isEmpty());
        return pages;
    }

    private static List<MarketEvent> eventsOf(JsonNode snapshots) {
        return snapshots
                .propertyStream()
                .flatMap(entry -> AlpacaEvents.ofSnapshot(entry.getKey(), entry.getValue()).stream())
                .toList();
    }

    /** Its answer is missing for what Alpaca does not know. */
    private static Call orMissing(AlpacaHttp api) {
        return path -> {
            try {
                return api.get(path);
            } catch (AlpacaHttp.Refused refused) {
                if (refused.isOfTheRequest()) {
                    return MissingNode.getInstance();
                }
                throw refused;
            }
        };
    }
}
