package org.whittle.reductions.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.io.Source;

/** Splits a file into rows. {@code #} starts a comment. */
public final class RowReader {
    /** {@code S1: }, {@code S1 = }, {@code S1 -> } or {@code 1) }. */
    private static final Pattern LABEL =
            Pattern.compile("\\s*(?:([^:=,;\\t]*?[^:=,;\\s])\\s*(?::=?|=>?|->|→)|\\(?(\\d+)[.)]\\s)([^:=]*)");

    private static final Pattern BRACKETS =
            Pattern.compile("\\s*(?:([^:=,;]+?)\\s*(?::=?|=)|([^\\[{(:=,;\"]+?)(?:\\s*[,;]|\\s))??\\s*((?:[\\w.]*"
                    + "(?:set|list|array)\\(|[\\[{]|\\([^)]*[,\\[]).*)");
    private static final Pattern CLOSED = Pattern.compile("(?s).*[\\]})][\\s,;.]*");

    private final Source source;
    private final List<String> lines;
    private final List<Row> rows = new ArrayList<>();
    /** The rows that only spaces could split, by position. */
    private final Map<Integer, String> undelimited = new HashMap<>();

    private RowReader(Source source) {
        this.source = source;
        this.lines = source.text().lines().map(RowReader::withoutComment).toList();
    }

    /** Skipped lines may still head the columns. Nothing in them is an error, so their quotes are dropped. */
    static Stream<Row> skipped(Source source, int lines) {
        return source.text()
                .lines()
                .limit(lines)
                .map(line -> line.replace("\"", ""))
                .map(line -> new Row(0, "", Cells.split(line, Cells.delimiter(line)), Row.Form.DELIMITED));
    }

    /** Taken literally, spaces separate the cells of any line that has no other delimiter. */
    public static List<Row> read(Source source, boolean literal, Deadline deadline) {
        RowReader reader = new RowReader(source);
        // A colon names sets only in a file that uses it to the end; elsewhere it belongs to a title or a name.
        boolean labelled = reader.lines.stream()
                .filter(RowReader::hasContent)
                .reduce((first, second) -> second)
                .filter(last -> LABEL.matcher(Cells.unquoted(last)).matches()
                        || CLOSED.matcher(last).matches())
                .isPresent();
        for (int index = 0; index < reader.lines.size(); index++) {
            deadline.check("reading");
            if (hasContent(reader.lines.get(index))) {
                index = reader.readRow(index, labelled);
            }
        }
        reader.joinNames(literal);
        for (Row row : reader.rows) {
            if ((row.label() + row.cells()).indexOf('\ufffd') >= 0) {
                throw source.error(row.line(), "the names are not in UTF-8; save the file in that encoding");
            }
        }
        return reader.rows;
    }

    private static String withoutComment(String line) {
        String bare = Cells.unquoted(line);
        int hash = bare.indexOf('#');
        // "Station #1" is a name, and "#REF!" a spreadsheet's error.
        while (hash > 0
                && (bare.substring(hash).matches("#(N/A|[A-Z/0]+[!?]).*")
                        || (bare.substring(hash).matches("#\\d.*")
                                && bare.substring(0, hash).matches(".*\\p{L}\\s?")))) {
            hash = bare.indexOf('#', hash + 1);
        }
        return line.strip().matches("//.*|sep=.|```\\w*|[-=_*]{3,}|[-|:+ ]*---[-|:+ ]*")
                ? ""
                : hash < 0 ? line : line.substring(0, hash);
    }

    private static boolean hasContent(String line) {
        return !line.chars().allMatch(c -> c <= ' ' || ",;\"".indexOf(c) >= 0)
                && !line.strip().matches("\\{\\s*}[,;]?");
    }

    /** Returns the index of the row's last line. */
    private int readRow(int index, boolean labelled) {
        String line = lines.get(index);
        Matcher brackets = BRACKETS.matcher(Cells.unquoted(line));
        if (line.chars().anyMatch(c -> "[{(".indexOf(c) >= 0) && brackets.matches()) {
            StringBuilder text = new StringBuilder(line.substring(brackets.start(3)));
            int last = index;
            for (int open = Brackets.balance(line);
                    open > 0 && last + 1 < lines.size();
                    open += Brackets.balance(lines.get(last))) {
                text.append('\n').append(lines.get(++last));
            }
            if (last > index
                    || Brackets.balance(line) != 0
                    || CLOSED.matcher(line).matches()) {
                rows.addAll(Brackets.rows(
                        source, label(line, brackets), text.toString().replaceFirst("\\.\\s*$", ""), index + 1));
                return last;
            }
        }
        Matcher label = LABEL.matcher(Cells.unquoted(line));
        boolean named = labelled && label.matches();
        String rest = named ? line.substring(label.start(3)).strip() : line;
        char delimiter = Cells.delimiter(rest);
        if (delimiter == ' ' && !rest.contains("\"")) {
            undelimited.put(rows.size(), rest.strip());
        }
        rows.add(new Row(
                index + 1,
                named ? label(line, label) : "",
                source.get(index + 1, () -> Cells.split(rest, delimiter)),
                delimiter == ' ' ? Row.Form.SPACED : Row.Form.DELIMITED));
        return index;
    }

    private static String label(String line, Matcher matcher) {
        int group = matcher.group(1) != null ? 1 : 2;
        return matcher.group(group) == null ? "" : Cells.tidy(line.substring(matcher.start(group), matcher.end(group)));
    }

    /** In "Main Street 1 2 3", all the words are the name. */
    private static Row withWholeName(Row row) {
        List<String> words =
                row.cells().stream().takeWhile(cell -> !Cells.isNumber(cell)).toList();
        List<String> rest = row.cells().subList(words.size(), row.cells().size());
        return words.size() < 2
                        || rest.isEmpty()
                        || !Cells.areNumbers(rest)
                        || !row.label().isEmpty()
                ? row
                : row.with(Stream.concat(Stream.of(String.join(" ", words)), rest.stream())
                        .toList());
    }

    /** In a spreadsheet, a row of one cell has no comma to show that its spaces are part of a name. */
    private void joinNames(boolean literal) {
        Set<String> names = new HashSet<>();
        IntStream.range(0, rows.size())
                .filter(row -> !undelimited.containsKey(row))
                .forEach(row -> rows.get(row).items(0).stream()
                        .filter(item -> !Cells.isNumber(item))
                        .forEach(names::add));
        boolean spacesInNames = names.stream().anyMatch(name -> name.contains(" "));
        boolean mostlyDelimited = 2 * undelimited.size() <= rows.size();
        undelimited.forEach((position, text) -> {
            Row row = rows.get(position);
            boolean explained = row.cells().stream().allMatch(word -> Cells.isNumber(word) || names.contains(word));
            if (row.cells().size() < 2 || explained) {
                return;
            } else if (!mostlyDelimited && !names.contains(text)) {
                rows.set(position, literal ? row : withWholeName(row));
            } else if (spacesInNames || (!literal && (position == 0 || names.isEmpty()))) {
                rows.set(position, row.with(List.of(text)));
            } else if (!literal) {
                throw source.error(
                        row.line(),
                        Source.quote(text)
                                + " may be one name or several; end it with a comma if it is one, or put commas between them");
            }
        });
    }
}
