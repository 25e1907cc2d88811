package org.whittle.search.internal.scheduler;

import java.util.ArrayList;
import java.util.List;
import org.whittle.search.Goal;
import org.whittle.search.internal.model.Incumbent;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.task.OverallIncumbent;
import org.whittle.search.internal.work.Gain;

/** An incumbent for each part of a model. The parts are independent, so their sums are passed on to the overall incumbent. */
final class PartIncumbents {
    final Model model;
    private final OverallIncumbent overall;
    private final List<Incumbent> incumbents = new ArrayList<>();
    private int length;
    private int bound;

    PartIncumbents(Model model, Goal goal, OverallIncumbent overall) {
        this.model = model;
        this.overall = overall;
        length = model.start().steps().size();
        bound = length;
        for (Part part : model.parts()) {
            Incumbent incumbent = new Incumbent(part, goal, this::change);
            incumbents.add(incumbent);
            length += incumbent.length();
            bound += incumbent.bound();
        }
    }

    private synchronized void change(int lengthChange, int boundChange) {
        length += lengthChange;
        bound += boundChange;
        announce();
    }

    synchronized Gain announce() {
        return overall.announce(length).plus(overall.prove(bound));
    }

    /** Those whose optimum is not proven, smallest first. */
    List<Incumbent> open() {
        return incumbents.stream().filter(incumbent -> !incumbent.isClosed()).toList();
    }

    /** Puts the orders of the parts together as one sequence, if that would be the best so far. */
    synchronized Gain assemble() {
        return overall.wouldTake(length)
                ? overall.offer(
                        model.sequence(incumbents.stream().map(Incumbent::order).toList()))
                : Gain.NONE;
    }
}
