package org.whittle.formats.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * What a file's name asks for: {@code a.wcsp.gz} has the ending {@code wcsp} and the compression {@code gz}.
 *
 * @param ending in lower case; empty if there is none
 * @param compression likewise
 */
public record FileName(String ending, String compression) {
    private static final AtomicLong DRAFTS = new AtomicLong();
    private static final Pattern ENDINGS = Pattern.compile("(?s).*?(?:\\.(\\w+))??(?:\\.(gz|xz|lzma|bz2|zip|zst))?");

    public static FileName of(Path file) {
        Matcher parts = ENDINGS.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
        String name = parts.matches() ? Objects.requireNonNullElse(parts.group(1), "") : "";
        String compression = Objects.requireNonNullElse(parts.group(2), "");
        return name.equals("svgz") ? new FileName("svg", "gz") : new FileName(name, compression);
    }

    /** Throws {@link IOException} for a compression that is not written. */
    public void requireWritable() throws IOException {
        if (compression.equals("zip") || compression.equals("zst")) {
            throw new IOException("zip and zstd are not written; use .gz, .xz, .lzma or .bz2");
        }
    }

    /** A stream that compresses into another; closing it closes that one. */
    public OutputStream compressing(OutputStream out) throws IOException {
        requireWritable();
        return compression.isEmpty() ? out : Codecs.compressing(compression, new BufferedOutputStream(out));
    }

    /** Apart, so that writing a plain file opens no compression library. */
    private static final class Codecs {
        // Higher presets take several times as long, and a hundred megabytes.
        private static final int LZMA_PRESET = 3;

        private Codecs() {}

        static OutputStream compressing(String compression, OutputStream out) throws IOException {
            return switch (compression) {
                case "gz" -> new GZIPOutputStream(out);
                case "xz" -> new XZOutputStream(out, new LZMA2Options(LZMA_PRESET));
                case "lzma" ->
                    new LZMAOutputStream(out, new LZMA2Options(LZMA_PRESET), -1) {
                        @Override
                        public void flush() {
                            // The format cannot, and a writer asks for it on closing.
                        }
                    };
                default -> new BZip2CompressorOutputStream(out);
            };
        }
    }

    /** A new name under which a file is written before it takes its own. */
    public static Path draftBeside(Path file) {
        return file.resolveSibling(
                ".whittle-" + Long.toHexString(System.nanoTime()) + "-" + DRAFTS.incrementAndGet() + ".tmp");
    }

    public static boolean isDraft(Path file) {
        return String.valueOf(file.getFileName()).matches("\\.whittle-\\p{XDigit}+-\\d+\\.tmp");
    }
}
