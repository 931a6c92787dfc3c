package io.fillmore.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsBeforeSubcommandTest {
    @TempDir
    Path home;

    @Test
    void aHomeCountsOnEitherSideOfTheSubcommand() {
        assertThat(failureOf("accounts", "--home", home.toString(), "reset", "demo"))
                .contains("has not been started in " + home)
                .isEqualTo(failureOf("accounts", "reset", "demo", "--home", home.toString()));
    }

    @Test
    void anOptionThatCannotBeHandedOnIsRefused() {
        assertThat(failureOf("dead-letters", "--limit", "5", "resend", "1", "--home", home.toString()))
                .startsWith("--limit does not apply to resend");
        assertThat(failureOf("clock", "--home", "other", "pause", "--home", home.toString()))
                .startsWith("--home is given twice");
    }

    private static String failureOf(String... arguments) {
        var printed = new StringWriter();
        assertThat(Fillmore.commandLine().setErr(new PrintWriter(printed, true)).execute(arguments))
                .isNotZero();
        return printed.toString();
    }
}
