package org.whittle.core.internal.orders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Claim;
import org.whittle.core.Step;
import org.whittle.core.internal.loop.Agenda;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.IntList;

/**
 * Tries steps out on a run of its own, to see which others they prevent and which they enable. It looks at values only, and
 * only as far as the substitution rules reach, so what it says is a guide and never decides whether a step is valid.
 */
final class StepEffects {
    /** Long enough for the chains of a gadget, and short enough that a step costs a bounded number of others. */
    private static final int MOST_FOLLOWED = 64;

    private final Agenda trial;
    private final Network network;
    private final Witnesses witnesses;

    /** For each variable, the values that were seen to be eliminable. They need not be so any more. */
    private final long[][] seen;

    private final int[] lastVisit;
    private int visits;
    private int stepsLookedAt = -1;

    StepEffects(Agenda trial) {
        this.trial = trial;
        this.network = trial.domains().instance().network();
        this.seen = IntStream.range(0, network.variableCount())
                .mapToObj(x -> new long[Bits.words(network.size(x))])
                .toArray(long[][]::new);
        this.witnesses = new Witnesses(trial);
        this.lastVisit = new int[seen.length];
    }

    /** Reports the steps that have become possible since the last call. */
    void forEachNewStep(Consumer<Step> listener) {
        int[] variables = stepsLookedAt < 0
                ? IntStream.range(0, seen.length).toArray()
                : near(trial.steps().subList(stepsLookedAt, trial.steps().size()), 2);
        stepsLookedAt = trial.steps().size();
        for (int x : variables) {
            for (int b = nextUnseen(x, 0); b >= 0; b = nextUnseen(x, b + 1)) {
                Step step = trial.find(x, b);
                if (step != null) {
                    Bits.set(seen[x], b);
                    listener.accept(step);
                }
            }
        }
    }

    /** A reported step with its present witness. If it is no longer possible, it is reported anew once it is again. */
    @Nullable
    Step again(Step reported) {
        Step step = trial.find(reported.variable(), reported.value());
        if (step == null) {
            Bits.clear(seen[reported.variable()], reported.value());
        }
        return step;
    }

    /**
     * Returns the rivals of a step: those that it prevents. If it has none, the step stays taken, since taking it back is
     * costly. A value serves only as a substitute in its own variable or as a move for a neighbour's step, so no other
     * variable can have a rival.
     */
    List<Step> takeUnlessRivalled(Step step) {
        int[] variables = near(List.of(step), 1);
        forEachUnwitnessed(variables, (claim, found) -> found.ifPresent(witnesses::add));
        List<Claim> failed = new ArrayList<>();
        trial.apply(step);
        forEachUnwitnessed(variables, (claim, found) -> {
            if (found.isEmpty()) {
                failed.add(claim);
            }
        });
        if (failed.isEmpty()) {
            return List.of();
        }
        trial.undo();
        witnesses.update();
        List<Step> rivals = new ArrayList<>();
        for (Claim claim : failed) {
            Optional.ofNullable(trial.find(claim.variable(), claim.value()))
                    .ifPresentOrElse(rivals::add, () -> Bits.clear(seen[claim.variable()], claim.value()));
        }
        if (rivals.isEmpty()) {
            trial.apply(step);
        }
        return rivals;
    }

    /** Tests the present values of some variables that were seen to be eliminable, and are not known to be so still. */
    private void forEachUnwitnessed(int[] variables, BiConsumer<Claim, Optional<Step>> action) {
        witnesses.update();
        for (int x : variables) {
            for (int w = 0; w < seen[x].length; w++) {
                long values = seen[x][w] & trial.domains().bits(x)[w] & ~witnesses.word(x, w);
                for (; values != 0; values &= values - 1) {
                    int b = Bits.lowest(w, values);
                    action.accept(Claim.of(x, b), Optional.ofNullable(trial.find(x, b)));
                }
            }
        }
    }

    /** Counts a step with those that it enables, directly or through others. A wipe-out is as good as can be. */
    int gain(Step step) {
        int start = trial.steps().size();
        trial.apply(step);
        for (int followed = start; followed < trial.steps().size() && mayFollow(start); followed++) {
            for (int x : near(List.of(trial.steps().get(followed)), 2)) {
                for (int b = nextUnseen(x, 0); b >= 0 && mayFollow(start); b = nextUnseen(x, b + 1)) {
                    Optional.ofNullable(trial.find(x, b)).ifPresent(trial::apply);
                }
            }
        }
        int gain = trial.domains().isWipedOut()
                ? network.valueCount()
                : trial.steps().size() - start;
        while (trial.steps().size() > start) {
            trial.undo();
        }
        return gain;
    }

    private boolean mayFollow(int start) {
        return trial.steps().size() - start < MOST_FOLLOWED && !trial.domains().isWipedOut();
    }

    private int nextUnseen(int x, int from) {
        for (int w = from >>> 6; w < seen[x].length; w++) {
            long values = trial.suspectValues(x, w) & ~seen[x][w] & (w == from >>> 6 ? -1L << from : -1L);
            if (values != 0) {
                return Bits.lowest(w, values);
            }
        }
        return -1;
    }

    /** The variables within some constraints of those of the steps. A snake step depends on those within two. */
    private int[] near(List<Step> steps, int radius) {
        IntList variables = new IntList();
        visits++;
        steps.forEach(step -> visit(step.variable(), variables));
        int expanded = 0;
        for (int distance = 0; distance < radius; distance++) {
            for (int end = variables.size(); expanded < end; expanded++) {
                for (Arc arc : network.arcs(variables.get(expanded))) {
                    visit(arc.to, variables);
                }
            }
        }
        return variables.toArray();
    }

    private void visit(int x, IntList variables) {
        if (lastVisit[x] != visits) {
            lastVisit[x] = visits;
            variables.add(x);
        }
    }
}
