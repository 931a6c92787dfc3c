package io.fillmore.cli.run;

import io.fillmore.bots.BotClock;
import io.fillmore.bots.BotFolder;
import io.fillmore.bots.BotProcess;
import io.fillmore.cli.client.AccountOption;
import io.fillmore.cli.common.ApiClient;
import io.fillmore.cli.common.CommandFailure;
import io.fillmore.cli.common.Credentials;
import io.fillmore.cli.common.HomeOption;
import io.fillmore.cli.common.HomeRecord;
import io.fillmore.engine.value.InvalidInput;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Starts a bot against {@code up}, with its key, its URLs and market time. */
@Command(name = "run", description = "Start a bot against a running `up`, as in: fillmore run -- python3 my_bot.py")
public final class RunCommand implements Callable<Integer> {
    @Mixin
    private HomeOption home = new HomeOption();

    @Mixin
    private AccountOption account = new AccountOption();

    @Parameters(arity = "1..*", paramLabel = "COMMAND", description = "The bot and its arguments, after --.")
    private List<String> command = List.of();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Supplier<CommandFailure> noHome = () -> new CommandFailure(
                "Fillmore has not been started in " + home.path() + ": run `fillmore up`, or pass --home");
        HomeRecord running = HomeRecord.read(home.path()).orElseThrow(noHome);
        Credentials credentials = Credentials.read(home.path()).orElseThrow(noHome);
        Credentials.AccountKey key = credentials
                .of(account.name())
                .orElseThrow(() -> new CommandFailure("the home has no key to the account "
                        + InvalidInput.quote(account.name()) + ": see `fillmore keys`"));
        var market = new RunningClock(ApiClient.asAdmin(running.dataUrl(), credentials.adminToken()));
        var builder = new ProcessBuilder(command).inheritIO();
        builder.environment().put("FILLMORE_ACCOUNT", account.name());
        var access = new BotProcess.Access(
                URI.create(running.url()).getPort(),
                URI.create(running.dataUrl()).getPort(),
                key.keyId(),
                key.secret());
        try (var files = new BotFolder();
                var clock = new BotClock(files, market.first());
                var bot = start(builder, files, access)) {
            CompletableFuture<Void> serving = clock.serve(wait -> {
                market.during(wait, clock);
                return Map.of();
            });
            while (!bot.exitsSoon()) {
                market.show(clock);
                if (serving.isDone()) {
                    serving.join();
                }
            }
            return bot.process().exitValue();
        }
    }

    private static BotProcess start(ProcessBuilder builder, BotFolder files, BotProcess.Access access) {
        try {
            return new BotProcess(builder, files, access);
        } catch (IOException failure) {
            throw new CommandFailure("cannot start the bot: " + failure.getMessage());
        }
    }
}
