package org.whittle.experiments.internal.report;

import static org.whittle.experiments.internal.design.DesignSettings.GOALS;
import static org.whittle.experiments.internal.design.DesignSettings.RULES;
import static org.whittle.experiments.internal.design.DesignSettings.SOLVE_ORDERS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whittle.experiments.internal.figures.ChartSvg;
import org.whittle.experiments.internal.figures.PgfPlots;
import org.whittle.experiments.internal.store.ExperimentFolder;
import org.whittle.experiments.internal.store.Study;
import org.whittle.formats.FileErrors;
import org.whittle.formats.OutputFile;
import org.whittle.pictures.internal.markup.Pages;

/** Writes all that derives from a folder's results: CSV files, LaTeX tables, figures and one HTML page. */
public final class ReportWriter {
    private static final int MOST_ROWS_ON_PAGE = 500;
    private static final Pattern OWN_FILE =
            Pattern.compile("(lengths|gap|wins|sweep|cactus|runs|instances|solving|rules|families)-.*\\.(svg|tex|csv)");

    private final Path folder;
    private final boolean hasFonts = ChartSvg.canMeasureText();
    private final Set<Path> written = new HashSet<>();

    private ReportWriter(Path folder) {
        this.folder = folder;
    }

    /** Returns the findings, a line for each, and passes the page's warnings to {@code notices}. */
    public static List<String> write(Study study, Path folder, Consumer<String> notices) {
        CsvFiles.write(study, folder);
        List<Comparison> comparisons = study.design().get(RULES).stream()
                .flatMap(rules -> Comparison.of(study, rules).stream())
                .toList();
        List<Chapter> chapters =
                new ArrayList<>(RulesChapter.of(comparisons).stream().toList());
        comparisons.forEach(comparison -> chapters.add(OrderChapter.of(comparison)));
        List<String> findings = new ArrayList<>();
        for (Chapter chapter : chapters) {
            findings.add(chapter.title() + ":");
            chapter.findings().forEach(finding -> findings.add("  " + finding));
        }
        if (!study.design().get(SOLVE_ORDERS).isEmpty()) {
            chapters.add(SolvingChapter.of(study));
        }
        new ReportWriter(folder).writePage(study, chapters, Overview.warnings(study, comparisons), notices);
        return findings;
    }

    private void writePage(Study study, List<Chapter> chapters, List<String> problems, Consumer<String> notices) {
        List<String> warnings = new ArrayList<>(problems);
        if (!hasFonts) {
            warnings.add("There are no SVG figures, because Java finds no fonts here. Install fontconfig and a font,"
                    + " or run 'whittle report' on a copy of the folder elsewhere.");
        }
        warnings.forEach(notices);
        List<Map<String, Object>> sections = new ArrayList<>();
        for (Chapter chapter : chapters) {
            sections.add(Map.of(
                    "id", "part-" + (sections.size() + 1),
                    "title", chapter.title(),
                    "findings", chapter.findings(),
                    "figuresAndTables",
                            chapter.figuresAndTables().stream()
                                    .sorted(Comparator.comparing(shown -> shown instanceof FigureOrTable.Grid))
                                    .map(this::publish)
                                    .toList()));
        }
        Map<String, Object> page = Map.of(
                "facts",
                Overview.facts(study),
                "warnings",
                warnings,
                "sections",
                sections,
                "hasOptima",
                !study.design().get(GOALS).isEmpty(),
                "hasSolving",
                !study.design().get(SOLVE_ORDERS).isEmpty());
        OutputFile.write(
                folder.resolve("report.html"), out -> Pages.write(ReportWriter.class, "report.html", page, out));
        removeStale(folder.resolve("figures"));
        removeStale(folder.resolve("tables"));
    }

    /** Writes a figure's or a table's own file, and returns what the page needs to show it. */
    private Map<String, Object> publish(FigureOrTable item) {
        Map<String, Object> model = new HashMap<>(Map.of("caption", item.caption(), "svg", "", "table", false));
        if (item instanceof FigureOrTable.Plot plot) {
            model.put(
                    "file",
                    save(
                            "figures",
                            plot.name() + ".tex",
                            out -> out.write(PgfPlots.render(plot.figure(), plot.caption()))));
            model.put(
                    "data",
                    save("figures", plot.name() + ".csv", out -> CsvFiles.write(plot.figure().rows().stream(), out)));
            if (hasFonts) {
                String svg = ChartSvg.render(plot.figure(), plot.caption());
                model.put("svg", svg);
                model.put("image", save("figures", plot.name() + ".svg", out -> out.write(svg)));
            }
        } else if (item instanceof FigureOrTable.Grid table) {
            int shown = Math.min(MOST_ROWS_ON_PAGE, table.rows().size());
            model.put(
                    "table",
                    Map.of(
                            "header", table.header(),
                            "rows", table.rows().subList(0, shown),
                            "lengthy", table.lengthy(),
                            "omitted",
                                    shown < table.rows().size()
                                            ? Wording.count(table.rows().size() - shown, "more row")
                                            : ""));
            model.put("file", save("tables", table.name() + ".tex", out -> LatexTables.write(table, out)));
        }
        return model;
    }

    private String save(String subfolder, String name, OutputFile.Content content) {
        Path file = ExperimentFolder.createFolder(folder.resolve(subfolder)).resolve(name);
        OutputFile.write(file, content);
        written.add(file);
        return subfolder + "/" + name;
    }

    /** An earlier report on fewer results may have left a figure that no longer holds. */
    private void removeStale(Path subfolder) {
        try (Stream<Path> files = Files.isDirectory(subfolder) ? Files.list(subfolder) : Stream.empty()) {
            for (Path file : files.toList()) {
                if (!written.contains(file)
                        && (hasFonts || !file.toString().endsWith(".svg"))
                        && OWN_FILE.matcher(String.valueOf(file.getFileName())).matches()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException failure) {
            throw FileErrors.of(subfolder, failure);
        }
    }
}
