package org.whittle.formats.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.formats.internal.xcsp.Xcsp3File;
import org.whittle.formats.internal.xcsp.syntax.Declarations;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Scopes;
import org.whittle.formats.internal.xcsp.syntax.Statements;
import org.whittle.formats.internal.xcsp.syntax.Template;

/**
 * How to write a reduced instance with the constraints that its file had. Removing values leaves those right, and another
 * solver gets its expressions and global constraints back whole.
 *
 * <p>Solvers choose a propagator by the declared domains, and some constraints take their meaning from them. So a variable
 * keeps its declared domain, and a unary constraint reduces it, unless it is only in expressions on two variables and is
 * neither Boolean nor symbolic.
 *
 * <p>A statement that mentions an eliminated variable is left out. If it also ties remaining variables together, as an
 * {@code allDifferent} does, the tables on those take its place.
 */
final class OwnConstraints implements Statements.Visitor {
    private final Instance instance;
    private final Xcsp3File file;
    private final Declarations declarations;

    /** For each variable of the file, its index in the instance, or -1 if it is eliminated. */
    private final int[] remaining;

    private final Domain[] toDeclare;
    private final Set<Element> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
    /** For each variable, the remaining scopes of the constraints on it that are left out. */
    private final Map<Integer, List<BitSet>> lostScopes = new HashMap<>();

    private Element statement;

    private OwnConstraints(Instance instance, Xcsp3File file) {
        this.instance = instance;
        this.file = file;
        this.declarations = file.declarations();
        this.statement = file.root();
        this.remaining = IntStream.range(0, declarations.count())
                .map(x -> instance.indexOf(declarations.name(x)))
                .toArray();
        this.toDeclare = IntStream.range(0, instance.variableCount())
                .mapToObj(instance::domain)
                .toArray(Domain[]::new);
        for (int x = 0; x < remaining.length; x++) {
            Domain declared = declarations.domain(x);
            boolean isBoolean = declared.value(0) >= 0 && declared.value(declared.size() - 1) <= 1;
            // XCSP3 has no empty domain.
            if (remaining[x] >= 0
                    && (isBoolean
                            || declared.isSymbolic()
                            || instance.domain(remaining[x]).size() == 0)) {
                keepDeclared(x);
            }
        }
    }

    /** Empty if leaving out variables or statements might leave a symbol or the target of an {@code as} undeclared. */
    static Optional<OwnConstraints> of(Instance instance, Xcsp3File file) {
        OwnConstraints own = new OwnConstraints(instance, file);
        if (own.hasLostVariables()
                && (file.root().all("constraints").stream().anyMatch(OwnConstraints::hasAlias)
                        || IntStream.range(0, own.remaining.length)
                                .anyMatch(x -> own.declarations.domain(x).isSymbolic()))) {
            return Optional.empty();
        }
        file.walk(own);
        return Optional.of(own);
    }

    private static boolean hasAlias(Element element) {
        return !element.attribute("as").isEmpty() || element.children().stream().anyMatch(OwnConstraints::hasAlias);
    }

    private boolean hasLostVariables() {
        return instance.variableCount() < remaining.length;
    }

    private void keepDeclared(int x) {
        if (remaining[x] >= 0) {
            toDeclare[remaining[x]] = declarations.domain(x);
        }
    }

    @Override
    public void statement(Element element, String name) {
        statement = element;
    }

    @Override
    public void constraint(Template template) {
        int[] scope = Scopes.of(template);
        int[] left =
                Arrays.stream(scope).map(x -> remaining[x]).filter(x -> x >= 0).toArray();
        // The windows of a slide would shift if its list lost a variable.
        if (left.length < scope.length
                || (hasLostVariables() && statement.name().equals("slide"))) {
            leftOut.add(statement);
            BitSet lost = new BitSet();
            Arrays.stream(left).forEach(lost::set);
            Arrays.stream(left)
                    .forEach(x -> lostScopes
                            .computeIfAbsent(x, key -> new ArrayList<>())
                            .add(lost));
        } else if (scope.length > 2 || !template.element.name().equals("intension")) {
            Arrays.stream(scope).forEach(this::keepDeclared);
        }
    }

    Domain toDeclare(int x) {
        return toDeclare[x];
    }

    /** Whether a constraint of the instance has to be written as a table beside the file's own. */
    boolean needs(Tuples table) {
        return lostScopes.getOrDefault(table.scope()[0], List.of()).stream()
                .anyMatch(lost -> Arrays.stream(table.scope()).allMatch(lost::get));
    }

    List<Element> constraints() {
        return file.root().all("constraints").stream()
                .flatMap(section -> kept(section).stream())
                .toList();
    }

    private List<Element> kept(Element container) {
        List<Element> kept = new ArrayList<>();
        for (Element child : container.children()) {
            if (child.name().equals("block") || child.name().equals("group")) {
                List<Element> inner = kept(child);
                // The first child of a group is its template.
                if (inner.size() > (child.name().equals("group") ? 1 : 0)) {
                    kept.add(new Element(child.name(), child.attributes(), inner, "", child.line()));
                }
            } else if (!leftOut.contains(child)) {
                kept.add(child);
            }
        }
        return kept;
    }

    /** The objectives and the annotations, as far as they still apply. */
    List<Element> sectionsAfterConstraints() {
        return file.root().children().stream()
                .filter(section -> section.name().equals("objectives")
                        ? instance.hasObjective()
                        : section.name().equals("annotations") && !hasLostVariables())
                .toList();
    }
}
