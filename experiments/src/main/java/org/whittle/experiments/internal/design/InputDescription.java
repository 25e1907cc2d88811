package org.whittle.experiments.internal.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.formats.InstanceFormat;
import org.whittle.formats.InstanceReader;
import org.whittle.reductions.Gadget;
import org.whittle.reductions.Problem;
import org.whittle.reductions.Reduction;
import org.whittle.reductions.SourceReader;

/**
 * Says how an experiment reads a file: as an instance, or as a source problem that is then reduced.
 *
 * @param colours for a graph, or 0
 * @param route null for an instance
 * @param answer null unless the file is an instance of a suite
 */
public record InputDescription(
        @Nullable InstanceFormat format,
        int colours,
        boolean ignoreObjective,
        @Nullable Route route,
        @Nullable KnownAnswer answer) {

    public InputDescription(
            @Nullable InstanceFormat format, int colours, boolean ignoreObjective, @Nullable Route route) {
        this(format, colours, ignoreObjective, route, null);
    }

    public static final InputDescription PLAIN = new InputDescription(null, 0, false, null);

    /**
     * A reduction.
     *
     * @param via for SAT; null for the default
     * @param format of the source; empty to recognise it
     * @param gadget the text of a gadget file; empty for the built-in reduction
     * @param sheet of a Set Cover workbook; empty if it has only one
     * @param rules those that the instance is built for; empty for the default
     */
    public record Route(
            Problem problem,
            @Nullable Problem via,
            String format,
            String gadget,
            String sheet,
            int skipLines,
            List<String> ignoreColumns,
            boolean weighted,
            String rules) {

        /** This route, or the one to another instance of the same source if only that has a theorem for a rule set. */
        Route fitFor(String ruleSet) {
            Route other = new Route(problem, via, format, gadget, sheet, skipLines, ignoreColumns, weighted, ruleSet);
            return gadget.isEmpty() && !hasTheorem(ruleSet) && other.hasTheorem(ruleSet) ? other : this;
        }

        private boolean hasTheorem(String ruleSet) {
            try {
                reader().requireTheorem(RuleSet.parse(ruleSet));
                return true;
            } catch (InputException none) {
                return false;
            }
        }

        /** Throws {@link InputException} if the parts do not go together. */
        public SourceReader reader() {
            SourceReader reader = new SourceReader(problem)
                    .weighted(weighted)
                    .format(format)
                    .sheet(sheet)
                    .skipLines(skipLines)
                    .ignoreColumns(ignoreColumns);
            if (!rules.isEmpty()) {
                reader.rules(RuleSet.parse(rules));
            }
            if (!gadget.isEmpty()) {
                reader.gadget(Gadget.parse("the gadget", gadget));
            }
            return via == null ? reader : reader.via(via);
        }
    }

    /** The rule set of a suite's instance, or of a built-in reduction. */
    Optional<String> madeFor() {
        if (route != null && route.gadget().isEmpty()) {
            return Optional.of(route.reader().defaultRules().toString());
        }
        return Optional.ofNullable(answer).map(known -> known.ruleSets().get(0));
    }

    /** An instance, with the reduction that built it if there is one. */
    public record Loaded(Instance instance, @Nullable Reduction reduction) {}

    Loaded read(Path file, Deadline deadline, Consumer<String> notices) {
        if (route != null) {
            Reduction reduction =
                    route.reader().deadline(deadline).onNotice(notices).read(file);
            return new Loaded(reduction.instance(), reduction);
        }
        InstanceReader reader = new InstanceReader()
                .ignoreObjective(ignoreObjective)
                .deadline(deadline)
                .onNotice(notices);
        if (format != null) {
            reader.format(format);
        }
        return new Loaded((colours == 0 ? reader : reader.colours(colours)).read(file), null);
    }
}
