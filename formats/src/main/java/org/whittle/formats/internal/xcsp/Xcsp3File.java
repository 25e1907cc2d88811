package org.whittle.formats.internal.xcsp;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.internal.network.Formulation;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.xcsp.expressions.Operator;
import org.whittle.formats.internal.xcsp.globals.Evaluation;
import org.whittle.formats.internal.xcsp.syntax.Declarations;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Statements;

/**
 * The XCSP3 document that an instance was read from. Only its elements are kept: the variables and constraints are read
 * again when a solution is checked or the file's own constraints are written, which most runs never do.
 */
public final class Xcsp3File implements Formulation {
    private final Source source;
    private final Supplier<Element> document;
    private final BitSet carried;
    private final @Nullable Function<long[], BigInteger> objective;
    private @Nullable Element root;
    private @Nullable Declarations declarations;
    private volatile @Nullable EarlierReading earlier;

    private record EarlierReading(Instance current, Function<Deadline, Instance> reading) {}

    /** The bit set has the numbers of the {@linkplain Statements statements} that are carried along. */
    Xcsp3File(
            String name, Supplier<Element> document, BitSet carried, @Nullable Function<long[], BigInteger> objective) {
        this.source = new Source(name, "");
        this.document = document;
        this.carried = carried;
        this.objective = objective;
    }

    public static Optional<Xcsp3File> of(Instance instance) {
        return Optional.ofNullable((Xcsp3File) instance.network().formulation());
    }

    void setEarlierReading(Instance current, Function<Deadline, Instance> reading) {
        earlier = new EarlierReading(current, reading);
    }

    /**
     * For an instance as it was read: the same file with every large constraint carried, compact or not, if that differs.
     * Results that were stored before compact relations existed are about that instance.
     */
    @SuppressWarnings(
            "ReferenceEquality") // An instance that has lost values has the same file, but not the same results.
    public static Optional<Instance> earlierReading(Instance instance, Deadline deadline) {
        return of(instance)
                .map(file -> file.earlier)
                .filter(earlier -> earlier.current() == instance)
                .map(earlier -> earlier.reading().apply(deadline));
    }

    public synchronized Element root() {
        if (root == null) {
            root = document.get();
        }
        return root;
    }

    public synchronized Declarations declarations() {
        if (declarations == null) {
            declarations = new Declarations(source, root(), Instance.builder(), Deadline.none());
        }
        return declarations;
    }

    public void walk(Statements.Visitor visitor) {
        new Statements(source, declarations(), visitor).walk(root());
    }

    @Override
    public String canonicalText(boolean withObjective) {
        StringBuilder text = new StringBuilder();
        root().all("constraints").forEach(part -> addCanonical(part, text));
        if (withObjective) {
            root().all("objectives").forEach(part -> addCanonical(part, text));
        }
        return text.toString();
    }

    private static void addCanonical(Element element, StringBuilder text) {
        Map<String, String> attributes = new TreeMap<>(element.attributes());
        attributes.keySet().removeAll(List.of("note", "class"));
        text.append('<')
                .append(element.name())
                .append(attributes)
                .append(String.join(" ", Tokens.split(element.text())));
        element.children().forEach(child -> addCanonical(child, text));
        text.append('>');
    }

    @Override
    public Optional<String> violation(List<Domain> domains, int[] assignment) {
        Evaluation evaluation = new Evaluation(codes(domains, assignment), carried);
        walk(evaluation);
        return evaluation.firstViolation();
    }

    @Override
    public OptionalLong cost(List<Domain> domains, int[] assignment) {
        try {
            return objective == null
                    ? OptionalLong.empty()
                    : OptionalLong.of(
                            objective.apply(codes(domains, assignment)).longValueExact());
        } catch (ArithmeticException | InputException | Operator.Undefined none) {
            return OptionalLong.empty();
        }
    }

    private long[] codes(List<Domain> domains, int[] assignment) {
        long[] codes = new long[assignment.length];
        Arrays.setAll(
                codes,
                x -> domains.get(x).isSymbolic()
                        ? declarations().symbols().code(domains.get(x).label(assignment[x]))
                        : domains.get(x).value(assignment[x]));
        return codes;
    }
}
