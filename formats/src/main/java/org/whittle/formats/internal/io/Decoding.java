package org.whittle.formats.internal.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.whittle.core.InputException;

/** Turns bytes into text by what the file marks: a byte-order mark, the zeros of UTF-16, an XML declaration. */
final class Decoding {
    private static final int DECLARATION_BYTES = 200;

    private Decoding() {}

    static String decode(String name, byte[] bytes) {
        if (isPlain(bytes)) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
        Charset wide = wideCharset(bytes);
        Charset marked = wide != null ? wide : declaredCharset(name, bytes);
        // A byte that is not UTF-8 becomes U+FFFD: harmless in a comment, and refused in a name or a number.
        String text = marked != null ? strictly(name, bytes, marked) : new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name + ": not a text file");
        }
        return tidy(text);
    }

    /** ASCII with Unix line ends, as most large files are, needs none of the other passes. */
    private static boolean isPlain(byte[] bytes) {
        for (byte character : bytes) {
            if (character <= 0 || character == '\r') {
                return false;
            }
        }
        return true;
    }

    private static String tidy(String text) {
        String tidy = text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        // Byte-order marks, also those that joining files leaves inside, and no-break spaces.
        return tidy.replace("\ufeff", "").replace('\u00a0', ' ');
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (Decompression.startsWith(bytes, 0xff, 0xfe, 0, 0) || Decompression.startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        } else if (Decompression.startsWith(bytes, 0xff, 0xfe) || Decompression.startsWith(bytes, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        } else if (bytes.length >= 4 && (bytes[0] == 0) == (bytes[2] == 0) && (bytes[1] == 0) == (bytes[3] == 0)) {
            if ((bytes[0] == 0) != (bytes[1] == 0)) {
                return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
        }
        return null;
    }

    /** An 8-bit encoding named by an XML declaration. One that says UTF-16 of 8-bit bytes is left from a conversion. */
    private static @Nullable Charset declaredCharset(String name, byte[] bytes) {
        if (!Decompression.startsWith(bytes, '<', '?', 'x', 'm', 'l')) {
            return null;
        }
        String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        Matcher declared =
                Pattern.compile("^[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)[\"']").matcher(start);
        if (!declared.find() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return null;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException unknown) {
            throw new InputException(name + ":1: unknown encoding " + declared.group(1), unknown);
        }
    }

    private static String strictly(String name, byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException malformed) {
            throw new InputException(name + ": not valid " + charset + " text; it may be cut short", malformed);
        }
    }
}
