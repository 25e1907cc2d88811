package org.whittle.reductions.internal.cover;

import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.Problem;
import org.whittle.reductions.internal.Construction;
import org.whittle.reductions.internal.Loaded;
import org.whittle.reductions.internal.Request;
import org.whittle.reductions.internal.SourceProblem;
import org.whittle.reductions.internal.circuits.MaxSatCircuit;
import org.whittle.reductions.internal.cover.cells.Grid;
import org.whittle.reductions.internal.cover.layouts.CoverOptions;
import org.whittle.reductions.internal.cover.layouts.CoverReading;
import org.whittle.reductions.internal.cover.recognition.Recogniser;
import org.whittle.reductions.internal.planted.Planted;
import org.whittle.reductions.internal.planted.PlantedCover;

/** Set Cover, which counts sets or, if asked to, adds up their costs. */
public final class SetCoverProblem implements SourceProblem {
    private static final int DEAREST_PLANTED = 5;

    @Override
    public Problem problem() {
        return Problem.SET_COVER;
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.TABLE, Option.WEIGHTED);
    }

    @Override
    public Loaded read(Path file, Request request) {
        return read(Grid.read(file, request.table().sheet(), request.deadline()), request);
    }

    @Override
    public Loaded read(Source source, Request request) {
        return read(Grid.of(source), request);
    }

    private static Loaded read(Grid grid, Request request) {
        Request.Table table = request.table();
        CoverOptions options = new CoverOptions(
                request.format(), table.sheet(), table.skippedLines(), table.ignoredColumns(), request.weighted());
        CoverReading file = Recogniser.read(grid, options, request.deadline(), request.notices());
        SetCover cover = file.cover();
        SetCoverConstruction.Names names = new SetCoverConstruction.Names(file.names(), file.elements());
        Costs costs = request.weighted() ? Costs.of(file, grid.source()) : null;
        IntSummaryStatistics sizes =
                cover.sets().stream().mapToInt(set -> set.length).summaryStatistics();
        int count = cover.sets().size();
        return new Loaded(
                Loaded.built(
                        grid.source(),
                        () -> costs == null
                                ? new SetCoverConstruction(cover, names)
                                : new WeightedCoverConstruction(cover, costs, names, request)),
                file.description() + (costs == null ? "" : ", " + costs.describe()),
                file.names(),
                List.of(),
                new Loaded.Sets(
                        file.show(0, 2),
                        file.show(count - 1, count),
                        sizes.getMin(),
                        sizes.getMax(),
                        costs == null && file.hasCosts()));
    }

    @Override
    public Construction small(int first, int second, RandomGenerator random, Request request) {
        int most = request.weighted() ? 4 : 9;
        SetCover cover = SetCover.random(
                SourceProblem.sizeOr(first, most, random),
                SourceProblem.sizeOr(second, most, random),
                0.15 + 0.4 * random.nextDouble(),
                random);
        return request.weighted()
                ? weighted(cover, random.longs(cover.sets().size(), 0, 4).toArray(), request)
                : new SetCoverConstruction(cover);
    }

    private static Construction weighted(SetCover cover, long[] costs, Request request) {
        return new WeightedCoverConstruction(cover, new Costs(costs, 0), SetCoverConstruction.Names.NONE, request);
    }

    /** Every cover has a set of each {@linkplain PlantedCover group}, so it is enough that no other set is cheaper. */
    @Override
    public Loaded planted(int size, RandomGenerator random, Request request) {
        Planted<SetCover> cover = PlantedCover.of(size, random);
        if (!request.weighted()) {
            return new Loaded(new SetCoverConstruction(cover.problem()), "a planted cover", cover.solution());
        }
        long[] costs = random.longs(size, DEAREST_PLANTED, 2 * DEAREST_PLANTED).toArray();
        cover.solution().forEach(set -> costs[set - 1] = random.nextInt(1, DEAREST_PLANTED + 1));
        return new Loaded(weighted(cover.problem(), costs, request), "a planted cover", cover.solution());
    }

    @Override
    public String ending(Request request) {
        return request.weighted() ? ".scp" : ".hgr";
    }

    @Override
    public String arguments(Request request) {
        return problem() + (request.weighted() ? " --weighted" : "");
    }

    @Override
    public List<Request> alternatives(Request request) {
        return request.weighted() ? MaxSatCircuit.alternatives(request) : List.of();
    }
}
