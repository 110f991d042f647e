package org.ordino.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ordino.io.TextFiles;
import org.ordino.problem.InputException;

/**
 * Other solvers' results, from a table of tab-separated columns: {@code file}, and for each solver
 * {@code NAME_status} and {@code NAME_cost}.
 */
record RecordedResults(List<String> solvers, Map<String, List<Claim>> byFile) {
  static final RecordedResults NONE = new RecordedResults(List.of(), Map.of());

  private static final String STATUS = "_status";

  static RecordedResults read(Path table) throws IOException {
    CSVFormat format = CSVFormat.TDF.builder().setHeader().setSkipHeaderRecord(true).get();
    try (CSVParser rows = CSVParser.parse(TextFiles.read(table), format)) {
      List<String> solvers =
          rows.getHeaderNames().stream()
              .filter(name -> name.endsWith(STATUS))
              .map(name -> name.replace(STATUS, ""))
              .toList();
      Map<String, List<Claim>> byFile = new HashMap<>();
      for (CSVRecord row : rows) {
        byFile.put(row.get("file"), solvers.stream().map(solver -> claim(row, solver)).toList());
      }
      return new RecordedResults(solvers, byFile);
    } catch (IllegalArgumentException | UncheckedIOException malformed) {
      throw new InputException(
          table + ": not a table of results: " + malformed.getMessage(), malformed);
    }
  }

  private static Claim claim(CSVRecord row, String solver) {
    String cost = row.isSet(solver + "_cost") ? row.get(solver + "_cost") : "";
    return Claim.ofCompetition("s " + row.get(solver + STATUS) + "\no " + cost);
  }

  boolean covers(Path file) {
    return solvers.isEmpty() || byFile.containsKey(file.getFileName().toString());
  }
}
