package org.whittle.formats.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.whittle.core.Instance;
import org.whittle.core.internal.util.Limits;
import org.whittle.formats.internal.xcsp.Xcsp3File;
import org.whittle.formats.internal.xcsp.syntax.Declarations;
import org.whittle.formats.internal.xcsp.syntax.Declarations.Declaration;

/** The variables of an instance as XCSP3 declares them: names such as {@code x[2][0]} form arrays again. */
public final class XcspNames {
    private static final Pattern CELL = Pattern.compile("([^\\[]+)((?:\\[(?:0|[1-9]\\d{0,6})]){1,12})");

    private final String[] written;
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();

    /** The names in a file of tables, or the original file's if something is carried along. */
    public XcspNames(Instance instance) {
        this(instance, instance.network().carried() == null ? Optional.empty() : Xcsp3File.of(instance));
    }

    private XcspNames(Instance instance, Optional<Xcsp3File> file) {
        written = new String[instance.variableCount()];
        file.ifPresentOrElse(original -> declareAs(original.declarations(), instance), () -> declareAll(instance));
    }

    /** The names and array sizes of the file that the instance was read from, if there is one. */
    public static XcspNames asInOriginal(Instance instance) {
        return new XcspNames(instance, Xcsp3File.of(instance));
    }

    private void declareAs(Declarations original, Instance instance) {
        Arrays.setAll(written, instance::name);
        for (Declaration declaration : original.inOrder()) {
            List<Integer> left = declaration.variables().stream()
                    .map(x -> instance.indexOf(original.name(x)))
                    .filter(x -> x >= 0)
                    .toList();
            if (!left.isEmpty()) {
                declarations.put(declaration.id(), new Declaration(declaration.id(), declaration.dimensions(), left));
            }
        }
    }

    private void declareAll(Instance instance) {
        for (int x = 0; x < written.length; x++) {
            Matcher cell = CELL.matcher(instance.name(x));
            boolean kept = cell.matches()
                    ? Declarations.isIdentifier(cell.group(1))
                            && instance.indexOf(cell.group(1)) < 0
                            && place(instance, x, cell.group(1), indices(cell.group(2)))
                    : Declarations.isIdentifier(instance.name(x)) && place(instance, x, instance.name(x), new int[0]);
            written[x] = instance.name(x);
            if (!kept) {
                // XCSP3 has no way to quote a name, so one that it cannot express is made into one that it can.
                written[x] = "v" + x + "_" + instance.name(x).replaceAll("[^A-Za-z0-9]", "_");
                while (instance.indexOf(written[x]) >= 0 || !place(instance, x, written[x], new int[0])) {
                    written[x] += "_";
                }
            }
        }
    }

    private static int[] indices(String brackets) {
        return Arrays.stream(brackets.substring(1, brackets.length() - 1).split("]\\[", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private boolean place(Instance instance, int x, String id, int[] indices) {
        Declaration declaration = declarations.computeIfAbsent(
                id, key -> new Declaration(id, new int[indices.length], new ArrayList<>()));
        List<Integer> cells = declaration.variables();
        if (!cells.isEmpty()
                && (indices.length == 0
                        || indices.length != declaration.dimensions().length
                        || instance.domain(cells.get(0)).isSymbolic()
                                != instance.domain(x).isSymbolic())) {
            return false;
        }
        Arrays.setAll(declaration.dimensions(), axis -> Math.max(declaration.dimensions()[axis], indices[axis] + 1));
        return cells.add(x);
    }

    public String of(int variable) {
        return written[variable];
    }

    public Collection<Declaration> declarations() {
        return declarations.values();
    }

    /** The names that a compact reference such as {@code x[][1..2]} stands for; any other word stands for itself. */
    public List<String> expand(String word) {
        int open = word.indexOf('[');
        Declaration array = open < 0 || !word.endsWith("]") ? null : declarations.get(word.substring(0, open));
        String[] axes = array == null
                ? new String[0]
                : word.substring(open + 1, word.length() - 1).split("]\\[", -1);
        if (array == null || axes.length != array.dimensions().length) {
            return List.of(word);
        }
        List<String> names = List.of(array.id());
        for (int axis = 0; axis < axes.length; axis++) {
            Matcher range = Pattern.compile("(\\d{1,7})\\.\\.(\\d{1,7})").matcher(axes[axis]);
            List<String> indices = List.of(axes[axis]);
            if (range.matches() || axes[axis].isEmpty()) {
                int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
                int last = range.matches() ? Integer.parseInt(range.group(2)) : array.dimensions()[axis] - 1;
                Limits.checkCount(names.size() * (last - first + 1L), Limits.VARIABLES, "variables");
                indices = IntStream.rangeClosed(first, last)
                        .mapToObj(Integer::toString)
                        .toList();
            }
            List<String> suffixes = indices;
            names = names.stream()
                    .flatMap(name -> suffixes.stream().map(index -> name + "[" + index + "]"))
                    .toList();
        }
        return names;
    }
}
