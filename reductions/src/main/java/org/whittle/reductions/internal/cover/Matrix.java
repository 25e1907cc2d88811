package org.whittle.reductions.internal.cover;

import static org.whittle.reductions.internal.sheet.Quantifiers.all;
import static org.whittle.reductions.internal.sheet.Quantifiers.any;
import static org.whittle.reductions.internal.sheet.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.sheet.Quantifiers.count;
import static org.whittle.reductions.internal.sheet.Quantifiers.most;
import static org.whittle.reductions.internal.sheet.Quantifiers.range;
import static org.whittle.reductions.internal.sheet.Vocabulary.COST;
import static org.whittle.reductions.internal.sheet.Vocabulary.MISSING;
import static org.whittle.reductions.internal.sheet.Vocabulary.NAME;
import static org.whittle.reductions.internal.sheet.Vocabulary.NO;
import static org.whittle.reductions.internal.sheet.Vocabulary.TOTAL;
import static org.whittle.reductions.internal.sheet.Vocabulary.YES;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.cover.Objection.Reason;
import org.whittle.reductions.internal.sheet.Cells;
import org.whittle.reductions.internal.sheet.Row;
import org.whittle.reductions.internal.sheet.Sheet;
import org.whittle.reductions.internal.sheet.Vocabulary;

/** The layout of an incidence matrix, with or without names for its rows and columns. */
final class Matrix extends Layout {
    /** As in "2", "0.5", "1/2" or "3 cups". */
    private static final Pattern QUANTITY = Pattern.compile("(?!1$)(?=[0.,]*[1-9])[\\d.,/]+ ?[\\p{L}%]*");

    private static final Pattern ZERO = Pattern.compile("(0[0.,]* ?[\\p{L}%]*)?");

    private final boolean setsInRows;
    /** The distinct cells outside the first row and column. */
    private final Set<String> inner;
    /** The only word among those, which then means yes in whatever language. */
    private final String yes;

    private final Row headings;
    private final List<Row> body;
    private final int first;
    private final List<Integer> columns;

    Matrix(Sheet sheet, boolean setsInRows) {
        super(sheet);
        this.setsInRows = setsInRows;
        this.inner = Cells.union(rows.stream().skip(1).map(row -> row.from(1)).toList());
        List<String> words = inner.stream()
                .filter(cell -> !isBlank(cell) && !Cells.isDecimal(cell))
                .toList();
        this.yes = words.size() == 1 && !inner.contains("1") && !MISSING.matches(words.get(0)) ? words.get(0) : "1";
        boolean headed = sheet.headings.size() == 0 && areNames(rows.get(0).from(1));
        this.headings = headed ? rows.get(0) : sheet.headings;
        this.body = new ArrayList<>(rows.subList(headed ? 1 : 0, rows.size()));
        boolean corner = headings.size() > 0 && (headings.cell(0).isEmpty() || NAME.matches(headings.cell(0)));
        this.first = corner || areNames(Row.column(body, 0)) ? 1 : 0;
        this.columns = range(first, Math.max(width, headings.size()));
    }

    static boolean isMark(String cell) {
        return YES.matches(cell) || isQuantity(cell);
    }

    static boolean isBlank(String cell) {
        return NO.matches(cell) || ZERO.matcher(cell).matches();
    }

    private static boolean isQuantity(String cell) {
        return cell.length() > 0 && !cell.equals("0") && QUANTITY.matcher(cell).matches();
    }

    private boolean isEntry(String cell) {
        return cell.equals(yes) || isBlank(cell) || isMark(cell);
    }

    /** Words are names unless they are a slip among marks. Numbers are if they count, or if the matrix has no others. */
    private boolean areNames(List<String> line) {
        boolean numbers = any(line, Matrix::isQuantity);
        return all(line, this::isEntry)
                ? numbers && (Cells.isCounting(line) || !(any(line, Matrix::isBlank) || any(inner, Matrix::isQuantity)))
                : most(line, cell -> !isEntry(cell)) || (numbers && areDistinct(line)) || !any(line, inner::contains);
    }

    /** Most cells are yes or no, or they are quantities with gaps or zeros among them. */
    @Override
    boolean isPossible() {
        List<String> cells = body.stream()
                .flatMap(row -> row.from(1).stream())
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean blanks = any(body, row -> count(row.from(1), Matrix::isBlank) > (headings.size() > 0 ? 0 : 1));
        return columns.size() > 1
                && (most(cells, cell -> cell.equals(yes) || Vocabulary.isYesOrNo(cell))
                        || (blanks && most(cells, this::isEntry)));
    }

    /** Nothing in a matrix shows whether the sets are its rows or its columns. */
    @Override
    boolean isClear() {
        return false;
    }

