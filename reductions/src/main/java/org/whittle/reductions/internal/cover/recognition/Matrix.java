package org.whittle.reductions.internal.cover.recognition;

import static org.whittle.reductions.internal.cover.cells.Quantifiers.all;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.any;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.areDistinct;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.count;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.most;
import static org.whittle.reductions.internal.cover.cells.Quantifiers.range;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.COST;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.MISSING;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.NAME;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.QUANTITY;
import static org.whittle.reductions.internal.cover.cells.Vocabulary.TOTAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.whittle.reductions.internal.cover.cells.Cells;
import org.whittle.reductions.internal.cover.cells.Row;
import org.whittle.reductions.internal.cover.cells.Vocabulary;
import org.whittle.reductions.internal.cover.layouts.Objection;
import org.whittle.reductions.internal.cover.layouts.Objection.Reason;
import org.whittle.reductions.internal.cover.layouts.Table;

/** Takes a sheet for an incidence matrix: finds its names, and the rows and columns that hold costs or totals. */
final class Matrix {
    private static final int ROWS_TO_JUDGE_BY = 2000;

    final Table table;

    /** The rows of costs or totals. No option leaves out a row below the headings, so they are left out here. */
    final List<Row> figures;

    private final Sheet sheet;

    /** The distinct cells outside the first row and column. */
    private final Set<String> inner;

    Matrix(Sheet sheet) {
        List<Row> rows = sheet.rows;
        this.sheet = sheet;
        this.inner = Cells.union(rows.stream().skip(1).map(row -> row.from(1)).toList());
        // The only word in a matrix means yes, in whatever language.
        List<String> words = inner.stream()
                .filter(cell -> !Cells.isDecimal(cell) && !Vocabulary.isBlank(cell))
                .limit(2)
                .toList();
        String yes = words.size() == 1 && !inner.contains("1") && !MISSING.matches(words.get(0)) ? words.get(0) : "1";
        Table bare = new Table(sheet.headings, rows, false, yes, sheet::nameOf);
        boolean headed = sheet.headings.size() == 0 && areNames(rows.get(0).from(1), bare);
        Row headings = headed ? rows.get(0) : sheet.headings;
        List<Row> body = rows.subList(headed ? 1 : 0, rows.size());
        boolean corner = headings.size() > 0 && (headings.cell(0).isEmpty() || NAME.matches(headings.cell(0)));
        Table whole = new Table(headings, body, corner || areNames(Row.column(body, 0), bare), yes, sheet::nameOf);
        this.figures = figures(whole);
        this.table = new Table(
                headings,
                body.stream().filter(row -> !figures.contains(row)).toList(),
                whole.named(),
                yes,
                sheet::nameOf);
    }

    /** Words are names unless they are a slip among marks. Numbers are if they count, or if the matrix has no others. */
    private boolean areNames(List<String> line, Table bare) {
        boolean numbers = any(line, QUANTITY::matches);
        return all(line, bare::isEntry)
                ? numbers
                        && (Cells.isCounting(line)
                                || !(any(line, Vocabulary::isBlank) || any(inner, QUANTITY::matches)))
                : most(line, cell -> !bare.isEntry(cell))
                        || (numbers && areDistinct(line))
                        || !any(line, inner::contains);
    }

    private static List<Row> figures(Table whole) {
        List<Row> body = whole.rows();
        List<Integer> columns = whole.entryColumns();
        Predicate<Row> hasAmounts = row -> any(columns, column -> QUANTITY.matches(row.cell(column)));
        boolean fewAmounts = body.stream()
                        .limit(ROWS_TO_JUDGE_BY)
                        .filter(hasAmounts)
                        .limit(3)
                        .count()
                <= 2;
        Predicate<Integer> isSum = column -> body.get(body.size() - 1)
                .cell(column)
                .equals(Long.toString(count(Row.column(body.subList(0, body.size() - 1), column), Vocabulary::isMark)));
        Predicate<Integer> isFigures = index -> {
            Row row = body.get(index);
            List<String> cells = columns.stream().map(row::cell).toList();
            boolean outer = index == 0 || index >= body.size() - 2;
            return COST.matches(row.cell(0))
                    || TOTAL.matches(row.cell(0))
                    || (outer && fewAmounts && most(cells, QUANTITY::matches) && !any(cells, Vocabulary::isBlank))
                    || (index == body.size() - 1 && hasAmounts.test(row) && all(columns, isSum));
        };
        return range(0, body.size()).stream()
                .filter(isFigures)
                .limit(Math.max(0, body.size() - 2))
                .map(body::get)
                .toList();
    }

