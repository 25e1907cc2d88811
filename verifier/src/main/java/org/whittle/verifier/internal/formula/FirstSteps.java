package org.whittle.verifier.internal.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Takes the steps that lose no length, by the theorems of docs/safe-steps.md. */
public final class FirstSteps {
    private final Values values;
    private final Rules rules;

    public FirstSteps(Values values) {
        this.values = values;
        this.rules = values.rules;
    }

    /** Whether no {@code ac} step is left. */
    public boolean areComplete() {
        return values.isWipedOut() || values.present().noneMatch(this::isUnsupported);
    }

    /** Takes a step that theorem 1, 2 or 3 covers; false if this is not one. */
    public boolean remove(int number) {
        return removeIf(number, (x, b, a) -> replaces(x, b, a, -1) && (rules.areConfluent() || replaces(x, a, b, -1)));
    }

    /**
     * Whether theorem 5 applies: the rules are {@code ac} and {@code ss}, the state is arc consistent, and each variable with two
     * or more values has a one-to-one constraint.
     */
    public boolean isLinked() {
        return rules.unsupported()
                && rules.snake()
                && !rules.conditioned()
                && !rules.snakeConditioned()
                && !values.isWipedOut()
                && areComplete()
                && IntStream.range(0, values.instance.variableCount())
                        .allMatch(x -> values.present(x).cardinality() < 2
                                || Arrays.stream(values.edges(x)).anyMatch(this::isOneToOne));
    }

    /** In an arc-consistent state, each value at the far end is the support of some value. With as many of them, of one. */
    private boolean isOneToOne(Edge edge) {
        BitSet far = values.present(edge.to);
        return far.cardinality() == values.present(edge.from).cardinality()
                && values.present(edge.from).stream()
                        .allMatch(b -> edge.supports(b, far).cardinality() == 1);
    }

    /** Takes any step of {@code ac} or {@code ss}; false if this is not one. Once the state {@link #isLinked}, all are safe. */
    public boolean removeLinked(int number) {
        return removeIf(
                number,
                (x, b, a) -> Arrays.stream(values.edges(x))
                        .allMatch(edge -> eachBlocker(
                                edge,
                                b,
                                a,
                                d -> values.present(edge.to).stream()
                                        .anyMatch(e -> edge.allows(a, e) && replaces(edge.to, d, e, x)))));
    }

    /** Says whether {@code a} is a good enough substitute for the value {@code b} of {@code x}. */
    @FunctionalInterface
    private interface Substitution {
        boolean holds(int x, int b, int a);
    }

    private boolean removeIf(int number, Substitution substitution) {
        if (!values.isPresent(number)) {
            return false;
        }
        int x = values.variable(number);
        int b = values.index(number);
        boolean safe = isUnsupported(number)
                || (rules.plain() && values.present(x).stream().anyMatch(a -> a != b && substitution.holds(x, b, a)));
        if (safe) {
            values.remove(number);
        }
        return safe;
    }

    /** Whether {@code ac} removes a present value. */
    private boolean isUnsupported(int number) {
        values.deadline.check("verifying");
        int x = values.variable(number);
        int b = values.index(number);
        for (Edge edge : rules.unsupported() ? values.edges(x) : new Edge[0]) {
            BitSet far = values.present(edge.to);
            int c = far.nextSetBit(0);
            while (c >= 0 && !values.instance.allows(x, b, edge.to, c)) {
                c = far.nextSetBit(c + 1);
            }
            if (c < 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code a} has each support of {@code b}, at every neighbour but an ignored one. */
    private boolean replaces(int x, int b, int a, int ignored) {
        values.deadline.check("verifying");
        for (Edge edge : values.edges(x)) {
            if (edge.to != ignored && !eachBlocker(edge, b, a, d -> false)) {
                return false;
            }
        }
        return true;
    }

    /** Whether each present value that is compatible with {@code b} and not with {@code a} passes a test. */
    private boolean eachBlocker(Edge edge, int b, int a, IntPredicate test) {
        for (int d = edge.nextBlocker(b, a, 0); d >= 0; d = edge.nextBlocker(b, a, d + 1)) {
            if (values.present(edge.to).get(d) && !test.test(d)) {
                return false;
            }
        }
        return true;
    }
}