    @Override
    List<Listed> sets() {
        leaveOutFigures();
        checkTop();
        checkCells();
        checkColumns();
        List<String> rowNames =
                first == 1 ? Row.column(body, 0) : body.stream().map(Row::label).toList();
        List<String> columnNames = columns.stream().map(headings::cell).toList();
        List<String> elements = new ArrayList<>();
        universe.clear();
        for (String name : setsInRows ? columnNames : rowNames) {
            elements.add(name.isEmpty() ? Integer.toString(elements.size() + 1) : name);
            if (!universe.add(elements.get(elements.size() - 1))) {
                object(Reason.NAME_TWICE, 0, name);
            }
        }
        List<Listed> sets = new ArrayList<>();
        for (String name : setsInRows ? rowNames : columnNames) {
            Row row = setsInRows ? body.get(sets.size()) : headings;
            List<String> cells =
                    setsInRows ? columns.stream().map(row::cell).toList() : Row.column(body, first + sets.size());
            Predicate<Integer> held = element -> !isBlank(cells.get(element));
            sets.add(new Listed(
                    row.line(),
                    name,
                    range(0, cells.size()).stream()
                            .filter(held)
                            .map(elements::get)
                            .toList()));
        }
        return sets;
    }

    /** No option leaves out a row below the headings, so rows of costs and totals are recognised here. */
    private void leaveOutFigures() {
        List<Row> amounts = body.stream()
                .filter(row -> any(row.from(first), Matrix::isQuantity))
                .toList();
        for (Row row : List.copyOf(body)) {
            List<String> cells = columns.stream().map(row::cell).toList();
            boolean outer = row == body.get(0) || body.indexOf(row) >= body.size() - 2;
            boolean alone =
                    outer && amounts.size() <= 2 && most(cells, Matrix::isQuantity) && !any(cells, Matrix::isBlank);
            boolean sums = row == body.get(body.size() - 1)
                    && amounts.contains(row)
                    && all(columns, column -> isSum(Row.column(body, column)));
            if (body.size() > 2 && (alone || sums || COST.matches(row.cell(0)) || TOTAL.matches(row.cell(0)))) {
                body.remove(row);
                object(Reason.FIGURES, row.line(), "");
            }
        }
    }

    private static boolean isSum(List<String> cells) {
        return cells.get(cells.size() - 1)
                .equals(Long.toString(count(cells.subList(0, cells.size() - 1), Matrix::isMark)));
    }

    private void checkTop() {
        Row top = rows.get(0);
        boolean costs = Cells.areNumbers(headings.cells()) && !areDistinct(headings.cells());
        boolean counts = top.size() <= 2
                && top.size() < rows.get(rows.size() - 1).size()
                && (top == headings || Cells.areNumbers(top.cells()));
        boolean title = top.size() == 1 && rows.size() > 1 && !all(rows.get(1).from(1), this::isEntry);
        if (costs || title || (counts && !all(top.cells(), Vocabulary::isYesOrNo))) {
            object(Reason.NOT_IN_MATRIX, top.line(), top.cell(0));
        }
    }

    private void checkCells() {
        for (Row row : body) {
            for (int column : columns) {
                String cell = row.cell(column);
                // A row that spells out its zeros cannot end early.
                if (!isEntry(cell) || (column == row.size() && row.from(first).contains("0"))) {
                    boolean details =
                            !cell.isEmpty() && !MISSING.matches(cell) && !any(Row.column(body, column), Matrix::isMark);
                    String name = sheet.nameOf(column);
                    objections.add(new Objection(
                            Reason.NO_MARK,
                            row.line(),
                            Source.quote(cell) + " in column " + name,
                            details ? name : ""));
                    return;
                }
            }
        }
    }

    /** A column of numbers that has no gap, or is the only one with numbers, is more likely costs than quantities. */
    private void checkColumns() {
        long amounts = count(columns, column -> any(Row.column(body, column), Matrix::isQuantity));
        Predicate<Integer> offDiagonal = row -> all(
                columns,
                column -> column == first + row || !isBlank(body.get(row).cell(column)));
        if (amounts == columns.size() && body.size() > 2 && all(range(0, body.size()), offDiagonal)) {
            object(Reason.MEASUREMENTS, 0, "");
            return;
        }
        for (int column : columns) {
            List<String> cells = Row.column(body, column);
            boolean numbers = any(cells, Matrix::isQuantity);
            boolean full = numbers && !any(cells, Matrix::isBlank);
            boolean called = COST.matches(headings.cell(column)) || TOTAL.matches(headings.cell(column));
            if (called || full || (numbers && amounts == 1)) {
                boolean certain = called || (full && 2 * amounts <= columns.size());
                objectToColumn(certain ? Reason.OTHER_COLUMN : Reason.COLUMN, sheet.nameOf(column));
            }
        }
        if (first == 1 && Cells.areNumbers(Row.column(body, 0)) && !areDistinct(Row.column(body, 0))) {
            objectToColumn(Reason.OTHER_COLUMN, sheet.nameOf(0));
        }
    }
}
