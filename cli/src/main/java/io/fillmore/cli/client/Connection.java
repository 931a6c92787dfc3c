package io.fillmore.cli.client;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.cli.common.ApiClient;
import io.fillmore.cli.common.CommandFailure;
import io.fillmore.cli.common.Credentials;
import io.fillmore.cli.common.HomeOption;
import io.fillmore.cli.common.HomeRecord;
import io.fillmore.engine.value.Require;
import io.fillmore.json.Json;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds a running Fillmore and a key to it: from the options, the environment, or else the home. */
public final class Connection {
    @Mixin
    private HomeOption home = new HomeOption();

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:FILLMORE_URL}",
            description = "The order-service. Default: $$FILLMORE_URL, or the home's.")
    private @Nullable String url;

    @Option(
            names = "--data-url",
            paramLabel = "URL",
            defaultValue = "${env:FILLMORE_DATA_URL}",
            description = "The market-data-service. Default: $$FILLMORE_DATA_URL, or the home's.")
    private @Nullable String dataUrl;

    @Option(names = "--json", description = "Print JSON, for scripts.")
    private boolean json;

    ApiClient trading() {
        return client(url, HomeRecord::url);
    }

    ApiClient data() {
        return client(dataUrl, HomeRecord::dataUrl);
    }

    /** Prints the reply as JSON if that was asked for, and otherwise as people read it. */
    void print(JsonNode reply, Function<JsonNode, String> forPeople) {
        System.out.print(json ? Json.text(reply) + "\n" : forPeople.apply(reply));
    }

    /** Keeps the home's credentials up with a change of keys, if they are the ones in use. */
    void remember(UnaryOperator<Credentials> change) {
        if (url == null) {
            Credentials.read(home.path()).map(change).ifPresent(changed -> changed.save(home.path()));
        }
    }

    private ApiClient client(@Nullable String given, Function<HomeRecord, String> ofHome) {
        String base =
                given != null ? given : HomeRecord.read(home.path()).map(ofHome).orElseThrow(this::noHome);
        String keyId = System.getenv("FILLMORE_KEY_ID");
        String token = System.getenv("FILLMORE_ADMIN_TOKEN");
        if (keyId != null) {
            return ApiClient.withKey(base, keyId, requireNonNullElse(System.getenv("FILLMORE_SECRET"), ""));
        }
        if (token != null) {
            return ApiClient.asAdmin(base, token);
        }
        // The home's token goes only to the home's own services.
        Require.that(
                given == null,
                "--url and --data-url",
                "need FILLMORE_ADMIN_TOKEN, or FILLMORE_KEY_ID and FILLMORE_SECRET");
        return ApiClient.asAdmin(
                base, Credentials.read(home.path()).orElseThrow(this::noHome).adminToken());
    }

    private CommandFailure noHome() {
        return new CommandFailure(
                "Fillmore has not been started in " + home.path() + ": run `fillmore up`, or pass --home or --url");
    }
}
