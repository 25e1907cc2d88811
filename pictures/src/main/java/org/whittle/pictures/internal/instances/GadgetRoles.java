package org.whittle.pictures.internal.instances;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.Instance;

/**
 * Gives roles to the variables of an instance that {@code reduce} built. Whatever the gadget, such a variable is named after
 * its block and its part, as {@code not_x3_head} or {@code c2_left} are, and the copies of a frozen variable end in
 * {@code _copy1} and {@code _copy2}. No gadget is known here: captions come from the gadget's file, or else from those names.
 */
public final class GadgetRoles {
    private static final String COPY = "frozen copy";
    private static final Pattern IN_A_BLOCK = Pattern.compile("(?:(not_)?x|(c)|[vegpft](?=\\d+_[a-z]))\\d+_(\\w+)");

    private GadgetRoles() {}

    /** A caption may be given under a variable's name, or under the name of its part in the gadget file. */
    public static Map<String, Role> of(Instance instance, Map<String, String> given) {
        // A chance name does not make a gadget.
        boolean isGadget = instance.variableCount() > 2
                && IntStream.range(0, instance.variableCount())
                        .mapToObj(instance::name)
                        .allMatch(IN_A_BLOCK.asMatchPredicate());
        Map<String, String> captions = new LinkedHashMap<>();
        for (int x = 0; x < instance.variableCount(); x++) {
            String name = instance.name(x);
            if (given.containsKey(name)) {
                captions.put(name, given.get(name));
            } else if (isCopy(instance, name)) {
                captions.put(name, COPY);
            } else if (isGadget) {
                captions.put(name, captionOfPart(name, given));
            }
        }
        return Role.coloured(captions);
    }

    private static boolean isCopy(Instance instance, String name) {
        String original = name.replaceFirst("_copy[12]$", "");
        return !original.equals(name)
                && Stream.of("", "_copy1", "_copy2").allMatch(end -> instance.indexOf(original + end) >= 0);
    }

    private static String captionOfPart(String name, Map<String, String> given) {
        MatchResult parts = IN_A_BLOCK.matcher(name).results().findFirst().orElseThrow();
        String part = parts.group(3);
        if (parts.group(2) == null) {
            return given.getOrDefault((parts.group(1) == null ? "" : parts.group(1)) + part, part);
        }
        // A part of the clause block has a prime if the variable block has its name too, and the links of a path a
        // number.
        return Stream.of(part, part.replaceFirst("\\d+$", ""))
                .flatMap(base -> Stream.of(base + "'", base))
                .flatMap(key -> Stream.ofNullable(given.get(key)))
                .findFirst()
                .orElse("clause");
    }
}
