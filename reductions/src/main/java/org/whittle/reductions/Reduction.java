package org.whittle.reductions;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.cover.layouts.CoverReading;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;

/** A source problem with the instance that a hardness proof builds from it. {@link SourceReader} makes these. */
public final class Reduction {
    private final Construction construction;

    private final String description;
    private final List<String> names;

    /** Null unless the source is a Set Cover file. */
    private final @Nullable CoverReading file;

    /** A solution that is optimal by construction; empty if none is known. */
    private final List<Integer> planted;

    /**
     * What shows a misreading below the first lines of a Set Cover file.
     *
     * @param last the last set, written as {@link #firstSets} are
     * @param smallest the fewest elements that a set has
     * @param largest the most
     */
    public record SetSummary(String last, int smallest, int largest) {}

    Reduction(Construction construction, String description, List<Integer> planted) {
        this(construction, description, null, planted);
    }

    Reduction(Construction construction, CoverReading file) {
        this(construction, file.description(), file, List.of());
    }

    private Reduction(
            Construction construction, String description, @Nullable CoverReading file, List<Integer> planted) {
        this.construction = construction;
        this.description = description;
        this.names = file == null ? List.of() : file.names();
        this.file = file;
        this.planted = planted;
    }

    Construction construction() {
        return construction;
    }

    /** What was read, such as "4 sets over 6 elements, named by the first column". */
    public String description() {
        return description;
    }

    /** The first two sets of a Set Cover file as read, such as {@code A = {1, 2}, B = {2, 3}}; otherwise empty. */
    public String firstSets() {
        return file == null ? "" : file.show(0, 2);
    }

    /** Empty unless the source is a Set Cover file. */
    public Optional<SetSummary> setSummary() {
        return Optional.ofNullable(file).map(read -> {
            IntSummaryStatistics sizes =
                    read.cover().sets().stream().mapToInt(set -> set.length).summaryStatistics();
            int sets = read.cover().sets().size();
            return new SetSummary(read.show(sets - 1, sets), sizes.getMin(), sizes.getMax());
        });
    }

    /** A solution's items as the file calls them: the names of the sets if they have any, and otherwise the numbers. */
    public List<String> namesOf(SourceSolution solution) {
        return solution.items().stream()
                .map(item -> names.isEmpty() ? item.toString() : names.get(item - 1))
                .toList();
    }

    /** The source problem as a DIMACS or PACE file. */
    public String sourceText() {
        return construction.sourceText();
    }

    public Instance instance() {
        return construction.instance();
    }

    /** The rule sets for which the reduction is claimed. */
    public List<RuleSet> rules() {
        return construction.rules();
    }

    /**
     * Reads a cover or an assignment, as a person types it or a solver prints it. For a cover, the format is {@code names},
     * {@code numbers} or {@code pace}; it is recognised if empty. Throws {@link org.whittle.core.InputException} with file, line
     * and cause, and {@link org.whittle.core.CheckFailure} for sets that are no cover or an assignment that fails a SAT problem.
     */
    public List<Integer> readSolution(Path file, String format) {
        return construction.readSolution(
                Source.read(file, Deadline.none()), format.strip().toLowerCase(Locale.ROOT));
    }

    /**
     * The checked sequence that a source solution stands for; its length is the theorem's prediction. Throws
     * {@link org.whittle.core.CheckFailure} if the items are no solution.
     */
    public Sequence sequenceOf(List<Integer> items, RuleSet rules) {
        construction.requireRules(rules);
        return construction.plan(items).replay(instance(), rules, Deadline.none());
    }

    /**
     * The longest sequence by the reduction's theorem. Only the source is solved, until the deadline, and the checker replays the
     * sequence. A gadget of your own is proved first; throws {@link org.whittle.core.InputException} if that fails, or if the
     * theorem says nothing about the rules.
     */
    public Optimum longest(RuleSet rules, Deadline deadline, Consumer<String> notices) {
        construction.requireTheorem(rules, deadline);
        Construction.Solved solved = planted.isEmpty()
                ? construction.solve(new DirectSolver(Engine.AUTO, deadline, notices))
                : plantedOptimum();
        Sequence sequence = solved.plan().replay(instance(), rules, Deadline.none());
        if (!sequence.converged()) {
            // A cover that is not proven smallest may have sets to spare.
            sequence = Elimination.of(instance(), rules).after(sequence.steps()).run();
            Checker.verify(sequence);
        }
        if (sequence.eliminated() < solved.plan().length() || sequence.eliminated() > solved.bound()) {
            throw new IllegalStateException("the theorem gives " + solved.plan().length() + " to " + solved.bound()
                    + " steps, and the sequence has " + sequence.eliminated());
        }
        return new Optimum(Goal.LONGEST, sequence, solved.bound());
    }

    private Construction.Solved plantedOptimum() {
        Construction.Plan plan = construction.plan(planted);
        return new Construction.Solved(plan, plan.length());
    }

    /** The source solution that a sequence on {@link #instance} stands for. */
    public SourceSolution extract(Sequence sequence) {
        construction.requireRules(sequence.rules());
        return construction.extract(sequence);
    }
}
