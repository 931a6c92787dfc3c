package io.fillmore.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script that completes commands and options. */
@Command(name = "completion", description = "Print shell completion, for bash and zsh: source <(fillmore completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public void run() {
        System.out.print(
                AutoComplete.bash("fillmore", requireNonNull(spec).root().commandLine()));
    }
}
