package org.whittle.experiments.internal.generators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.InstanceReader;

/**
 * Open shops and job shops as in Taillard, "Benchmarks for basic scheduling problems": each job visits each machine once, for a
 * time that is uniform from 1 to 99. In a job shop it does so in an order of its own, which is uniform too.
 */
final class ShopModels {
    private static final int LONGEST = 99;

    private record Operation(int job, int place, int machine, int duration) {
        String name() {
            return "s" + job + "_" + place;
        }
    }

    private ShopModels() {}

    /** A start time for each operation. The instance is read from expressions, so that it is written as those too. */
    static Instance shop(Recipe recipe, boolean ordered, Random random) {
        List<Operation> operations = draw(recipe, ordered, random);
        int horizon = horizon(recipe, operations);
        Limits.checkCount((long) horizon * operations.size(), Limits.VALUES, "values");
        StringBuilder variables = new StringBuilder();
        StringBuilder before = new StringBuilder();
        StringBuilder apart = new StringBuilder();
        for (int index = 0; index < operations.size(); index++) {
            Operation one = operations.get(index);
            variables.append("<var id=\"" + one.name() + "\">0.." + (horizon - one.duration()) + "</var>");
            for (Operation other : operations.subList(index + 1, operations.size())) {
                String arguments = "<args>" + one.name() + " " + one.duration() + " " + other.name();
                if (ordered && one.job() == other.job()) {
                    before.append(other.place() == one.place() + 1 ? arguments + "</args>" : "");
                } else if (one.job() == other.job() || one.machine() == other.machine()) {
                    apart.append(arguments + " " + other.duration() + "</args>");
                }
            }
        }
        return new InstanceReader()
                .parse(
                        recipe.toString(),
                        "<instance format=\"XCSP3\" type=\"CSP\"><variables>" + variables + "</variables><constraints>"
                                + group("le(add(%0,%1),%2)", before)
                                + group("or(le(add(%0,%1),%2),le(add(%2,%3),%0))", apart)
                                + "</constraints></instance>");
    }

    private static String group(String expression, StringBuilder arguments) {
        return arguments.isEmpty() ? "" : "<group><intension>" + expression + "</intension>" + arguments + "</group>";
    }

    private static List<Operation> draw(Recipe recipe, boolean ordered, Random random) {
        List<Operation> operations = new ArrayList<>();
        for (int job = 0; job < recipe.count("jobs"); job++) {
            List<Integer> route =
                    IntStream.range(0, recipe.count("machines")).boxed().collect(Collectors.toList());
            if (ordered) {
                Collections.shuffle(route, random);
            }
            for (int place = 0; place < route.size(); place++) {
                operations.add(new Operation(job, place, route.get(place), 1 + random.nextInt(LONGEST)));
            }
        }
        return operations;
    }

    /** No schedule is shorter than the work of one job or of one machine, so by default the horizon is a multiple of that. */
    private static int horizon(Recipe recipe, List<Operation> operations) {
        int given = recipe.count("horizon");
        int longest = operations.stream().mapToInt(Operation::duration).max().orElseThrow();
        if (given > 0 && recipe.given().containsKey("stretch")) {
            throw new InputException("give horizon or stretch, not both");
        } else if (given > 0 && given < longest) {
            throw new InputException("horizon must be at least " + longest + ", the longest duration drawn");
        }
        int bound = Math.max(mostWork(operations, Operation::job), mostWork(operations, Operation::machine));
        return given > 0 ? given : (int) Math.round(bound * recipe.number("stretch"));
    }

    private static int mostWork(List<Operation> operations, ToIntFunction<Operation> resource) {
        return Collections.max(operations.stream()
                .collect(Collectors.groupingBy(resource::applyAsInt, Collectors.summingInt(Operation::duration)))
                .values());
    }
}
