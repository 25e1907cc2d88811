package org.whittle.formats.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.whittle.core.InputException;

/** Reads a text as words separated by white space, counting lines. */
public final class Tokens {
    private static final int MOST_DIGITS = 18;

    private final Source source;
    private final String text;
    private int position;
    private int line = 1;
    private int wordLine = 1;

    public Tokens(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** The words of a piece of text. */
    public static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        for (int start = 0, end = 0; end < text.length(); start = ++end) {
            while (end < text.length() && text.charAt(end) > ' ') {
                end++;
            }
            if (end > start) {
                words.add(text.substring(start, end));
            }
        }
        return words;
    }

    /** Moves to the next word, on whichever line. */
    public boolean hasNext() {
        for (char c; position < text.length() && (c = text.charAt(position)) <= ' '; position++) {
            line += c == '\n' ? 1 : 0;
        }
        return position < text.length();
    }

    /** Moves to the next word of this line, or to the line's end. */
    public boolean hasNextOnLine() {
        while (position < text.length() && text.charAt(position) <= ' ' && text.charAt(position) != '\n') {
            position++;
        }
        return position < text.length() && text.charAt(position) != '\n';
    }

    /** Skips each line's rest that starts with one of the characters, and says whether a word follows. */
    public boolean hasNextAfterComments(String starts) {
        while (hasNext() && starts.indexOf(peek()) >= 0) {
            skipLine();
        }
        return hasNext();
    }

    /** The first character of the word that {@link #hasNext} found. */
    public char peek() {
        return text.charAt(position);
    }

    /** What is left of this line, without reading it. */
    public String restOfLine() {
        int end = text.indexOf('\n', position);
        return text.substring(position, end < 0 ? text.length() : end);
    }

    public void skipLine() {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
    }

    /** The line of the next word after {@link #hasNext}, otherwise that of the last one. */
    public int line() {
        return line;
    }

    /** The next word; {@code what} names it in an error, as in "a weight". */
    public String word(String what) {
        if (!hasNext()) {
            throw source.error(wordLine, "the file ends where " + what + " should follow");
        }
        wordLine = line;
        int start = position;
        while (position < text.length() && text.charAt(position) > ' ') {
            position++;
        }
        return text.substring(start, position);
    }

    public long number(String what) {
        if (hasNext()) {
            long number = 0;
            int end = position;
            for (int digit; end < text.length() && (digit = text.charAt(end) - '0') >= 0 && digit <= 9; end++) {
                number = 10 * number + digit;
            }
            if (end > position && end - position <= MOST_DIGITS && (end == text.length() || text.charAt(end) <= ' ')) {
                position = end;
                wordLine = line;
                return number;
            }
        }
        String word = word(what);
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException malformed) {
            throw error("expected " + what + " as a 64-bit whole number, found " + Source.quote(word));
        }
    }

    /** A number that must lie in a range, both ends included. */
    public int number(String what, int lowest, int highest) {
        long number = number(what);
        if (number < lowest || number > highest) {
            throw error("expected " + what + " from " + lowest + " to " + highest + ", found " + number);
        }
        return (int) number;
    }

    /** As {@link #number(String, int, int)}, and on the current line. */
    public int numberOnLine(String what, int lowest, int highest) {
        if (!hasNextOnLine()) {
            throw error("the line ends where " + what + " should follow");
        }
        return number(what, lowest, highest);
    }

    /** An error at the line of the last word read. */
    public InputException error(String cause) {
        return source.error(wordLine, cause);
    }
}
