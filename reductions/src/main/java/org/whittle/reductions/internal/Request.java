package org.whittle.reductions.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.RuleSet;
import org.whittle.reductions.Problem;
import org.whittle.reductions.internal.gadget.GadgetSpecification;

/**
 * What the user says about a source and its instance.
 *
 * @param via the problem that the source is first reduced to; null for the default
 * @param gadget null for the built-in reduction
 * @param rules those that the instance is meant for; null for the default
 * @param format empty to recognise it
 */
public record Request(
        @Nullable Problem via,
        @Nullable GadgetSpecification gadget,
        @Nullable RuleSet rules,
        boolean weighted,
        String format,
        Table table,
        Deadline deadline,
        Consumer<String> notices) {
    public static final Request DEFAULT =
            new Request(null, null, null, false, "", new Table("", 0, List.of()), Deadline.none(), notice -> {});

    /** Where a table lies in its file. */
    public record Table(String sheet, int skippedLines, List<String> ignoredColumns) {}

    public Request via(Problem other) {
        return new Request(other, gadget, rules, weighted, format, table, deadline, notices);
    }

    public Request under(RuleSet other) {
        return new Request(via, gadget, other, weighted, format, table, deadline, notices);
    }
}
