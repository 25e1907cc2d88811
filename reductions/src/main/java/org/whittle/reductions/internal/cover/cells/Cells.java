package org.whittle.reductions.internal.cover.cells;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.whittle.formats.internal.io.Tokens;

/** What cells hold: numbers, names, and lists of those. */
public final class Cells {
    private static final int MOST_DIGITS = 18;
    /** Spreadsheets and data frames save 3 as 3.0, and NumPy as 3.000e+00. */
    private static final Pattern WHOLE = Pattern.compile("(-?\\d{1,18})\\.0+([eE]\\+?0+)?");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern SEPARATORS = Pattern.compile("[,;|]");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d*[.,]\\d+");

    private static final Pattern SERIAL = Pattern.compile("\\d+|\\b\\p{Lu}\\b|^\\p{Ll}$");

    private static final Pattern INVISIBLE = Pattern.compile("[\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff]");

    private Cells() {}

    /** Whether an item is a number from 0 on. */
    public static boolean isNatural(String item) {
        int digits = 0;
        while (digits < item.length() && item.charAt(digits) >= '0' && item.charAt(digits) <= '9') {
            digits++;
        }
        return digits > 0 && digits == item.length() && digits <= MOST_DIGITS;
    }

    public static boolean isNumber(String item) {
        return isNatural(item.startsWith("-") ? item.substring(1) : item);
    }

    public static boolean areNumbers(Collection<String> items) {
        return all(items, Cells::isNumber);
    }

    public static boolean isDecimal(String item) {
        return isNumber(item) || DECIMAL.matcher(item).matches();
    }

    public static boolean hasDigit(String item) {
        return item.chars().anyMatch(Character::isDigit);
    }

    /** Whether the items are numbers, each greater than the last. */
    public static boolean ascend(List<String> items) {
        return areNumbers(items)
                && all(range(1, items.size()), at -> Long.parseLong(items.get(at - 1)) < Long.parseLong(items.get(at)));
    }

    /** Whether distinct items are numbers that leave none out between the least and the greatest. */
    public static boolean isRange(Collection<String> items) {
        LongSummaryStatistics range = items.stream()
                .filter(Cells::isNumber)
                .mapToLong(Long::parseLong)
                .summaryStatistics();
        return range.getCount() == items.size() && range.getMax() - range.getMin() + 1 == items.size();
    }

    public static boolean isCounting(List<String> items) {
        return isRange(items) && ascend(items);
    }

    public static Set<String> union(List<? extends Collection<String>> lists) {
        return lists.stream().flatMap(Collection::stream).collect(Collectors.toSet());
    }

    /** Whether a cell holds several numbers, or names with commas, semicolons or bars between them. */
    public static boolean isList(String cell) {
        return !isDecimal(cell)
                && (items(cell).size() > 1 || SEPARATORS.matcher(cell).find());
    }

    /** Whether two names belong to one series, as "S1" and "S2" do, or "Depot A" and "Depot B". */
    public static boolean areAlike(String one, String other) {
        return !one.isEmpty() && stem(one).equals(stem(other));
    }

    private static String stem(String name) {
        return SERIAL.matcher(name)
                .replaceAll(part -> hasDigit(part.group())
                        ? "0"
                        : Character.isUpperCase(part.group().charAt(0)) ? "A" : "a");
    }

    /** A cell without padding and quotes, and a whole number in its plainest form. */
    static String tidy(String cell) {
        String text = cell.strip().replace('\t', ' ');
        if (text.length() > 1
                && "'\"“‘".indexOf(text.charAt(0)) >= 0
                && "'\"”’".indexOf(text.charAt(text.length() - 1)) >= 0
                && text.substring(1, text.length() - 1).indexOf(text.charAt(0)) < 0) {
            text = text.substring(1, text.length() - 1).strip();
        }
        text = text.indexOf('.') < 0
                ? text
                : WHOLE.matcher(text).matches() ? text.substring(0, text.indexOf('.')) : text;
        return isNatural(text) ? Long.valueOf(text).toString() : text;
    }

    /** The items of a cell: several if it is a list of numbers or stands in brackets, and otherwise itself. */
    public static List<String> items(String cell) {
        if (cell.isEmpty() || isNatural(cell) || Character.isLetter(cell.charAt(0))) {
            return cell.isEmpty() ? List.of() : List.of(cell);
        } else if (cell.matches("(?s)[\\[{].*[\\]}]")) {
            return list(cell.substring(1, cell.length() - 1));
        }
        // In 1,000 and 2,0 the comma separates nothing.
        List<String> words = words(SEPARATORS.matcher(cell).replaceAll(" "));
        return areNumbers(words) && !cell.matches("\\d+,0+|\\d{1,3},0\\d\\d") ? words : List.of(cell);
    }

    /** The items of a text that is known to be a list. */
    public static List<String> list(String text) {
        return SEPARATORS.matcher(text).find()
                ? SEPARATORS
                        .splitAsStream(text)
                        .map(Cells::tidy)
                        .flatMap(item -> items(item.replaceAll("^[\\[{]", "")).stream())
                        .toList()
                : words(text);
    }

    static List<String> words(String text) {
        return Tokens.split(text).stream().map(Cells::tidy).toList();
    }

    /** A line with each character of what stands in quotes replaced by U+0001. */
    static String unquoted(String line) {
        return line.indexOf('"') < 0
                ? line
                : QUOTED.matcher(line)
                        .replaceAll(quoted -> "\u0001".repeat(quoted.group().length()));
    }

    /** In a row of several numbers, 2,0 is no list but 2 with a decimal comma. */
    static List<String> tidyAll(List<String> cells) {
        return cells.stream()
                .map(cell -> tidy(
                        cells.size() > 2 && cell.indexOf(',') > 0 ? cell.replaceFirst("^(\\d+),00?$", "$1") : cell))
                .toList();
    }

    /** Names are compared in Unicode's composed form, and without characters that cannot be seen. */
    public static String composed(String text) {
        return INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
    }
}
