package io.fillmore.marketdata.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Calls one of Alpaca's REST APIs, within its limit of requests a minute. */
final class AlpacaHttp {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

    /** Alpaca's refusal of a request, or this class's own in its place. */
    static final class Refused extends IOException {
        private static final long serialVersionUID = 1;

        final int status;

        Refused(int status, String message) {
            super(message);
            this.status = status;
        }

        boolean isOfTheRequest() {
            return status == 400 || status == 404 || status == 422;
        }
    }

    private final URI base;
    private final AlpacaKey key;
    private final HttpClient http;
    private final int perMinute;
    private final Deque<Long> sentAt = new ArrayDeque<>();

    AlpacaHttp(URI base, AlpacaKey key, HttpClient http, int perMinute) {
        this.base = base;
        this.key = key;
        this.http = http;
        this.perMinute = perMinute;
    }

    /** For prices, which may use up the whole limit. */
    JsonNode get(String path) throws IOException, InterruptedException {
        return get(path, perMinute);
    }

    /** For history, which leaves a quarter of it to prices. */
    JsonNode getIfSpare(String path) throws IOException, InterruptedException {
        return get(path, perMinute * 3 / 4);
    }

    private JsonNode get(String path, int allowed) throws IOException, InterruptedException {
        charge(allowed);
        HttpRequest request = HttpRequest.newBuilder(URI.create(base.toString().replaceFirst("/+$", "") + path))
                .header("APCA-API-KEY-ID", key.id())
                .header("APCA-API-SECRET-KEY", key.secret())
                .timeout(TIMEOUT)
                .build();
        HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
        int status = response.statusCode();
        return switch (status) {
            case 200 -> Json.parse(response.body());
            case 401, 403 ->
                throw new Refused(status, "Alpaca refused the key, or the plan lacks this data (" + status + ")");
            case 429 -> throw new Refused(status, "Alpaca's rate limit was reached");
            default ->
                throw new Refused(
                        status,
                        "Alpaca answered " + status + " "
                                + InvalidInput.quote(key.hideIn(new String(response.body(), UTF_8))));
        };
    }

    private synchronized void charge(int allowed) throws Refused {
        long now = System.nanoTime();
        sentAt.removeIf(then -> now - then > MINUTE);
        if (sentAt.size() >= allowed) {
            throw new Refused(429, "Alpaca's rate limit of " + perMinute + " requests a minute would be passed");
        }
        sentAt.add(now);
    }

    static String escape(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** The query parameter that names these symbols, to follow another. */
    static String named(List<String> symbols) {
        return "&symbols=" + escape(String.join(",", symbols));
    }

    static String feedOf(URI stream) {
        return escape(stream.getPath().substring(stream.getPath().lastIndexOf('/') + 1));
    }
}
