package org.whittle.formats.internal.xcsp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.internal.network.CarriedConstraints;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.core.internal.util.IntList;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.Tabulation;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.xcsp.expressions.Booleans;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.globals.Globals;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Symbols;
import org.whittle.formats.internal.xcsp.syntax.TupleList;

/**
 * Collects tables and expressions over declared variables, and tabulates each distinct one once. Tabulation waits until all
 * are known, so that what is too large is carried along or refused before any time is spent on it.
 */
final class Constraints implements Globals.Sink {
    private final Source source;
    private final InstanceBuilder builder;
    private final Symbols symbols;
    private final Deadline deadline;
    private final Tabulation tabulation;
    private final Map<ConstraintForm, Uses> uses = new LinkedHashMap<>();

    /* A statement is one constraint of the file, which may stand for many here. It is tabulated or carried as a whole. */
    private final List<String> names = new ArrayList<>();
    private final IntList lines = new IntList();
    private final BitSet carried = new BitSet();
    private final Map<Integer, Map<Integer, SafeDirection>> directions = new HashMap<>();
    private final CompactRelations compact;
    private boolean sparedCompact;
    private long count;

    Constraints(Source source, InstanceBuilder builder, Symbols symbols, Deadline deadline) {
        this.source = source;
        this.builder = builder;
        this.symbols = symbols;
        this.deadline = deadline;
        this.tabulation = new Tabulation(builder, deadline);
        this.compact = new CompactRelations(symbols, deadline);
    }

    /** What is added from now on belongs to this statement; the name is what messages call it. */
    void begin(Element statement, String name) {
        names.add(name);
        lines.add(statement.line());
    }

    void table(List<Expression> columns, TupleList tuples, boolean allowed) {
        tuples.checkArity(columns.size());
        if (columns.stream().anyMatch(Expression.Call.class::isInstance)) {
            throw new InputException("a table's list holds variables, not expressions");
        }
        add(tuples, allowed, columns);
    }

    @Override
    public void require(Expression condition) {
        condition.requireNumber();
        add(null, true, List.of(condition));
    }

    /** The number of the statement being read. */
    int statement() {
        return names.size() - 1;
    }

    /** The numbers of the statements that are carried along. */
    BitSet carried() {
        return carried;
    }

    boolean areAllCarried(BitSet statements) {
        return statements.stream().allMatch(carried::get);
    }

    /** Has the statement being read carried along, with these variables held. */
    void hold(int[] variables) {
        carried.set(statement());
        Map<Integer, SafeDirection> own = directions.computeIfAbsent(statement(), statement -> new TreeMap<>());
        Arrays.stream(variables).forEach(x -> own.put(x, SafeDirection.HELD));
    }

    /** They are if they would pass the limit on any heap. */
    @Override
    public boolean areTooMany(long more) {
        return count + more > Limits.MOST_CONSTRAINTS;
    }

    @Override
    public <T> void requireOfPairs(List<T> items, BiFunction<T, T, Expression> condition) {
        Limits.checkCount(count + (long) items.size() * (items.size() - 1) / 2, Limits.CONSTRAINTS, "constraints");
        Globals.Sink.super.requireOfPairs(items, condition);
    }

    private void add(@Nullable TupleList tuples, boolean allowed, List<Expression> terms) {
        Limits.checkCount(++count, Limits.CONSTRAINTS, "constraints");
        deadline.check("reading");
        Map<Integer, Expression> positions = new LinkedHashMap<>();
        List<Expression> renumbered = new ArrayList<>();
        for (Expression term : terms) {
            renumbered.add(
                    term.substitute(x -> positions.computeIfAbsent(x, k -> new Expression.Variable(positions.size()))));
        }
        // A constraint on no variable is true or false, and either can be said of the first variable.
        int[] scope = new int[Math.max(1, positions.size())];
        int size = 0;
        for (int x : positions.keySet()) {
            scope[size++] = x;
        }
        List<Domain> domains = new ArrayList<>();
        for (int x : scope) {
            domains.add(builder.domain(x));
        }
        if (size == 0 && tuples != null) {
            throw new InputException("a table needs a variable");
        }
        Uses use = uses.computeIfAbsent(
                new ConstraintForm(tuples, allowed, renumbered, domains),
                form -> new Uses(new ArrayList<>(), new IntList()));
        use.scopes().add(scope);
        use.statements().add(statement());
    }

