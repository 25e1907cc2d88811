package org.whittle.formats.internal.clauses;

import java.util.List;

/** The content of a DIMACS CNF file, or of a WCNF file with top, without top, or in the header-less 2022 form. */
public record ClauseFile(int variables, List<Clause> clauses, boolean weighted) {}
