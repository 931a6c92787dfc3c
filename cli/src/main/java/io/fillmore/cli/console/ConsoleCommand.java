package io.fillmore.cli.console;

import com.fasterxml.jackson.databind.JsonNode;
import io.fillmore.cli.common.ApiClient;
import io.fillmore.cli.common.CommandFailure;
import io.fillmore.cli.common.Credentials;
import io.fillmore.cli.common.HomeOption;
import io.fillmore.cli.common.HomeRecord;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fillmore console}. */
@Command(name = "console", description = "Prints a link that signs in to the web console once.")
public final class ConsoleCommand implements Runnable {
    @Mixin
    private HomeOption home = new HomeOption();

    @Override
    public void run() {
        System.out.println(link(home.path()));
    }

    /** The token is in the fragment, which a browser sends to no server and so to no log. */
    public static String link(Path home) {
        Supplier<CommandFailure> noHome =
                () -> new CommandFailure("nothing has run in " + home + ": start `fillmore up`, or give its --home");
        String url = HomeRecord.read(home).orElseThrow(noHome).url();
        String adminToken = Credentials.read(home).orElseThrow(noHome).adminToken();
        JsonNode granted = ApiClient.asAdmin(url, adminToken).post("/v1/sign-in-links", Map.of());
        return url + "/#sign-in=" + granted.path("token").asText();
    }
}
