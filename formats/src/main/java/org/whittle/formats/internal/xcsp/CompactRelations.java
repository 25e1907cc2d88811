package org.whittle.formats.internal.xcsp;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.runs.Axis;
import org.whittle.core.internal.runs.Diagonals;
import org.whittle.core.internal.util.IntList;
import org.whittle.formats.internal.xcsp.expressions.Satisfying;
import org.whittle.formats.internal.xcsp.expressions.Translation;
import org.whittle.formats.internal.xcsp.syntax.Symbols;

/**
 * Makes the relations of binary constraints on two large domains without a matrix, where time and memory in proportion to the
 * domains are enough. Work is counted and not timed, so that a file is read in the same way on any machine.
 */
final class CompactRelations {
    /** A domain with more holes than this for each value has too many differences to try. */
    private static final int MOST_SPREAD = 16;

    private static final int MOST_TRIED_PER_VALUE = 128;

    /** Past this many tuples tried in vain, a file is taken to have no further relation of few runs. */
    private static final long MOST_TRIED_IN_VAIN = 50_000_000;

    private final Symbols symbols;
    private final Deadline deadline;
    private final Map<Domain, Axis> axes = new HashMap<>();
    private final Map<ConstraintForm, Relation> made = new HashMap<>();
    private long triedInVain;

    /** Ends an attempt. */
    private static final class Irregular extends RuntimeException {
        private static final long serialVersionUID = 1;

        Irregular() {
            super(null, null, false, false);
        }
    }

    CompactRelations(Symbols symbols, Deadline deadline) {
        this.symbols = symbols;
        this.deadline = deadline;
    }

    /** The relation if it depends on a difference, or {@link #find} has made it. This wastes no work. */
    Optional<Relation> evident(ConstraintForm form) {
        return Optional.ofNullable(form.isWidePair() ? made.computeIfAbsent(form, this::ofDifference) : null);
    }

    /** As {@link #evident}, and otherwise tries whether rows and columns are a few runs each. */
    Optional<Relation> find(ConstraintForm form) {
        return evident(form)
                .or(() -> Optional.ofNullable(form.isWidePair() ? made.computeIfAbsent(form, this::ofRuns) : null));
    }

    private static long span(Domain domain) {
        return (long) domain.value(domain.size() - 1) - domain.value(0) + 1;
    }

    private Axis axis(Domain domain) {
        return axes.computeIfAbsent(
                domain,
                key -> Axis.of(
                        (int) span(domain),
                        IntStream.range(0, domain.size())
                                .map(a -> domain.value(a) - domain.value(0))
                                .toArray()));
    }

    /** Evaluates the condition once for each difference, at most. */
    private @Nullable Relation ofDifference(ConstraintForm form) {
        Domain rows = form.domains().get(0);
        Domain columns = form.domains().get(1);
        long count = span(rows) + span(columns) - 1;
        if (form.tuples() != null
                || rows.isSymbolic()
                || columns.isSymbolic()
                || count > (long) MOST_SPREAD * (rows.size() + columns.size())
                || !Translation.leavesUnchanged(form.terms().get(0))) {
            return null;
        }
        int least = 1 - (int) span(rows);
        IntList cuts = new IntList();
        try {
            Satisfying.differences(
                            form.terms().get(0),
                            (long) columns.value(0) - rows.value(rows.size() - 1),
                            (int) count,
                            tried -> deadline.check("reading"))
                    .forEach((from, to) -> {
                        if (!cuts.isEmpty() && cuts.get(cuts.size() - 1) == least + from[1]) {
                            cuts.pop();
                        } else {
                            cuts.add(least + from[1]);
                        }
                        cuts.add(least + to[1]);
                    });
        } catch (InputException overflow) {
            // No two values need have that difference. If two do, tabulating reports them.
            return null;
        }
        int[] inner = IntStream.of(cuts.toArray())
                .filter(cut -> cut > least && cut < least + count)
                .toArray();
        return Relation.of(new Diagonals(axis(rows), axis(columns), !cuts.isEmpty() && cuts.get(0) == least, inner));
    }

    private @Nullable Relation ofRuns(ConstraintForm form) {
        if (triedInVain > MOST_TRIED_IN_VAIN) {
            return null;
        }
        int rows = form.domains().get(0).size();
        int columns = form.domains().get(1).size();
        long mostTried = (long) MOST_TRIED_PER_VALUE * (rows + columns);
        Relation.Builder builder = new Relation.Builder(rows, columns, !form.allowed());
        long[] tried = {0};
        try {
            form.boxes(symbols, more -> {
                        deadline.check("reading");
                        tried[0] += more;
                        if (tried[0] > mostTried) {
                            throw new Irregular();
                        }
                    })
                    .forEach((from, to) -> {
                        for (int a = from[0]; a < to[0]; a++) {
                            if (!builder.isListing()) {
                                throw new Irregular();
                            }
                            builder.set(a, from[1], to[1], form.allowed());
                        }
                    });
            return Optional.ofNullable(builder.buildAsRuns()).orElseThrow(Irregular::new);
        } catch (Irregular | InputException none) {
            triedInVain += mostTried;
            return null;
        }
    }
}
