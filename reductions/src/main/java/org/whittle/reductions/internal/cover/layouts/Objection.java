package org.whittle.reductions.internal.cover.layouts;

import org.whittle.formats.internal.io.Source;

/**
 * Something that speaks against a reading, or that the user should know about it.
 *
 * @param line 0 if it concerns the whole file
 * @param column the column whose omission would answer the objection, or empty
 */
public record Objection(Reason reason, int line, String subject, String column) {
    public enum Weight {
        /** The reading is taken, with a notice. */
        NOTICE,
        /** The reading is offered, but not taken without a format. */
        DOUBT,
        /** The reading is not offered, but a format still gives it. */
        UNLIKELY,
        /** There is no such reading. */
        MISFIT
    }

    public enum Reason {
        COSTS(Weight.NOTICE, "the costs are ignored; the reduction counts sets, unless you give --weighted"),
        LEFT_OUT(Weight.NOTICE, "%s is left out, since it holds no elements"),
        FIGURES(Weight.NOTICE, "this row holds costs or totals, and is left out"),
        CASE_JOINED(
                Weight.NOTICE,
                "names that differ only in case, such as %s, are read as one; a --format keeps them apart"),
        CASE_APART(Weight.NOTICE, "names that hardly differ, such as %s, are kept apart"),
        ORIENTATION(
                Weight.NOTICE, "the first column is taken for the sets; --format long-holders-header takes the second"),
        WHOLE_UNIVERSE(
                Weight.NOTICE,
                "this row holds every element, and is read as a set; if it lists the universe, use --skip-lines"),
        LEADING_NUMBERS(Weight.DOUBT, "the numbers on %s may be counts, and not sets"),
        FIRST_ROW(Weight.DOUBT, "the row that starts with %s may be a title, a header or counts, and not a set"),
        ODD_ROW(Weight.DOUBT, "the row that starts with %s looks like a header or a note, and not like a set"),
        COUNTS(Weight.DOUBT, "the counts in the header are not those of the sets and elements, or are as likely a set"),
        TOTAL(Weight.DOUBT, "this row looks like a total, not a set, and is left out of the table"),
        EMPTY_SET(Weight.DOUBT, "the set %s is empty"),
        REPEATED(Weight.DOUBT, "%s is listed twice in one set"),
        ODD_NAME(Weight.DOUBT, "%s is unlike the other names, or differs from one only in case"),
        RUN_TOGETHER(
                Weight.DOUBT, "%s may be several names, or hold a comment; one kind of mark must separate all cells"),
        COLUMN(Weight.DOUBT, "column %s may hold names, costs, counts or closing marks, and not elements"),
        GRID(Weight.DOUBT, "the columns may hold different things, and not elements alike"),
        SINGLETONS(Weight.DOUBT, "so many sets have one element that the lines may mean something else"),
        MARKS(Weight.UNLIKELY, "cells such as %s look like the marks of a matrix, not like elements"),
        MEASUREMENTS(Weight.UNLIKELY, "this looks like a table of distances or amounts, not of memberships"),
        ODD_ELEMENT(
                Weight.UNLIKELY,
                "%s is unlike the other elements; ranges and remarks are not read, and other names only with a --format"),
        OTHER_COLUMN(Weight.MISFIT, "column %s holds costs, totals or other details, and no memberships"),
        NOT_IN_MATRIX(Weight.MISFIT, "the row that starts with %s is neither a row of the matrix nor its headings"),
        NO_MARK(Weight.MISFIT, "expected a yes, a no or a quantity, found %s"),
        SHORT_ROW(Weight.MISFIT, "this row of the matrix ends before column %s"),
        ALTERED_CELL(Weight.MISFIT, "%s"),
        YES_AND_NO(Weight.MISFIT, "this pair has both a yes and a no"),
        NO_COST(Weight.MISFIT, "expected a cost first, found %s"),
        NOT_CLOSED(Weight.MISFIT, "expected 0 or -1 last, found %s"),
        NO_NAME(Weight.MISFIT, "this set has no name, though others have"),
        NAME_TWICE(Weight.MISFIT, "the name %s is used twice"),
        NO_ELEMENTS(Weight.MISFIT, "there are no sets with an element"),
        UNIVERSE(Weight.MISFIT, "the element %s is not in the universe that the file gives");

        private final Weight weight;
        private final String words;

        Reason(Weight weight, String words) {
            this.weight = weight;
            this.words = words;
        }
    }

    public static Objection to(Reason reason, int line, String cell) {
        return new Objection(reason, line, Source.quote(cell), "");
    }

    public static Objection toColumn(Reason reason, String column) {
        return new Objection(reason, 0, column, column);
    }

    public boolean asksToSkip() {
        return reason == Reason.FIRST_ROW || reason == Reason.LEADING_NUMBERS || reason == Reason.NOT_IN_MATRIX;
    }

    public Weight weight() {
        return reason.weight;
    }

    public String message(Source source) {
        return source.name() + (line > 0 ? ":" + line : "") + ": " + reason.words.replace("%s", subject);
    }
}
