package org.whittle.formats.internal.xcsp.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.whittle.core.InputException;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.xcsp.expressions.Expression;
import org.whittle.formats.internal.xcsp.expressions.ExpressionParser;

/**
 * Walks through the {@code <constraints>} of an XCSP3 file. A statement is a constraint by itself, one {@code <args>} of a
 * group, or a whole {@code <slide>}. Each walk meets the statements in the same order.
 */
public final class Statements {
    private final Source source;
    private final Declarations declarations;
    private final Visitor visitor;
    private final Xcsp3Markup markup = new Xcsp3Markup();

    /** Receives each statement, and then the constraints that it stands for. */
    public interface Visitor {
        /** The name is what messages call the statement. */
        void statement(Element element, String name);

        /** The template is bound to other arguments after this call. */
        void constraint(Template template);
    }

    public Statements(Source source, Declarations declarations, Visitor visitor) {
        this.source = source;
        this.declarations = declarations;
        this.visitor = visitor;
    }

    public void walk(Element root) {
        root.all("constraints").forEach(this::readBlock);
    }

    /** Runs an action on a statement, so that an error gives the statement's line and name. */
    public static void naming(Source source, Element statement, String name, Runnable action) {
        source.at(statement.line(), () -> {
            try {
                action.run();
            } catch (InputException failure) {
                throw new InputException("constraint " + name + ": " + failure.getMessage(), failure);
            }
        });
    }

    private void visit(Element statement, String name, Runnable constraints) {
        visitor.statement(statement, name);
        naming(source, statement, name, constraints);
    }

    private void bind(Template template, List<Expression> arguments) {
        template.bind(arguments);
        visitor.constraint(template);
    }

    private void readBlock(Element block) {
        source.at(block.line(), () -> Xcsp3Markup.check(block, ""));
        if (!block.text().isEmpty()) {
            throw source.error(block.line(), "stray text " + Source.quote(block.text()) + " in <" + block.name() + ">");
        }
        for (Element element : block.children()) {
            switch (element.name()) {
                case "block" -> readBlock(element);
                case "group" -> readGroup(element);
                case "slide" -> visit(element, label(element), () -> readSlide(markup.resolved(element, "")));
                default -> visit(element, label(element), () -> bind(template(element), List.of()));
            }
        }
    }

    /** The next constraint or objective of the file. An {@code as} in it may name any part that was read before. */
    public Template template(Element constraint) {
        return new Template(markup.resolved(constraint, ""), declarations);
    }

    private static String label(Element element) {
        return "<" + element.name() + ">" + (element.attribute("id").isEmpty() ? "" : " " + element.attribute("id"));
    }

    private void readGroup(Element group) {
        List<Element> children = group.children();
        if (children.isEmpty()
                || group.all("args").size() != children.size() - 1
                || children.get(0).name().equals("args")) {
            throw source.error(group.line(), "a <group> holds one constraint, then <args>");
        }
        Element constraint = children.get(0);
        String label = label(constraint);
        source.at(group.line(), () -> Xcsp3Markup.check(group, ""));
        Template template = source.get(constraint.line(), () -> template(constraint));
        for (Element args : children.subList(1, children.size())) {
            visit(
                    args,
                    label,
                    () -> bind(
                            template,
                            ExpressionParser.parseList(markup.resolved(args, "").text(), declarations::leaves)));
        }
    }

    private void readSlide(Element slide) {
        List<Element> lists = slide.all("list");
        if (lists.isEmpty()
                || slide.children().size() != lists.size() + 1
                || slide.children().get(lists.size()).name().equals("list")) {
            throw new InputException("it needs its lists, then one constraint");
        }
        Template template = new Template(slide.children().get(lists.size()), declarations);

        boolean circular = slide.attribute("circular").equals("true");
        List<List<Expression>> items = lists.stream()
                .map(list -> ExpressionParser.parseList(list.text(), declarations::leaves))
                .toList();
        int defaultCollect = lists.size() == 1 ? Math.max(1, template.arity()) : 1;
        for (long turn = 0;
                turn * setting(lists.get(0), "offset", 1) < items.get(0).size();
                turn++) {
            List<Expression> arguments = new ArrayList<>();
            for (int index = 0; index < lists.size(); index++) {
                List<Expression> list = items.get(index);
                long start = turn * setting(lists.get(index), "offset", 1);
                long end = start + setting(lists.get(index), "collect", defaultCollect);
                if (list.isEmpty() || (!circular && end > list.size())) {
                    if (index == 0) {
                        return;
                    }
                    throw new InputException("its list " + (index + 1) + " runs out before the first does");
                }
                LongStream.range(start, end)
                        .forEach(position -> arguments.add(list.get((int) (position % list.size()))));
            }
            bind(template, arguments);
        }
    }

    private static long setting(Element list, String attribute, int otherwise) {
        long value = list.integer(attribute, otherwise);
        if (value < 1 || value > Limits.VARIABLES) {
            throw new InputException(attribute + "=\"" + value + "\" is out of range");
        }
        return value;
    }
}
