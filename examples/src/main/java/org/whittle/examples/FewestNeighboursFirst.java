package org.whittle.examples;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.whittle.core.Order;
import org.whittle.core.State;
import org.whittle.core.Step;
import org.whittle.experiments.Experiment;

/** An order of your own, and an experiment that compares it with the built-in ones. */
public final class FewestNeighboursFirst implements Order {
    @Override
    public Step choose(State state, List<Step> possible, RandomGenerator random) {
        return Collections.min(
                possible, Comparator.comparingInt(step -> state.instance().neighbours(step.variable()).length));
    }

    /** The arguments are an experiment file and a folder for the results. */
    public static void main(String[] args) {
        Experiment.read(Path.of(args[0]))
                .order("fewest-neighbours", new FewestNeighboursFirst())
                .onNotice(System.err::println)
                .run(Path.of(args[1]));
    }
}
