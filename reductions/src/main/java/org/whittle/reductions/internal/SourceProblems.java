package org.whittle.reductions.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.whittle.reductions.Problem;
import org.whittle.reductions.internal.circuits.MaxSatProblem;
import org.whittle.reductions.internal.clauses.SatProblem;
import org.whittle.reductions.internal.clauses.ShortClausesProblem;
import org.whittle.reductions.internal.cover.SetCoverProblem;
import org.whittle.reductions.internal.graphs.FeedbackSetProblem;
import org.whittle.reductions.internal.graphs.VertexCoverProblem;

/** The only place that names the class behind each {@link Problem}. */
public final class SourceProblems {
    private static final List<SourceProblem> ALL = List.of(
            new SetCoverProblem(),
            new ShortClausesProblem(2),
            new ShortClausesProblem(3),
            new SatProblem(),
            new MaxSatProblem(),
            new FeedbackSetProblem(),
            new VertexCoverProblem());

    private SourceProblems() {}

    public static SourceProblem of(Problem problem) {
        return ALL.stream().filter(one -> one.problem() == problem).findFirst().orElseThrow();
    }

    /** The names of the problems that take an option. */
    public static String taking(SourceProblem.Option option) {
        return ALL.stream()
                .filter(one -> one.options().contains(option))
                .map(one -> one.problem().toString())
                .collect(Collectors.joining(", "));
    }
}
