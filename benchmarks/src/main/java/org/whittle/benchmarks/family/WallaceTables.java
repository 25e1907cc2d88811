package org.whittle.benchmarks.family;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.whittle.benchmarks.Markdown;
import org.whittle.core.Deadline;
import org.whittle.core.Elimination;
import org.whittle.core.Instance;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.Sequence;
import org.whittle.experiments.internal.generators.Family;
import org.whittle.experiments.internal.generators.Generation;
import org.whittle.experiments.internal.generators.Recipe;
import org.whittle.search.Engine;
import org.whittle.search.Solver;

/**
 * Mean values removed and seconds on satisfiable instances of Wallace's families. Arguments: the instances of each
 * family (50), and the seconds allowed to a baseline on one instance (1).
 */
public final class WallaceTables {
    private WallaceTables() {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        double patience = args.length > 1 ? Double.parseDouble(args[1]) : 1;
        Map<String, Function<Instance, Sequence>> methods = new LinkedHashMap<>();
        for (Rule rule : List.of(Rule.AC, Rule.NSAC, Rule.NIC, Rule.CNR)) {
            methods.put(
                    rule.toString(),
                    instance -> Elimination.of(instance, RuleSet.of(rule)).run());
        }
        methods.put("CNR-1", instance -> new CnrOne(instance, Deadline.after(patience)).run());
        methods.put("LY", instance -> new LikitvivatanavongYap(instance, Deadline.after(patience)).run());
        Recipe geometric = Recipe.of(Family.GEOMETRIC);
        Markdown.header("Instances", "Method", "Removed", "Seconds", "Not converged");
        for (Recipe recipe : List.of(
                geometric.with("constraints", "540"),
                geometric
                        .with("variables", "300")
                        .with("distance", "0.1")
                        .with("constraints", "1320")
                        .with("tolerance", "5"),
                Recipe.of(Family.DISTANCE),
                Recipe.of(Family.DISTANCE).with("k", "2"),
                Recipe.of(Family.RELOP))) {
            List<Instance> instances = LongStream.iterate(0, seed -> seed + 1)
                    .mapToObj(seed -> Generation.instance(recipe, seed))
                    .filter(instance ->
                            new Solver().engine(Engine.SAT4J).solve(instance).isPresent())
                    .limit(count)
                    .toList();
            methods.forEach((name, method) -> measure(recipe, name, method, instances));
        }
    }

    private static void measure(
            Recipe recipe, String name, Function<Instance, Sequence> method, List<Instance> instances) {
        long start = System.nanoTime();
        List<Sequence> results = instances.stream().map(method).toList();
        double seconds = (System.nanoTime() - start) / 1e9 / instances.size();
        Markdown.row(
                recipe,
                name,
                Math.round(results.stream()
                        .mapToInt(Sequence::eliminated)
                        .average()
                        .orElseThrow()),
                seconds,
                results.stream().filter(result -> !result.converged()).count() + " of " + results.size());
    }
}
