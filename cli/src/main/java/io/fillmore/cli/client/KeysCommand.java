package io.fillmore.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.fillmore.cli.common.ApiClient;
import io.fillmore.cli.common.Credentials;
import io.fillmore.json.Json;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Manages an account's keys. */
@Command(name = "keys", description = "List, create, rotate and revoke an account's keys.")
public final class KeysCommand {
    static void show(JsonNode key, Connection connection) {
        connection.print(
                key,
                made -> "Account  %s\nKey id   %s\nSecret   %s\n"
                        .formatted(
                                made.path("account").asText(),
                                made.path("keyId").asText(),
                                made.path("secret").asText()));
        connection.remember(known -> known.with(Json.read(key, Credentials.AccountKey.class)));
    }

    @Command(name = "list", description = "List the keys. Secrets are not stored, and cannot be shown again.")
    void list(@Mixin AccountOption account, @Mixin Connection connection) {
        connection.print(
                connection.trading().get(account.path() + "/keys"),
                reply -> new TextTable()
                        .text("KEY ID", "keyId")
                        .text("CREATED", "createdAt")
                        .of(reply.path("keys"), "No keys."));
    }

    @Command(name = "create", description = "Add a key.")
    void create(@Mixin AccountOption account, @Mixin Connection connection) {
        show(connection.trading().post(account.path() + "/keys", Map.of()), connection);
    }

    @Command(name = "rotate", description = "Revoke every key, and make a new one.")
    void rotate(@Mixin AccountOption account, @Mixin Connection connection) {
        show(connection.trading().post(account.path() + "/keys?rotate=true", Map.of()), connection);
    }

    @Command(name = "revoke", description = "Revoke one key.")
    void revoke(
            @Parameters(paramLabel = "KEY_ID") String keyId,
            @Mixin AccountOption account,
            @Mixin Connection connection) {
        connection
                .trading()
                .call("DELETE", account.path() + "/keys/" + ApiClient.escape(keyId), null)
                .orThrow();
        connection.remember(known -> known.without(keyId));
        connection.print(JsonNodeFactory.instance.objectNode().put("revoked", keyId), done -> "Revoked.\n");
    }
}
