package org.whittle.reductions;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.whittle.core.Deadline;
import org.whittle.core.DeadlineException;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;
import org.whittle.core.internal.util.Names;
import org.whittle.core.internal.util.Threads;
import org.whittle.core.internal.util.Words;
import org.whittle.formats.internal.io.Source;
import org.whittle.reductions.internal.gadget.GadgetReader;
import org.whittle.reductions.internal.gadget.GadgetSketch;
import org.whittle.reductions.internal.gadget.GadgetSpecification;
import org.whittle.reductions.internal.synthesis.Synthesiser;

/** Fills in the open relations of a sketch so that its claim is proved. The same seed finds the same gadget. */
public final class GadgetSearch {
    private GadgetSketch sketch;
    private long seed;
    private Deadline deadline = Deadline.none();
    private IntConsumer progress = candidates -> {};

    /** {@link #toString} gives the name that documents use. */
    public enum Status {
        FOUND,
        /** No choice of the open pairs makes the claim true. */
        IMPOSSIBLE,
        UNDECIDED;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /**
     * How a search ended.
     *
     * @param status whether there is a gadget
     * @param gadget present if found, and then proved
     * @param candidates how many were tried
     * @param reason why the search is undecided; otherwise empty
     */
    public record Result(Status status, Optional<Gadget> gadget, int candidates, String reason) {}

    private GadgetSearch(Source source) {
        this.sketch = GadgetReader.sketch(source);
    }

    /** Reads a sketch, or standard input for {@code -}; throws {@link InputException} with file, line and key. */
    public static GadgetSearch read(Path file) {
        return new GadgetSearch(Source.read(file, Deadline.none()));
    }

    /** Reads the content of a file; {@code name} is what error messages call it. */
    public static GadgetSearch parse(String name, String content) {
        return new GadgetSearch(Source.of(name, content.getBytes(StandardCharsets.UTF_8)));
    }

    /** Makes the claim under these rules, in place of those of the file. */
    public GadgetSearch under(RuleSet rules) {
        sketch = new GadgetSketch(
                sketch.gadget().under(List.of(GadgetSpecification.requireSubstitution(rules))),
                sketch.lengths(),
                sketch.unknowns(),
                sketch.consistent());
        return this;
    }

    public GadgetSearch seed(long seed) {
        this.seed = seed;
        return this;
    }

    public GadgetSearch deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    /** Hears how many candidates have been tried. */
    public GadgetSearch onProgress(IntConsumer progress) {
        this.progress = progress;
        return this;
    }

    public Result run() {
        AtomicInteger candidates = new AtomicInteger();
        Deadline stop = Threads.orInterrupted(deadline);
        int undecided = 0;
        try {
            for (GadgetSpecification.Length length : sketch.lengths()) {
                Synthesiser search = new Synthesiser(sketch, length, seed, stop);
                Optional<GadgetSpecification> found = search.run(() -> progress.accept(candidates.incrementAndGet()));
                if (found.isPresent()) {
                    return new Result(Status.FOUND, found.map(Gadget::new), candidates.get(), "");
                }
                undecided += search.undecided();
            }
        } catch (DeadlineException stopped) {
            return new Result(
                    Status.UNDECIDED, Optional.empty(), candidates.get(), "stopped before the sketch was exhausted");
        }
        return undecided == 0
                ? new Result(Status.IMPOSSIBLE, Optional.empty(), candidates.get(), "")
                : new Result(
                        Status.UNDECIDED,
                        Optional.empty(),
                        candidates.get(),
                        Words.count(undecided, "candidate")
                                + " could be neither proved nor refuted; all others are wrong");
    }
}
