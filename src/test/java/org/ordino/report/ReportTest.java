package org.ordino.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Outcome;
import org.ordino.report.experiment.Comparison;
import org.ordino.search.Result;
import org.ordino.search.Status;

class ReportTest {
  @Test
  void summaryGivesTotalsAndRatiosToTheFirst() {
    Comparison comparison =
        new Comparison(
            List.of("a", "b"),
            List.of(
                row("x", "a", Status.SATISFIABLE, 1500),
                row("x", "b", Status.SATISFIABLE, 400),
                row("y", "a", Status.UNSATISFIABLE, 500),
                row("y", "b", Status.UNKNOWN, 100)));
    List<String> lines = Summary.of(comparison).replaceAll(" +", " ").lines().toList();
    assertEquals("a 2/2 2,000 1.000 20,000 1.000 2.000 1.000 1.00 1.000", lines.get(1));
    assertEquals("b 1/2 500 0.250 5,000 0.250 0.500 0.250 0.300 0.300", lines.get(2));
    assertTrue(Summary.of(comparison).contains("unsolved"));
    assertEquals(List.of(), comparison.disagreements());
  }

  @Test
  void opposedAnswersAreADisagreement() {
    Comparison comparison =
        new Comparison(
            List.of("a", "b"),
            List.of(row("x", "a", Status.UNSATISFIABLE, 1), row("x", "b", Status.SATISFIABLE, 1)));
    assertEquals(
        List.of("x: SATISFIABLE under b but UNSATISFIABLE under a"), comparison.disagreements());
  }

  @Test
  void namesStayTextInTheCsv() throws IOException {
    List<String> names = List.of("=1+1.xml", "@a", "-b", "007", "1e5", "a,\"b\"\n.xml", "1-a.xml");
    List<Comparison.Row> rows = names.stream().map(n -> row(n, n, Status.UNKNOWN, 1)).toList();
    List<CSVRecord> records =
        CSVFormat.DEFAULT
            .parse(new StringReader(RunsCsv.of(new Comparison(names, rows))))
            .getRecords();
    for (int column = 0; column < 2; column++) {
      int c = column;
      assertEquals(
          List.of("'=1+1.xml", "'@a", "'-b", "'007", "'1e5", "a,\"b\"\n.xml", "1-a.xml"),
          records.stream().skip(1).map(record -> record.get(c)).toList());
    }
  }

  private static Comparison.Row row(String instance, String strategy, Status status, long nodes) {
    Result result =
        new Result(
            status, Optional.empty(), 0, true, nodes, 0, 0, OptionalLong.empty(), 10 * nodes);
    return new Comparison.Row(instance, strategy, 0, new Outcome(result, Duration.ofMillis(nodes)));
  }
}
