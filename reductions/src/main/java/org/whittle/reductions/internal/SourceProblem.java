package org.whittle.reductions.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Problem;
import org.whittle.search.Goal;

/**
 * What stands behind a {@link Problem}: where its sources come from. Each source comes with its {@link Construction}, which
 * solves it, maps both ways and has the words. A new problem implements both, and joins {@link SourceProblems}.
 */
public interface SourceProblem {
    /** The options that only some problems take. */
    enum Option {
        TABLE,
        WEIGHTED,

        GADGET
    }

    Problem problem();

    default Set<Option> options() {
        return Set.of();
    }

    /** The problems that this one may first be reduced to. */
    default List<Problem> ways() {
        return List.of();
    }

    /** The literals that a gadget's clause block needs at least. */
    default int width() {
        return 2;
    }

    /** Throws {@link org.whittle.core.InputException} with file, line and cause. */
    Loaded read(Source source, Request request);

    default Loaded read(Path file, Request request) {
        return read(Source.read(file, request.deadline()), request);
    }

    /** See {@link org.whittle.reductions.RandomReductions#small}. */
    Construction small(int first, int second, RandomGenerator random, Request request);

    /** A source of so many sets, Booleans or vertices, whose optimum is known by construction. */
    Loaded planted(int size, RandomGenerator random, Request request);

    /** The ending of a file that holds a {@link Construction#sourceText}. */
    String ending(Request request);

    default RuleSet defaultRules() {
        return RuleSet.of(Rule.SCSS);
    }

    /** Which sequences the theorem predicts. */
    default Goal goal() {
        return Goal.LONGEST;
    }

    /** Whether the instance of a planted source takes so much memory that only one should be made at a time. */
    default boolean isLarge(int size) {
        return false;
    }

    /** The problem and the options that lead to its instance, as a command takes them. */
    default String arguments(Request request) {
        return problem().toString();
    }

    /** Requests that give the same source another instance, by an option that this one leaves open. */
    default List<Request> alternatives(Request request) {
        return List.of();
    }

    /** The given size, or for 0 a random one that leans towards the most. */
    static int sizeOr(int size, int most, RandomGenerator random) {
        return size > 0 ? size : 1 + Math.max(random.nextInt(most), random.nextInt(most));
    }
}
