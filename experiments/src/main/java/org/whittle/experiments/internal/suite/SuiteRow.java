package org.whittle.experiments.internal.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whittle.core.Deadline;
import org.whittle.core.internal.util.Names;
import org.whittle.experiments.internal.design.Subject;
import org.whittle.experiments.internal.store.JobStatus;
import org.whittle.formats.JsonOutput;
import org.whittle.formats.OutputFile;
import org.whittle.formats.internal.io.Json;
import org.whittle.formats.internal.io.JsonObject;
import org.whittle.formats.internal.io.Source;
import org.whittle.search.Goal;

/**
 * One row of a suite, as it is kept for resuming.
 *
 * @param timeLimit the seconds that solving its source had
 * @param cells by column of the manifest
 */
public record SuiteRow(String name, Origin origin, double timeLimit, Map<String, String> cells) {
    static List<String> columns(Goal goal) {
        return List.of(
                "instance",
                "source",
                "rules",
                "status",
                goal.toString(),
                "bound",
                "sequence",
                "source_value",
                "variables",
                "values",
                "holds_under",
                "sha256",
                "message");
    }

    /** The name and the hash of a source file. */
    public record Origin(String file, String sha256) {}

    String cell(String column) {
        return cells.getOrDefault(column, "");
    }

    JobStatus status() {
        return Names.lookUp("status", cell("status"), JobStatus.values());
    }

    /** Whether its files are as they were written, and more time would not be spent on it. */
    boolean isDone(Path folder, Origin wanted, double seconds) {
        return origin.equals(wanted)
                && (status() == JobStatus.OPTIMAL || (status() == JobStatus.FEASIBLE && seconds <= timeLimit))
                && Stream.of("instance", "source", "sequence")
                        .allMatch(column -> Files.isRegularFile(folder.resolve(cell(column))))
                && Subject.Stored.hash(folder.resolve(cell("instance"))).equals(cell("sha256"))
                && Subject.Stored.hash(folder.resolve(cell("sequence"))).equals(cell("sequence_sha256"))
                && hasItsSource(folder);
    }

    /** A row of an earlier release has only the hash of the file that was copied, and none if the source was planted. */
    private boolean hasItsSource(Path folder) {
        String hash = cells.getOrDefault("source_sha256", origin.sha256());
        return hash.isEmpty()
                || Subject.Stored.hash(folder.resolve(cell("source"))).equals(hash);
    }

    void write(Path file) {
        Map<String, Object> fields = new TreeMap<>(Map.of(
                "name",
                name,
                "file",
                origin.file(),
                "sha256",
                origin.sha256(),
                "timeLimit",
                timeLimit,
                "cells",
                new TreeMap<>(cells)));
        OutputFile.write(file, out -> JsonOutput.write(fields, out));
    }

    static SuiteRow read(Path file) {
        JsonObject json = Json.parse(Source.read(file, Deadline.none()));
        JsonObject cells = json.require("cells", JsonObject.class);
        SuiteRow row = new SuiteRow(
                json.require("name", String.class),
                new Origin(json.require("file", String.class), json.require("sha256", String.class)),
                json.require("timeLimit", Number.class).doubleValue(),
                cells.fields().keySet().stream()
                        .collect(Collectors.toMap(column -> column, column -> cells.require(column, String.class))));
        json.source().at(cells.line(), row::status);
        return row;
    }
}
