package org.whittle.reductions.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Checker;
import org.whittle.core.Claim;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.search.Goal;

/** One reduction applied to one source. A new reduction implements this, and joins the contract test. */
public interface Construction {
    /**
     * A source solution, with what the theorem says of it.
     *
     * @param length by the theorem's formula, not by counting the steps
     * @param steps the sequence under a rule set; throws {@link org.whittle.core.CheckFailure} if there is none
     */
    record Plan(SourceSolution solution, int length, BiFunction<RuleSet, Deadline, List<Claim>> steps) {
        /** The steps as the checker has replayed them; throws {@link org.whittle.core.DeadlineException} if time is up first. */
        public Sequence replay(Instance instance, RuleSet rules, Deadline deadline) {
            deadline.check("checking");
            Checker checker = new Checker(instance, rules, deadline);
            steps.apply(rules, deadline).forEach(checker::apply);
            return checker.sequence();
        }
    }

    /** The best plan found by solving the source directly, and a length that by the theorem no convergent sequence beats. */
    record Solved(Plan plan, int bound) {

        public boolean proven() {
            return plan.length() == bound;
        }
    }

    Instance instance();

    /** Which sequences the theorem predicts. */
    default Goal goal() {
        return Goal.LONGEST;
    }

    /** The rule sets that the theorem is stated for. */
    List<RuleSet> rules();

    /** Throws {@link org.whittle.core.CheckFailure} if the items are not a cover, or not an assignment. */
    Plan plan(List<Integer> items);

    /**
     * Reads a solution from a file, in a form of {@link SolutionSyntax}. Throws {@link InputException} if it is malformed, and
     * {@link org.whittle.core.CheckFailure} if it is no solution.
     */
    List<Integer> readSolution(Source source, String format);

    /** The source solution that a sequence stands for; throws {@link org.whittle.core.CheckFailure} if there is none. */
    SourceSolution extract(Sequence sequence);

    /** Solves the source problem without looking at the instance. */
    Solved solve(DirectSolver solver);

    /** By brute force, the solutions that the convergent states should stand for; empty if none is claimed. */
    default Optional<Set<List<Integer>>> correspondents() {
        return Optional.empty();
    }

    /** Whether no two convergent states should stand for the same solution. */
    default boolean isOneToOne() {
        return true;
    }

    /** The same reduction on each source that lacks one clause, set or element. */
    Stream<Construction> smaller();

    /** The source as a file. */
    String sourceText();

    /** In words, without its items. */
    String describe(SourceSolution solution);

    /** In words, what solving the source has come to. */
    default String describeBest(SourceSolution solution, boolean proven) {
        if (!solution.feasible()) {
            return proven ? "the hard clauses are unsatisfiable" : "no solution found";
        }
        return describe(solution) + (proven ? ", optimal" : ", not proven optimal");
    }

    /** The value in the file's own units. */
    default Number valueOf(SourceSolution solution) {
        return solution.value();
    }

    /** What solving the source has come to, for a JSON document. What is not proven is null. */
    default Map<String, @Nullable Object> fields(SourceSolution solution, boolean proven) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("sourceOptimum", proven && solution.feasible() ? valueOf(solution) : null);
        return fields;
    }

    /** Whether the source has a solution; null if that is open. */
    static @Nullable Boolean isFeasible(SourceSolution best, boolean proven) {
        return (proven || best.feasible()) ? best.feasible() : null;
    }

    /** As {@link #requireRules(RuleSet, Deadline)}, with no time limit. */
    default void requireRules(RuleSet rules) {
        requireRules(rules, Deadline.none());
    }

    /**
     * Throws {@link InputException} unless the theorem holds under a rule set. It holds under a set that allows the same
     * steps as a stated one. A set between two stated ones is left to {@link #requireProof}.
     */
    default void requireRules(RuleSet rules, Deadline deadline) {
        if (rules().stream().noneMatch(weaker -> includes(rules, weaker))
                || rules().stream().noneMatch(stronger -> includes(stronger, rules))) {
            throw new InputException("this reduction holds for "
                    + rules().stream().map(RuleSet::toString).collect(Collectors.joining(" and "))
                    + ", with or without weaker rules; it claims nothing about " + rules);
        } else if (rules().stream().noneMatch(stated -> includes(stated, rules) && includes(rules, stated))) {
            requireProof(rules, deadline);
        }
    }

    /**
     * Throws {@link InputException} unless the theorem is proved for a rule set between two stated ones, which does not
     * follow from those two. The default suits a reduction whose proof covers every such set, as that for Set Cover does.
     */
    default void requireProof(RuleSet between, Deadline deadline) {}

    /** As {@link #requireRules}, but the claim of a user's gadget has to be proved too, since an answer is to rest on it. */
    default void requireTheorem(RuleSet rules, Deadline deadline) {
        requireRules(rules, deadline);
    }

    private static boolean includes(RuleSet stronger, RuleSet weaker) {
        return weaker.list().stream().allMatch(stronger::includes);
    }
}
