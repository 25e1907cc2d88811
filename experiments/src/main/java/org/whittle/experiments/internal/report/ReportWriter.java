package org.whittle.experiments.internal.report;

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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.core.internal.util.Words;
import org.whittle.experiments.internal.figures.ChartSvg;
import org.whittle.experiments.internal.figures.FigureOrTable;
import org.whittle.experiments.internal.figures.LatexTables;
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

    /** Of the other kinds, the names that this design can give. Users may well have named files of their own much like them. */
    private final Set<String> ownNames = new HashSet<>();

    private final boolean hasFonts = ChartSvg.canMeasureText();
    private final Set<Path> written = new HashSet<>();

    private ReportWriter(Path folder) {
        this.folder = folder;
    }

    /**
     * Returns the findings, a line for each, and passes the page's warnings to {@code notices}.
     *
     * @param ordersLeftOut how many further orders the experiment has
     */
    public static List<String> write(Study study, int ordersLeftOut, Path folder, Consumer<String> notices) {
        List<String> data = new ArrayList<>(CsvFiles.write(study, folder));
        Analysis analysis = Analysis.of(study);
        analysis.tests()
                .forEach((name, rows) ->
                        OutputFile.write(folder.resolve(name), out -> CsvFiles.write(rows.stream(), out)));
        data.addAll(analysis.tests().keySet());
        ReportWriter writer = new ReportWriter(folder);
        Set<String> onPage = analysis.chapters().stream()
                .flatMap(chapter -> chapter.figuresAndTables().stream())
                .map(FigureOrTable::name)
                .collect(Collectors.toSet());
        analysis.comparisons().forEach(comparison -> writer.renewScatterPlots(comparison, onPage));
        writer.writePage(
                Overview.facts(study, ordersLeftOut),
                analysis.chapters(),
                data,
                Overview.warnings(study, analysis.comparisons()),
                notices);
        return analysis.findings();
    }

    /** A pair of orders that led an earlier report may be in a paper, so its files are kept up to date. */
    private void renewScatterPlots(Comparison comparison, Set<String> onPage) {
        Stream.of("paired-", "paired-all-", "paired-families-", "profile-", "shortest-")
                .forEach(kind -> ownNames.add(kind + comparison.slug()));
        for (String first : comparison.orders()) {
            for (String second : comparison.orders()) {
                String name = PairedPlots.scatterName(comparison, first, second);
                ownNames.add(name);
                if (!onPage.contains(name) && Files.exists(folder.resolve("figures/" + name + ".tex"))) {
                    PairedPlots.scatter(comparison, first, second).ifPresent(this::publish);
                }
            }
        }
    }

    private boolean isOwn(String fileName) {
        return OWN_FILE.matcher(fileName).matches()
                || ownNames.contains(fileName.replaceFirst("\\.(svg|tex|csv)$", ""));
    }

    private void writePage(
            List<Map<String, String>> facts,
            List<Chapter> chapters,
            List<String> data,
            List<String> problems,
            Consumer<String> notices) {
        List<String> warnings = new ArrayList<>(problems);
        if (!hasFonts) {
            warnings.add("There are no SVG figures, because Java finds no fonts here. Install fontconfig and a font,"
                    + " or run 'whittle report' on a copy of the folder elsewhere.");
        }
        warnings.forEach(notices);
        List<Map<String, Object>> sections = new ArrayList<>();
        for (Chapter chapter : chapters) {
            sections.add(Map.of(
                    "id",
                    "part-" + (sections.size() + 1),
                    "title",
                    chapter.title(),
                    "findings",
                    chapter.findings(),
                    "hasLinked",
                    !chapter.linked().isEmpty(),
                    "linked",
                    chapter.linked().stream().map(this::publish).toList(),
                    "figuresAndTables",
                    chapter.figuresAndTables().stream()
                            .sorted(Comparator.comparing(shown -> shown instanceof FigureOrTable.Grid))
                            .map(this::publish)
                            .toList()));
        }
        Map<String, Object> page = Map.of("facts", facts, "warnings", warnings, "sections", sections, "data", data);
        OutputFile.write(
                folder.resolve("report.html"), out -> Pages.write(ReportWriter.class, "report.html", page, out));
        removeStale(folder.resolve("figures"));
        removeStale(folder.resolve("tables"));
    }

    /** Writes a figure's or a table's own file, and returns what the page needs to show it. */
    private Map<String, Object> publish(FigureOrTable item) {
        Map<String, Object> model = new HashMap<>(Map.of("caption", item.caption(), "svg", "", "table", false));
        if (item instanceof FigureOrTable.Plot plot) {
            if (!plot.formerName().equals(plot.name())
                    && Files.exists(folder.resolve("figures/" + plot.formerName() + ".tex"))) {
                export(plot, plot.formerName());
            }
            model.putAll(export(plot, plot.name()));
        } else if (item instanceof FigureOrTable.Grid table) {
            int shown = Math.min(MOST_ROWS_ON_PAGE, table.rows().size());
            model.put(
                    "table",
                    Map.of(
                            "header", table.header(),
                            "rows",
                                    IntStream.range(0, shown)
                                            .mapToObj(row -> cells(table, row))
                                            .toList(),
                            "lengthy", table.lengthy(),
                            "omitted",
                                    shown < table.rows().size()
                                            ? Words.count(table.rows().size() - shown, "more row")
                                            : ""));
            model.put("file", save("tables", table.name() + ".tex", out -> LatexTables.write(table, out)));
        }
        return model;
    }

    private Map<String, String> export(FigureOrTable.Plot plot, String name) {
        Map<String, String> model = new HashMap<>();
        model.put(
                "file",
                save("figures", name + ".tex", out -> out.write(PgfPlots.render(plot.figure(), plot.caption()))));
        model.put("data", save("figures", name + ".csv", out -> CsvFiles.write(plot.figure().rows().stream(), out)));
        if (hasFonts) {
            String svg = ChartSvg.render(plot.figure(), plot.caption());
            model.put("svg", svg);
            model.put("image", save("figures", name + ".svg", out -> out.write(svg)));
        }
        return model;
    }

    private static List<Map<String, Object>> cells(FigureOrTable.Grid table, int row) {
        return IntStream.range(0, table.header().size())
                .mapToObj(column -> new FigureOrTable.Cell(row, column))
                .map(cell -> Map.<String, Object>of(
                        "text", table.text(cell), "best", table.best().contains(cell)))
                .toList();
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
                        && isOwn(String.valueOf(file.getFileName()))) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException failure) {
            throw FileErrors.of(subfolder, failure);
        }
    }
}
