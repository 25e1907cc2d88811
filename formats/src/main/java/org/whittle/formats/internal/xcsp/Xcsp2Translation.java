package org.whittle.formats.internal.xcsp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.xcsp.syntax.Declarations;
import org.whittle.formats.internal.xcsp.syntax.Element;

/** Restates an XCSP 2 document that has been read without error in XCSP3, so that its predicates can be written as such. */
final class Xcsp2Translation {
    private static final Pattern WORD = Pattern.compile("([^\\s(),]++)(?!\\s*\\()");

    /** The relations and predicates, by name. */
    private final Map<String, Element> definitions = new HashMap<>();

    private Xcsp2Translation() {}

    /** Empty if XCSP3 has no way to write a name, or the list of an {@code allDifferent}. */
    static Optional<Supplier<Element>> of(Element root) {
        boolean expressible =
                each(root, "variable").allMatch(variable -> Declarations.isIdentifier(variable.attribute("name")))
                        && each(root, "constraint")
                                .filter(constraint -> isGlobal(constraint) && Xcsp2Syntax.hasList(constraint))
                                .flatMap(constraint -> Tokens.split(Xcsp2Syntax.list(constraint)).stream())
                                .allMatch(Declarations::isIdentifier);
        return expressible ? Optional.of(() -> new Xcsp2Translation().instance(root)) : Optional.empty();
    }

    private static Stream<Element> each(Element root, String kind) {
        return root.all(kind + "s").stream().flatMap(section -> section.children().stream());
    }

    private static boolean isGlobal(Element constraint) {
        return Xcsp2Syntax.reference(constraint).regionMatches(true, 0, "global:", 0, "global:".length());
    }

    private Element instance(Element root) {
        Map<String, String> domains = each(root, "domain")
                .collect(Collectors.toMap(
                        domain -> domain.attribute("name"), domain -> Xcsp2Syntax.content(domain, "values")));
        List<Element> variables = each(root, "variable")
                .map(variable -> new Element(
                        "var",
                        Map.of("id", variable.attribute("name")),
                        List.of(),
                        requireNonNull(domains.get(variable.attribute("domain"))),
                        variable.line()))
                .toList();
        Stream.concat(each(root, "relation"), each(root, "predicate"))
                .forEach(definition -> definitions.put(definition.attribute("name"), definition));
        List<Element> constraints = new ArrayList<>();
        each(root, "constraint")
                .collect(Collectors.groupingBy(Xcsp2Syntax::reference, LinkedHashMap::new, Collectors.toList()))
                .forEach((reference, uses) -> constraints.addAll(translate(reference, uses)));
        return parent("instance", List.of(parent("variables", variables), parent("constraints", constraints)));
    }

    private List<Element> translate(String reference, List<Element> uses) {
        if (isGlobal(uses.get(0))) {
            return uses.stream()
                    .map(use -> leaf(
                            "allDifferent", Xcsp2Syntax.hasList(use) ? Xcsp2Syntax.list(use) : use.attribute("scope")))
                    .toList();
        }
        Element definition = requireNonNull(definitions.get(reference));
        return definition.name().equals("relation") ? tables(definition, uses) : expressions(definition, uses);
    }

    private static List<Element> tables(Element relation, List<Element> uses) {
        String semantics = Xcsp2Syntax.semantics(relation);
        String text = Xcsp2Syntax.content(relation, semantics);
        String tuples = text.startsWith("(")
                ? text
                : Arrays.stream(text.split("\\|", -1))
                        .filter(tuple -> !tuple.isBlank())
                        .map(tuple -> "(" + String.join(",", Tokens.split(tuple)) + ")")
                        .collect(Collectors.joining());
        // An empty relation may be used with several arities.
        return uses.stream()
                .map(use -> Tokens.split(use.attribute("scope")))
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(scopes -> group(
                        parent(
                                "extension",
                                List.of(
                                        leaf(
                                                "list",
                                                IntStream.range(0, scopes.getKey())
                                                        .mapToObj(index -> "%" + index)
                                                        .collect(Collectors.joining(" "))),
                                        leaf(
                                                semantics,
                                                scopes.getKey() == 1
                                                        ? tuples.replaceAll("[()]+", " ")
                                                                .strip()
                                                        : tuples))),
                        scopes.getValue().stream()))
                .toList();
    }

    /** A group passes only the parameters that its expression uses. */
    private static List<Element> expressions(Element predicate, List<Element> uses) {
        List<String> formals = Xcsp2Syntax.formals(predicate);
        List<Integer> used = new ArrayList<>();
        String body = WORD.matcher(
                        predicate.only("expression").only("functional").text())
                .replaceAll(word -> {
                    int formal = formals.indexOf(word.group());
                    if (formal >= 0 && !used.contains(formal)) {
                        used.add(formal);
                    }
                    return formal < 0
                            ? word.group().replace("true", "1").replace("false", "0")
                            : "%" + used.indexOf(formal);
                });
        Element intension = leaf("intension", body);
        return List.of(
                used.isEmpty()
                        ? intension
                        : group(intension, uses.stream().map(use -> {
                            List<String> actuals =
                                    Tokens.split(use.only("parameters").text());
                            return used.stream().map(actuals::get).toList();
                        })));
    }

    private static Element group(Element constraint, Stream<List<String>> arguments) {
        return parent(
                "group",
                Stream.concat(Stream.of(constraint), arguments.map(words -> leaf("args", String.join(" ", words))))
                        .toList());
    }

    private static Element parent(String name, List<Element> children) {
        return new Element(name, Map.of(), children, "", 1);
    }

    private static Element leaf(String name, String text) {
        return new Element(name, Map.of(), List.of(), text.strip(), 1);
    }
}
