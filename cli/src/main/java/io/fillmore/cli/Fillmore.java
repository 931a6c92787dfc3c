package io.fillmore.cli;

import static java.util.Objects.requireNonNullElse;

import io.fillmore.cli.backtest.BacktestCommand;
import io.fillmore.cli.bench.BenchCommand;
import io.fillmore.cli.client.AccountsCommand;
import io.fillmore.cli.client.CancelCommand;
import io.fillmore.cli.client.ClockCommand;
import io.fillmore.cli.client.DeadLettersCommand;
import io.fillmore.cli.client.EventsCommand;
import io.fillmore.cli.client.ExerciseCommand;
import io.fillmore.cli.client.KeysCommand;
import io.fillmore.cli.client.OrderCommand;
import io.fillmore.cli.client.OrdersCommand;
import io.fillmore.cli.client.PositionsCommand;
import io.fillmore.cli.client.QuotesCommand;
import io.fillmore.cli.client.SetAsideCommand;
import io.fillmore.cli.common.CommandFailure;
import io.fillmore.cli.console.ConsoleCommand;
import io.fillmore.cli.data.DataCommand;
import io.fillmore.cli.optionmodel.OptionModelCommand;
import io.fillmore.cli.records.RecordsCommand;
import io.fillmore.cli.run.RunCommand;
import io.fillmore.cli.up.UpCommand;
import io.fillmore.engine.value.InvalidInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
        name = "fillmore",
        description = "A paper-trading broker for stocks and options.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Fillmore.Version.class,
        subcommands = {
            UpCommand.class,
            ConsoleCommand.class,
            BacktestCommand.class,
            RunCommand.class,
            DataCommand.class,
            OptionModelCommand.class,
            OrderCommand.class,
            CancelCommand.class,
            ExerciseCommand.class,
            OrdersCommand.class,
            PositionsCommand.class,
            EventsCommand.class,
            QuotesCommand.class,
            AccountsCommand.class,
            KeysCommand.class,
            ClockCommand.class,
            DeadLettersCommand.class,
            SetAsideCommand.class,
            RecordsCommand.class,
            BenchCommand.class,
            CompletionCommand.class
        })
public final class Fillmore {
    private Fillmore() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Fillmore())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionStrategy(new OptionsBeforeSubcommand())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InvalidInput || failure instanceof CommandFailure)) {
                        throw failure;
                    }
                    command.getErr().println("fillmore: " + failure.getMessage());
                    return 1;
                });
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Fillmore "
                        + requireNonNullElse(Fillmore.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
