package io.fillmore.cli;

import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Hands options on to the subcommand that follows them, so that {@code accounts --home X reset demo} acts on that home. */
final class OptionsBeforeSubcommand implements CommandLine.IExecutionStrategy {
    @Override
    public int execute(ParseResult parsed) {
        for (ParseResult parent = parsed; parent.hasSubcommand(); parent = parent.subcommand()) {
            for (OptionSpec option : parent.matchedOptions()) {
                if (!option.usageHelp() && !option.versionHelp()) {
                    handOn(option, parent.subcommand());
                }
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static void handOn(OptionSpec given, ParseResult subcommand) {
        String name = given.longestName();
        OptionSpec own = subcommand.commandSpec().findOption(name);
        if (own == null || subcommand.hasMatchedOption(name)) {
            throw new CommandLine.ParameterException(
                    subcommand.commandSpec().commandLine(),
                    name
                            + (own == null
                                    ? " does not apply to "
                                            + subcommand.commandSpec().name()
                                    : " is given twice"));
        }
        own.setValue(given.getValue());
    }
}
