package org.whittle.search.internal.scheduler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.network.Domains;
import org.whittle.search.Goal;
import org.whittle.search.internal.localisation.Localisation;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.relaxation.OrderConstruction;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.work.Gain;

/** An incumbent for each part of a model. The parts are independent, so their sums are passed on to the overall incumbent. */
public final class PartIncumbents {
    public final Model model;

    private final OverallIncumbent overall;
    private final List<Incumbent> incumbents = new ArrayList<>();
    private volatile int length;
    private int bound;
    private boolean announcing;

    /** Each part starts from the best that it can make of the best sequence, and of a suggested order of candidates. */
    public PartIncumbents(Model model, Goal goal, OverallIncumbent overall, int[] suggestion) {
        this.model = model;
        this.overall = overall;
        model.parts().forEach(part -> incumbents.add(new Incumbent(part, goal, this::change)));
        int settled = model.start().steps().size() + model.outsiders();
        length = settled + incumbents.stream().mapToInt(Incumbent::length).sum();
        bound = settled + incumbents.stream().mapToInt(Incumbent::bound).sum();
        int[] best = model.start().candidatesOf(overall.best());
        follow(best);
        if (!Arrays.equals(best, suggestion)) {
            follow(suggestion);
        }
    }

    /** A real sequence need not begin with the model's first steps, so following it may fall short. */
    private void follow(int[] candidates) {
        int[] times = new int[model.start().candidates().count()];
        IntStream.range(0, candidates.length).forEach(index -> times[candidates[index]] = index + 1);
        for (Incumbent incumbent : open()) {
            Part part = incumbent.part();
            int[] positions = IntStream.range(0, part.size())
                    .map(value -> times[part.candidate(value)])
                    .toArray();
            BitSet chosen = new BitSet();
            IntStream.range(0, part.size())
                    .filter(value -> positions[value] > 0)
                    .forEach(chosen::set);
            OrderConstruction construction = new OrderConstruction(part, chosen);
            incumbent.offer(construction.completed(construction.order(positions)));
        }
    }

    private synchronized void change(int lengthChange, int boundChange) {
        length = length + lengthChange;
        bound += boundChange;
        if (announcing) {
            announce();
        }
    }

    /** Passes on the sums, now and from now on. With outsiders the length is only a hope, and is not announced. */
    synchronized Gain announce() {
        announcing = true;
        return (model.outsiders() == 0 ? overall.announce(length) : Gain.NONE).plus(overall.prove(bound));
    }

    /** The sum of the orders, with the first steps and the outsiders. */
    public int length() {
        return length;
    }

    /** Those whose order falls short of the bound that a certificate gives a part with no derivation. */
    List<Incumbent> needingDerivations() {
        return incumbents.stream()
                .filter(part ->
                        part.length() != (part.goal() == Goal.SHORTEST ? 0 : allButOneOfEachDomain(part.part())))
                .toList();
    }

    private int allButOneOfEachDomain(Part part) {
        Domains domains = model.start().analysis().start();
        Map<Integer, Long> counts = IntStream.range(0, part.size())
                .mapToObj(value -> model.variable(part, value))
                .collect(Collectors.groupingBy(x -> x, Collectors.counting()));
        return part.size()
                - (int) counts.entrySet().stream()
                        .filter(count -> count.getValue() == domains.size(count.getKey()))
                        .count();
    }

    /** Those whose optimum is not proven, smallest first. */
    public List<Incumbent> open() {
        return incumbents.stream().filter(incumbent -> !incumbent.isClosed()).toList();
    }

    /** Whether the orders beat the best sequence in a model with outsiders, where that may not be real. */
    public boolean isCounterexample() {
        return model.outsiders() > 0 && overall.wouldTake(length);
    }

    /** Hands the counterexample to the localisation, and keeps the real sequence that comes of it. */
    public Gain refine(Localisation localisation, Deadline deadline) {
        return localisation
                .refine(model.candidates(orders()), deadline)
                .map(overall::offer)
                .orElse(Gain.NONE);
    }

    /** In a model without outsiders, puts the orders together as one sequence, if that would be the best so far. */
    public Gain assemble() {
        return model.outsiders() == 0 && overall.wouldTake(length)
                ? overall.offer(model.sequence(orders()))
                : Gain.NONE;
    }

    private List<int[]> orders() {
        return incumbents.stream().map(Incumbent::order).toList();
    }
}
