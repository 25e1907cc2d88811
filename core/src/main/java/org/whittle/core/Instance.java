package org.whittle.core;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.CarriedConstraints;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Table;

/**
 * An immutable constraint satisfaction problem. Variables are indices in order of declaration; a value is an index into
 * its variable's {@link Domain}. Unary constraints are already applied, constraints on one pair of variables are
 * intersected, and one that allows every pair is dropped.
 */
public final class Instance {
    private final List<String> names;
    private final Map<String, Integer> indices;
    private final List<Domain> domains;
    private final Map<Integer, Map<String, String>> valueNames;
    private final Network network;
    private volatile @Nullable String fingerprint;

    Instance(
            List<String> names,
            Map<String, Integer> indices,
            List<Domain> domains,
            Map<Integer, Map<String, String>> valueNames,
            Network network) {
        this.valueNames = Map.copyOf(valueNames);
        this.names = List.copyOf(names);
        this.indices = new HashMap<>(indices);
        this.domains = List.copyOf(domains);
        this.network = network;
    }

    public static InstanceBuilder builder() {
        return new InstanceBuilder();
    }

    public int variableCount() {
        return names.size();
    }

    /** The sum of the domain sizes. */
    public int valueCount() {
        return network.valueCount();
    }

    /** Carried constraints count, and the objective does not. */
    public int constraintCount() {
        return network.arcCount() / 2 + network.tables().size() + carriedCount();
    }

    /** How many constraints are carried along without a table. The rules change their variables only in harmless ways. */
    public int carriedCount() {
        CarriedConstraints carried = network.carried();
        return carried == null ? 0 : carried.constraintCount();
    }

    /** Whether there is an objective, whose optimum the rules then keep. */
    public boolean hasObjective() {
        CarriedConstraints carried = network.carried();
        return carried != null && carried.hasObjective();
    }

    /** The objective's value for a value index of each variable; empty unless that is a single 64-bit number. */
    public OptionalLong objectiveValue(int[] assignment) {
        return hasObjective() ? requireNonNull(network.formulation()).cost(domains, assignment) : OptionalLong.empty();
    }

    /** Whether there is nothing but tabulated constraints on two variables: no larger one, none carried, no objective. */
    public boolean isBinary() {
        return network.tables().isEmpty() && network.carried() == null;
    }

    /** Throws {@link InputException}, ending in the advice, unless every constraint is binary. */
    void requireBinary(String needer, String advice) {
        network.requireNothingCarried(needer);
        if (!isBinary()) {
            int[] scope = network.tables().get(0).scope();
            throw new InputException(needer + " needs a binary instance, but a constraint on " + name(scope[0])
                    + " has " + scope.length + " variables" + advice);
        }
    }

    public String name(int variable) {
        return names.get(variable);
    }

    /** The variable with this name, or -1. */
    public int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    public Domain domain(int variable) {
        return domains.get(variable);
    }

    /** What the user calls a variable's values, by their labels; mostly empty. Names are no part of the fingerprint. */
    public Map<String, String> valueNames(int variable) {
        return valueNames.getOrDefault(variable, Map.of());
    }

    /** A value as users read it: its name in quotes if it has one, and otherwise its label. */
    public String describeValue(int variable, int value) {
        String label = domain(variable).label(value);
        String name = valueNames(variable).get(label);
        return name == null ? label : '"' + name + '"';
    }

    /** A value with its variable, such as {@code x[3]=7} or {@code sets="Mill Lane"}; for {@link Step#NONE}, the variable. */
    public String describe(int variable, int value) {
        return value == Step.NONE ? name(variable) : name(variable) + "=" + describeValue(variable, value);
    }

    /** The variables that share a binary constraint with this one, ascending. */
    public int[] neighbours(int variable) {
        return Arrays.stream(network.arcs(variable)).mapToInt(arc -> arc.to).toArray();
    }

    /** Whether the binary constraint on {@code x} and {@code y}, if there is one, allows the two values. */
    public boolean allows(int x, int a, int y, int b) {
        Arc arc = network.arc(x, y);
        return arc == null || arc.relation.allows(a, b);
    }

    /**
     * Whether a value index for each variable satisfies every constraint. Carried ones are evaluated exactly;
     * {@link InputException} says that one is malformed.
     */
    public boolean isSolution(int[] assignment) {
        if (assignment.length != variableCount()
                || IntStream.range(0, variableCount())
                        .anyMatch(x -> assignment[x] < 0 || assignment[x] >= network.size(x))) {
            return false;
        }
        for (int x = 0; x < assignment.length; x++) {
            for (Arc arc : network.arcs(x)) {
                if (!arc.relation.allows(assignment[x], assignment[arc.to])) {
                    return false;
                }
            }
        }
        return wideViolation(assignment).isEmpty();
    }

    /** In words, a table or a carried constraint that an assignment breaks. */
    Optional<String> wideViolation(int[] assignment) {
        if (!network.tables().stream().allMatch(table -> table.allows(assignment))) {
            return Optional.of("a constraint on three or more variables");
        }
        return carriedCount() == 0
                ? Optional.empty()
                : requireNonNull(network.formulation()).violation(domains, assignment);
    }

    /** The instance of the variables and values that a state still has. Names and values stay; indices change. */
    public Instance restrictTo(State state) {
        InstanceBuilder builder = builder();
        int[] renamed = new int[variableCount()];
        for (int x = 0; x < variableCount(); x++) {
            int variable = x;
            renamed[x] = state.isActive(x) ? builder.addVariable(name(x), domain(x)) : -1;
            if (renamed[x] >= 0) {
                builder.restrict(renamed[x], a -> state.contains(variable, a));
                builder.nameValues(renamed[x], valueNames(x));
            }
        }
        for (int x = 0; x < variableCount(); x++) {
            for (Arc arc : network.arcs(x)) {
                if (x < arc.to && renamed[x] >= 0 && renamed[arc.to] >= 0) {
                    builder.addRelation(renamed[x], renamed[arc.to], arc.relation);
                }
            }
        }
        for (Table table : network.tables()) {
            builder.addTable(Arrays.stream(table.scope()).map(x -> renamed[x]).toArray(), table.tuples());
        }
        Optional.ofNullable(network.formulation()).ifPresent(stated -> builder.statedAs(stated, network.carried()));
        return builder.build();
    }

    /** A SHA-256 digest of names, values and constraints, the same whichever file format they came from. */
    public String fingerprint() {
        return fingerprint(Deadline.none());
    }

    /** As {@link #fingerprint()}, which takes seconds on thousands of large tables; throws {@link DeadlineException}. */
    public String fingerprint(Deadline deadline) {
        String known = fingerprint;
        if (known == null) {
            known = Fingerprint.of(names, domains, network, deadline);
            fingerprint = known;
        }
        return known;
    }

    /**
     * Not public API, as its type shows: the bit matrices, for Whittle's other modules.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this standard tag.
    public Network network() {
        return network;
    }
}
