package io.fillmore.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.fillmore.engine.value.InvalidInput;
import io.fillmore.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls one of the HTTP APIs. */
public final class ApiClient {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(3))
            .build();
    private static final Duration TIMEOUT = Duration.ofSeconds(75);

    /** A reply. Its body is missing unless it is JSON. */
    public record Answer(int status, JsonNode body) {
        public JsonNode orThrow() {
            if (status >= 300) {
                throw new CommandFailure(
                        body.path("message").asText("the service answered " + status), status < 500 && status != 429);
            }
            return body;
        }
    }

    private final String base;
    private final String authorization;

    private ApiClient(String base, String authorization) {
        this.base = base.replaceFirst("/+$", "");
        this.authorization = authorization;
    }

    public static ApiClient asAdmin(String base, String token) {
        return new ApiClient(base, "Bearer " + token);
    }

    public static ApiClient withKey(String base, String keyId, String secret) {
        return new ApiClient(
                base, "Basic " + Base64.getEncoder().encodeToString((keyId + ":" + secret).getBytes(UTF_8)));
    }

    /** A user's text as one segment of a path, or as a parameter's value. */
    public static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public JsonNode get(String path) {
        return call("GET", path, null).orThrow();
    }

    public JsonNode post(String path, Object body) {
        return call("POST", path, body).orThrow();
    }

    public Answer call(String method, String path, @Nullable Object body) {
        HttpRequest.BodyPublisher content = body == null
                ? HttpRequest.BodyPublishers.noBody()
                : HttpRequest.BodyPublishers.ofByteArray(Json.bytes(body));
        HttpResponse<byte[]> response = send(
                request(path).timeout(TIMEOUT).method(method, content).build(),
                HttpResponse.BodyHandlers.ofByteArray());
        return answer(response, response.body());
    }

    /** The lines of a stream, as they come. */
    public Stream<String> lines(String path) {
        HttpResponse<Stream<String>> response = send(request(path).build(), HttpResponse.BodyHandlers.ofLines());
        if (response.statusCode() >= 300) {
            answer(response, response.body().collect(Collectors.joining()).getBytes(UTF_8))
                    .orThrow();
        }
        return response.body();
    }

    private static Answer answer(HttpResponse<?> response, byte[] body) {
        boolean json = body.length > 0
                && response.headers().firstValue("Content-Type").orElse("").contains("json");
        return new Answer(response.statusCode(), json ? Json.readOwn(body, JsonNode.class) : MissingNode.getInstance());
    }

    private HttpRequest.Builder request(String path) {
        try {
            return HttpRequest.newBuilder(URI.create(base + path))
                    .header("Authorization", authorization)
                    .header("Content-Type", "application/json");
        } catch (IllegalArgumentException unusable) {
            throw new CommandFailure(InvalidInput.quote(base)
                    + " is not a URL such as http://127.0.0.1:8080, or the key holds a line break");
        }
    }

    private <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> handler) {
        try {
            return HTTP.send(request, handler);
        } catch (IOException failure) {
            throw new CommandFailure("cannot reach " + base + " ("
                    + requireNonNullElse(failure.getMessage(), "no connection") + "): is `fillmore up` running?");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("interrupted");
        }
    }
}
