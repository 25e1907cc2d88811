package org.whittle.reductions.internal.clauses;

import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Problem;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.Loaded;
import org.whittle.reductions.internal.Request;
import org.whittle.reductions.internal.SourceProblem;
import org.whittle.reductions.internal.gadget.BuiltInGadget;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.planted.Planted;
import org.whittle.reductions.internal.planted.PlantedFormulas;

/** Max 2-SAT or Max 3-SAT, through a gadget. */
public final class ShortClausesProblem implements SourceProblem {
    private final int width;

    public ShortClausesProblem(int width) {
        this.width = width;
    }

    @Override
    public Problem problem() {
        return GadgetSpecification.sourceOfWidth(width);
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.GADGET);
    }

    @Override
    public int width() {
        return width;
    }

    private Construction construct(Clauses formula, Request request) {
        return new MaxSatConstruction(formula, BuiltInGadget.orOwn(request.gadget(), width), request.deadline());
    }

    @Override
    public Loaded read(Source source, Request request) {
        Clauses formula = ClausesReader.maxSat(source, width, request);
        return new Loaded(Loaded.built(source, () -> construct(formula, request)), formula.describe(true), List.of());
    }

    @Override
    public Construction small(int first, int second, RandomGenerator random, Request request) {
        return construct(RandomFormulas.small(first, second, 14, () -> width, false, random), request);
    }

    @Override
    public Loaded planted(int size, RandomGenerator random, Request request) {
        Planted<Clauses> formula = width == 2
                ? PlantedFormulas.frustratedLoops(size, random)
                : PlantedFormulas.hiddenSolution(size, literals -> Clauses.soft(1, literals), random);
        return new Loaded(construct(formula.problem(), request), "a planted formula", formula.solution());
    }

    @Override
    public String ending(Request request) {
        return ".cnf";
    }
}
