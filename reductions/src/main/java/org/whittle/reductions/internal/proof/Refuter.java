package org.whittle.reductions.internal.proof;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.Elimination;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.gadget.AssignmentSequence;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.gadget.VariableBlockEnds;
import org.whittle.search.Optimizer;

/** Tests the claim on one formula that may be too large to explore by the definitions. */
final class Refuter {
    private static final int RANDOM_ORDERS = 8;
    private static final int MOST_CLAUSES_TO_LIST_ENDS = 8;

    /** The work of listing the ends is counted in looks at the deadline, so that the verdict is the same on any machine. */
    private static final long MOST_LOOKS = 20_000;

    private Refuter() {}

    /**
     * A cheaper test, which may miss a fault. It tries some random orders, and steers towards each assignment. It lists the
     * ends only if the formula is short or an assignment was not reached, and gives up if that takes long.
     */
    static Optional<Counterexample> sample(
            GadgetSpecification gadget, Clauses formula, RuleSet rules, Deadline deadline) {
        deadline.check("looking for a counterexample");
        FormulaEncoding encoding = new FormulaEncoding(gadget, formula);
        List<Sequence> sequences = Stream.concat(
                        IntStream.range(0, RANDOM_ORDERS)
                                .mapToObj(seed -> Elimination.of(encoding.instance, rules)
                                        .order(StandardOrder.RANDOM)
                                        .seed(seed)
                                        .run()),
                        formula.assignments()
                                .map(assignment -> AssignmentSequence.towards(
                                        assignment, gadget, encoding.instance, rules, deadline)))
                .toList();
        Optional<Counterexample> found = firstWrongEnd(encoding, sequences, deadline);
        if (found.isPresent()
                || (formula.list().size() > MOST_CLAUSES_TO_LIST_ENDS
                        && missingEnd(encoding, rules, gone(sequences)).isEmpty())) {
            return found;
        }
        AtomicLong looks = new AtomicLong();
        try {
            return test(encoding, rules, deadline.orWhen(() -> looks.incrementAndGet() > MOST_LOOKS));
        } catch (DeadlineException tooMany) {
            return Optional.empty();
        }
    }

    /** Throws {@link DeadlineException} if time is up or the convergent states are too many to list. */
    static Optional<Counterexample> test(FormulaEncoding encoding, RuleSet rules, Deadline deadline) {
        // One run finds most faults, also where the ends are too many.
        Sequence greedy =
                Elimination.of(encoding.instance, rules).deadline(deadline).run();
        deadline.check("testing a formula");
        List<Sequence> sequences = encoding.mayEndIn(gone(greedy))
                ? Optimizer.of(encoding.instance, rules).deadline(deadline).convergentSequences()
                : List.of(greedy);
        return firstWrongEnd(encoding, sequences, deadline).or(() -> missingEnd(encoding, rules, gone(sequences)));
    }

    private static Optional<Counterexample> firstWrongEnd(
            FormulaEncoding encoding, List<Sequence> sequences, Deadline deadline) {
        for (Sequence sequence : sequences) {
            if (!encoding.mayEndIn(gone(sequence))) {
                Checker.verify(sequence, deadline);
                return Optional.of(wrongEnd(encoding, gone(sequence), sequence));
            }
        }
        return Optional.empty();
    }

    private static List<BitSet> gone(List<Sequence> sequences) {
        return sequences.stream().map(Refuter::gone).toList();
    }

    private static BitSet gone(Sequence sequence) {
        return VariableBlockEnds.gone(sequence.end(), 0, sequence.instance().variableCount());
    }

    static Counterexample wrongEnd(FormulaEncoding encoding, BitSet gone, Sequence sequence) {
        List<Integer> assignment = encoding.assignment(gone);
        return new Counterexample(
                encoding.formula, sequence.rules(), assignment, encoding.claimed(assignment), sequence);
    }

    static Optional<Counterexample> missingEnd(FormulaEncoding encoding, RuleSet rules, List<BitSet> ends) {
        Set<List<Integer>> reached = ends.stream().map(encoding::assignment).collect(Collectors.toSet());
        return encoding.formula
                .assignments()
                .filter(assignment -> !reached.contains(assignment))
                .findFirst()
                .map(assignment ->
                        new Counterexample(encoding.formula, rules, assignment, encoding.claimed(assignment), null));
    }
}
