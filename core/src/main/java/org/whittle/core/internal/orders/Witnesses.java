package org.whittle.core.internal.orders;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Rule;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Domains;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Supports;
import org.whittle.core.internal.rules.FinderContext;
import org.whittle.core.internal.rules.substitution.Dominance;
import org.whittle.core.internal.rules.substitution.NearSubstitutes;
import org.whittle.core.internal.rules.substitution.PlainFilter;
import org.whittle.core.internal.rules.substitution.SnakeFilter;
import org.whittle.core.internal.rules.substitution.SubstituteSearch;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;

/**
 * Knows steps of a run that are still possible, without testing them again. A step of a substitution rule needs a few values to
 * stay: its substitutes, and the values that neighbours move to. The loss of any other only takes blockers away.
 */
final class Witnesses {
    private static final List<Rule> CONDITIONED = List.of(Rule.CNS, Rule.SCSS);
    private static final List<Rule> SNAKE = List.of(Rule.SS, Rule.SCSS);

    private final Agenda agenda;
    private final FinderContext context;
    private final Domains domains;
    private final Network network;

    /** Without and with moves, each made on first use. */
    private final @Nullable SubstituteSearch[] searches = new SubstituteSearch[2];

    /** For each variable, the values whose steps have a witness. */
    private final long[][] witnessed;

    /** By value: the variable and the value of each step that has needed it. */
    private final @Nullable IntList[] dependents;

    private int stepsSeen;

    Witnesses(Agenda agenda) {
        this.agenda = agenda;
        this.context = agenda.context();
        this.domains = agenda.domains();
        this.network = context.network;
        this.witnessed = new long[network.variableCount()][];
        Arrays.setAll(witnessed, x -> new long[domains.bits(x).length]);
        this.dependents = new IntList[network.valueCount()];
    }

    /** The values of word {@code w} that were still eliminable at the last {@link #update}. */
    long word(int x, int w) {
        return witnessed[x][w];
    }

    /** Drops the witnesses that the steps since the last call took a value from. It must also follow a step's undoing. */
    void update() {
        List<Step> steps = agenda.steps();
        for (stepsSeen = Math.min(stepsSeen, steps.size()); stepsSeen < steps.size(); stepsSeen++) {
            Step step = steps.get(stepsSeen);
            if (step.removesVariable()) {
                Arrays.stream(witnessed).forEach(values -> Arrays.fill(values, 0));
                continue;
            }
            IntList lost = dependents[network.valueId(step.variable(), step.value())];
            for (int at = 0; lost != null && at < lost.size(); at += 2) {
                Bits.clear(witnessed[lost.get(at)], lost.get(at + 1));
            }
            dependents[network.valueId(step.variable(), step.value())] = null;
        }
    }

    /** Finds a witness for a step that is possible now. No earlier step may be undone afterwards. Other rules get none. */
    void add(Step step) {
        boolean found = step.rule() == Rule.AC;
        if (step.rule() == Rule.NS || step.rule() == Rule.SS) {
            needSubstitute(step, step.by(), null);
            found = true;
        } else if (CONDITIONED.contains(step.rule())) {
            found = needCover(step);
        }
        if (found) {
            Bits.set(witnessed[step.variable()], step.value());
        }
    }

    /** Chooses a substitute for each support at the conditioning variable; false if the step rests on something else. */
    private boolean needCover(Step step) {
        int x = step.variable();
        Arc arc = network.arc(x, step.given());
        NearSubstitutes near = search(SNAKE.contains(step.rule())).nearSubstitutes(x, step.value());
        long[] substitutes = arc == null ? null : near.ignoring(arc);
        if (arc == null || substitutes == null) {
            return false;
        }
        long[] open = arc.relation.supports(step.value(), domains.bits(arc.to));
        long[] chosen = new long[substitutes.length];
        for (int c = Bits.next(open, 0); c >= 0; c = Bits.next(open, c + 1)) {
            int a = nearest(arc.reverse.relation.supports(c, substitutes), step.value());
            if (a < 0 && SNAKE.contains(step.rule())) {
                long[] fitting = Supports.allowedByNone(substitutes, arc.reverse.relation, moves(arc.reverse, c));
                Arrays.setAll(fitting, w -> substitutes[w] & ~fitting[w]);
                a = nearest(fitting, step.value());
                needMove(step, a, arc, c);
            }
            if (a < 0) {
                return false;
            } else if (!Bits.get(chosen, a)) {
                Bits.set(chosen, a);
                needSubstitute(step, a, arc);
                arc.relation.clear(a, open, true);
            }
        }
        return true;
    }

    private void needSubstitute(Step step, int a, @Nullable Arc ignored) {
        need(step, step.variable(), a);
        for (Arc arc : SNAKE.contains(step.rule()) ? context.arcs(step.variable()) : new Arc[0]) {
            long[] others = domains.bits(arc.to);
            for (int d = arc == ignored ? -1 : arc.relation.nextBlocker(step.value(), a, others, 0);
                    d >= 0;
                    d = arc.relation.nextBlocker(step.value(), a, others, d + 1)) {
                needMove(step, a, arc, d);
            }
        }
    }

    private void needMove(Step step, int a, Arc arc, int d) {
        if (a >= 0) {
            need(step, arc.to, nearest(arc.relation.supports(a, moves(arc.reverse, d)), d));
        }
    }

    private long[] moves(Arc ignored, int d) {
        long[] moves = Dominance.in(context).movesOf(ignored, d);
        long[] present = domains.bits(ignored.from).clone();
        Arrays.setAll(present, w -> moves == null ? 0 : present[w] & moves[w]);
        return present;
    }

    /** The nearest has the fewest blockers, where rows change little from one value to the next. */
    private static int nearest(long[] values, int value) {
        return Bits.nearest(values, value, values.length * Long.SIZE);
    }

    private void need(Step step, int y, int value) {
        int id = network.valueId(y, value);
        IntList known = dependents[id];
        IntList steps = known == null ? new IntList() : known;
        dependents[id] = steps;
        int size = steps.size();
        if (size == 0 || steps.get(size - 2) != step.variable() || steps.get(size - 1) != step.value()) {
            steps.add(step.variable());
            steps.add(step.value());
        }
    }

    private SubstituteSearch search(boolean neighboursMove) {
        int index = neighboursMove ? 1 : 0;
        if (searches[index] == null) {
            searches[index] =
                    new SubstituteSearch(context, neighboursMove ? new SnakeFilter(context) : new PlainFilter(context));
        }
        return requireNonNull(searches[index]);
    }
}
