package org.whittle.search.internal.sat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntList;
import org.whittle.search.internal.work.Tunable;
import org.whittle.search.internal.work.Tuning;

/**
 * Clause learning for many small questions about one large circuit. A general solver assigns every Boolean before it
 * answers; this one decides only what a true gate or a clause in danger asks for. The rest is left open: an open input
 * counts as true, and an open gate as whatever its inputs make it.
 */
public final class CircuitSolver {

    private final int booleans;
    private final Tuning tuning;
    private final Trail trail;
    private final Cones cones;
    private final LongConsumer meter;
    /** By literal, the clauses that may need a decision once it is true. */
    private final @Nullable List<Duty>[] duties;

    private final double[] activity;
    private final boolean[] seen;
    private final List<Trail.Clause> learnt = new ArrayList<>();
    private @Nullable Lemmas lemmas;
    /** The gates that are not ignored; null for all. */
    private int @Nullable [] focus;

    private int[] assumed = {};
    private int[] core = {};
    private double bump = 1;
    /** The duties of the literals before this position on the trail are met. */
    private int met;

    private record Duty(Trail.Clause clause, boolean overInputs) {}

    /** The meter hears of the work done, and may stop a question by throwing. */
    @SuppressWarnings("unchecked")
    public CircuitSolver(int booleans, Tuning tuning, LongConsumer meter) {
        this.tuning = tuning;
        this.booleans = booleans;
        this.meter = meter;
        this.trail = new Trail(booleans);
        this.cones = new Cones(booleans, tuning.asInt(Tunable.MOST_CONE_NODES));
        this.duties = (List<Duty>[]) new List<?>[2 * booleans + 1];
        this.activity = new double[booleans + 1];
        this.seen = new boolean[booleans + 1];
    }

    public void report(Lemmas listener) {
        lemmas = listener;
    }

    private void reportWork() {
        long work = trail.work;
        trail.work = 0;
        meter.accept(work);
    }

    /** Adds a clause of a gate's definition. Its last literal is the gate's: the others are needed once that is false. */
    public void define(int... clause) {
        for (int index = 0; index < clause.length - 1; index++) {
            cones.link(Math.abs(clause[clause.length - 1]), Math.abs(clause[index]));
        }
        Trail.Clause added = add(clause);
        if (added.literals.length > 2) {
            trigger(-clause[clause.length - 1], new Duty(added, false));
        }
    }

    /** Adds a clause over inputs that has a positive literal, and returns a way to take it back. What was learnt stays. */
    public Runnable require(int... clause) {
        Trail.Clause added = add(clause);
        if (Arrays.stream(added.literals).filter(literal -> literal < 0).count() > 1) {
            Arrays.stream(clause)
                    .filter(literal -> literal > 0)
                    .forEach(literal -> trigger(-literal, new Duty(added, true)));
        }
        return () -> added.removed = true;
    }

    private void trigger(int literal, Duty duty) {
        List<Duty> list = duties[booleans + literal];
        if (list == null) {
            list = new ArrayList<>(1);
            duties[booleans + literal] = list;
        }
        list.add(duty);
    }

    /** No Boolean may occur twice. The clauses always have a model: every input true. */
    private Trail.Clause add(int[] clause) {
        backTo(0);
        int[] open = new int[clause.length];
        int size = 0;
        for (int literal : clause) {
            if (trail.isTrue(literal)) {
                return new Trail.Clause(new int[0]);
            } else if (!trail.isTrue(-literal)) {
                open[size++] = literal;
            }
        }
        Trail.Clause added = new Trail.Clause(Arrays.copyOf(open, size));
        trail.work += size;
        if (size > 1) {
            trail.watch(added);
        } else if (size == 1) {
            trail.assign(open[0], null);
        }
        if (size == 0 || trail.propagate() != null) {
            throw new IllegalStateException("the clauses rule out the start");
        }
        return added;
    }

    private void backTo(int level) {
        // A duty may have been met at a later level than the one that brought it.
        trail.backTo(level);
        met = trail.start(1);
    }

    /** From now on, ignores every gate but this and those below it. The others constrain no input, so no answer changes. */
    public void focusOn(int gate) {
        int[] cone = cones.of(Math.abs(gate));
        if (cone != focus) {
            backTo(0);
            for (int other : focus == null ? cones.allGates() : focus) {
                trail.ignore(other, true);
            }
            for (int other : cone) {
                trail.ignore(other, false);
            }
            trail.work += cone.length;
            focus = cone;
        }
    }

    /** Assumptions are over inputs and the gates in focus. */
    public boolean isSatisfiable(int... assumptions) {
        trail.work += assumptions.length;
        reportWork();
        int shared = Arrays.mismatch(assumed, assumptions);
        backTo(learnt.size() > tuning.asInt(Tunable.MOST_LEMMAS) ? 0 : shared < 0 ? assumptions.length : shared);
        forgetIfMany();
        assumed = assumptions.clone();
        for (int conflicts = 0; ; ) {
            Trail.Clause conflict = trail.propagate();
            if (conflict != null) {
                learn(conflict);
                if (++conflicts % 64 == 0) {
                    reportWork();
                }
                continue;
            }
            int next = trail.level() < assumptions.length ? assumptions[trail.level()] : needed(conflicts > 0);
            if (next == 0 || trail.isTrue(-next)) {
                core = next == 0 ? new int[0] : blame(next);
                return next == 0;
            }
            trail.decide(next);
        }
    }

    /** After a model has been found, the truth of a literal over an input. */
    public boolean holds(int literal) {
        return literal > 0 ? !trail.isTrue(-literal) : trail.isTrue(literal);
    }

