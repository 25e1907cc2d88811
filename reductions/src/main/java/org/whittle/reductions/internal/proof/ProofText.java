package org.whittle.reductions.internal.proof;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.Domain;
import org.whittle.core.Rule;
import org.whittle.core.Version;
import org.whittle.core.internal.util.Words;
import org.whittle.reductions.internal.gadget.GadgetSpecification;

/** Words a proof for a paper, as plain text or as LaTeX that needs no package. */
public final class ProofText {
    private static final int WIDTH = 100;
    private static final List<String> HEADINGS = List.of("Formula", "States", "May be stuck", "Clause block has lost");

    private final boolean latex;
    private final StringBuilder text = new StringBuilder();

    private ProofText(boolean latex) {
        this.latex = latex;
    }

    public static String of(GadgetSpecification gadget, List<ProofSummary> summaries, boolean latex) {
        ProofText writer = new ProofText(latex);
        if (!summaries.isEmpty()) {
            writer.state(gadget, summaries);
            summaries.forEach(writer::argue);
        }
        return writer.text.toString().replaceFirst("\n\n$", "\n");
    }

    private void state(GadgetSpecification gadget, List<ProofSummary> summaries) {
        int largest = Stream.of(gadget.variable(), gadget.clause())
                .flatMap(block -> block.domains().values().stream())
                .mapToInt(Domain::size)
                .max()
                .orElseThrow();
        int satisfied = gadget.length().satisfied();
        paragraph(
                "Theorem",
                "Take a " + gadget.width()
                        + "-CNF formula with N variables and clauses of total weight M, and build the gadget's"
                        + " instance. Under "
                        + summaries.stream()
                                .map(summary -> summary.rules().toString())
                                .collect(Collectors.joining(", and under "))
                        + ", every convergent sequence stands for an assignment, every assignment has one, and its length is "
                        + gadget.length()
                        + ", where S is the satisfied weight."
                        + (satisfied == 0
                                ? " That is the same for all assignments, so no hardness follows."
                                : " So finding a " + (satisfied > 0 ? "longest" : "shortest")
                                        + " convergent sequence is as hard as Max " + gadget.width()
                                        + "-SAT, on domains of at most "
                                        + largest + " values."));
        paragraph(
                "Lemmas",
                "(1) With ac among the rules, every end is reached from "
                        + "the arc-consistent closure by steps that have a substitute."
                        + " (2) Such a step stays valid when constraints are dropped, so in any formula "
                        + "a clause block and its variable blocks reach only states that they reach alone."
                        + " (3) A step reads only what is within two constraints, and if it is "
                        + "valid with two copies of each neighbour it is valid with any number."
                        + " (4) If steps towards an assignment can stop only when every "
                        + "variable is settled, some convergent sequence stands for it."
                        + (gadget.chain() == null
                                ? ""
                                : " (5) A path along which one loss always spreads loses all of its losable "
                                        + "values or none, and five copies show all that a longer chain does.")
                        + " Whittle's manual proves them. The cases below were "
                        + "checked on the definitions of the rules by Whittle "
                        + Version.CURRENT + ".");
    }

    private void argue(ProofSummary summary) {
        paragraph(
                "Under " + summary.rules(),
                (!summary.rules().includes(Rule.AC)
                                ? ""
                                : "Arc consistency takes " + Words.count(summary.closure(), "value")
                                        + " from a variable block, whatever is attached (lemma 1). ")
                        + "Alone, a variable block ends without " + String.join(", or without ", summary.ends())
                        + ". By lemma 2 the table counts every state that can occur. A state is struck out if it "
                        + "has a step with two copies of each remaining clause state attached (lemma 3); after "
                        + Words.count(summary.rounds(), "round")
                        + " nothing changes. In each state left, all blocks have lost the claimed number of values.");
        table(summary.cases().stream()
                .map(row ->
                        List.of(row.formula(), String.valueOf(row.states()), String.valueOf(row.stuck()), row.losses()))
                .toList());
        paragraph(
                "",
                "The same striking, with only the steps of "
                        + (summary.clausesMove() ? "clause blocks and those of " : "")
                        + "variable blocks that keep a chosen truth value in reach, leaves only "
                        + "settled variables, so every assignment has a sequence (lemma 4). "
                        + (summary.heaviest() == 0
                                ? "A clause of weight w is w clauses."
                                : "For weights, " + summary.windows()
                                        + " patterns of losses on the paths of weight 1 to " + summary.heaviest()
                                        + " meet the conditions of lemma 5, and both "
                                        + "strikings hold for paths that have lost all of those values or none.")
                        + " In all, " + summary.trees() + " different neighbourhoods were tested.");
    }

    private void paragraph(String title, String body) {
        String heading = title.isEmpty() ? "" : latex ? "\\paragraph{" + title + ".} " : title + ". ";
        // Names and values are words and integers, in which only _ means anything to LaTeX.
        String all = heading + (latex ? body.replace("_", "\\_") : body);
        text.append(all.replaceAll("(.{1," + WIDTH + "})(?: |$)", "$1\n")).append('\n');
    }

    private void table(List<List<String>> rows) {
        int widest = rows.stream().mapToInt(row -> row.get(0).length()).reduce(18, Math::max);
        Function<List<String>, String> line = latex
                ? row -> String.join(" & ", row) + " \\\\\n"
                : row -> "  " + row.get(0) + " ".repeat(widest - row.get(0).length())
                        + String.format(" %7s %13s  %s\n", row.get(1), row.get(2), row.get(3));
        text.append(latex ? "\\begin{center}\n\\begin{tabular}{lrrl}\n" : "")
                .append(line.apply(HEADINGS))
                .append(latex ? "\\hline\n" : "");
        rows.forEach(row -> text.append(line.apply(row)));
        text.append(latex ? "\\end{tabular}\n\\end{center}\n\n" : "\n");
    }
}
