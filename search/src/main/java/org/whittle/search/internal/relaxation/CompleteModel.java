package org.whittle.search.internal.relaxation;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.RuleSet;
import org.whittle.core.Step;
import org.whittle.core.internal.rules.SubstitutionRules;
import org.whittle.core.internal.util.Threads;
import org.whittle.search.Goal;
import org.whittle.search.internal.limits.TooLarge;
import org.whittle.search.internal.model.Model;
import org.whittle.search.internal.model.Part;
import org.whittle.search.internal.model.SafePrefix;
import org.whittle.search.internal.sat.Formula;
import org.whittle.search.internal.work.Tuning;

/**
 * Exports the problem for solvers other than ours. It is the {@link Relaxation} with every value ordered, so its optimum
 * gives exactly the optimal length.
 */
public final class CompleteModel {
    private final Formula formula;
    private final String meaning;

    private CompleteModel(Model model, Goal goal, Deadline deadline) {
        SafePrefix start = model.start();
        formula = new Formula(start.tuning());
        int offset =
                start.wipesOut() ? start.instance().valueCount() : start.steps().size();
        for (Part part : model.parts()) {
            Refinements refinements = Refinements.initial(part);
            refinements.ordered().set(0, part.size());
            Relaxation.add(part, goal, refinements, formula, deadline);
            offset += goal == Goal.SHORTEST ? 0 : part.size();
        }
        // Some solvers cannot read an empty objective.
        formula.addCost(Formula.FALSE, 1);
        meaning = goal + " = " + offset + (goal == Goal.SHORTEST ? " + " : " - ") + "cost, under " + start.rules();
    }

    /** Throws {@link InputException} if there is no model for the rules, or if it is too large. */
    public static CompleteModel of(
            Instance instance, RuleSet rules, List<Step> given, Goal goal, Tuning tuning, Deadline limit) {
        Deadline deadline = Threads.orInterrupted(limit);
        if (!SubstitutionRules.cover(rules) || goal == Goal.MOST_VARIABLES) {
            throw new InputException("a model can be exported for ac, ns, ss, cns and scss only");
        }
        try {
            return new CompleteModel(
                    Model.of(SafePrefix.after(instance, rules, given, tuning, deadline), goal, deadline),
                    goal,
                    deadline);
        } catch (TooLarge tooLarge) {
            throw new InputException("the complete model is too large to export", tooLarge);
        }
    }

    public void writeWcnf(Writer out) throws IOException {
        long top =
                1 + formula.costs().values().stream().mapToLong(Long::longValue).sum();
        out.write("c " + meaning + "\np wcnf " + formula.variables() + " "
                + (formula.clauses().size() + formula.costs().size()) + " " + top + "\n");
        for (Map.Entry<Integer, Long> cost : formula.costs().entrySet()) {
            out.write(cost.getValue() + " " + -cost.getKey() + " 0\n");
        }
        for (int[] clause : formula.clauses()) {
            out.write(Long.toString(top));
            for (int literal : clause) {
                out.write(" " + literal);
            }
            out.write(" 0\n");
        }
    }

    /** OPB has no constant in its objective, so each Boolean is written with the sign under which it costs. */
    public void writeOpb(Writer out) throws IOException {
        out.write("* #variable= " + formula.variables() + " #constraint= "
                + formula.clauses().size() + "\n* " + meaning + "\nmin:");
        for (Map.Entry<Integer, Long> cost : formula.costs().entrySet()) {
            out.write(" +" + cost.getValue() + " x" + Math.abs(cost.getKey()));
        }
        out.write(" ;\n");
        for (int[] clause : formula.clauses()) {
            int negative = 0;
            for (int literal : clause) {
                boolean positive = (literal > 0) != formula.costs().containsKey(-Math.abs(literal));
                negative += positive ? 0 : 1;
                out.write((positive ? "+1 x" : "-1 x") + Math.abs(literal) + " ");
            }
            out.write(">= " + (1 - negative) + " ;\n");
        }
    }
}
