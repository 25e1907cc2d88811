package org.whittle.core.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.whittle.core.InputException;

/**
 * The constraints of an instance that are carried along without being tabulated, together with its objective.
 *
 * <p>The rules cannot see into them. They know only the {@link SafeDirection} in which each variable may change, so that no
 * such constraint can break and the objective cannot get worse.
 *
 * @param items the constraints, and then the objective if there is one
 */
public record CarriedConstraints(List<Item> items, boolean hasObjective) {
    /**
     * One constraint or the objective.
     *
     * @param name such as {@code <cumulative> on line 7}
     * @param directions for each variable of the scope, the changes that are harmless
     */
    public record Item(String name, int[] scope, SafeDirection[] directions) {
        public static Item of(String name, Map<Integer, SafeDirection> byVariable) {
            return new Item(
                    name,
                    byVariable.keySet().stream().mapToInt(x -> x).toArray(),
                    byVariable.values().toArray(SafeDirection[]::new));
        }
    }

    public int constraintCount() {
        return items.size() - (hasObjective ? 1 : 0);
    }

    /** For each variable, what all the items allow. */
    public SafeDirection[] directions(int variables) {
        SafeDirection[] all = new SafeDirection[variables];
        Arrays.fill(all, SafeDirection.FREE);
        for (Item item : items) {
            for (int position = 0; position < item.scope().length; position++) {
                all[item.scope()[position]] = all[item.scope()[position]].and(item.directions()[position]);
            }
        }
        return all;
    }

    /** The error for something that would have to drop what is carried. */
    public InputException refusal(String needer) {
        return new InputException(needer + " cannot honour " + items.get(0).name()
                + ", which is carried along; run 'whittle eliminate -o reduced.xml"
                + " --trace result.json', an XCSP3 solver, and 'whittle lift'"
                + (constraintCount() == 0 ? ", or give --ignore-objective" : ""));
    }
}
