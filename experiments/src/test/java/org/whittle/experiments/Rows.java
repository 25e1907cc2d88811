package org.whittle.experiments;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads a report's CSV files. */
final class Rows {
    private Rows() {}

    /** Without the times, which differ from run to run. */
    static List<Map<String, String>> of(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            List<Map<String, String>> rows =
                    csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
            rows.forEach(row -> row.keySet().removeIf(column -> column.endsWith("seconds")));
            return rows;
        }
    }

    static List<String> column(Path file, String name) throws IOException {
        return of(file).stream().map(row -> row.get(name)).toList();
    }
}
