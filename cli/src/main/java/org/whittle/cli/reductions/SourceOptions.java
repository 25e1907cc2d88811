package org.whittle.cli.reductions;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.common.Report;
import org.whittle.core.RuleSet;
import org.whittle.reductions.Gadget;
import org.whittle.reductions.Problem;
import org.whittle.reductions.SourceReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem that the commands on reductions start from. */
final class SourceOptions {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = "${COMPLETION-CANDIDATES}.")
    private @Nullable Problem problem;

    @Option(
            names = "--rules",
            paramLabel = "R",
            description =
                    "A rule set under which the reduction holds. For maxsat and --weighted, cns has an instance of its own."
                            + " Default: cns for graphs, a gadget's first, or else scss.")
    private @Nullable RuleSet rules;

    @Option(names = "--weighted", description = "For Set Cover: add up the file's costs, and do not count sets.")
    private boolean weighted;

    @Option(
            names = "--via",
            paramLabel = "P",
            description = "For sat: set-cover (default), max2sat, or a gadget's source.")
    private @Nullable Problem via;

    @Option(
            names = "--format",
            paramLabel = "F",
            description =
                    "Default: recognised from the content. For formulas: cnf, wcnf. For graphs: dimacs, pace, edges."
                            + " For Set Cover: scp, scp-no-costs, rail, steiner, hgr, ds;"
                            + " columns, matrix-rows, matrix-columns; lines, named, costs, terminated, holders, long,"
                            + " long-holders, and these seven with -header.")
    private String format = "";

    @Option(
            names = "--skip-lines",
            paramLabel = "N",
            description = "For Set Cover: leave out the first N lines or rows.")
    private int skippedLines;

    @Option(
            names = "--ignore-columns",
            paramLabel = "NAME|NUMBER",
            split = ",",
            description =
                    "For Set Cover: leave out these columns, by heading or by number from 1; -1 is each row's last cell.")
    private List<String> ignoredColumns = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "For Set Cover: the sheet of an .xlsx workbook that has several.")
    private String sheet = "";

    @Option(
            names = "--gadget",
            paramLabel = "GADGET.yaml",
            description = "For max2sat, max3sat and sat: a gadget of your own.")
    private @Nullable Path gadgetFile;

    private @Nullable Gadget gadget;

    /** Read once, since it may be standard input. */
    Optional<Gadget> gadget() {
        if (gadgetFile != null && gadget == null) {
            gadget = Gadget.read(gadgetFile);
        }
        return Optional.ofNullable(gadget);
    }

    /** Refuses to replace the gadget file with an output. */
    void keepApart(@Nullable Path... outputs) {
        if (gadgetFile != null) {
            Report.keepApart(gadgetFile, outputs);
        }
    }

    SourceReader reader() {
        SourceReader reader = new SourceReader(requireNonNull(problem))
                .weighted(weighted)
                .format(format)
                .sheet(sheet)
                .skipLines(skippedLines)
                .ignoreColumns(ignoredColumns)
                .onNotice(Report::notice);
        gadget().ifPresent(reader::gadget);
        Optional.ofNullable(rules).ifPresent(reader::rules);
        return via == null ? reader : reader.via(via);
    }
}
