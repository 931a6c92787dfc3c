package io.fillmore.feeds.own;

import io.fillmore.feeds.files.DataFile;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Gives each kind of warning once for a source, however many rows and files it fits. */
final class FileWarnings {
    private final Consumer<String> out;
    private final Set<String> given = new HashSet<>();

    FileWarnings(Consumer<String> out) {
        this.out = out;
    }

    void once(String kind, String text) {
        if (given.add(kind)) {
            out.accept(DataFile.printable(text));
        }
    }

    void once(DataFile file, Entry entry, String text) {
        if (!given.contains(text)) {
            once(text, file.name() + ": " + text + ", first at line " + entry.line());
        }
    }
}
