package org.whittle.formats.internal.clauses;

import java.util.List;

/** The content of a DIMACS CNF file, or of a WCNF file with top, without top, or in the header-less 2022 form. */
public record ClauseFile(int variables, List<Clause> clauses, boolean weighted) {
    /** What to take a file without a {@code p} line for. */
    public enum Headerless {
        CNF,
        WCNF,
        /** WCNF, unless the file is also a 2-CNF, or something in it suggests CNF; then it is an error. */
        PROBABLY_WCNF
    }
}
