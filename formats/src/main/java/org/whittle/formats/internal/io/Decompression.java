package org.whittle.formats.internal.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;

/** Recognises gzip, xz, lzma and bzip2 from the first bytes, and holds the result to a size limit. */
public final class Decompression {
    /** 1 GiB, or a twelfth of a smaller heap: parsing keeps several copies of the text. */
    public static final long MOST_BYTES = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 12);

    public static final String PAST_LIMIT = "the content is past the limit of " + (MOST_BYTES >> 20)
            + " MiB (1 GiB, or a twelfth of the heap)" + Limits.MORE_HEAP;

    // The usual "xz -9" needs 65 MiB for its dictionary.
    private static final int DICTIONARY_KIB =
            (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() / 3 / 1024);
    private static final int CHUNK = 1 << 16;

    private Decompression() {}

    static byte[] readAll(InputStream raw, long expectedBytes, Deadline deadline) throws IOException {
        // Pipes cannot say how much is available, which a buffered stream would otherwise ask.
        InputStream pipeSafe = new java.io.FilterInputStream(raw) {
            @Override
            public int available() {
                return 1;
            }
        };
        try (InputStream in = decompressed(new BufferedInputStream(pipeSafe, CHUNK))) {
            ByteArrayOutputStream all =
                    new ByteArrayOutputStream((int) Math.max(CHUNK, Math.min(MOST_BYTES, expectedBytes)));
            byte[] chunk = new byte[CHUNK];
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                if (all.size() + (long) length > MOST_BYTES) {
                    throw new IOException(PAST_LIMIT);
                }
                all.write(chunk, 0, length);
                deadline.check("reading");
            }
            return all.toByteArray();
        }
    }

    private static InputStream decompressed(InputStream in) throws IOException {
        in.mark(8);
        byte[] start = in.readNBytes(6);
        in.reset();
        if (startsWith(start, 0x1f, 0x8b)) {
            return new GZIPInputStream(in, CHUNK);
        } else if (startsWith(start, 0xfd, '7', 'z', 'X', 'Z', 0)) {
            return Codecs.xz(in);
        } else if (startsWith(start, 0x5d, 0, 0)) {
            return Codecs.lzma(in);
        } else if (startsWith(start, 'B', 'Z', 'h') && start.length == 6 && (start[4] == '1' || start[4] == 0x17)) {
            return Codecs.bzip2(in);
        } else if (startsWith(start, 0x28, 0xb5, 0x2f, 0xfd)) {
            throw new IOException("zstd is not read; unpack the file, or use gzip, xz, lzma or bzip2");
        }
        return in;
    }

    /** Whether the bytes are a zip archive, or the compound file in which older Office programs save. */
    static boolean isArchive(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
    }

    /** The content of a zip archive by name, which together must be within the limit; nothing for other bytes. */
    public static Map<String, byte[]> entries(byte[] bytes, Deadline deadline) throws IOException {
        return startsWith(bytes, 'P', 'K') ? Codecs.zipEntries(bytes, deadline) : Map.of();
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int index = 0; index < prefix.length; index++) {
            if (index >= bytes.length || (bytes[index] & 0xff) != prefix[index]) {
                return false;
            }
        }
        return true;
    }

    /** Apart, so that reading a plain file opens no compression library. */
    private static final class Codecs {
        private Codecs() {}

        /** The sizes that an archive declares may be false, so each entry is unpacked and counted. */
        static Map<String, byte[]> zipEntries(byte[] bytes, Deadline deadline) throws IOException {
            Map<String, byte[]> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            byte[] chunk = new byte[CHUNK];
            long size = 0;
            try (ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get()) {
                for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                    ByteArrayOutputStream content = new ByteArrayOutputStream();
                    try (InputStream in = zip.getInputStream(entry)) {
                        for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                            size += length;
                            deadline.check("reading");
                            if (size > MOST_BYTES) {
                                throw new InputException(PAST_LIMIT);
                            }
                            content.write(chunk, 0, length);
                        }
                    }
                    entries.put(entry.getName().replace('\\', '/'), content.toByteArray());
                }
            }
            return entries;
        }

        static InputStream xz(InputStream in) throws IOException {
            return new XZInputStream(in, DICTIONARY_KIB);
        }

        static InputStream lzma(InputStream in) throws IOException {
            return new LZMAInputStream(in, DICTIONARY_KIB);
        }

        static InputStream bzip2(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }
    }
}
