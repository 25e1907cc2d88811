package org.whittle.formats;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.core.Deadline;
import org.whittle.core.InputException;
import org.whittle.core.Instance;
import org.whittle.formats.internal.ReadOptions;
import org.whittle.formats.internal.dimacs.ColouringReader;
import org.whittle.formats.internal.dimacs.TwoCnfReader;
import org.whittle.formats.internal.dimacs.WcspReader;
import org.whittle.formats.internal.drawing.DrawingReader;
import org.whittle.formats.internal.io.Source;
import org.whittle.formats.internal.minizinc.MiniZincReader;
import org.whittle.formats.internal.xcsp.Xcsp2Reader;
import org.whittle.formats.internal.xcsp.Xcsp3Reader;
import org.whittle.formats.internal.xcsp.syntax.Element;

/**
 * Reads instance files, recognising format, compression and Unicode encoding from their content.
 *
 * <pre>{@code
 * Instance instance = new InstanceReader().read(Path.of("queens.xml.xz"));
 * }</pre>
 */
public final class InstanceReader {
    private @Nullable InstanceFormat format;
    private int colours;
    private boolean ignoreObjective;
    private Deadline deadline = Deadline.none();
    private Consumer<String> notices = notice -> {};

    /** Overrides the format that the content suggests. */
    public InstanceReader format(InstanceFormat format) {
        this.format = format;
        return this;
    }

    /** The number of colours, which a graph file needs. */
    public InstanceReader colours(int colours) {
        if (colours < 1) {
            throw new InputException("the number of colours must be at least 1");
        }
        this.colours = colours;
        return this;
    }

    /** Reads only the constraints of an optimisation problem. Otherwise the rules keep its optimum. */
    public InstanceReader ignoreObjective(boolean ignore) {
        this.ignoreObjective = ignore;
        return this;
    }

    /** Reading throws {@link org.whittle.core.DeadlineException} once this passes. */
    public InstanceReader deadline(Deadline deadline) {
        this.deadline = deadline;
        return this;
    }

    /** Receives a line for each thing read in a way that the user might not expect, such as a decomposition. */
    public InstanceReader onNotice(Consumer<String> notices) {
        this.notices = notices;
        return this;
    }

    /** Reads a file, or standard input for {@code -}; throws {@link InputException} with file, line and cause. */
    public Instance read(Path file) {
        return read(Source.read(file, deadline));
    }

    /** Reads the content of a file; {@code name} is what error messages call it. */
    public Instance parse(String name, String content) {
        return read(Source.of(name, content.getBytes(StandardCharsets.UTF_8)));
    }

    private Instance read(Source source) {
        if (format == null && DrawingReader.recognises(source)) {
            return new LineDrawing(source, deadline).instance();
        }
        ReadOptions options = new ReadOptions(colours, ignoreObjective, deadline, notices);
        return switch (format != null ? format : Recognition.of(source)) {
            case XCSP3, XCSP2 -> readXml(source, options);
            case COL -> ColouringReader.read(source, options);
            case CNF -> TwoCnfReader.read(source, options);
            case WCSP -> WcspReader.read(source, options);
            case MINIZINC -> MiniZincReader.read(source, options);
        };
    }

    private Instance readXml(Source source, ReadOptions options) {
        Element root = Element.parse(source, deadline);
        if (!root.name().equals("instance")) {
            throw source.error(root.line(), "expected the element <instance>, found <" + root.name() + ">");
        }

        boolean older = format == null
                ? root.children().stream()
                        .anyMatch(child -> List.of("presentation", "domains").contains(child.name()))
                : format == InstanceFormat.XCSP2;
        return older ? Xcsp2Reader.read(source, root, options) : Xcsp3Reader.read(source, root, options);
    }
}
