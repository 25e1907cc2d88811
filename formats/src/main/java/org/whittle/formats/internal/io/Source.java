package org.whittle.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.formats.FileErrors;

/**
 * The text of an input file, with line ends made {@code \n}.
 *
 * @param name what error messages call the file
 */
public record Source(String name, String text) {
    /** Reads a file, or standard input for {@code -}, whatever its compression and Unicode encoding. */
    public static Source read(Path file, Deadline deadline) {
        return read(file, deadline, (name, archive) -> {
            throw new InputException(
                    name
                            + ": zip archives and workbooks are not read here; unpack the file, or use gzip, xz, lzma or bzip2");
        });
    }

    /** As {@link #read(Path, Deadline)}, with a reader for the name and bytes of a zip archive or an Office file. */
    public static Source read(Path file, Deadline deadline, BiFunction<String, byte[], Source> archives) {
        boolean standardInput = file.toString().equals("-");
        String name = standardInput ? "standard input" : file.toString();
        if (!standardInput && Files.isDirectory(file)) {
            throw new InputException(name + ": is a folder, not a file");
        }
        try (InputStream in = standardInput ? System.in : Files.newInputStream(file)) {
            byte[] bytes = Decompression.readAll(in, standardInput ? 0 : Files.size(file), deadline);
            return Decompression.isArchive(bytes) ? archives.apply(name, bytes) : of(name, bytes);
        } catch (IOException failure) {
            throw new InputException(name + ": " + FileErrors.describe(failure), failure);
        }
    }

    /** Decodes bytes that are not compressed. */
    public static Source of(String name, byte[] bytes) {
        Source source = new Source(name, Decoding.decode(name, bytes));
        if (source.text.isBlank()) {
            throw source.error("the file is empty");
        }
        return source;
    }

    /** The same text with its first lines emptied, so that the others keep their numbers. */
    public Source withoutLines(int count) {
        int start = 0;
        for (int line = 0; line < count; line++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0 || start == text.length()) {
                throw error("there is nothing below line " + count);
            }
        }
        return count == 0 ? this : new Source(name, "\n".repeat(count) + text.substring(start));
    }

    public InputException error(String cause) {
        return new InputException(name + ": " + cause);
    }

    public InputException error(int line, String cause) {
        return new InputException(name + ":" + line + ": " + cause);
    }

    /** Runs an action whose errors know no file or line, and adds those. */
    public void at(int line, Runnable action) {
        get(line, () -> {
            action.run();
            return line;
        });
    }

    /** As {@link #at}, with a result. */
    public <T> T get(int line, Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException failure) {
            throw failure.getMessage() != null && failure.getMessage().startsWith(name + ":")
                    ? failure
                    : error(line, String.valueOf(failure.getMessage()));
        }
    }

    /** A piece of input as a message quotes it: short, and on one line. */
    public static String quote(String piece) {
        String shown = piece.length() > 40 ? piece.substring(0, 37) + "..." : piece;
        return "'" + shown.replaceAll("[\\p{Cntrl}\\s]+", " ") + "'";
    }
}