    /** Whether a statement is not carried only because its relations are compact. */
    boolean hasSparedCompact() {
        return sparedCompact;
    }

    /** Chooses the statements to carry along. Without a reason to, none is carried. */
    List<CarriedConstraints.Item> carry(boolean hasObjective, boolean spareCompact) {
        TabulationChoice choice = new TabulationChoice(uses, symbols, deadline);
        if (!hasObjective && carried.isEmpty() && choice.fitsWhole()) {
            return List.of();
        }
        BitSet byKind = (BitSet) carried.clone();
        choice.carryTheLargest(names.size(), carried);
        BitSet bySize = (BitSet) carried.clone();
        bySize.andNot(byKind);
        if (spareCompact && !bySize.isEmpty()) {
            BitSet spared = choice.compactAmong(names.size(), bySize, compact);
            carried.andNot(spared);
            sparedCompact = !spared.isEmpty();
        }
        uses.forEach((form, use) -> {
            Map<Integer, SafeDirection> byPosition = null;
            for (int index = 0; index < use.scopes().size(); index++) {
                int[] scope = use.scopes().get(index);
                if (carried.get(use.statements().get(index))) {
                    byPosition = byPosition == null ? form.directions(symbols) : byPosition;
                    Map<Integer, SafeDirection> own =
                            directions.computeIfAbsent(use.statements().get(index), statement -> new TreeMap<>());
                    byPosition.forEach(
                            (position, direction) -> own.merge(scope[position], direction, SafeDirection::and));
                }
            }
            deadline.check("reading");
        });
        return carried.stream()
                .mapToObj(statement -> CarriedConstraints.Item.of(
                        "the " + names.get(statement) + " on line " + lines.get(statement),
                        requireNonNull(directions.get(statement))))
                .toList();
    }

    private int lineOf(Uses use) {
        return lines.get(use.statements().get(0));
    }

    private List<int[]> toTabulate(Uses use) {
        return carried.isEmpty()
                ? use.scopes()
                : IntStream.range(0, use.scopes().size())
                        .filter(index -> !carried.get(use.statements().get(index)))
                        .mapToObj(use.scopes()::get)
                        .toList();
    }

    private void checkSizes() {
        boolean matricesFit =
                uses.keySet().stream().mapToLong(ConstraintForm::binaryBytes).sum() <= Limits.TABLE_BYTES;
        long[] bytes = {0};
        uses.forEach((form, use) -> source.at(lineOf(use), () -> {
            bytes[0] +=
                    matricesFit ? 0 : compact.find(form).map(Relation::bytes).orElse(form.binaryBytes());
            Limits.checkTableBytes(bytes[0]);
            if (form.isTried()) {
                tabulation.checkEnumerable(use.scopes().get(0));
            }
        }));
    }

    Instance build(Consumer<String> notices) {
        uses.entrySet().stream()
                .filter(use -> use.getKey().tuples() == null
                        && Booleans.areMisused(
                                use.getKey().terms().get(0), use.getKey().domains()))
                .findFirst()
                .ifPresent(use -> notices.accept(source.name() + ":" + lineOf(use.getValue())
                        + ": a number stands where XCSP wants 0 or 1; any but 0 counts as true here, and other"
                        + " tools differ"));
        uses.values().removeIf(use -> toTabulate(use).isEmpty());
        checkSizes();
        uses.forEach((form, use) -> source.at(lineOf(use), () -> toTabulate(use).forEach(tabulate(form, use)::addOn)));
        return builder.build(deadline);
    }

    private Tabulation.Result tabulate(ConstraintForm form, Uses use) {
        return compact.evident(form)
                .map(tabulation::result)
                .orElseGet(
                        () -> tabulation.ofBoxes(use.scopes().get(0), form.boxes(symbols, deadline), form.allowed()));
    }
}
