package org.whittle.formats;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.FileName;

/** Writes UTF-8 files, compressed if their name says so, and atomically: a crash leaves the old content or all the new. */
public final class OutputFile {

    /** Produces the text of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {}

    public static boolean isStandardOutput(Path file) {
        return file.toString().equals("-");
    }

    /** Writes a file, or standard output for {@code -}; throws {@link InputException} if that fails. */
    public static void write(Path file, Content content) {
        try {
            if (isStandardOutput(file)) {
                writer(System.out, content).flush();
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe has to be written in place.
                try (OutputStream out = Files.newOutputStream(file)) {
                    writer(FileName.of(file).compressing(out), content).close();
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), FileName.of(file), content);
            }
        } catch (IOException failure) {
            throw new InputException(file + ": cannot write: " + FileErrors.describe(failure), failure);
        }
    }

    /** What a file's name says it holds, in lower case and past any compression: {@code wcsp} for {@code a.wcsp.gz}. */
    public static String ending(Path file) {
        return FileName.of(file).ending();
    }

    /** Fails now, not after a long run, if a file could not be written. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (isStandardOutput(file)) {
            return;
        } else if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file + ": cannot write: it is a folder");
        } else if (!Files.isDirectory(folder)) {
            throw new InputException(file + ": cannot write: there is no folder " + folder);
        } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(file + ": cannot write: permission denied");
        }
        try {
            FileName.of(file).requireWritable();
        } catch (IOException unsupported) {
            throw new InputException(file + ": cannot write: " + unsupported.getMessage(), unsupported);
        }
    }

    private static void replace(Path file, FileName name, Content content) throws IOException {
        Path draft = FileName.draftBeside(file);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                writer(name.compressing(Channels.newOutputStream(channel)), content)
                        .close();
            }
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A writer that has been given the content, and is yet to be flushed or closed. */
    private static Writer writer(OutputStream stream, Content content) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        content.writeTo(out);
        return out;
    }
}
