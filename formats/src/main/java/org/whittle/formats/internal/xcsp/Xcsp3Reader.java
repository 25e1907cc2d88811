package org.whittle.formats.internal.xcsp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.internal.network.CarriedConstraints;
import org.whittle.core.internal.network.SafeDirection;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.ReadOptions;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.xcsp.globals.Globals;
import org.whittle.formats.internal.xcsp.syntax.Declarations;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Scopes;
import org.whittle.formats.internal.xcsp.syntax.Statements;
import org.whittle.formats.internal.xcsp.syntax.Template;
import org.whittle.formats.internal.xcsp.syntax.TupleList;
import org.whittle.formats.internal.xcsp.syntax.Xcsp3Markup;

/** Reads an XCSP3 document. Whatever it does not understand, it refuses by name. */
public final class Xcsp3Reader implements Statements.Visitor {
    private final Source source;
    private final Deadline deadline;
    private final InstanceBuilder builder = Instance.builder();
    private final Declarations declarations;
    private final Constraints constraints;
    private final Objectives objectives;
    private final Map<String, TupleList> tupleLists = new HashMap<>();

    /** For each kind that is decomposed, the numbers of its statements. */
    private final Map<String, BitSet> decomposed = new TreeMap<>();

    private Xcsp3Reader(Source source, Element root, Deadline deadline) {
        root.allowOnly("variables", "constraints", "objectives", "annotations");
        if (!List.of("", "CSP", "COP").contains(root.attribute("type").toUpperCase(Locale.ROOT))) {
            throw new InputException(
                    "instances of type " + Source.quote(root.attribute("type")) + " are not supported");
        }
        Xcsp3Markup.check(root, "");
        this.source = source;
        this.deadline = deadline;
        this.declarations = new Declarations(source, root, builder, deadline);
        this.constraints = new Constraints(source, builder, declarations.symbols(), deadline);
        this.objectives = new Objectives(builder::domain, declarations.symbols());
    }

    public static Instance read(Source source, Element root, ReadOptions options) {
        return read(source, root, options, true);
    }

    private static Instance read(Source source, Element root, ReadOptions options, boolean spareCompact) {
        Xcsp3Reader reader = source.get(root.line(), () -> new Xcsp3Reader(source, root, options.deadline()));
        source.at(root.line(), () -> reader.readInstance(root, options));
        CarriedConstraints carried = reader.carry(options, spareCompact);
        Xcsp3File file =
                new Xcsp3File(source.name(), () -> root, reader.constraints.carried(), reader.objectives.single());
        reader.builder.statedAs(file, carried);
        Instance instance = reader.constraints.build(options.notices());
        if (reader.constraints.hasSparedCompact()) {
            Source named = new Source(source.name(), "");
            boolean ignoreObjective = options.ignoreObjective();
            file.setEarlierReading(
                    instance,
                    deadline -> read(named, root, new ReadOptions(0, ignoreObjective, deadline, notice -> {}), false));
        }
        reader.decomposed.values().removeIf(reader.constraints::areAllCarried);
        if (!reader.decomposed.isEmpty()) {
            options.notices().accept(decompositionNotice(source, String.join(", ", reader.decomposed.keySet())));
        }
        return instance;
    }

    private @Nullable CarriedConstraints carry(ReadOptions options, boolean spareCompact) {
        List<CarriedConstraints.Item> items = new ArrayList<>(constraints.carry(!objectives.isEmpty(), spareCompact));
        if (!objectives.isEmpty()) {
            items.add(objectives.item());
        }
        if (items.isEmpty()) {
            return null;
        }
        int variables = declarations.count();
        CarriedConstraints carried = new CarriedConstraints(items, !objectives.isEmpty());
        List<SafeDirection> directions = List.of(carried.directions(variables));
        int held = Collections.frequency(directions, SafeDirection.HELD);
        options.notices()
                .accept(source.name() + ": " + Words.count(carried.constraintCount(), "constraint")
                        + (objectives.isEmpty() ? "" : " and the objective") + " carried along, holding " + held
                        + " of " + Words.count(variables, "variable") + "; "
                        + (variables - held - Collections.frequency(directions, SafeDirection.FREE))
                        + " may move one way only");
        return carried;
    }

    static String decompositionNotice(Source source, String kinds) {
        return source.name() + ": " + kinds + " decomposed into constraints on pairs; the rules see the decomposition";
    }

    private void readInstance(Element root, ReadOptions options) {
        // An instance whose variables were all eliminated is written empty; any other without variables is a mistake.
        if (declarations.count() == 0
                && root.children().stream()
                        .anyMatch(part ->
                                !part.children().isEmpty() || !part.text().isEmpty())) {
            throw new InputException("there are no variables");
        }
        Statements statements = new Statements(source, declarations, this);
        statements.walk(root);
        for (Element section : root.all("objectives")) {
            if (options.ignoreObjective()) {
                options.notices().accept(source.name() + ": the objective is ignored");
            } else {
                readObjectives(section, statements);
            }
        }
    }

    private void readObjectives(Element section, Statements statements) {
        source.at(section.line(), () -> {
            Xcsp3Markup.check(section, "");
            if (!section.text().isEmpty()) {
                throw new InputException("stray text " + Source.quote(section.text()) + " in <objectives>");
            }
        });
        section.children()
                .forEach(
                        objective -> source.at(objective.line(), () -> objectives.add(statements.template(objective))));
    }

    @Override
    public void statement(Element element, String name) {
        constraints.begin(element, name);
    }

    @Override
    public void constraint(Template template) {
        switch (template.element.name()) {
            case "extension" -> {
                Element table = template.table();
                constraints.table(
                        template.list("list"), tuples(table), table.name().equals("supports"));
            }
            case "intension" -> constraints.require(template.function());
            default -> postGlobal(template);
        }
    }

    private void postGlobal(Template template) {
        Globals globals = new Globals(template, constraints);
        if (!globals.isCovered()) {
            constraints.hold(Scopes.ofCarried(template));
        } else if (globals.post()) {
            decomposed
                    .computeIfAbsent(template.element.name(), kind -> new BitSet())
                    .set(constraints.statement());
        }
    }

    private TupleList tuples(Element table) {
        return tupleLists.computeIfAbsent(
                table.text(), written -> TupleList.parenthesised(written, declarations.symbols(), deadline));
    }
}
