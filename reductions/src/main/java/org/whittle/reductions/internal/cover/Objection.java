package org.whittle.reductions.internal.cover;

import org.whittle.formats.internal.io.Source;

/**
 * Something that speaks against a reading, or that the user should know about it.
 *
 * @param line 0 if it concerns the whole file
 * @param subject what the reason's words are about
 * @param column the column whose omission would answer the objection, or empty
 * @param skip whether skipping the line would answer it
 */
record Objection(Reason reason, int line, String subject, String column, boolean skip) {
    enum Weight {
        /** The reading is taken, with a notice. */
        NOTICE,
        /** The reading is offered, but not taken without a format. */
        DOUBT,
        /** The reading is not offered, but a format still gives it. */
        UNLIKELY,
        /** There is no such reading. */
        MISFIT
    }

    enum Reason {
        COSTS(Weight.NOTICE, "the costs are ignored; the reduction counts sets"),
        LEFT_OUT(Weight.NOTICE, "%s is left out, since it holds no elements"),
        CASE(Weight.NOTICE, "%s"),
        ORIENTATION(Weight.NOTICE, "the first column is taken for the sets; if it holds the elements, give %s"),
        HEADER(Weight.DOUBT, "the row that starts with %s may be a title, a header, a note or counts, and not a set"),
        COUNTS(Weight.DOUBT, "the counts in the header do not bear out %s"),
        TOTAL(Weight.DOUBT, "this row looks like a total, not a set, and would be left out"),
        EMPTY_SET(Weight.DOUBT, "the set %s is empty"),
        REPEATED(Weight.DOUBT, "%s is listed twice in one set"),
        ODD_NAME(Weight.DOUBT, "%s is unlike the other names"),
        COLUMN(Weight.DOUBT, "column %s may hold names, costs, counts or closing marks, and not elements"),
        GRID(Weight.DOUBT, "it may matter in which column a cell stands"),
        SINGLETONS(Weight.DOUBT, "so many sets have one element that the lines may mean something else"),
        MARKS(Weight.UNLIKELY, "cells such as %s look like the marks of a matrix, not like elements"),
        MEASUREMENTS(Weight.UNLIKELY, "this looks like a table of distances or amounts, not of memberships"),
        ODD_ELEMENT(Weight.UNLIKELY, "%s is unlike the other elements; ranges and remarks are not read"),
        OTHER_COLUMN(Weight.MISFIT, "column %s holds costs, totals or other details, and no memberships"),
        CELL(Weight.MISFIT, "expected %s"),
        NAME_TWICE(Weight.MISFIT, "the name %s is used twice"),
        UNIVERSE(Weight.MISFIT, "the element %s is not in the universe that the file gives");

        private final Weight weight;
        private final String words;

        Reason(Weight weight, String words) {
            this.weight = weight;
            this.words = words;
        }

        Objection at(int line, String subject) {
            return new Objection(this, line, subject, "", false);
        }
    }

    Objection orIgnore(String ignored) {
        return new Objection(reason, line, subject, ignored, skip);
    }

    Objection orSkip(boolean helps) {
        return new Objection(reason, line, subject, column, helps);
    }

    Weight weight() {
        return reason.weight;
    }

    String message(Source source) {
        return source.name() + (line > 0 ? ":" + line : "") + ": " + reason.words.replace("%s", subject);
    }
}
