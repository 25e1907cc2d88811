package org.whittle.formats.internal.xcsp;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.formats.internal.ReadOptions;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.ExpressionParser;
import org.whittle.formats.internal.xcsp.expressions.Operator;
import org.whittle.formats.internal.xcsp.syntax.Element;
import org.whittle.formats.internal.xcsp.syntax.Statements;
import org.whittle.formats.internal.xcsp.syntax.Symbols;
import org.whittle.formats.internal.xcsp.syntax.TupleList;

/** Reads XCSP 1.1, 2.0 and 2.1: relations, predicates and {@code global:allDifferent}. */
public final class Xcsp2Reader {
    private final Source source;
    private final Deadline deadline;
    private final InstanceBuilder builder = Instance.builder();
    private final Symbols symbols = new Symbols();
    private final Constraints constraints;
    private final Map<String, Domain> domains = new HashMap<>();
    private final Map<String, Expression> variables = new HashMap<>();

    /** For each relation and predicate, what posts it for a {@code <constraint>}. */
    private final Map<String, Consumer<Element>> references = new HashMap<>();

    private boolean decomposed;

    private Xcsp2Reader(Source source, Deadline deadline) {
        this.source = source;
        this.deadline = deadline;
        this.constraints = new Constraints(source, builder, symbols, deadline);
    }

    public static Instance read(Source source, Element root, ReadOptions options) {
        Xcsp2Reader reader = new Xcsp2Reader(source, options.deadline());
        source.at(root.line(), () -> reader.readInstance(root));
        Xcsp2Translation.of(root)
                .ifPresent(translated ->
                        reader.builder.statedAs(new Xcsp3File(source.name(), translated, new BitSet(), null), null));
        Instance instance = reader.constraints.build(options.notices());
        if (reader.decomposed) {
            options.notices().accept(Xcsp3Reader.decompositionNotice(source, "allDifferent"));
        }
        return instance;
    }

    private void readInstance(Element root) {
        root.allowOnly("presentation", "domains", "variables", "relations", "predicates", "constraints");
        for (Element presentation : root.all("presentation")) {
            if (!List.of("", "CSP").contains(presentation.attribute("type").toUpperCase(Locale.ROOT))) {
                throw source.error(
                        presentation.line(),
                        "instances of type " + Source.quote(presentation.attribute("type"))
                                + " are not supported: substitution keeps satisfiability only");
            }
        }
        for (Element section : root.all("constraints")) {
            for (String cost : List.of("initialCost", "maximalCost")) {
                if (!section.attribute(cost).isEmpty()) {
                    throw source.error(
                            section.line(), "the attribute " + cost + " is not supported: costs are not read");
                }
            }
        }
        each(
                root,
                "domain",
                domain -> define(domains, domain, Symbols.integerDomain(Xcsp2Syntax.content(domain, "values"))));
        each(root, "variable", this::readVariable);
        if (variables.isEmpty()) {
            throw new InputException("there are no variables");
        }
        each(root, "relation", this::readRelation);
        each(root, "predicate", this::readPredicate);
        each(root, "constraint", element -> {
            constraints.begin(element, element.attribute("name"));
            Statements.naming(source, element, element.attribute("name"), () -> post(element));
        });
    }

    private void each(Element root, String kind, Consumer<Element> action) {
        for (Element section : root.all(kind + "s")) {
            source.at(section.line(), () -> section.allowOnly(kind));
            section.children().forEach(element -> source.at(element.line(), () -> action.accept(element)));
        }
    }

    private static <T> void define(Map<String, T> known, Element element, T value) {
        if (known.putIfAbsent(element.required("name"), value) != null) {
            throw new InputException(element.attribute("name") + " is declared twice");
        }
    }

    private static <T> T lookUp(Map<String, T> known, String name) {
        T value = known.get(name);
        if (value == null) {
            throw new InputException(Source.quote(name) + " is not declared");
        }
        return value;
    }

    private void readVariable(Element variable) {
        String name = variable.required("name");
        if (name.indexOf('\ufffd') >= 0) {
            throw new InputException("the name " + Source.quote(name) + " is not in UTF-8");
        }
        define(
                variables,
                variable,
                new Expression.Variable(builder.addVariable(name, lookUp(domains, variable.required("domain")))));
    }

    private void readRelation(Element relation) {
        String semantics = Xcsp2Syntax.semantics(relation);
        if (!semantics.equals("supports") && !semantics.equals("conflicts")) {
            throw new InputException("relation " + relation.attribute("name") + " has the semantics "
                    + Source.quote(semantics) + "; only supports and conflicts keep satisfiability");
        }
        String text = Xcsp2Syntax.content(relation, semantics);
        TupleList tuples = text.startsWith("(")
                ? TupleList.parenthesised(text, symbols, deadline)
                : TupleList.barSeparated(text, symbols, deadline);
        boolean allowed = semantics.equals("supports");
        define(references, relation, constraint -> constraints.table(scope(constraint), tuples, allowed));
    }

    private void readPredicate(Element predicate) {
        List<String> formals = Xcsp2Syntax.formals(predicate);
        Expression body = ExpressionParser.parse(
                predicate.only("expression").only("functional").text(),
                word -> List.of(
                        formals.contains(word) ? new Expression.Variable(formals.indexOf(word)) : constant(word)));
        define(references, predicate, constraint -> {
            List<Expression> actuals = items(constraint.only("parameters").text());
            if (actuals.size() != formals.size()) {
                throw new InputException("it needs " + formals.size() + " parameter(s), not " + actuals.size());
            }
            constraints.require(body.substitute(actuals::get));
        });
    }

    private Expression constant(String word) {
        return new Expression.Constant(symbols.code(word));
    }

    private List<Expression> items(String text) {
        return Tokens.split(text).stream()
                .map(word -> variables.containsKey(word) ? lookUp(variables, word) : constant(word))
                .toList();
    }

    private List<Expression> scope(Element constraint) {
        return Tokens.split(constraint.required("scope")).stream()
                .map(name -> lookUp(variables, name))
                .toList();
    }

    private void post(Element constraint) {
        constraint.allowOnly("parameters");
        constraint.children().forEach(Element::allowOnly);
        String reference = Xcsp2Syntax.reference(constraint);
        if (reference.equalsIgnoreCase("global:allDifferent")) {
            List<Expression> items =
                    Xcsp2Syntax.hasList(constraint) ? items(Xcsp2Syntax.list(constraint)) : scope(constraint);
            constraints.requireOfPairs(items, (a, b) -> Expression.call(Operator.NE, a, b));
            decomposed = true;
        } else if (reference.startsWith("global:")) {
            throw new InputException(reference + " is not supported");
        } else {
            lookUp(references, reference).accept(constraint);
        }
    }
}
