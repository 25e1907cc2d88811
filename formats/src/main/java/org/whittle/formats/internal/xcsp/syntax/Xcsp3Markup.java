package org.whittle.formats.internal.xcsp.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.InputException;
import org.whittle.formats.internal.io.Source;

/**
 * Vets the markup of an XCSP3 file before it is read. Reification, relaxation and much else are attributes, so one that
 * no reader looks at may change the meaning, and is refused; so are text and elements where no reader looks.
 */
public final class Xcsp3Markup {
    private static final Set<String> ANYWHERE = Set.of("id", "class", "note");
    /** By element, or by "parent/element". */
    private static final Map<String, Set<String>> READ = Map.ofEntries(
            Map.entry("instance", Set.of("format", "type", "name")),
            Map.entry("var", Set.of("type", "as")),
            Map.entry("array", Set.of("type", "as", "size")),
            Map.entry("domain", Set.of("for", "as")),
            Map.entry("slide", Set.of("circular")),
            Map.entry("slide/list", Set.of("offset", "collect")),
            Map.entry("list", Set.of("startIndex")),
            Map.entry("index", Set.of("rank")),
            Map.entry("noOverlap", Set.of("zeroIgnored")),
            Map.entry("element/matrix", Set.of("startRowIndex", "startColIndex")),
            Map.entry("cardinality/values", Set.of("closed")),
            Map.entry("precedence/values", Set.of("covered")),
            Map.entry("precedence", Set.of("covered")),
            Map.entry("minimumArg", Set.of("rank")),
            Map.entry("maximumArg", Set.of("rank")),
            Map.entry("conditions", Set.of("startIndex")),
            Map.entry("objectives", Set.of("combination")),
            Map.entry("minimize", Set.of("type")),
            Map.entry("maximize", Set.of("type")));

    private static final Set<String> FLAGS = Set.of("circular", "zeroIgnored", "closed", "covered");
    /** The parts of constraints: they hold text alone, which {@code as} may take from an earlier one. */
    private static final Set<String> PARTS = Stream.concat(
                    Stream.of("args", "supports", "conflicts", "function", "coeffs"), CarriedKinds.partNames())
            .collect(Collectors.toSet());

    private final Map<String, Element> partsById = new HashMap<>();

    /** Checks an element's own attributes and text. */
    public static void check(Element element, String parent) {
        element.attributes().forEach((name, value) -> {
            if (!isRead(element.name(), parent, name, value)) {
                throw new InputException("the attribute " + name + "=" + Source.quote(value) + " of <" + element.name()
                        + "> is not supported");
            }
        });
        if (!element.text().isEmpty() && !element.children().isEmpty()) {
            throw new InputException("stray text " + Source.quote(element.text()) + " in <" + element.name() + ">");
        } else if (!element.attribute("as").isEmpty()
                && !(element.text().isEmpty() && element.children().isEmpty())) {
            throw new InputException("<" + element.name() + "> has both the attribute as and content of its own");
        }
    }

    private static boolean isRead(String element, String parent, String name, String value) {
        if (ANYWHERE.contains(name) || name.startsWith("xmlns") || name.startsWith("xsi:")) {
            return true;
        } else if (FLAGS.contains(name) && !value.equals("true") && !value.equals("false")) {
            return false;
        }
        return READ.getOrDefault(element, Set.of()).contains(name)
                || READ.getOrDefault(parent + "/" + element, Set.of()).contains(name)
                || switch (name) {
                    case "as" -> PARTS.contains(element);
                    case "type" -> element.equals("extension") && value.startsWith("hybrid");
                    case "startIndex" -> value.equals("0");
                    default -> false;
                };
    }

    /** A constraint or a part of one, checked throughout, with each {@code as} replaced by the text that it names. */
    public Element resolved(Element element, String parent) {
        check(element, parent);
        if (!PARTS.contains(element.name())) {
            List<Element> children = new ArrayList<>();
            element.children().forEach(child -> children.add(resolved(child, element.name())));
            return new Element(element.name(), element.attributes(), children, element.text(), element.line());
        }
        element.allowOnly();
        Element part = element.attribute("as").isEmpty() ? element : withTextOf(element.attribute("as"), element);
        if (!part.attribute("id").isEmpty() && partsById.putIfAbsent(part.attribute("id"), part) != null) {
            throw new InputException("the id " + Source.quote(part.attribute("id")) + " is used twice");
        }
        return part;
    }

    private Element withTextOf(String id, Element alias) {
        Element original = partsById.get(id);
        if (original == null) {
            throw new InputException("as=" + Source.quote(id) + " names no earlier list or table");
        }
        for (String name : original.attributes().keySet()) {
            if (!ANYWHERE.contains(name) && alias.attribute(name).isEmpty() && !name.equals("as")) {
                throw new InputException(
                        "as=" + Source.quote(id) + " does not say whether " + name + " is taken over; repeat it");
            }
        }
        return new Element(alias.name(), alias.attributes(), List.of(), original.text(), alias.line());
    }
}
