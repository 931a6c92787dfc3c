package io.fillmore.cli.client;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exercises long options, or lets them expire. */
@Command(name = "exercise", description = "Exercise long options now, or with --not let them expire today.")
public final class ExerciseCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "CONTRACTS")
    private BigDecimal contracts = ZERO;

    @Parameters(index = "1", paramLabel = "SYMBOL")
    private String symbol = "";

    @Option(
            names = "--not",
            description = "Do not exercise them at expiry. It replaces the last such instruction, and 0 withdraws it.")
    private boolean not;

    @Mixin
    private AccountOption account = new AccountOption();

    @Mixin
    private Connection connection = new Connection();

    private record Body(String symbol, BigDecimal quantity) {}

    @Override
    public void run() {
        connection.print(
                connection
                        .trading()
                        .post(account.path() + (not ? "/do-not-exercise" : "/exercise"), new Body(symbol, contracts)),
                reply -> reply.path("events").valueStream().map(EventLines::of).collect(Collectors.joining()));
    }
}
