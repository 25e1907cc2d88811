package org.whittle.reductions.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.Instance;
import org.whittle.reductions.internal.clauses.Clauses;
import org.whittle.reductions.internal.gadget.Assembly;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.gadget.VariableBlockEnds;

/**
 * A small formula together with the instance that a gadget builds for it. Its methods read a state of that instance, which
 * is the set of ids of the values that are gone, as states of the blocks and as an assignment.
 */
public final class FormulaEncoding {
    final Clauses formula;
    final Instance instance;

    /** The number of variables of a variable block. */
    final int blockSize;

    private final GadgetSpecification gadget;
    private final int blockValues;
    private final int witness;

    public FormulaEncoding(GadgetSpecification gadget, Clauses formula) {
        this.gadget = gadget;
        this.formula = formula;
        this.instance = new Assembly(gadget).instance(formula.variables(), formula.list());
        this.blockSize = gadget.variable().size();
        this.blockValues = IntStream.range(0, blockSize)
                .map(x -> instance.domain(x).size())
                .sum();
        this.witness = VariableBlockEnds.witness(gadget, instance);
    }

    /** The first variable of a clause block. */
    int firstOfClauses() {
        return formula.variables() * blockSize;
    }

    public int id(int x, int value) {
        return instance.network().valueId(x, value);
    }

    /** The values that a variable has left, as bits. */
    long present(BitSet gone, int x) {
        long present = 0;
        for (int b = 0; b < instance.domain(x).size(); b++) {
            present |= gone.get(id(x, b)) ? 0 : 1L << b;
        }
        return present;
    }

    /** The states of the variable blocks, each as if it were the first. */
    List<BitSet> blocks(BitSet gone) {
        return IntStream.range(0, formula.variables())
                .mapToObj(block -> gone.get(block * blockValues, (block + 1) * blockValues))
                .toList();
    }

    /** The state with these variable blocks and untouched clause blocks. */
    BitSet of(List<BitSet> blocks) {
        BitSet gone = new BitSet();
        IntStream.range(0, blocks.size())
                .forEach(block -> blocks.get(block).stream().forEach(id -> gone.set(block * blockValues + id)));
        return gone;
    }

    int lostByClauses(BitSet gone) {
        return gone.get(formula.variables() * blockValues, instance.valueCount())
                .cardinality();
    }

    public List<Integer> assignment(BitSet gone) {
        return formula.assignment(variable -> gone.get(witness(variable)));
    }

    /** The id of the value whose loss makes a source variable true. */
    public int witness(int variable) {
        return (variable - 1) * blockValues + witness;
    }

    public long claimed(List<Integer> assignment) {
        return gadget.length()
                .of(
                        formula.variables(),
                        formula.weight(),
                        formula.evaluate(assignment).value());
    }

    /** Whether a sequence that ends here has the claimed length. */
    public boolean mayEndIn(BitSet gone) {
        return gone.cardinality() == claimed(assignment(gone))
                && IntStream.range(0, instance.variableCount()).allMatch(x -> present(gone, x) != 0);
    }

    String describe(BitSet gone) {
        StringJoiner values = new StringJoiner(" ").setEmptyValue("nothing");
        for (int x = 0; x < instance.variableCount(); x++) {
            for (int b = 0; b < instance.domain(x).size(); b++) {
                if (gone.get(id(x, b))) {
                    values.add(instance.describe(x, b));
                }
            }
        }
        return values.toString();
    }

    /** A state of this formula, as an obligation names it. */
    String locate(BitSet gone) {
        return "on " + describe(formula) + " with " + describe(gone) + " gone";
    }

    static String describe(Clauses formula) {
        return formula.list().isEmpty()
                ? "x1 with no clause"
                : formula.list().stream()
                        .map(clause -> Arrays.stream(clause.literals())
                                        .mapToObj(literal -> (literal > 0 ? "x" : "not x") + Math.abs(literal))
                                        .collect(Collectors.joining(" or ", "(", ")"))
                                + (clause.weight() == 1 ? "" : " of weight " + clause.weight()))
                        .collect(Collectors.joining(" and "));
    }
}
