package org.whittle.search.internal.sat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.util.IntList;

/**
 * The assignment of the {@link CircuitSolver}, in the order in which it was made. It does unit propagation with two watched
 * literals for each clause.
 */
final class Trail {
    private static final byte FALSE = -1;
    private static final byte OPEN = 0;
    private static final byte TRUE = 1;
    private static final byte IGNORED = 2;

    /** The literals that are true, each followed by what propagation drew from it. */
    final IntList literals = new IntList();

    /** By Boolean: the clause that forced it, or null for a decision; and the number of decisions at that time. */
    final @Nullable Clause[] reasons;

    final int[] levels;

    /** Clauses visited: a measure of time that does not depend on the machine. */
    long work;

    private final int booleans;
    private final IntList decisions = new IntList();
    /** By literal. */
    private final byte[] states;

    private final Clause[][] watchers;
    /** Beside each watcher, another of its literals. While that one is true, the clause need not be read. */
    private final int[][] others;

    private final int[] counts;
    private int propagated;

    /** Its first two literals are watched. */
    static final class Clause {
        final int[] literals;
        boolean removed;

        Clause(int[] literals) {
            this.literals = literals;
        }
    }

    Trail(int booleans) {
        this.booleans = booleans;
        reasons = new Clause[booleans + 1];
        levels = new int[booleans + 1];
        states = new byte[2 * booleans + 1];
        watchers = new Clause[states.length][];
        others = new int[states.length][];
        counts = new int[states.length];
        Arrays.fill(watchers, new Clause[0]);
        Arrays.fill(others, new int[0]);
    }

    boolean isTrue(int literal) {
        return states[booleans + literal] == TRUE;
    }

    /**
     * Whether a clause with this literal can keep a false watch. A literal that is false before any decision stays so when the
     * focus moves, so an ignored Boolean is no excuse then: the clause would never be looked at again.
     */
    private boolean excuses(int literal) {
        return states[booleans + literal] == TRUE || (states[booleans + literal] == IGNORED && level() > 0);
    }

    /** Propagation passes over the clauses of an ignored Boolean. One that has a value keeps it. */
    void ignore(int variable, boolean ignored) {
        if (!isTrue(variable) && !isTrue(-variable)) {
            states[booleans + variable] = ignored ? IGNORED : OPEN;
            states[booleans - variable] = ignored ? IGNORED : OPEN;
        }
    }

    boolean isOpen(int literal) {
        return states[booleans + literal] == OPEN;
    }

    int level() {
        return decisions.size();
    }

    /** Starts a level, which stays empty if the literal is true already. */
    void decide(int literal) {
        decisions.add(literals.size());
        if (!isTrue(literal)) {
            assign(literal, null);
        }
    }

    void assign(int literal, @Nullable Clause reason) {
        states[booleans + literal] = TRUE;
        states[booleans - literal] = FALSE;
        reasons[Math.abs(literal)] = reason;
        levels[Math.abs(literal)] = level();
        literals.add(literal);
    }

    /** Where a level above 0 starts among the literals. */
    int start(int level) {
        return level > level() ? literals.size() : decisions.get(level - 1);
    }

    void backTo(int level) {
        while (level() > level) {
            for (int keep = decisions.pop(); literals.size() > keep; ) {
                int literal = literals.pop();
                states[booleans + literal] = OPEN;
                states[booleans - literal] = OPEN;
            }
        }
        propagated = Math.min(propagated, literals.size());
    }

    void watch(Clause clause) {
        watch(clause, clause.literals[0], clause.literals[1]);
        watch(clause, clause.literals[1], clause.literals[0]);
    }

    private void watch(Clause clause, int literal, int other) {
        int slot = booleans + literal;
        if (counts[slot] == watchers[slot].length) {
            watchers[slot] = Arrays.copyOf(watchers[slot], 2 * counts[slot] + 2);
            others[slot] = Arrays.copyOf(others[slot], watchers[slot].length);
        }
        others[slot][counts[slot]] = other;
        watchers[slot][counts[slot]++] = clause;
    }

    /** Returns a clause that has become false, or null. */
    @Nullable
    Clause propagate() {
        while (propagated < literals.size()) {
            int failed = -literals.get(propagated++);
            int slot = booleans + failed;
            Clause[] clauses = watchers[slot];
            int[] beside = others[slot];
            work += counts[slot] + 1;
            for (int index = counts[slot] - 1; index >= 0; index--) {
                if (excuses(beside[index])) {
                    continue;
                }
                Clause clause = clauses[index];
                if (clause.removed || findsOtherWatch(clause, failed)) {
                    clauses[index] = clauses[--counts[slot]];
                    beside[index] = beside[counts[slot]];
                } else if (isTrue(-clause.literals[0])) {
                    return clause;
                } else if (isOpen(clause.literals[0])) {
                    assign(clause.literals[0], clause);
                }
            }
        }
        return null;
    }

    private boolean findsOtherWatch(Clause clause, int failed) {
        int[] own = clause.literals;
        own[0] ^= own[1] ^ failed;
        own[1] = failed;
        for (int index = 2; index < own.length && !excuses(own[0]); index++) {
            if (!isTrue(-own[index])) {
                own[1] = own[index];
                own[index] = failed;
                watch(clause, own[1], own[0]);
                return true;
            }
        }
        return false;
    }
}
