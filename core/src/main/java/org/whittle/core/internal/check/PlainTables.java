package org.whittle.core.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Instance;
import org.whittle.core.internal.network.CarriedConstraints;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.IntKey;

/**
 * Tells the checker whether the constraints of arity three or more, the carried constraints and the objective allow a
 * change of one variable. It shares no code with {@code NonBinaryFilter}, which does that job for the finders.
 */
public final class PlainTables {
    private final Instance instance;
    private final BitSet[] present;
    private final IntSupplier version;
    private final Map<Integer, List<Table>> tablesOn = new HashMap<>();
    private final Map<Integer, Map<SafeDirection, String>> limitsOn = new HashMap<>();
    private final IdentityHashMap<int[][], Set<IntKey>> allowed = new IdentityHashMap<>();
    private final IdentityHashMap<int[][], Map<Integer, Map<Integer, List<int[]>>>> grouped = new IdentityHashMap<>();

    /** The present tuples of the value last asked about, whose substitutes are tried one after another. */
    private final IdentityHashMap<Table, List<int[]>> lastSupports = new IdentityHashMap<>();

    private List<Integer> lastQuestion = List.of();

    private record Blocker(Table table, int[] tuple) {}

    /** The array is the live state, and the version changes whenever it does. */
    PlainTables(Instance instance, BitSet[] present, IntSupplier version) {
        this.instance = instance;
        this.present = present;
        this.version = version;
        for (Table table : instance.network().tables()) {
            for (int x : table.scope()) {
                tablesOn.computeIfAbsent(x, key -> new ArrayList<>()).add(table);
            }
        }
        CarriedConstraints carried = instance.network().carried();
        for (CarriedConstraints.Item item : carried == null ? List.<CarriedConstraints.Item>of() : carried.items()) {
            for (int position = 0; position < item.scope().length; position++) {
                limitsOn.computeIfAbsent(item.scope()[position], key -> new EnumMap<>(SafeDirection.class))
                        .putIfAbsent(item.directions()[position], item.name());
            }
        }
    }

    /** Whether anything here is on a variable. */
    public boolean binds(int x) {
        return !instance.isBinary() && (tablesOn.containsKey(x) || limitsOn.containsKey(x));
    }

    /** The other present values of a variable that nothing carried forbids changing {@code b} to, as a new set. */
    public BitSet permitted(int x, int b) {
        boolean mayFall = true;
        boolean mayRise = true;
        for (SafeDirection direction : limitsOn.getOrDefault(x, Map.of()).keySet()) {
            mayFall &= direction.allows(1, 0);
            mayRise &= direction.allows(0, 1);
        }
        BitSet values = mayRise ? (BitSet) present[x].clone() : present[x].get(0, mayFall ? b : 0);
        values.clear(mayFall ? b : 0, b + 1);
        return values;
    }

    /** In words, a constraint in which the value has no tuple of present values; null if there is none. */
    @Nullable
    public String lackOfSupport(int x, int b) {
        for (Table table : tablesOn.getOrDefault(x, List.of())) {
            if (supports(table, x, b).findAny().isEmpty()) {
                return "it is in no remaining tuple of the constraint on "
                        + Arrays.stream(table.scope()).mapToObj(instance::name).collect(Collectors.joining(", "));
            }
        }
        return null;
    }

    /** In words, what is carried and forbids changing {@code b} to {@code a}, or a present tuple that does; else null. */
    @Nullable
    public String objection(int x, int b, int a) {
        for (Map.Entry<SafeDirection, String> limit :
                limitsOn.getOrDefault(x, Map.of()).entrySet()) {
            SafeDirection direction = limit.getKey();
            if (!direction.allows(b, a)) {
                return instance.name(x)
                        + (direction == SafeDirection.HELD
                                ? " is held by "
                                : direction == SafeDirection.UP ? " may only rise, for " : " may only fall, for ")
                        + limit.getValue();
            }
        }
        Blocker blocker = blocker(x, b, a);
        return blocker == null
                ? null
                : positions(blocker.table())
                                .filter(p -> blocker.table().scope()[p] != x)
                                .mapToObj(p -> instance.describe(blocker.table().scope()[p], blocker.tuple()[p]))
                                .collect(Collectors.joining(" "))
                        + " is compatible with " + instance.describe(x, b) + " but not with "
                        + instance.describe(x, a);
    }

    /** Whether there is no {@link #objection}. */
    public boolean allows(int x, int b, int a) {
        for (SafeDirection direction : limitsOn.getOrDefault(x, Map.of()).keySet()) {
            if (!direction.allows(b, a)) {
                return false;
            }
        }
        return blocker(x, b, a) == null;
    }

    private @Nullable Blocker blocker(int x, int b, int a) {
        List<Table> tables = tablesOn.getOrDefault(x, List.of());
        List<Integer> question = List.of(version.getAsInt(), x, b);
        if (!question.equals(lastQuestion)) {
            lastQuestion = question;
            lastSupports.clear();
        }
        for (Table table : tables) {
            Set<IntKey> tuples = allowed.computeIfAbsent(
                    table.tuples(), all -> Arrays.stream(all).map(IntKey::new).collect(Collectors.toSet()));
            for (int[] tuple : lastSupports.computeIfAbsent(
                    table, key -> supports(table, x, b).toList())) {
                int[] swapped = new int[tuple.length];
                Arrays.setAll(swapped, p -> table.scope()[p] == x ? a : tuple[p]);
                if (!tuples.contains(new IntKey(swapped))) {
                    return new Blocker(table, tuple);
                }
            }
        }
        return null;
    }

    private Stream<int[]> supports(Table table, int x, int b) {
        int own =
                positions(table).filter(p -> table.scope()[p] == x).findFirst().orElseThrow();
        return grouped
                .computeIfAbsent(table.tuples(), key -> new HashMap<>())
                .computeIfAbsent(
                        own, p -> Arrays.stream(table.tuples()).collect(Collectors.groupingBy(tuple -> tuple[p])))
                .getOrDefault(b, List.of())
                .stream()
                .filter(tuple -> isPresent(table, tuple));
    }

    private boolean isPresent(Table table, int[] tuple) {
        for (int p = 0; p < tuple.length; p++) {
            if (!present[table.scope()[p]].get(tuple[p])) {
                return false;
            }
        }
        return true;
    }

    private static IntStream positions(Table table) {
        return IntStream.range(0, table.scope().length);
    }
}
