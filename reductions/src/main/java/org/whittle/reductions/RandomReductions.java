package org.whittle.reductions;

import java.util.List;
import java.util.random.RandomGenerator;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.Loaded;
import org.whittle.reductions.internal.SourceProblems;
import org.whittle.reductions.internal.clauses.MaxSatConstruction;
import org.whittle.reductions.internal.clauses.RandomFormulas;
import org.whittle.reductions.internal.cover.SetCover;
import org.whittle.reductions.internal.cover.SetCoverConstruction;

/** Seeded random source problems, with their instances. */
public final class RandomReductions {
    private RandomReductions() {}

    /** Each set holds each element with the given chance; an element left over goes into one set. */
    public static Reduction setCover(int sets, int elements, double density, RandomGenerator random) {
        return of(new SetCoverConstruction(SetCover.random(sets, elements, density, random)));
    }

    /** Clauses of two distinct variables with weight 1, the usual random model. */
    public static Reduction maxTwoSat(int variables, int clauses, RandomGenerator random) {
        return of(new MaxSatConstruction(RandomFormulas.maxTwoSat(variables, clauses, random)));
    }

    /**
     * A small source with the odd cases mixed in: units, tautologies, duplicates, and for Max 2-SAT now and then weights
     * and hard clauses. A size of 0 is drawn at random.
     *
     * @param problem the kind of source
     * @param via for SAT, the problem that it is first reduced to
     * @param first the number of sets, variables or vertices
     * @param second the number of elements, clauses or edges
     * @param random the only source of chance
     */
    public static Reduction small(Problem problem, Problem via, int first, int second, RandomGenerator random) {
        SourceReader reader = new SourceReader(problem);
        return (SourceProblems.of(problem).ways().contains(via) ? reader.via(via) : reader)
                .random(first, second, random);
    }

    /** The same small sources, for Max 2-SAT, Max 3-SAT or SAT, through a gadget of your own. */
    public static Reduction small(Problem problem, Gadget gadget, int variables, int clauses, RandomGenerator random) {
        return new SourceReader(problem).gadget(gadget).random(variables, clauses, random);
    }

    private static Reduction of(Construction construction) {
        return new Reduction(new Loaded(construction, "a random source", List.of()));
    }
}