    /** Most cells are yes or no, or they are quantities with gaps or zeros among them. */
    boolean isPlausible() {
        List<String> cells = table.rows().stream()
                .limit(ROWS_TO_JUDGE_BY)
                .flatMap(row -> row.from(1).stream())
                .filter(cell -> !cell.isEmpty())
                .toList();
        int tolerated = table.headings().size() > 0 ? 0 : 1;
        return table.entryColumns().size() > 1
                && (most(cells, cell -> cell.equals(table.yes()) || Vocabulary.isYesOrNo(cell))
                        || (most(cells, table::isEntry)
                                && any(table.rows(), row -> count(row.from(1), Vocabulary::isBlank) > tolerated)));
    }

    List<Objection> objections() {
        List<Objection> objections = new ArrayList<>();
        figures.forEach(row -> objections.add(Objection.to(Reason.FIGURES, row.line(), "")));
        Row top = sheet.rows.get(0);
        boolean costs = Cells.areNumbers(table.headings().cells())
                && !areDistinct(table.headings().cells());
        boolean counts = top.size() <= 4
                && top.size() < sheet.rows.get(sheet.rows.size() - 1).size()
                && ((top.size() <= 2 && top.equals(table.headings())) || Cells.areNumbers(top.cells()));
        boolean title = top.size() == 1
                && sheet.rows.size() > 1
                && !all(sheet.rows.get(1).from(1), table::isEntry);
        if (costs
                || title
                || (counts
                        && !all(top.cells(), Vocabulary::isYesOrNo)
                        && (top.size() <= 2 || !Cells.isCounting(top.cells())))) {
            objections.add(Objection.to(Reason.NOT_IN_MATRIX, top.line(), top.cell(0)));
        }
        objectToColumns(objections);
        return objections;
    }

    /** A column of numbers that has no gap, or is the only one with numbers, is more likely costs than quantities. */
    private void objectToColumns(List<Objection> objections) {
        List<Row> body = table.rows();
        List<Integer> columns = table.entryColumns();
        long amounts = count(columns, column -> any(Row.column(body, column), QUANTITY::matches));
        Predicate<Integer> offDiagonal = row -> all(
                columns,
                column -> column == columns.get(0) + row
                        || !Vocabulary.isBlank(body.get(row).cell(column)));
        if (amounts == columns.size() && body.size() > 2 && all(range(0, body.size()), offDiagonal)) {
            objections.add(Objection.to(Reason.MEASUREMENTS, 0, ""));
            return;
        }
        for (int column : columns) {
            boolean numbers = any(Row.column(body, column), QUANTITY::matches);
            boolean full = numbers && !any(Row.column(body, column), Vocabulary::isBlank);
            boolean called = COST.matches(table.headings().cell(column))
                    || TOTAL.matches(table.headings().cell(column));
            if (called || full || (numbers && amounts == 1)) {
                boolean certain = called || (full && 2 * amounts <= columns.size());
                objections.add(Objection.toColumn(certain ? Reason.OTHER_COLUMN : Reason.COLUMN, sheet.nameOf(column)));
            }
        }
        if (table.named() && Cells.areNumbers(Row.column(body, 0)) && !areDistinct(Row.column(body, 0))) {
            objections.add(Objection.toColumn(Reason.OTHER_COLUMN, sheet.nameOf(0)));
        }
    }

    /** Whether a column holds details, such as units, and not entries with a slip among them. */
    boolean holdsDetails(String name) {
        return any(
                table.entryColumns(),
                column -> sheet.nameOf(column).equals(name)
                        && !any(
                                Row.column(table.rows(), column),
                                cell -> Vocabulary.isMark(cell) || MISSING.matches(cell)));
    }
}
