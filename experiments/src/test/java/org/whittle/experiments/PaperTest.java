package org.whittle.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.figures.LatexTables;
import org.whittle.experiments.internal.statistics.Difference;
import org.whittle.experiments.internal.statistics.PairedTests;
import org.whittle.experiments.internal.wording.Measure;
import org.whittle.experiments.internal.wording.PairedTables;
import org.whittle.formats.OutputFile;
import org.whittle.pictures.Picture;
import org.whittle.reductions.Problem;
import org.whittle.reductions.SourceReader;
import org.whittle.testing.Locations;
import org.whittle.testing.Programs;
import org.whittle.testing.Sweep;

/** Sets every table and figure of a report, and some pictures, with pdflatex in the article class. */
class PaperTest {
    @TempDir
    Path folder;

    @Test
    void aPairedTableOfLargeNumbersStaysInOnePart() throws IOException {
        List<Difference> large = List.of(new Difference(48_000, 55_000), new Difference(-91_000, 99_000));
        StringWriter latex = new StringWriter();
        LatexTables.write(
                (FigureOrTable.Grid) PairedTables.ofPairs(
                        "large",
                        "",
                        new Measure("eliminate", "values", "the longest"),
                        PairedTests.ofAllPairs(List.of("least-constraining", "ns-first"), (first, second) -> large),
                        false),
                latex);
        assertEquals(1, latex.toString().lines().filter("\\toprule"::equals).count(), latex.toString());
    }

    @Sweep
    @Test
    void everythingFitsTheTextWidth() throws IOException {
        Files.copy(
                Locations.CASES.resolve("order-matters-scss.xml"),
                folder.resolve("A_WIDE_NAME_&_100%_OF_MANY_CAPITALS_WITHOUT_ANY_SPACE_{x}.xml"));
        Path design = Files.writeString(folder.resolve("study.yaml"), """
                instances:
                  - A_*
                  - {generate: set-cover, count: 4, sets: 16, elements: 14, density: [0.2, 0.3]}
                rules: [cns, scss]
                orders: [all, least-constraining]
                optima: {engine: bnb}
                solve: {engine: sat4j}
                """);
        Experiment.read(design).run(folder.resolve("out"));
        Picture gadget = Picture.of(new SourceReader(Problem.MAX2SAT)
                .read(Locations.ROOT.resolve("examples/votes.cnf"))
                .instance());
        OutputFile.write(folder.resolve("out/usual.tex"), gadget::writeTikz);
        OutputFile.write(folder.resolve("out/narrow.tex"), out -> gadget.writeTikz(200, out));
        List<String> inputs;
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            inputs = files.map(Path::toString)
                    .filter(name -> name.endsWith(".tex") && !name.contains("-scss"))
                    .sorted()
                    .toList();
        }
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\\usepackage{longtable,pgfplots}\\begin{document}\n"
                        + inputs.stream()
                                .map(name -> "\\noindent\\input{" + name + "}\n\n")
                                .collect(Collectors.joining())
                        + "\\sbox0{\\input{" + folder.resolve("out/narrow.tex")
                        + "}\\unskip}\\typeout{narrow: \\the\\wd0}\\end{document}\n");
        String log = Programs.run(
                "pdflatex",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-output-directory=" + folder,
                folder.resolve("paper.tex"));
        assertTrue(log.contains("Output written") && !log.contains("Overfull \\hbox"), log);
        assertTrue(log.matches("(?s).*narrow: (199|200)\\..*"), log);
        for (String name :
                inputs.stream().filter(one -> one.contains("paired-")).toList()) {
            assertEquals(
                    1,
                    Files.readAllLines(Path.of(name)).stream()
                            .filter("\\toprule"::equals)
                            .count(),
                    name + " is split");
        }
        for (String kind : List.of(
                "scatter-cns",
                "profile-cns",
                "paired-cns",
                "sweep-cns",
                "cactus-cns",
                "gap-cns",
                "lengths-cns",
                "rules-wins",
                "wins-cns",
                "instances-cns")) {
            assertTrue(inputs.stream().anyMatch(name -> name.contains(kind)), kind);
        }
    }
}
