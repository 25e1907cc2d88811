package org.whittle.reductions;

import java.util.List;
import org.whittle.core.Checker;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.reductions.internal.Construction;

/** A source problem with the instance that a hardness proof builds from it. {@link SourceReader} makes these. */
public final class Reduction {
    private final Construction construction;

    private final String description;
    private final String firstSets;
    private final List<String> names;

    Reduction(Construction construction, String description, List<String> names) {
        this(construction, description, "", names);
    }

    Reduction(Construction construction, String description, String firstSets, List<String> names) {
        this.firstSets = firstSets;
        this.description = description;
        this.names = names;
        this.construction = construction;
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
        return firstSets;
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

    /**
     * The checked sequence that a source solution stands for; its length is the theorem's prediction. Throws
     * {@link org.whittle.core.CheckFailure} if the items are no solution.
     */
    public Sequence sequenceOf(List<Integer> items, RuleSet rules) {
        construction.requireRules(rules);
        Checker checker = new Checker(instance(), rules);
        construction.plan(items).steps().apply(rules).forEach(checker::apply);
        return checker.sequence();
    }

    /** The source solution that a sequence on {@link #instance} stands for. */
    public SourceSolution extract(Sequence sequence) {
        construction.requireRules(sequence.rules());
        return construction.extract(sequence);
    }
}