    /** After none has been found, assumptions that cannot all hold. */
    public int[] core() {
        return core;
    }

    /** A literal that meets an open duty, or 0: of the first such duty, or if there is a choice, of the most active one. */
    private int needed(boolean choosing) {
        int best = 0;
        double bestActivity = -1;
        for (int position = met; position < trail.literals.size() && (best == 0 || choosing); position++) {
            int literal = trail.literals.get(position);
            List<Duty> list = duties[booleans + literal];
            for (int index = 0; list != null && index < list.size(); index++) {
                int choice = choice(list.get(index));
                if (choice != 0 && activity[Math.abs(literal)] + activity[Math.abs(choice)] > bestActivity) {
                    bestActivity = activity[Math.abs(literal)] + activity[Math.abs(choice)];
                    best = choice;
                }
            }
            met = best == 0 ? position + 1 : met;
        }
        return best;
    }

    private int choice(Duty duty) {
        int choice = 0;
        trail.work++;
        for (int literal : duty.clause.literals) {
            if (trail.isTrue(literal)
                    || duty.clause.removed
                    || (duty.overInputs && literal > 0 && trail.isOpen(literal))) {
                return 0;
            } else if (trail.isOpen(literal)
                    && (choice == 0 || activity[Math.abs(literal)] > activity[Math.abs(choice)])) {
                choice = literal;
            }
        }
        return choice;
    }

    /** Resolves a conflict back to the first unique implication point. */
    private void learn(Trail.Clause conflict) {
        if (trail.level() == 0) {
            throw new IllegalStateException("the clauses rule out the start");
        }
        IntList earlier = new IntList();
        int pivot = 0;
        int open = 0;
        Trail.Clause reason = conflict;
        for (int position = trail.literals.size(); ; reason = requireNonNull(trail.reasons[Math.abs(pivot)])) {
            for (int literal : reason.literals) {
                int variable = Math.abs(literal);
                if (literal != pivot && !seen[variable] && trail.levels[variable] > 0) {
                    seen[variable] = true;
                    activity[variable] += bump;
                    if (trail.levels[variable] == trail.level()) {
                        open++;
                    } else {
                        earlier.add(literal);
                    }
                }
            }
            do {
                pivot = trail.literals.get(--position);
            } while (!seen[Math.abs(pivot)]);
            seen[Math.abs(pivot)] = false;
            if (--open == 0) {
                break;
            }
        }
        assertLemma(-pivot, earlier);
        decay();
    }

    private void assertLemma(int asserted, IntList earlier) {
        int[] lemma = new int[earlier.size() + 1];
        int size = 0;
        lemma[size++] = asserted;
        for (int index = 0; index < earlier.size(); index++) {
            int literal = earlier.get(index);
            if (!isImpliedByOthers(literal)) {
                boolean latest = size > 1 && trail.levels[Math.abs(literal)] > trail.levels[Math.abs(lemma[1])];
                lemma[size++] = latest ? lemma[1] : literal;
                lemma[1] = latest ? literal : lemma[1];
            }
        }
        while (!earlier.isEmpty()) {
            seen[Math.abs(earlier.pop())] = false;
        }
        Trail.Clause clause = new Trail.Clause(Arrays.copyOf(lemma, size));
        if (lemmas != null) {
            lemmas.learnt(clause.literals.clone());
        }
        backTo(size == 1 ? 0 : trail.levels[Math.abs(lemma[1])]);
        if (size > 1) {
            trail.watch(clause);
        }
        if (size > tuning.asInt(Tunable.SHORT_LEMMA)) {
            learnt.add(clause);
        }
        trail.assign(asserted, clause);
    }

    private boolean isImpliedByOthers(int literal) {
        Trail.Clause reason = trail.reasons[Math.abs(literal)];
        for (int index = 0; reason != null && index < reason.literals.length; index++) {
            int variable = Math.abs(reason.literals[index]);
            if (!seen[variable] && trail.levels[variable] > 0) {
                return false;
            }
        }
        return reason != null;
    }

    private void decay() {
        bump /= tuning.value(Tunable.ACTIVITY_DECAY);
        if (bump > 1e200) {
            Arrays.setAll(activity, variable -> activity[variable] / bump);
            bump = 1;
        }
    }

    /** The assumptions that have made another false, and that one. */
    private int[] blame(int refuted) {
        IntList blamed = new IntList();
        blamed.add(refuted);
        IntList reached = new IntList();
        reached.add(-refuted);
        for (int index = 0; index < reached.size(); index++) {
            int literal = reached.get(index);
            Trail.Clause reason = trail.reasons[Math.abs(literal)];
            if (trail.levels[Math.abs(literal)] > 0 && reason == null) {
                blamed.add(literal);
            } else if (trail.levels[Math.abs(literal)] > 0) {
                for (int other : requireNonNull(reason).literals) {
                    if (other != literal && !seen[Math.abs(other)]) {
                        seen[Math.abs(other)] = true;
                        reached.add(-other);
                    }
                }
            }
        }
        while (!reached.isEmpty()) {
            seen[Math.abs(reached.pop())] = false;
        }
        return blamed.toArray();
    }

    /** The older half, which belongs to earlier questions. */
    private void forgetIfMany() {
        if (learnt.size() > tuning.asInt(Tunable.MOST_LEMMAS)) {
            List<Trail.Clause> old = learnt.subList(0, learnt.size() - tuning.asInt(Tunable.MOST_LEMMAS) / 2);
            for (Trail.Clause clause : old) {
                clause.removed = true;
                if (lemmas != null) {
                    lemmas.forgotten(clause.literals);
                }
            }
            old.clear();
        }
    }
}
