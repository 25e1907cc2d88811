package org.whittle.formats.internal.xcsp;

import java.util.List;
import org.whittle.formats.internal.io.Tokens;
import org.whittle.formats.internal.xcsp.syntax.Element;

/** Where the versions of XCSP from 1.1 to 2.1 keep the parts of their elements. */
final class Xcsp2Syntax {
    private Xcsp2Syntax() {}

    /** Version 1.1 keeps in an attribute what later ones keep in the element. */
    static String content(Element element, String attribute) {
        element.allowOnly();
        return element.text().isEmpty() ? element.attribute(attribute) : element.text();
    }

    static String semantics(Element relation) {
        String semantics = relation.attribute("semantics");
        if (semantics.isEmpty()) {
            semantics = relation.attributes().containsKey("supports")
                    ? "supports"
                    : relation.attributes().containsKey("conflicts") ? "conflicts" : "";
        }
        return semantics;
    }

    static List<String> formals(Element predicate) {
        return Tokens.split(predicate.only("parameters").text()).stream()
                .filter(word -> !word.equals("int"))
                .toList();
    }

    static String reference(Element constraint) {
        return constraint.required(constraint.attribute("relation").isEmpty() ? "reference" : "relation");
    }

    /** Whether a global constraint lists its items; otherwise they are its scope. */
    static boolean hasList(Element constraint) {
        return constraint.has("parameters")
                && !constraint.only("parameters").text().isEmpty();
    }

    static String list(Element constraint) {
        return constraint.only("parameters").text().replaceAll("^\\[|]$", " ");
    }
}
