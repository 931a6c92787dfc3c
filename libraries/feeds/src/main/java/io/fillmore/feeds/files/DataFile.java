package io.fillmore.feeds.files;

import static java.util.Objects.requireNonNull;

import io.fillmore.engine.value.InvalidInput;
import io.fillmore.engine.value.Require;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A file, or an entry of a zip file. */
public record DataFile(Path path, @Nullable String entry) {
    private static final int MOST_FILES = 100_000;
    private static final int DEEPEST_FOLDER = 32;

    public static DataFile of(Path path) {
        return new DataFile(path, null);
    }

    /** The file itself, or all that are in a folder or a zip file, in order of name. Hidden files are left out. */
    public static List<DataFile> under(Path path) {
        try (Stream<Path> walk = Files.walk(path, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            List<DataFile> files = new ArrayList<>();
            for (Path file : walk.filter(each -> !isHidden(path.relativize(each).toString()))
                    .limit(2L * MOST_FILES)
                    .sorted()
                    .toList()) {
                boolean folder = Files.isDirectory(file);
                Require.that(
                        !folder || path.relativize(file).getNameCount() < DEEPEST_FOLDER,
                        file.toString(),
                        "is in more than 31 folders");
                if (!folder) {
                    files.addAll(isZip(file) ? entriesOf(file) : List.of(of(file)));
                }
                Require.atMost(files.size(), MOST_FILES, path.toString(), "files");
            }
            return files;
        } catch (IOException failure) {
            throw TextFiles.unreadable(failure).under(path.toString());
        } catch (UncheckedIOException failure) {
            throw TextFiles.unreadable(requireNonNull(failure.getCause())).under(path.toString());
        }
    }

    public String name() {
        return entry == null ? String.valueOf(path.getFileName()) : entry.substring(entry.lastIndexOf('/') + 1);
    }

    /** The first file in the same folder whose name begins so. */
    public Optional<DataFile> sibling(String prefix) throws IOException {
        if (entry != null) {
            String wanted = entry.substring(0, entry.lastIndexOf('/') + 1) + prefix;
            return entriesOf(path).stream()
                    .filter(other -> requireNonNull(other.entry).startsWith(wanted))
                    .findFirst();
        }
        try (Stream<Path> others =
                Files.list(requireNonNull(path.toAbsolutePath().getParent()))) {
            return others.sorted()
                    .map(other -> of(path.resolveSibling(other.getFileName())))
                    .filter(other -> other.name().startsWith(prefix))
                    .findFirst();
        }
    }

    /** Its bytes, without gzip or zstd. The stream supports marks. */
    public InputStream open() throws IOException {
        if (entry == null) {
            return Unpacked.of(Files.newInputStream(path), Files.size(path));
        }
        var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        ZipEntry found = zip.getEntry(entry);
        // ZipFile does not compare checksums.
        InputStream checked = new CheckedInputStream(zip.getInputStream(found), new CRC32()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                if (count < 0 && getChecksum().getValue() != found.getCrc()) {
                    throw new ZipException("it is damaged: its checksum is wrong");
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
        return Unpacked.of(checked, found.getCompressedSize());
    }

    @Override
    public String toString() {
        return entry == null ? path.toString() : path + "/" + printable(entry);
    }

    /** Without control characters, so that a name from a zip file cannot act on a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    private static boolean isHidden(String relative) {
        return relative.startsWith(".") || relative.contains("/.") || relative.startsWith("__MACOSX");
    }

    /** A workbook is a zip file too, but not one of data files. */
    private static boolean isZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("PK\3\4")
                    && !file.toString().matches("(?is).*\\.(xls[xmb]|ods|docx|numbers)");
        }
    }

    private static List<DataFile> entriesOf(Path file) {
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Require.atMost(zip.size(), MOST_FILES, file.toString(), "files");
            List<String> names = zip.stream()
                    .filter(each -> !each.isDirectory())
                    .map(ZipEntry::getName)
                    .filter(name -> !isHidden(name))
                    .sorted()
                    .toList();
            names.forEach(name -> Require.that(
                    !name.matches("(?is).*\\.zip"),
                    file + "/" + printable(name),
                    "is a zip file in a zip file: unpack the outer one"));
            return names.stream().map(name -> new DataFile(file, name)).toList();
        } catch (IOException | IllegalArgumentException failure) {
            throw new InvalidInput(
                    file.toString(),
                    "cannot be read: the zip file is damaged or cut short (" + failure.getMessage() + ")");
        }
    }
}
