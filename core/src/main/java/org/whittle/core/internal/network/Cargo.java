package org.whittle.core.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.whittle.core.InputException;

/**
 * The constraints of an instance that are not tabulated, and its objective. The rules cannot see into them, and so change a
 * variable only in a way that can break no such constraint and cannot make the objective worse.
 *
 * @param items the constraints, and then the objective if there is one
 */
public record Cargo(List<Item> items, boolean hasObjective) {
    /**
     * One constraint or the objective.
     *
     * @param name such as {@code <cumulative> on line 7}
     * @param drifts for each variable of the scope, the changes that are harmless
     */
    public record Item(String name, int[] scope, Drift[] drifts) {
        public static Item of(String name, Map<Integer, Drift> byVariable) {
            return new Item(
                    name,
                    byVariable.keySet().stream().mapToInt(x -> x).toArray(),
                    byVariable.values().toArray(Drift[]::new));
        }
    }

    public int constraintCount() {
        return items.size() - (hasObjective ? 1 : 0);
    }

    /** For each variable, what all the items allow. */
    public Drift[] drifts(int variables) {
        Drift[] all = new Drift[variables];
        Arrays.fill(all, Drift.FREE);
        for (Item item : items) {
            for (int position = 0; position < item.scope().length; position++) {
                all[item.scope()[position]] = all[item.scope()[position]].and(item.drifts()[position]);
            }
        }
        return all;
    }

    /** The error for something that would have to drop the cargo. */
    public InputException refusal(String needer) {
        return new InputException(needer + " cannot honour " + items.get(0).name()
                + ", which is carried along; run 'whittle eliminate -o reduced.xml"
                + " --trace result.json', an XCSP3 solver, and 'whittle lift'"
                + (constraintCount() == 0 ? ", or give --ignore-objective" : ""));
    }
}
