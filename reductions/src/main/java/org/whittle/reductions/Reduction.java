package org.whittle.reductions;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.Loaded;
import org.whittle.search.Engine;
import org.whittle.search.Goal;
import org.whittle.search.Optimum;

/** A source problem with the instance that a hardness proof builds from it. {@link SourceReader} makes these. */
public final class Reduction {
    private final Loaded source;
    private final Construction construction;

    /**
     * What shows a misreading below the first lines of a Set Cover file.
     *
     * @param last the last set, written as {@link #firstSets} are
     * @param smallest the fewest elements that a set has
     * @param largest the most
     * @param costsIgnored whether the file has costs, and the reduction counts sets
     */
    public record SetSummary(String last, int smallest, int largest, boolean costsIgnored) {}

    Reduction(Loaded source) {
        this.source = source;
        this.construction = source.construction();
    }

    Construction construction() {
        return construction;
    }

    /** What was read, such as "4 sets over 6 elements, named by the first column". */
    public String description() {
        return source.description();
    }

    /** The first two sets of a Set Cover file as read, such as {@code A = {1, 2}, B = {2, 3}}; otherwise empty. */
    public String firstSets() {
        return Optional.ofNullable(source.sets()).map(Loaded.Sets::first).orElse("");
    }

    /** Empty unless the source is a Set Cover file. */
    public Optional<SetSummary> setSummary() {
        return Optional.ofNullable(source.sets())
                .map(sets -> new SetSummary(sets.last(), sets.smallest(), sets.largest(), sets.costsIgnored()));
    }

    /** A solution in words, such as "a cover of 3 sets". */
    public String describe(SourceSolution solution) {
        return construction.describe(solution);
    }

    /** In words, what a validation has found out about the source. */
    public String describeSource(Validation validation) {
        return construction.describeBest(
                validation.solution(), validation.predicted().isPresent());
    }

    /** The same as fields of a JSON document, such as {@code sourceOptimum}. What is not proven is null. */
    public Map<String, @Nullable Object> sourceFields(Validation validation) {
        return construction.fields(validation.solution(), validation.predicted().isPresent());
    }

    /** A solution's value as the file would write it, which differs where costs have decimals. */
    public Number valueOf(SourceSolution solution) {
        return construction.valueOf(solution);
    }

    /** In words, how {@link Validator#everyEnd} matches convergent states with solutions; empty if it does not. */
    public String correspondence() {
        return construction.correspondents().isEmpty()
                ? ""
                : "convergent states and solutions matching" + (construction.isOneToOne() ? " one to one" : "");
    }

    /** A solution's items as the file calls them: by their names if they have any, and otherwise by their numbers. */
    public List<String> namesOf(SourceSolution solution) {
        return solution.items().stream()
                .map(item -> source.names().isEmpty()
                        ? item.toString()
                        : source.names().get(item - 1))
                .toList();
    }

    /** The source problem as a DIMACS, PACE or OR-Library file. */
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

    /** As {@link #optimum}; throws {@link InputException} if the theorem is about the shortest sequence. */
    public Optimum longest(RuleSet rules, Deadline deadline, Consumer<String> notices) {
        if (construction.goal() != Goal.LONGEST) {
            throw new InputException("this reduction predicts the shortest sequence, and not the longest");
        }
        return optimum(rules, deadline, notices);
    }

    /**
     * The longest or shortest sequence by the theorem. Only the source is solved, until the deadline, and the checker replays the
     * sequence. A gadget of your own is proved first; throws {@link org.whittle.core.InputException} if that fails, or if the
     * theorem says nothing about the rules.
     */
    public Optimum optimum(RuleSet rules, Deadline deadline, Consumer<String> notices) {
        return optimum(rules, deadline, Deadline.none(), notices);
    }

    /** The same; throws {@link org.whittle.core.DeadlineException} if {@code checking} passes during the replay. */
    public Optimum optimum(RuleSet rules, Deadline deadline, Deadline checking, Consumer<String> notices) {
        construction.requireTheorem(rules, deadline);
        Construction.Solved solved = source.planted().isEmpty()
                ? construction.solve(new DirectSolver(Engine.AUTO, deadline, notices))
                : plantedOptimum();
        Sequence sequence = solved.plan().replay(instance(), rules, checking);
        if (!sequence.converged()) {
            // A cover that is not proven smallest may have sets to spare.
            sequence = Elimination.of(instance(), rules)
                    .after(sequence.steps())
                    .deadline(checking)
                    .run();
            checking.check("checking");
            Checker.verify(sequence, checking);
        }
        Goal goal = construction.goal();
        if (goal.prefers(solved.plan().length(), sequence.eliminated())
                || goal.prefers(sequence.eliminated(), solved.bound())) {
            throw new IllegalStateException("the theorem gives " + solved.plan().length() + " to " + solved.bound()
                    + " steps, and the sequence has " + sequence.eliminated());
        }
        return new Optimum(goal, sequence, solved.bound());
    }

    private Construction.Solved plantedOptimum() {
        Construction.Plan plan = construction.plan(source.planted());
        return new Construction.Solved(plan, plan.length());
    }

    /** The source solution that a sequence on {@link #instance} stands for. */
    public SourceSolution extract(Sequence sequence) {
        construction.requireRules(sequence.rules());
        return construction.extract(sequence);
    }
}
