package org.whittle.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.core.State;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.work.Tuning;
import org.whittle.testing.KnownEnds;

/** {@link KnownEnds} in the terms of the search. */
record Exhaustive(long seed, Instance instance, RuleSet rules, List<Sequence> ends) {
    static Stream<Exhaustive> cases(long firstSeed) {
        return KnownEnds.cases(firstSeed).map(Exhaustive::of);
    }

    static Exhaustive of(KnownEnds one) {
        return new Exhaustive(one.seed(), one.instance(), one.rules(), one.ends());
    }

    int optimum(Goal goal) {
        IntStream lengths = ends.stream().mapToInt(Sequence::eliminated);
        return (goal == Goal.SHORTEST ? lengths.min() : lengths.max()).orElseThrow();
    }

    boolean orderMatters() {
        return optimum(Goal.SHORTEST) < optimum(Goal.LONGEST);
    }

    boolean wipesOut() {
        return ends.stream().anyMatch(Sequence::wipesOut);
    }

    Model model(Goal goal) {
        return Model.of(
                SafePrefix.after(instance, rules, List.of(), Tuning.USUAL, Deadline.none()), goal, Deadline.none());
    }

    static List<List<Integer>> domains(Sequence sequence) {
        State end = sequence.end();
        return IntStream.range(0, sequence.instance().variableCount())
                .mapToObj(x -> Arrays.stream(end.values(x)).boxed().toList())
                .toList();
    }

    @Override
    public String toString() {
        return "seed " + seed + " under " + rules;
    }
}
