package org.whittle.reductions;

import java.util.Optional;
import java.util.OptionalInt;
import org.whittle.core.Sequence;
import org.whittle.core.internal.util.Names;
import org.whittle.search.Optimum;

/**
 * What an experiment says about a reduction.
 *
 * @param verdict whether the theorem held
 * @param reason what was refuted or left open, in words; empty when confirmed
 * @param solution the best source solution known
 * @param predicted the theorem's length for the source's optimum; empty if that was not proven in time
 * @param search what the engine found on the generated instance
 * @param mapped the checked sequence that the source solver's solution stands for; empty if it fails, or took too long
 */
public record Validation(
        Verdict verdict,
        String reason,
        SourceSolution solution,
        OptionalInt predicted,
        Optimum search,
        Optional<Sequence> mapped) {
    public Validation(Verdict verdict, String reason, SourceSolution solution, OptionalInt predicted, Optimum search) {
        this(verdict, reason, solution, predicted, search, Optional.empty());
    }

    /** {@link #toString} gives the name that documents use. */
    public enum Verdict {
        CONFIRMED,
        REFUTED,
        UNDECIDED;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }
}
