package org.whittle.experiments.internal.report;

import java.util.List;
import org.whittle.experiments.internal.figures.Figure;

/** A figure or a table of the report. Its name is also the name of the file that it is exported to. */
public sealed interface FigureOrTable {
    String name();

    String caption();

    /**
     * A table.
     *
     * @param lengthy whether it has a row for each instance, and so may run over pages
     */
    record Grid(String name, String caption, List<String> header, List<List<String>> rows, boolean lengthy)
            implements FigureOrTable {}

    /** A figure. */
    record Plot(String name, String caption, Figure figure) implements FigureOrTable {}
}
