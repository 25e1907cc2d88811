package org.whittle.reductions.internal.clauses;

import java.util.List;
import java.util.Objects;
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

/** SAT, which is first reduced to Set Cover or to the source of a gadget. */
public final class SatProblem implements SourceProblem {
    /** The tables for a larger formula take about a gigabyte. */
    private static final int LARGE_FORMULA = 5000;

    @Override
    public Problem problem() {
        return Problem.SAT;
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.GADGET);
    }

    private static Problem via(Request request) {
        GadgetSpecification gadget = request.gadget();
        return gadget != null ? gadget.source() : Objects.requireNonNullElse(request.via(), Problem.SET_COVER);
    }

    @Override
    public List<Problem> ways() {
        return List.of(Problem.SET_COVER, Problem.MAX2SAT, Problem.MAX3SAT);
    }

    private static Construction construct(Clauses formula, Request request) {
        if (via(request) == Problem.SET_COVER) {
            return new SatConstruction(formula, CoverRoute::new);
        }
        GadgetSpecification gadget = BuiltInGadget.orOwn(request.gadget(), via(request) == Problem.MAX2SAT ? 2 : 3);
        return new SatConstruction(formula, routed -> new MaxSatRoute(routed, gadget, request.deadline()));
    }

    @Override
    public Loaded read(Source source, Request request) {
        Clauses formula = ClausesReader.sat(source, request);
        return new Loaded(Loaded.built(source, () -> construct(formula, request)), formula.describe(false), List.of());
    }

    @Override
    public Construction small(int first, int second, RandomGenerator random, Request request) {
        int most = via(request) == Problem.SET_COVER ? 14 : 6;
        return construct(RandomFormulas.small(first, second, most, () -> 1 + random.nextInt(4), true, random), request);
    }

    @Override
    public Loaded planted(int size, RandomGenerator random, Request request) {
        Planted<Clauses> formula = PlantedFormulas.hiddenSolution(size, Clauses::hard, random);
        return new Loaded(construct(formula.problem(), request), "a planted formula", formula.solution());
    }

    @Override
    public String ending(Request request) {
        return ".cnf";
    }

    @Override
    public boolean isLarge(int size) {
        return size > LARGE_FORMULA;
    }

    @Override
    public String arguments(Request request) {
        return problem() + " --via " + via(request);
    }

    @Override
    public List<Request> alternatives(Request request) {
        return request.via() == null && request.gadget() == null ? List.of(request.via(Problem.MAX2SAT)) : List.of();
    }
}
