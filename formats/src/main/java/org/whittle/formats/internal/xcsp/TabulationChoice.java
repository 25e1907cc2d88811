package org.whittle.formats.internal.xcsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.Tabulation;
import org.whittle.formats.internal.xcsp.syntax.Symbols;

/** Decides from their sizes which constraints are tabulated, and which are carried along. The heap plays no part. */
record TabulationChoice(
        Map<ConstraintForm, Uses> uses, Symbols symbols, Deadline deadline, Map<ConstraintForm, Double> listedCounts) {
    TabulationChoice(Map<ConstraintForm, Uses> uses, Symbols symbols, Deadline deadline) {
        this(uses, symbols, deadline, new HashMap<>());
    }
    /** What reads and converges within seconds. */
    private static final double BUDGET_BYTES = 48 << 20;

    private static final double MOST_TRIED = 50_000;

    /** Whether all constraints are within the limits for tables. Stored results rely on such files being tabulated whole. */
    boolean fitsWhole() {
        List<ConstraintForm> wide =
                uses.keySet().stream().filter(form -> form.domains().size() > 2).toList();
        if (uses.keySet().stream().mapToLong(ConstraintForm::binaryBytes).sum() > Limits.MOST_TABLE_BYTES
                || wide.stream().anyMatch(form -> form.isTried() && form.assignments() > Tabulation.MOST_ASSIGNMENTS)) {
            return false;
        } else if (2
                        * wide.stream()
                                .mapToDouble(form -> form.assignments() * bytesPerTuple(form))
                                .sum()
                <= Limits.MOST_TABLE_BYTES) {
            return true;
        }
        double total = 0;
        for (ConstraintForm form : wide) {
            double listed = countListed(form);
            double kept =
                    form.allowed() ? Math.min(listed, form.assignments()) : Math.max(0, form.assignments() - listed);
            total += kept * bytesPerTuple(form);
            if (total > Limits.MOST_TABLE_BYTES
                    || 2 * Math.max(listed, kept) * bytesPerTuple(form) > Limits.MOST_TABLE_BYTES) {
                return false;
            }
        }
        return true;
    }

    private double countListed(ConstraintForm form) {
        return listedCounts.computeIfAbsent(form, key -> form.countListed(symbols, deadline));
    }

    private static long bytesPerTuple(ConstraintForm form) {
        return Table.bytesPerTuple(form.domains().size());
    }

    /** For each statement, the places of its forms among the {@link #uses}. */
    private int[][] formsOf(int statements) {
        return IntList.inverse(
                uses.values().stream()
                        .map(use -> Arrays.stream(use.statements().toArray())
                                .distinct()
                                .toArray())
                        .toArray(int[][]::new),
                statements);
    }

    /**
     * Adds to the carried statements those that do not fit the budget as matrices and tables, when the smallest are taken
     * first. Stored results rely on this choice too.
     */
    void carryTheLargest(int statements, BitSet carried) {
        double[] bytes = uses.keySet().stream().mapToDouble(this::bytes).toArray();
        int[][] formsOf = formsOf(statements);
        double[] sizes = Arrays.stream(formsOf)
                .mapToDouble(own ->
                        Arrays.stream(own).mapToDouble(form -> bytes[form]).sum())
                .toArray();
        double left = BUDGET_BYTES;
        for (int statement : IntStream.range(0, statements)
                .filter(one -> !carried.get(one))
                .boxed()
                .sorted(Comparator.comparingDouble(one -> sizes[one]))
                .toList()) {
            double more = Arrays.stream(formsOf[statement])
                    .mapToDouble(form -> bytes[form])
                    .sum();
            if (more > left) {
                carried.set(statement);
            } else {
                left -= more;
                // Statements of one shape share its table.
                Arrays.stream(formsOf[statement]).forEach(form -> bytes[form] = 0);
            }
        }
    }

    /**
     * Those of some statements that need memory only in proportion to their domains, as far as they fit a second budget in the
     * order of the file. All their constraints are binary, so the domains do not depend on this choice. Beside its
     * relation, each binary constraint needs a bit for each value while the rules run.
     */
    BitSet compactAmong(int statements, BitSet among, CompactRelations compact) {
        List<ConstraintForm> forms = List.copyOf(uses.keySet());
        int[][] formsOf = formsOf(statements);
        double[] sets = new double[statements];
        uses.forEach((form, use) -> {
            double bytes = form.domains().stream().mapToInt(Domain::size).sum() / (double) Byte.SIZE;
            Arrays.stream(use.statements().toArray()).forEach(statement -> sets[statement] += bytes);
        });
        BitSet chosen = new BitSet();
        double[] left = {BUDGET_BYTES};
        Map<ConstraintForm, Boolean> taken = new HashMap<>();
        Predicate<ConstraintForm> take = form -> {
            long bytes =
                    form.isWidePair() ? compact.find(form).map(Relation::bytes).orElse(-1L) : form.binaryBytes();
            left[0] -= Math.max(0, bytes);
            return bytes >= 0;
        };
        among.stream().forEach(statement -> {
            List<ConstraintForm> own =
                    Arrays.stream(formsOf[statement]).mapToObj(forms::get).toList();
            if (own.stream().allMatch(form -> form.domains().size() == 2)
                    && own.stream()
                            .allMatch(form -> sets[statement] <= left[0] && taken.computeIfAbsent(form, take::test))) {
                left[0] -= sets[statement];
                chosen.set(statement);
            }
        });
        return chosen;
    }

    private double bytes(ConstraintForm form) {
        if (form.domains().size() <= 2) {
            return (double) form.binaryBytes();
        } else if (!form.isTried()) {
            return countListed(form) * bytesPerTuple(form);
        }
        return form.assignments() > MOST_TRIED ? Double.POSITIVE_INFINITY : form.assignments() * bytesPerTuple(form);
    }
}
