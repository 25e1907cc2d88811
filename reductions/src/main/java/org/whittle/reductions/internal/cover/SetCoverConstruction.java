package org.whittle.reductions.internal.cover;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.CheckFailure;
import org.whittle.core.Claim;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.SourceSolution;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.DirectSolver;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.solutions.CoverSolutionReader;

/**
 * Theorem 6.1 of Cooper, "Strengthening neighbourhood substitution". A value of {@code sets} can go exactly when the
 * others still cover every element, so the longest sequence has {@code m - minimum cover} steps.
 */
public final class SetCoverConstruction implements Construction {
    private static final int SETS = 0;

    private final SetCover cover;
    private final Names names;
    private final Function<SetCover, Instance> gadget;
    private final Instance instance;

    /**
     * What a file calls its sets and its elements.
     *
     * @param sets empty if it only numbers them
     * @param elements gives the name of each, by its number from 0
     */
    public record Names(List<String> sets, IntFunction<String> elements) {
        static final Names NONE = new Names(List.of(), element -> Integer.toString(element + 1));
    }

    public SetCoverConstruction(SetCover cover) {
        this(cover, Names.NONE);
    }

    public SetCoverConstruction(SetCover cover, Names names) {
        this(cover, names, smaller -> gadget(smaller, Names.NONE), gadget(cover, names));
    }

    /** With another gadget whose first variable holds the sets, to see whether that one works. */
    public SetCoverConstruction(SetCover cover, Function<SetCover, Instance> gadget) {
        this(cover, Names.NONE, gadget, gadget.apply(cover));
    }

    private SetCoverConstruction(SetCover cover, Names names, Function<SetCover, Instance> gadget, Instance instance) {
        this.cover = cover;
        this.names = names;
        this.gadget = gadget;
        this.instance = instance;
    }

    /** The names that say more than the numbers, by label. */
    private static Map<String, String> byLabel(int count, IntFunction<String> name) {
        return IntStream.range(0, count)
                .filter(index ->
                        !name.apply(index).isBlank() && !name.apply(index).equals(Integer.toString(index + 1)))
                .boxed()
                .collect(Collectors.toMap(index -> Integer.toString(index + 1), name::apply));
    }

    /** A triangle of equalities freezes the elements. Its corners need the whole universe, not 1..m as in the paper. */
    private static Instance gadget(SetCover cover, Names names) {
        int size = cover.elements();

        InstanceBuilder builder = Instance.builder();
        builder.addVariable("sets", Domain.range(1, cover.sets().size()));
        int[] triangle = Stream.of("elements", "elements_copy1", "elements_copy2")
                .mapToInt(name -> builder.addVariable(name, Domain.range(1, size)))
                .toArray();
        builder.nameValues(SETS, byLabel(names.sets().size(), names.sets()::get));
        Map<String, String> elements = byLabel(size, names.elements());
        Arrays.stream(triangle).forEach(corner -> builder.nameValues(corner, elements));
        Relation.Builder holds = new Relation.Builder(cover.sets().size(), size, false);
        for (int set = 0; set < cover.sets().size(); set++) {
            for (int element : cover.sets().get(set)) {
                holds.set(set, element, true);
            }
        }
        builder.addRelation(SETS, triangle[0], holds.build());
        Relation.Builder diagonal = new Relation.Builder(size, size, false);
        IntStream.range(0, size).forEach(element -> diagonal.set(element, element, true));
        Relation equal = diagonal.build();
        IntStream.range(0, 3)
                .forEach(corner -> builder.addRelation(triangle[corner], triangle[(corner + 1) % 3], equal));
        return builder.build();
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public List<RuleSet> rules() {
        return List.of(RuleSet.of(Rule.CNS), RuleSet.of(Rule.SCSS));
    }

    @Override
    public Plan plan(List<Integer> items) {
        Set<Integer> chosen = new TreeSet<>(items);
        int sets = cover.sets().size();
        if (chosen.stream().anyMatch(set -> set < 1 || set > sets)) {
            throw new CheckFailure("the sets do not form a cover: they are numbered from 1 to " + sets);
        }
        requireCover(cover, names, items, "");
        List<Claim> steps = IntStream.range(0, sets)
                .filter(set -> !chosen.contains(set + 1))
                .mapToObj(set -> Claim.of(SETS, set))
                .toList();
        return new Plan(
                new SourceSolution(List.copyOf(chosen), chosen.size(), true),
                sets - chosen.size(),
                (rules, deadline) -> steps);
    }

    private static void requireCover(SetCover cover, Names names, List<Integer> items, String where) {
        cover.uncovered(items).ifPresent(element -> {
            throw new CheckFailure(where + "the sets do not form a cover: none holds the element "
                    + Source.quote(names.elements().apply(element)));
        });
    }

    @Override
    public List<Integer> readSolution(Source source, String format) {
        return readCover(cover, names, source, format);
    }

    static List<Integer> readCover(SetCover cover, Names names, Source source, String format) {
        List<Integer> chosen = new CoverSolutionReader(
                        source, names.sets(), cover.sets().size(), "set", "sets", cover::isCover)
                .read(format);
        requireCover(cover, names, chosen, source.name() + ": ");
        return chosen;
    }

    @Override
    public SourceSolution extract(Sequence sequence) {
        return plan(Arrays.stream(sequence.end().values(SETS))
                        .mapToObj(set -> set + 1)
                        .toList())
                .solution();
    }

    @Override
    public Solved solve(DirectSolver solver) {
        Clauses clauses = cover.asClauses();
        DirectSolver.Result result = solver.solve(clauses);
        Plan greedy = plan(cover.greedy(set -> 1));
        Plan found = result.assignment()
                .map(assignment -> plan(Clauses.trueVariables(assignment)))
                .orElse(greedy);
        long gap = result.assignment().isPresent() ? result.gap() : Integer.MAX_VALUE;
        // A solver that was stopped early may be behind.
        return new Solved(greedy.length() > found.length() ? greedy : found, (int)
                Math.min(cover.sets().size() - 1, found.length() + gap));
    }

    /** The covers from which no set can be dropped. */
    @Override
    public Optional<Set<List<Integer>>> correspondents() {
        return Optional.of(cover.asClauses()
                .assignments()
                .map(Clauses::trueVariables)
                .filter(sets -> cover.isCover(sets)
                        && sets.stream()
                                .noneMatch(dropped -> cover.isCover(sets.stream()
                                        .filter(set -> !set.equals(dropped))
                                        .toList())))
                .collect(Collectors.toSet()));
    }

    @Override
    public Stream<Construction> smaller() {
        return cover.smaller().map(smaller -> new SetCoverConstruction(smaller, gadget));
    }

    @Override
    public String sourceText() {
        return cover.text();
    }

    @Override
    public String describe(SourceSolution solution) {
        return "a cover of " + Words.count(solution.value(), "set");
    }
}
