package org.whittle.formats;

import java.nio.file.Path;
import java.util.List;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.core.State;
import org.whittle.formats.internal.drawing.Blocks;
import org.whittle.formats.internal.drawing.Drawing;
import org.whittle.formats.internal.drawing.DrawingReader;
import org.whittle.formats.internal.io.Source;

/** A line drawing of trihedral objects. Its junctions are the variables of its {@link #instance}, in the same order. */
public final class LineDrawing {
    private final Drawing drawing;
    private final Instance instance;

    /**
     * A point where lines meet.
     *
     * @param name as in the file
     * @param x to the right
     * @param y upwards
     * @param ends the junctions at the other ends of its lines
     */
    public record Junction(String name, long x, long y, List<Integer> ends) {}

    LineDrawing(Source source, Deadline deadline) {
        this.drawing = DrawingReader.read(source, deadline);
        this.instance = source.get(1, () -> drawing.instance(deadline));
    }

    /** Reads a file, or standard input for {@code -}; throws {@link InputException} with file, line and cause. */
    public static LineDrawing read(Path file, Deadline deadline) {
        return new LineDrawing(Source.read(file, deadline), deadline);
    }

    /** The text of a drawing of a flight of blocks, each partly hidden by the one before. */
    public static String blocks(int count) {
        return Blocks.text(count);
    }

    public List<Junction> junctions() {
        return drawing.junctions().stream()
                .map(one -> new Junction(one.name(), one.at().x(), one.at().y(), one.ends()))
                .toList();
    }

    /** The problem of labelling the lines. */
    public Instance instance() {
        return instance;
    }

    /**
     * The labels that the line between two junctions has left: {@code p} convex, {@code m} concave, and {@code i} or
     * {@code o} for an occluding edge whose arrow points into or out of the first.
     */
    public String labels(State state, int from, int to) {
        return drawing.labels(state, from, to);
    }
}
