package org.whittle.reductions.internal.cover.cells;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.ELEMENT;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells comments from names that hold a {@code #}, such as "C#", "Station #1" and "#REF!". What is in doubt is kept, so that the
 * recogniser sees it and can ask.
 */
final class Comments {
    private static final Pattern NO_ROW =
            Pattern.compile("#([ #!].*)?|//.*|sep=.?|```\\w*|[-=_*]{3,}|(?=.*---)[-|:+ ]*+");

    /** After a cell of numbers, a closing bracket or a quoted text, no name can go on. */
    private static final Pattern EVIDENT = Pattern.compile(
            "(?:(?:^|[,;|\\t:=])[\\d .-]*\\d|[\\]}\\x01])(?=([,;]? # | ?#(?!N/A|[A-Z/0]+[!?])|[,;] ?#$))");

    private static final Pattern TYPED =
            Pattern.compile("(?<=\\s)#(\\s|$)|(?<=\\s\\d{1,18}\\s)#(?!\\d|N/A|[A-Z/0]+[!?])");

    private Comments() {}

    /** A line without what is a comment or a decoration in any kind of file. */
    static String withoutEvident(String line) {
        if (NO_ROW.matcher(line.strip()).matches()) {
            return "";
        }
        Matcher end = EVIDENT.matcher(line.indexOf('#') < 0 ? "" : Cells.unquoted(line));
        return end.find() ? line.substring(0, end.end()) : line;
    }

    /** A line without what is a comment where a person typed it, though it would be part of a cell in a CSV file. */
    static String withoutTyped(String line) {
        Matcher start = TYPED.matcher(line.indexOf('#') < 0 ? "" : Cells.unquoted(line));
        return start.find() ? line.substring(0, start.start()) : line;
    }

    /** Whether a line starts with a {@code #} that no space follows. */
    static boolean mayBeOne(String line) {
        return line.stripLeading().startsWith("#");
    }

    /** Empties such lines, unless they are delimited as tightly as a CSV file, or hold a word that a true row holds too. */
    static void dropUnlessRows(List<String> lines, char delimiter) {
        if (!any(lines, Comments::mayBeOne)) {
            return;
        }
        Pattern between = Pattern.compile("\\s*+[" + delimiter + "]\\s*+");
        Map<String, Long> later = lines.stream()
                .flatMap(line -> between.splitAsStream(line.strip()).skip(mayBeOne(line) ? 1 : 0))
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        lines.replaceAll(line -> {
            List<String> cells = List.of(between.split(line.strip(), -1));
            boolean isRow = later.containsKey(cells.get(0))
                    || (delimiter == ' '
                            ? cells.size() > 1 && all(cells, cell -> cell.matches("#\\p{L}.*"))
                            : (line.matches(".*[" + delimiter + "]\\S.*")
                                            && !(cells.size() == 2
                                                    && ELEMENT.matches(cells.get(1))
                                                    && cells.get(1).length() > 3))
                                    || any(cells.subList(1, cells.size()), cell -> later.getOrDefault(cell, 0L) > 1));
            return mayBeOne(line) && !isRow ? "" : line;
        });
    }
}
