package org.whittle.reductions.internal.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** An incidence matrix, with or without names. Nothing in it shows whether the sets are its rows or its columns. */
final class Matrix extends Layout {
    /** As in "2", "0.5", "1/2" or "3 cups". */
    private static final Pattern QUANTITY = Pattern.compile("(?=[0.,]*[1-9])[\\d.,/]+ ?[\\p{L}%]*");

    private static final Pattern ZERO = Pattern.compile("(0[0.,]* ?[\\p{L}%]*)?");

    private final boolean setsInRows;
    private final Row headings;
    private final List<Row> body;
    /** The first column of marks, and the end of them. */
    private final int first;

    private final int width;

    Matrix(Sheet table, boolean setsInRows) {
        super(table);
        this.setsInRows = setsInRows;
        Set<String> inner = rows.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream().skip(1))
                .collect(Collectors.toSet());
        // Where the only word stands beside empty cells or noes, it means yes in whatever language.
        List<String> words = inner.stream()
                .filter(cell -> !isBlank(cell) && !Cells.isDecimal(cell))
                .toList();
        String mark = words.size() == 1
                        && !inner.contains("1")
                        && !Vocabulary.MISSING.matches(words.get(0))
                        && !isMark(words.get(0))
                ? words.get(0)
                : "x";
        List<Row> marked = rows.stream()
                .map(row -> row.with(row.cells().stream()
                        .map(cell -> cell.equals(mark) ? "x" : cell)
                        .toList()))
                .toList();
        boolean headed = table.headings.size() == 0
                && areNames(marked.get(0).cells().stream().skip(1).toList(), inner);
        this.headings = headed ? rows.get(0) : table.headings;
        this.body = new ArrayList<>(marked.subList(headed ? 1 : 0, rows.size()));
        boolean corner =
                headings.size() > 0 && (headings.cell(0).isEmpty() || Vocabulary.NAME.matches(headings.cell(0)));
        this.first = corner || areNames(cells(0), inner) ? 1 : 0;
        this.width = Math.max(Sheet.width(body), headings.size());
    }

    static boolean isMark(String cell) {
        return Vocabulary.YES.matches(cell) || isQuantity(cell);
    }

    static boolean isBlank(String cell) {
        return ZERO.matcher(cell).matches() || Vocabulary.NO.matches(cell);
    }

    private static boolean isQuantity(String cell) {
        return !cell.equals("1") && QUANTITY.matcher(cell).matches();
    }

    /** Words are names unless they are a slip among marks. Numbers are if they count, or if the matrix has no others. */
    private static boolean areNames(List<String> line, Set<String> inner) {
        long words =
                line.stream().filter(cell -> !isMark(cell) && !isBlank(cell)).count();
        return words > 0
                ? 2 * words > line.size()
                        || (Cells.areDistinct(line) && line.stream().anyMatch(Matrix::isQuantity))
                        || line.stream().noneMatch(inner::contains)
                : line.stream().anyMatch(Matrix::isQuantity)
                        && (Cells.isCounting(line)
                                || (line.stream().noneMatch(Matrix::isBlank)
                                        && inner.stream().noneMatch(Matrix::isQuantity)));
    }

    private List<String> cells(int column) {
        return body.stream().map(row -> row.cell(column)).toList();
    }

    /** Most columns have marks and blanks alone, or quantities have gaps or zeros among them. */
    @Override
    Support support() {
        List<String> cells = body.stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long plain = cells.stream().filter(Vocabulary::isYesOrNo).count();
        boolean blanks = body.stream()
                .anyMatch(row ->
                        row.cells().stream().skip(1).filter(Matrix::isBlank).count() > (headings.size() > 0 ? 0 : 1));
        boolean quantities = blanks
                && 2
                                * cells.stream()
                                        .filter(cell -> isMark(cell) || isBlank(cell))
                                        .count()
                        > cells.size();
        return Support.of(width > first + 1 && (2 * plain > cells.size() || quantities), false);
    }

    @Override
    List<Listed> sets() {
        leaveOutFigures();
        if (!body.isEmpty()) {
            checkCells();
            checkColumns();
        }
        IntFunction<String> rowName =
                row -> first == 1 ? body.get(row).cell(0) : body.get(row).label();
        IntFunction<String> columnName = column -> headings.cell(column + first);
        List<String> elements = IntStream.range(0, setsInRows ? width - first : body.size())
                .mapToObj(element -> {
                    String name = (setsInRows ? columnName : rowName).apply(element);
                    return name.isEmpty() ? Integer.toString(element + 1) : name;
                })
                .toList();
        elements.stream()
                .filter(name -> !universe.add(name) && table.universe.isEmpty())
                .limit(1)
                .forEach(name -> objections.add(Reason.NAME_TWICE.at(0, Source.quote(name))));
        return IntStream.range(0, setsInRows ? body.size() : width - first)
                .mapToObj(set -> new Listed(
                        (setsInRows ? body.get(set) : headings).line(),
                        (setsInRows ? rowName : columnName).apply(set),
                        IntStream.range(0, elements.size())
                                .filter(element -> isMark(body.get(setsInRows ? set : element)
                                        .cell(first + (setsInRows ? element : set))))
                                .mapToObj(elements::get)
                                .toList()))
                .toList();
    }

    /** No option leaves out a row below the headings, so rows of costs and totals are recognised here. */
    private void leaveOutFigures() {
        List<Row> figures = body.stream()
                .filter(row -> 2
                                * row.cells().stream()
                                        .skip(first)
                                        .filter(Matrix::isQuantity)
                                        .count()
                        > width - first)
                .toList();
        boolean binary = figures.size() <= 2
                && body.stream()
                        .filter(row -> !figures.contains(row))
                        .allMatch(row -> row.cells().stream()
                                .skip(first)
                                .filter(Matrix::isQuantity)
                                .findAny()
                                .isEmpty());
        for (Row row : List.copyOf(body)) {
            boolean sums = row == body.get(body.size() - 1)
                    && row.cells().stream().skip(first).anyMatch(Matrix::isQuantity)
                    && IntStream.range(first, width)
                            .allMatch(column -> row.cell(column)
                                    .equals(Long.toString(cells(column).stream()
                                            .limit(body.size() - 1)
                                            .filter(Matrix::isMark)
                                            .count())));
            boolean full = binary
                    && figures.contains(row)
                    && row.size() == width
                    && row.cells().stream().skip(first).noneMatch(Matrix::isBlank);
            if (body.size() > 2
                    && (sums
                            || full
                            || Vocabulary.COST.matches(row.cell(0))
                            || Vocabulary.TOTAL.matches(row.cell(0)))) {
                body.remove(row);
                objections.add(Reason.LEFT_OUT.at(row.line(), "this row of costs or totals"));
            }
        }
    }

    private void checkCells() {
        Row top = rows.get(0);
        boolean costs = Cells.areNumbers(headings.cells()) && !Cells.areDistinct(headings.cells());
        if (costs
                || (top.size() <= 2
                        && top.size() < width
                        && (Cells.areNumbers(top.cells()) || top == headings)
                        && body.get(body.size() - 1).size() == width
                        && !top.cells().stream().allMatch(Vocabulary::isYesOrNo))) {
            objections.add(Reason.CELL
                    .at(top.line(), "a row of the matrix, or its headings")
                    .orSkip(true));
        }
        for (Row row : body) {
            for (int column = first; column < width; column++) {
                String cell = row.cell(column);
                // A row that spells out its zeros cannot end early.
                if (!(isMark(cell) || isBlank(cell))
                        || (column >= row.size()
                                && row.cells().stream().skip(first).anyMatch("0"::equals))) {
                    boolean details = !cell.isEmpty()
                            && !Vocabulary.MISSING.matches(cell)
                            && cells(column).stream().noneMatch(Matrix::isMark);
                    objections.add(Reason.CELL
                            .at(
                                    row.line(),
                                    "a yes, a no or a quantity in column " + table.nameOf(column) + ", found "
                                            + Source.quote(cell))
                            .orIgnore(details ? table.nameOf(column) : ""));
                    objections.add(Reason.HEADER
                            .at(top.line(), Source.quote(top.cell(0)))
                            .orSkip(top.size() == 1));
                    return;
                }
            }
        }
    }

    private void checkColumns() {
        int[] quantities = IntStream.range(first, width)
                .filter(column -> cells(column).stream().anyMatch(Matrix::isQuantity))
                .toArray();
        long blanks = IntStream.range(first, width)
                .mapToLong(
                        column -> cells(column).stream().filter(Matrix::isBlank).count())
                .sum();
        boolean diagonal = body.size() == width - first
                && IntStream.range(0, body.size())
                        .allMatch(row -> isBlank(body.get(row).cell(first + row)));
        if (quantities.length == width - first && blanks == (diagonal ? body.size() : 0)) {
            objections.add(Reason.MEASUREMENTS.at(0, ""));
            return;
        }
        for (int column = first; column < width; column++) {
            String name = table.nameOf(column);
            boolean amounts = cells(column).stream().anyMatch(Matrix::isQuantity);
            boolean full = amounts && cells(column).stream().noneMatch(Matrix::isBlank);
            if (Vocabulary.COST.matches(headings.cell(column))
                    || Vocabulary.TOTAL.matches(headings.cell(column))
                    || (full && 2 * quantities.length <= width - first)) {
                objections.add(Reason.OTHER_COLUMN.at(0, name).orIgnore(name));
            } else if (full || (amounts && quantities.length == 1)) {
                objections.add(Reason.COLUMN.at(0, name).orIgnore(name));
            }
        }
        if (first == 1 && Cells.areNumbers(cells(0)) && !Cells.areDistinct(cells(0))) {
            objections.add(Reason.OTHER_COLUMN.at(0, table.nameOf(0)).orIgnore(table.nameOf(0)));
        }
    }

    @Override
    String manner() {
        return "as the " + (setsInRows ? "rows" : "columns") + " of an incidence matrix";
    }
}
