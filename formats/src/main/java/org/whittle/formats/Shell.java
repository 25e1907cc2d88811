package org.whittle.formats;

/** Writes words for a POSIX shell, so that whatever text they hold stays text. */
public final class Shell {
    private Shell() {}

    /** The text itself if no shell gives it a meaning, and otherwise the text in single quotes. */
    public static String word(String text) {
        return text.matches("[\\w,./:+@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
