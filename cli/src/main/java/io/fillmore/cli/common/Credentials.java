package io.fillmore.cli.common;

import io.fillmore.messaging.Secrets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The home's {@code credentials.json}, which only its owner can read. The services keep only hashes. */
public record Credentials(int format, String adminToken, List<AccountKey> accounts) {
    private static final int FORMAT = 1;

    /** One account's key. */
    public record AccountKey(String account, String keyId, String secret) {}

    public static Credentials create() {
        return new Credentials(FORMAT, Secrets.random(24), List.of());
    }

    public static Path fileIn(Path home) {
        return home.resolve("credentials.json");
    }

    public static Optional<Credentials> read(Path home) {
        return HomeFiles.read(fileIn(home), Credentials.class, Credentials::format, FORMAT);
    }

    public Optional<AccountKey> of(String account) {
        return accounts.stream().filter(key -> key.account().equals(account)).findFirst();
    }

    /** With this key in place of the account's earlier one. */
    public Credentials with(AccountKey key) {
        List<AccountKey> all = new ArrayList<>(accounts);
        all.replaceAll(old -> old.account().equals(key.account()) ? key : old);
        if (!all.contains(key)) {
            all.add(key);
        }
        return new Credentials(FORMAT, adminToken, all);
    }

    public Credentials without(String keyId) {
        return new Credentials(
                FORMAT,
                adminToken,
                accounts.stream().filter(key -> !key.keyId().equals(keyId)).toList());
    }

    public Credentials save(Path home) {
        HomeFiles.write(fileIn(home), this);
        return this;
    }
}
