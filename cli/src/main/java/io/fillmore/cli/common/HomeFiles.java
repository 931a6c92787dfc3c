package io.fillmore.cli.common;

import static java.util.Objects.requireNonNull;

import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Require;
import io.fillmore.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The small JSON files of a home. Each states its format, and is replaced whole or not at all. */
final class HomeFiles {
    private HomeFiles() {}

    static <T> Optional<T> read(Path file, Class<T> type, ToIntFunction<T> formatOf, int newestFormat) {
        try {
            T value = Json.readOwn(Files.readAllBytes(file), type);
            Require.that(
                    formatOf.applyAsInt(value) <= newestFormat,
                    "",
                    "was written by a later release of Fillmore: upgrade");
            return Optional.of(value);
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new CommandFailure("cannot read " + file + ": " + failure);
        } catch (InvalidInput fault) {
            throw new CommandFailure(file + ": " + fault.getMessage());
        }
    }

    static void write(Path file, Object value) {
        try {
            // A temporary file is created readable by its owner alone.
            Path draft = Files.createTempFile(requireNonNull(file.getParent()), "draft", ".json");
            Files.writeString(draft, Json.pretty(value), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new CommandFailure("cannot write " + file + ": " + failure);
        }
    }
}
