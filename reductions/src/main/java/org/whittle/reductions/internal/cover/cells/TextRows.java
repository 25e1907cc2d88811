package org.whittle.reductions.internal.cover.cells;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.formats.internal.io.Source;

/** Splits a text into rows. What separates cells, and whether a colon names a set, is decided once for the whole text. */
final class TextRows {
    /** The first of these wins a tie: a comma is likelier to stand inside a cell than a semicolon or a tab is. */
    private static final String DELIMITERS = ";\t,| ";

    /** {@code S1: }, {@code S1 = }, {@code S1 -> } or {@code 1) }. */
    private static final Pattern LABEL =
            Pattern.compile("\\s*+(?:([^:=,;\\t]*?[^:=,;\\s])\\s*+(?::=?|=>?|->|→)|\\(?(\\d+)[.)]\\s)([^:=]*+)");

    private static final Pattern BRACKETS =
            Pattern.compile("\\s*+(?:([^:=,;]+?)\\s*+(?::=?|=)|([^\\[{(:=,;\"]+?)(?:\\s*+[,;]|\\s))??\\s*+((?:[\\w.]*"
                    + "(?:set|list|array)\\(|[\\[{]|\\([^)]*[,\\[]).*)");
    private static final Pattern CLOSED = Pattern.compile("(?s).*[\\]})][\\s,;.]*+");
    private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;|\\t ])\"");
    private static final Pattern EMPTY = Pattern.compile("[\\x00- ,;\"]*+|\\s*+\\{ ?}[,;]?\\s*+");
    private static final Pattern FINAL_SEMICOLON = Pattern.compile("; ?$");

    /** A semicolon may end a line, and a tab may pad a comma. */
    private static final Pattern NO_DELIMITER = Pattern.compile("; ?$|\t++(?= ?,)|(?<=, ?)\t++");

    private static final Pattern SPACES = Pattern.compile(" {2,}");

    private final Source source;

    /** What is still to be split, by line. */
    private final List<String> lines;

    private final Map<Integer, String> labels = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private TextRows(Source source) {
        this.source = source;
        this.lines = new ArrayList<>(SPACES.matcher(source.text())
                .replaceAll(" ")
                .lines()
                .map(Comments::withoutEvident)
                .toList());
    }

    /** Taken literally, words that only spaces separate are never one name. */
    static List<Row> read(Source source, boolean literal, Deadline deadline) {
        TextRows text = new TextRows(source);
        text.readBracketsAndLabels(deadline);
        char delimiter = text.delimiter();
        if (text.labels.isEmpty()) {
            Comments.dropUnlessRows(text.lines, delimiter);
        }
        text.split(delimiter, deadline);
        text.rows.sort(Comparator.comparingInt(Row::line));
        if (delimiter != ' ') {
            text.splitKnownWords(literal);
        } else if (!literal) {
            text.rows.replaceAll(TextRows::withWholeName);
        }
        return text.rows;
    }

    private static boolean hasContent(String line) {
        return !EMPTY.matcher(line).matches();
    }

    private void readBracketsAndLabels(Deadline deadline) {
        // A colon names sets only in a file that uses it to the end; elsewhere it belongs to a title or a name.
        boolean labelled = lines.stream()
                .filter(line -> hasContent(line) && !Comments.mayBeOne(line))
                .reduce((first, second) -> second)
                .map(Comments::withoutTyped)
                .filter(last -> LABEL.matcher(Cells.unquoted(last)).matches()
                        || CLOSED.matcher(last).matches())
                .isPresent();
        for (int index = 0; index < lines.size(); index++) {
            deadline.check("reading");
            String line = Comments.withoutTyped(lines.get(index));
            Matcher label = LABEL.matcher(Cells.unquoted(line));
            if (!hasContent(line) || (!Comments.mayBeOne(line) && readBrackets(index, line))) {
                lines.set(index, "");
            } else if (labelled && label.matches() && (!Comments.mayBeOne(line) || line.matches(" ?#\\d+ ?[:=].*"))) {
                labels.put(index + 1, label(line, label));
                lines.set(index, line.substring(label.start(3)).strip());
            } else if (!Comments.mayBeOne(line)) {
                joinQuotedLines(index);
            } else if (labelled) {
                lines.set(index, "");
            }
        }
    }

    /** Reads the lists that start on a line, if any do, and empties the further lines that they take. */
    private boolean readBrackets(int index, String line) {
        Matcher brackets = BRACKETS.matcher(Cells.unquoted(line));
        if (line.chars().noneMatch(c -> "[{(".indexOf(c) >= 0)
                || !brackets.matches()
                || (Brackets.balance(line) == 0 && !CLOSED.matcher(line).matches())) {
            return false;
        }
        StringBuilder text = new StringBuilder(line.substring(brackets.start(3)));
        for (int next = index + 1, open = Brackets.balance(line); open > 0 && next < lines.size(); next++) {
            String more = Comments.withoutTyped(lines.set(next, ""));
            text.append('\n').append(Comments.mayBeOne(more) ? "" : more);
            open += Comments.mayBeOne(more) ? 0 : Brackets.balance(more);
        }
        rows.addAll(Brackets.rows(
                source, label(line, brackets), text.toString().strip().replaceFirst("\\.$", ""), index + 1));
        return true;
    }

    private static String label(String line, Matcher matcher) {
        int group = matcher.group(1) != null ? 1 : 2;
        return matcher.group(group) == null ? "" : Cells.tidy(line.substring(matcher.start(group), matcher.end(group)));
    }

    /** A quoted cell may hold line breaks, which separate the items of a list as they do in a workbook. */
    private void joinQuotedLines(int index) {
        StringBuilder row = new StringBuilder(lines.get(index));
        boolean open = OPEN_QUOTE
                .matcher(Cells.unquoted(Comments.withoutTyped(lines.get(index))))
                .find();
        for (int next = index + 1; open; next++) {
            if (next == lines.size()) {
                throw source.error(index + 1, "a quote is not closed");
            }
            open = lines.get(next).chars().filter(c -> c == '"').count() % 2 == 0;
            row.append("; ").append(lines.set(next, ""));
        }
        lines.set(index, row.toString());
    }

    /** The delimiter that most lines have, unless the file names one as spreadsheets do. */
    private char delimiter() {
        if (Pattern.compile("\\s*sep=[,;|\\t]\\n").matcher(source.text()).lookingAt()) {
            return source.text().stripLeading().charAt("sep=".length());
        }
        int[] votes = new int[DELIMITERS.length()];
        for (int index = 0; index < lines.size(); index++) {
            String bare =
                    Cells.unquoted(Comments.withoutTyped(lines.get(index))).strip();
            String used = bare.startsWith("|") && bare.endsWith("|")
                    ? "|"
                    : NO_DELIMITER.matcher(bare).replaceAll("");
            boolean spaced = used.chars().noneMatch(c -> c != ' ' && DELIMITERS.indexOf(c) >= 0)
                    && used.strip().contains(" ")
                    && !labels.containsKey(index + 1);
            for (int kind = 0;
                    kind < votes.length && (labels.containsKey(index + 1) || !Comments.mayBeOne(bare));
                    kind++) {
                char delimiter = DELIMITERS.charAt(kind);
                votes[kind] += (delimiter == ' ' ? spaced : used.indexOf(delimiter) >= 0) ? 1 : 0;
            }
        }
        int most = Arrays.stream(votes).max().orElseThrow();
        return most == 0
                ? ' '
                : DELIMITERS.charAt(Arrays.stream(votes).boxed().toList().indexOf(most));
    }

    private void split(char delimiter, Deadline deadline) {
        // The library takes a quote for one only at the very start of a cell, and an empty line for no row.
        Pattern padding = Pattern.compile(" ?(^|$|[" + delimiter + "]) ?");
        String text = lines.stream()
                .map(line -> delimiter == ' ' ? Comments.withoutTyped(line).replace('\t', ' ') : line)
                .map(line ->
                        delimiter == ';' ? line : FINAL_SEMICOLON.matcher(line).replaceFirst(""))
                .map(line -> line.indexOf('"') < 0 ? line : withoutPadding(line, delimiter == ' ' ? SPACES : padding))
                .collect(Collectors.joining("\n", "", "\n"));
        Map<Integer, Row> split = new HashMap<>();
        labels.forEach((line, label) -> split.put(line, new Row(line, label, List.of(), Row.Form.SPACED)));
        int line = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(delimiter)
                .acceptCharsAfterQuotes(false)
                .skipEmptyLines(false)
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                deadline.check("reading");
                line = (int) record.getStartingLineNumber();
                List<String> cells = Cells.tidyAll(record.getFields());
                boolean spaced = delimiter == ' ' || cells.size() == 1;
                if (!lines.get(line - 1).isEmpty()) {
                    split.put(
                            line,
                            new Row(
                                    line,
                                    labels.getOrDefault(line, ""),
                                    spaced
                                            ? cells.stream()
                                                    .filter(cell -> !cell.isEmpty())
                                                    .toList()
                                            : cells,
                                    spaced ? Row.Form.SPACED : Row.Form.DELIMITED));
                }
            }
        } catch (IOException | CsvParseException malformed) {
            throw source.error(line + 1, "text follows a closing quote, or a cell is too long");
        }
        rows.addAll(split.values());
    }

    /** Drops the spaces around the cells of a line, and none within quotes. */
    private static String withoutPadding(String line, Pattern padding) {
        StringBuilder tight = new StringBuilder();
        Matcher matcher = padding.matcher(Cells.unquoted(line));
        int from = 0;
        for (; matcher.find(); from = matcher.end()) {
            tight.append(line, from, matcher.start()).append(matcher.groupCount() == 0 ? " " : matcher.group(1));
        }
        return tight + line.substring(from);
    }

    /** In "Main Street 1 2 3", all the words are the name. */
    private static Row withWholeName(Row row) {
        List<String> words =
                row.cells().stream().takeWhile(cell -> !Cells.isNumber(cell)).toList();
        List<String> rest = row.from(words.size());
        return words.size() < 2 || rest.isEmpty() || !Cells.areNumbers(rest) || row.isMarkedAsSet()
                ? row
                : row.with(Stream.concat(Stream.of(String.join(" ", words)), rest.stream())
                        .toList());
    }

    /** A row of one cell has no delimiter to show whether its spaces are part of a name. The other rows have to show it. */
    private void splitKnownWords(boolean literal) {
        Set<String> names = rows.stream()
                .filter(row -> row.form() != Row.Form.SPACED || !row.cell(0).contains(" "))
                .flatMap(row -> row.items(0).stream())
                .filter(item -> !Cells.isNumber(item))
                .collect(Collectors.toSet());
        boolean spacesInNames = any(names, name -> name.contains(" "));
        rows.replaceAll(row -> {
            List<String> words = row.form() == Row.Form.SPACED ? Cells.words(row.cell(0)) : List.of();
            if (words.size() < 2
                    || names.contains(row.cell(0))
                    || lines.get(row.line() - 1).contains("\"")) {
                return row;
            } else if (all(words, word -> Cells.isNumber(word) || names.contains(word))
                    || (literal && !spacesInNames)) {
                return row.with(words);
            } else if (spacesInNames || row.equals(rows.get(0)) || names.isEmpty()) {
                return row;
            }
            throw source.error(
                    row.line(),
                    Source.quote(row.cell(0))
                            + " may be one name or several; put it in quotes if it is one,"
                            + " or separate them as on the other lines");
        });
    }
}
