package org.whittle.reductions.internal.gadget;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.core.Deadline;
import org.whittle.core.Domain;
import org.whittle.core.Instance;
import org.whittle.core.InstanceBuilder;
import org.whittle.core.internal.network.Relation;
import org.whittle.formats.internal.clauses.Clause;
import org.whittle.search.internal.sat.Formula;

/** Lays out a gadget's blocks for a formula: those of the variables in order, and then those of the clauses. */
public final class Assembly {
    private final GadgetSpecification gadget;
    private final Block variable;
    private final Block clause;
    private final List<String> variableNames;

    /** Takes the variables, which are numbered from 0 as they come, and the constraints. */
    public interface Site {
        int add(String name, Domain domain);

        void constrain(int x, int y, Pairs pairs);
    }

    public Assembly(GadgetSpecification gadget) {
        this.gadget = gadget;
        this.variable = gadget.variable().expanded();
        this.clause = gadget.clause().expanded();
        this.variableNames = List.copyOf(variable.domains().keySet());
    }

    /** The index in the instance of a named part of the block of a source variable, which is numbered from 1. */
    public int indexOf(int source, String name) {
        return (source - 1) * variableNames.size() + variableNames.indexOf(name);
    }

    /** The variable to which the clauses with a literal attach. */
    public int portOf(int literal) {
        return indexOf(Math.abs(literal), gadget.ports().of(literal));
    }

    /** The clauses have the gadget's width and a positive weight. */
    public Instance instance(int variables, List<Clause> clauses) {
        return builder(variables, clauses, Deadline.none()).build();
    }

    /** As {@link #instance}, for more to be added. */
    public InstanceBuilder builder(int variables, List<Clause> clauses, Deadline deadline) {
        record Use(Pairs pairs, Domain rows, Domain columns) {}
        InstanceBuilder builder = Instance.builder();
        Map<Use, Relation> relations = new HashMap<>();
        lay(variables, clauses, new Site() {
            @Override
            public int add(String name, Domain domain) {
                deadline.check("building the instance");
                return builder.addVariable(name, domain);
            }

            @Override
            public void constrain(int x, int y, Pairs pairs) {
                builder.addRelation(
                        x,
                        y,
                        relations.computeIfAbsent(
                                new Use(pairs, builder.domain(x), builder.domain(y)),
                                use -> relation(pairs, use.rows(), use.columns())));
            }
        });
        return builder;
    }

    static Relation relation(Pairs pairs, Domain rows, Domain columns) {
        int[][] cells = pairs.on(rows, columns);
        return Relation.of(rows.size(), columns.size(), (a, b) -> cells[a][b] == Formula.TRUE);
    }

    public void lay(int variables, List<Clause> clauses, Site site) {
        for (int source = 1; source <= variables; source++) {
            for (String name : variableNames) {
                boolean negated = name.startsWith("not_");
                site.add(
                        (negated ? "not_x" : "x") + source + "_" + (negated ? name.substring("not_".length()) : name),
                        variable.domain(name));
            }
            for (Block.Link link : variable.links()) {
                site.constrain(indexOf(source, link.from()), indexOf(source, link.to()), link.pairs());
            }
        }
        int number = 0;
        for (Clause one : clauses) {
            for (long copy = gadget.chain() == null ? one.weight() : 1; copy > 0; copy--) {
                layClause("c" + ++number + "_", one, site);
            }
        }
    }

    private void layClause(String prefix, Clause source, Site site) {
        Map<String, Integer> last = new HashMap<>();
        for (int side = 0; side < gadget.width(); side++) {
            int literal = source.literals()[side];
            last.put(GadgetSpecification.portNames(gadget.width()).get(side), portOf(literal));
        }
        Map<String, Integer> first = new HashMap<>(last);
        GadgetSpecification.Chain chain = gadget.chain();
        clause.domains().forEach((name, domain) -> {
            long links = chain != null && chain.variable().equals(name) ? chain.links(source.weight()) : 1;
            int x = site.add(prefix + name + (links == 1 ? "" : "1"), domain);
            first.put(name, x);
            for (int link = 2; link <= links; link++) {
                x = site.add(prefix + name + link, domain);
                site.constrain(x - 1, x, requireNonNull(chain).pairs());
            }
            last.put(name, x);
        });
        for (Block.Link link : clause.links()) {
            Map<String, Integer> end = link.from().equals("p") || link.to().equals("p") ? first : last;
            site.constrain(requireNonNull(end.get(link.from())), requireNonNull(end.get(link.to())), link.pairs());
        }
    }
}
