package org.whittle.pictures.internal.markup;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Escapes users' text, so that it stays text in the markup that it is written into. */
public final class Escapes {
    /** The accented letters that pdfLaTeX sets with no package. */
    private static final Pattern LATEX_LETTER = Pattern.compile("[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]");

    private Escapes() {}

    /** Replaces the characters that XML cannot hold even when escaped. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    /** For the content and the quoted attributes of XML and HTML. */
    public static String xml(String text) {
        return com.samskivert.mustache.Escapers.HTML.escape(printable(text));
    }

    public static String latex(String text) {
        return printable(text).codePoints().mapToObj(Escapes::latex).collect(Collectors.joining());
    }

    private static String latex(int character) {
        String text = Character.toString(character);
        return switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + text;
            // After a row's end, LaTeX would take a bracket or a star for an argument.
            case '[', ']', '*', '-', '`' -> "{" + text + "}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '"' -> "\\texttt{\"}";
            case '<', '>', '|' -> "$" + text + "$";
            case '≥' -> "$\\geq$";
            case '≤' -> "$\\leq$";
            case '¬' -> "$\\neg$";
            case '†' -> "$\\dagger$";
            case '–' -> "--";
            default -> LATEX_LETTER.matcher(text).matches() ? text : String.format(Locale.ROOT, "(U+%04X)", character);
        };
    }

    /** Keeps a spreadsheet from taking a cell for a formula. */
    public static String cell(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
