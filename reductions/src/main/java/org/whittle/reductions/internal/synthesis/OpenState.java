package org.whittle.reductions.internal.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.whittle.core.Rule;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.util.IntKey;
import org.whittle.search.internal.sat.Formula;

/**
 * Writes the definitions of the five rules as gates, for a state in which each value has a literal that says whether it is
 * present, and for relations that may be unknown.
 */
final class OpenState {
    private static final int NOBODY = -1;

    private final GateBuilder logic;
    private final OpenInstance instance;
    private final RuleSet rules;
    private final IntUnaryOperator presentById;
    private final Map<IntKey, Integer> replacements = new HashMap<>();

    OpenState(GateBuilder logic, OpenInstance instance, RuleSet rules, IntUnaryOperator presentById) {
        this.logic = logic;
        this.instance = instance;
        this.rules = rules;
        this.presentById = presentById;
    }

    int present(int x, int value) {
        return presentById.applyAsInt(instance.id(x, value));
    }

    int isWipedOut() {
        return logic.some(instance.variableCount(), x -> logic.all(instance.size(x), b -> -present(x, b)));
    }

    int hasStep() {
        return logic.some(instance.variableCount(), x -> logic.some(instance.size(x), b -> canGo(x, b)));
    }

    int canGo(int x, int b) {
        int[] neighbours = instance.neighbours(x);
        return logic.both(present(x, b), () -> {
            int unsupported = !rules.includes(Rule.AC)
                    ? Formula.FALSE
                    : logic.some(
                            neighbours.length,
                            index -> logic.all(
                                    instance.size(neighbours[index]), c -> -supports(x, b, neighbours[index], c)));
            boolean acts = instance.variableCount() > 1
                    || rules.list().stream().anyMatch(rule -> rule == Rule.NS || rule == Rule.SS);
            int substituted = !acts || !rules.includes(Rule.NS)
                    ? Formula.FALSE
                    : logic.some(instance.size(x), a -> replaces(x, a, b, NOBODY, rules.includes(Rule.SS)));
            int conditioned = !rules.includes(Rule.CNS)
                    ? Formula.FALSE
                    : logic.some(
                            neighbours.length,
                            index -> conditioned(x, b, neighbours[index], rules.includes(Rule.SCSS)));
            return logic.or(unsupported, substituted, conditioned);
        });
    }

    private int supports(int x, int b, int y, int c) {
        return logic.and(present(y, c), instance.allows(x, b, y, c));
    }

    private int conditioned(int x, int b, int y, boolean moves) {
        return logic.all(
                instance.size(y),
                c -> -logic.both(
                        supports(x, b, y, c),
                        () -> -logic.some(
                                instance.size(x),
                                a -> logic.both(replaces(x, a, b, y, moves), () -> goesAlong(x, a, y, c, moves)))));
    }

    /** Whether {@code a} is another present value that can replace {@code b} at every variable but one. */
    private int replaces(int x, int a, int b, int ignored, boolean moves) {
        IntKey key = new IntKey(new int[] {x, a, b, ignored, moves ? 1 : 0});
        Integer known = replacements.get(key);
        if (known == null) {
            int[] neighbours = Arrays.stream(instance.neighbours(x))
                    .filter(y -> y != ignored)
                    .toArray();
            known = logic.both(
                    a == b ? Formula.FALSE : present(x, a),
                    () -> logic.all(neighbours.length, index -> {
                        int y = neighbours[index];
                        return logic.all(
                                instance.size(y),
                                d -> -logic.both(supports(x, b, y, d), () -> -goesAlong(x, a, y, d, moves)));
                    }));
            replacements.put(key, known);
        }
        return known;
    }

    /** Whether {@code y = d} is compatible with {@code x = a}, or can move to a value that is. */
    private int goesAlong(int x, int a, int y, int d, boolean moves) {
        int stays = instance.allows(x, a, y, d);
        return !moves || stays == Formula.TRUE
                ? stays
                : logic.or(
                        stays,
                        logic.some(
                                instance.size(y),
                                e -> logic.both(instance.allows(x, a, y, e), () -> replaces(y, e, d, x, false))));
    }
}
