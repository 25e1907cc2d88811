package org.whittle.core.internal.contract;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleContract;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.StandardOrder;
import org.whittle.core.Step;
import org.whittle.core.internal.catalogue.Catalogue;
import org.whittle.core.internal.catalogue.RuleDeclaration;
import org.whittle.core.internal.check.PlainState;
import org.whittle.core.internal.check.rulesets.Definitions;
import org.whittle.core.internal.util.Names;

/**
 * Tests a rule on the seeded instances of {@link InstanceFamily}. It looks for a flaw, for steps that tell the rule from
 * each built-in one, and for an instance on which order matters, and it shrinks the first witness of each.
 */
public final class WitnessSearch {
    private static final int RUNS_TO_COMPARE = 4;

    private final Rule rule;
    private final List<Rule> others;
    private final Map<List<Rule>, Sequence> differences = new HashMap<>();
    private Optional<RuleContract.Flaw> flaw = Optional.empty();
    private Optional<RuleContract.Spread> spread = Optional.empty();

    public WitnessSearch(Rule rule) {
        this.rule = rule;
        this.others = Stream.concat(
                        Catalogue.ALL.stream().map(RuleDeclaration::name), Stream.of(Catalogue.POLYHEDRON + 3))
                .map(Rule::named)
                .filter(other -> other != rule && other.removesVariables() == rule.removesVariables())
                .toList();
    }

    /** Ends at the first flaw, since nothing else is worth knowing about a rule that has one. */
    public RuleContract.Findings run(int instances, long seed, Deadline deadline) {
        Iterator<InstanceFamily.Sample> samples = InstanceFamily.samples(seed).iterator();
        int tried = 0;
        for (; tried < instances && flaw.isEmpty() && !deadline.passed(); tried++) {
            examine(samples.next());
        }
        return new RuleContract.Findings(
                tried,
                flaw,
                flaw.isPresent()
                        ? List.of()
                        : others.stream()
                                .map(other -> new RuleContract.Comparison(
                                        other,
                                        Optional.ofNullable(differences.get(List.of(rule, other))),
                                        Optional.ofNullable(differences.get(List.of(other, rule)))))
                                .toList(),
                flaw.isPresent() ? Optional.empty() : spread);
    }

    /** How many of the first instances of a seed are from each family, and how large they get. */
    public static List<RuleContract.Coverage> coverage(int instances, long seed) {
        Map<InstanceFamily, RuleContract.Coverage> families = new EnumMap<>(InstanceFamily.class);
        InstanceFamily.samples(seed).limit(instances).forEach(sample -> {
            List<Integer> sizes = sample.instance().sizes();
            families.merge(
                    sample.family(),
                    new RuleContract.Coverage(Names.of(sample.family()), 1, sizes.size(), Collections.max(sizes)),
                    (earlier, next) -> new RuleContract.Coverage(
                            earlier.family(),
                            earlier.instances() + 1,
                            Math.max(earlier.variables(), next.variables()),
                            Math.max(earlier.values(), next.values())));
        });
        return List.copyOf(families.values());
    }

    private void examine(InstanceFamily.Sample sample) {
        Instance instance = sample.instance().instance();
        flaw = find(sample.instance(), instance, one -> Flaws.in(one, rule));
        // Running every built-in rule on the larger instances would take most of the time.
        if (sample.family() == InstanceFamily.RANDOM) {
            compare(sample.instance(), instance);
        }
    }

    private void compare(SmallInstance small, Instance instance) {
        spread = spread.or(() -> find(small, instance, this::spreadOn));
        PlainState state = new PlainState(instance);
        Map<Rule, Map<Integer, Step>> known = new HashMap<>();
        Function<Rule, Map<Integer, Step>> possible = one -> known.computeIfAbsent(one, key -> possible(state, one));
        for (Rule other : others) {
            for (List<Rule> pair : List.of(List.of(rule, other), List.of(other, rule))) {
                if (!differences.containsKey(pair)
                        && !possible.apply(pair.get(0)).isEmpty()
                        && !possible.apply(pair.get(1))
                                .keySet()
                                .containsAll(possible.apply(pair.get(0)).keySet())) {
                    find(small, instance, one -> difference(one, pair.get(0), pair.get(1)))
                            .ifPresent(step -> differences.put(pair, step));
                }
            }
        }
    }

    /** The steps of a rule, by what they remove. */
    private static Map<Integer, Step> possible(PlainState state, Rule rule) {
        Map<Integer, Step> steps = new LinkedHashMap<>();
        new Definitions(state, RuleSet.of(rule))
                .possible(Integer.MAX_VALUE)
                .forEach(step -> steps.put(state.instance().network().subjectId(step.variable(), step.value()), step));
        return steps;
    }

    private static <T> Optional<T> find(
            SmallInstance small, Instance instance, Function<Instance, Optional<T>> search) {
        return search.apply(instance).map(found -> small.shrink(found, search));
    }

    /** A first step of one rule that the other does not allow, though it has all the variables that it needs. */
    private static Optional<Sequence> difference(Instance instance, Rule allowing, Rule refusing) {
        if (instance.variableCount() < refusing.fewestVariables()) {
            return Optional.empty();
        }
        PlainState state = new PlainState(instance);
        Map<Integer, Step> steps = possible(state, allowing);
        steps.keySet().removeAll(possible(state, refusing).keySet());
        return steps.values().stream()
                .findFirst()
                .map(step -> new Sequence(instance, RuleSet.of(allowing), List.of(step), false));
    }

    private Optional<RuleContract.Spread> spreadOn(Instance instance) {
        Comparator<Sequence> byLength =
                Comparator.comparingInt(rule.removesVariables() ? Sequence::variablesEliminated : Sequence::eliminated);
        List<Sequence> runs = IntStream.range(0, RUNS_TO_COMPARE)
                .mapToObj(seed -> Elimination.of(instance, RuleSet.of(rule))
                        .order(StandardOrder.RANDOM)
                        .seed(seed)
                        .run())
                .filter(Sequence::converged)
                .sorted(byLength)
                .toList();
        return runs.isEmpty() || byLength.compare(runs.get(0), runs.get(runs.size() - 1)) == 0
                ? Optional.empty()
                : Optional.of(new RuleContract.Spread(runs.get(0), runs.get(runs.size() - 1)));
    }
}
