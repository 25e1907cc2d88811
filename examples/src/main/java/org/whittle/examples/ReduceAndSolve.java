package org.whittle.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Checker;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.formats.InstanceReader;
import org.whittle.search.Engine;
import org.whittle.search.Optimizer;
import org.whittle.search.Optimum;
import org.whittle.search.Solver;

/** Builds an instance, reduces it, compares that with the longest sequence, and solves it. */
public final class ReduceAndSolve {
    private ReduceAndSolve() {}

    public static void main(String[] args) {
        Instance instance = args.length > 0 ? new InstanceReader().read(Path.of(args[0])) : meetings();
        report(instance).forEach(System.out::println);
    }

    /** Three meetings in four slots: all apart, and the review after the design. */
    static Instance meetings() {
        InstanceBuilder builder = Instance.builder();
        int design = builder.addVariable("design", Domain.range(1, 4));
        int review = builder.addVariable("review", Domain.range(1, 4));
        int budget = builder.addVariable("budget", Domain.of(2, 3));
        builder.constrain(design, review, (a, b) -> a < b);
        builder.constrain(design, budget, (a, b) -> a != b);
        builder.constrain(review, budget, (a, b) -> a != b);
        return builder.build();
    }

    static List<String> report(Instance instance) {
        RuleSet rules = RuleSet.parse("ac,ss");
        Sequence greedy = Elimination.of(instance, rules).run();
        Checker.verify(greedy);
        Optimum longest =
                Optimizer.of(instance, rules).deadline(Deadline.after(10)).run();
        // The solver works on what is left, and lifts its solution to the original instance.
        String solution = new Solver()
                .engine(Engine.SAT4J)
                .solve(greedy)
                .map(values -> IntStream.range(0, values.length)
                        .mapToObj(x -> instance.describe(x, values[x]))
                        .collect(Collectors.joining(" ")))
                .orElse("no solution");
        return List.of(
                "eliminated " + greedy.eliminated() + " of " + instance.valueCount() + " values",
                "no sequence eliminates more than " + longest.bound(),
                solution);
    }
}
