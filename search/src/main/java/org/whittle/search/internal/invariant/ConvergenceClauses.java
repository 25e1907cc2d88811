package org.whittle.search.internal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.search.internal.model.Circuit;
import org.whittle.search.internal.model.IncrementalEvaluator;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.work.Tunable;

/**
 * Makes the clauses that say that no step is left. Each says that a value is gone, or else that some atom of a sufficient
 * condition for its step is false. They hold at the end of a convergent sequence, but not along it, so they are no part of
 * an invariant.
 */
final class ConvergenceClauses {

    private ConvergenceClauses() {}

    /** A few short ones for each value. */
    static List<int[]> evident(Part part) {
        List<List<int[]>> reasons = new ArrayList<>();
        for (int node = 0; node < part.root(0); node++) {
            reasons.add(shortReasons(part, node, reasons));
        }
        List<int[]> clauses = new ArrayList<>();
        for (int value = 0; value < part.size(); value++) {
            int owner = value;
            // A pool asks for a value other than its owner.
            reasons.get(part.precondition(value)).stream()
                    .filter(atoms -> Arrays.stream(atoms).noneMatch(atom -> Circuit.valueOf(atom) == owner))
                    .forEach(atoms -> clauses.add(clause(owner, Arrays.stream(atoms))));
        }
        return clauses;
    }

    /** Small sets of atoms that make a node true, given those of the nodes before it. */
    private static List<int[]> shortReasons(Part part, int node, List<List<int[]>> earlier) {
        Circuit circuit = part.circuit;
        if (circuit.isAtom(node)) {
            return List.of(new int[] {node});
        }
        boolean all = circuit.kind(node) == Circuit.Kind.ALL;
        List<int[]> reasons = all ? List.of(new int[0]) : List.of();
        for (int child : circuit.children(node)) {
            List<int[]> more = earlier.get(child);
            if (more.isEmpty() || (all && reasons.isEmpty())) {
                reasons = all ? List.of() : reasons;
                continue;
            }
            Stream<int[]> combined = all
                    ? reasons.stream()
                            .flatMap(some -> more.stream()
                                    .map(other -> IntStream.concat(Arrays.stream(some), Arrays.stream(other))
                                            .distinct()
                                            .toArray()))
                    : Stream.concat(reasons.stream(), more.stream());
            reasons = combined.filter(atoms -> atoms.length <= part.tuning.asInt(Tunable.MOST_REASON_ATOMS)
                            && Arrays.stream(atoms)
                                            .map(Circuit::valueOf)
                                            .distinct()
                                            .count()
                                    == atoms.length)
                    .sorted(Comparator.comparingInt(atoms -> atoms.length))
                    .limit(part.tuning.asInt(Tunable.MOST_REASONS))
                    .toList();
        }
        return reasons;
    }

    /** One that is false for each value that can go in a state. */
    static List<int[]> brokenBy(Part part, BitSet state) {
        IncrementalEvaluator evaluation = new IncrementalEvaluator(part, false);
        state.stream().forEach(evaluation::eliminate);
        List<int[]> clauses = new ArrayList<>();
        for (int value = 0; value < part.size(); value++) {
            if (evaluation.canGo(value)) {
                BitSet reasons = new BitSet();
                explain(part.circuit, evaluation, part.root(value), Circuit.here(value), reasons);
                clauses.add(clause(value, reasons.stream().filter(part.circuit::isAtom)));
            }
        }
        return clauses;
    }

    private static void explain(Circuit circuit, IncrementalEvaluator evaluation, int node, int own, BitSet reasons) {
        if (!reasons.get(node)) {
            reasons.set(node);
            Arrays.stream(circuit.children(node))
                    .filter(child -> child != own && evaluation.isTrue(child))
                    .limit(circuit.kind(node) == Circuit.Kind.ALL ? Long.MAX_VALUE : 1)
                    .forEach(child -> explain(circuit, evaluation, child, own, reasons));
        }
    }

    private static int[] clause(int value, IntStream atoms) {
        return IntStream.concat(IntStream.of(ClauseSet.gone(value)), atoms.map(atom -> -ClauseSet.literal(atom)))
                .distinct()
                .toArray();
    }
}
