package org.ordino.report.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.Source;
import org.ordino.problem.InputException;

class BestKnownTest {
  @TempDir Path folder;

  @Test
  void aTableIsReadHoweverItWasSaved() {
    for (String text :
        List.of(
            "file\tcost\tproved\nf/a.xml\t12\tyes\nf/b.xml\t-3\tno\n",
            "Best costs, 2024\r\n\r\nFile;Cost;Proved\r\nf\\a.xml;12,0;TRUE\r\n;;\r\nf/b.xml;-3;\r\n",
            "# from a paper\n\"proved\",\"best known\",\"instance\"\nyes, 12 ,\"f/a.xml\"\n,-3,f/b.xml\n,,f/c.xml",
            "f/a.xml   12 yes # checked\n# f/c.xml 4\n  f/b.xml -3.0\nf/a.xml 12 yes\n",
            "# file\tcost\tproved\nf/a.xml\t12\tyes\nf/c.xml\tNA\nf/b.xml\t-3\n")) {
      assertEquals(
          List.of(
              new BestKnown.Entry("f/a.xml", 12, true), new BestKnown.Entry("f/b.xml", -3, false)),
          BestKnownTable.parse(text, "best.tsv"),
          text);
    }
  }

  @Test
  void whatCouldBeMisreadIsRefusedByLine() {
    Map.of(
            "file\tcost\na\t1.000\n", "line 2: the cost '1.000'",
            "file\tcost\na\t1\nb\t2.5\n", "line 3: the cost '2.5'",
            "file,cost\na,1\na,2\n", "line 3: a is given both 1 and 2",
            "file,cost\na,1,234\n", "line 2: has more columns",
            "file\tcost\na\t1\nb 2\n", "line 3: expected a file and its cost",
            "file\tcost\n", "holds no costs",
            "<instance/>", "holds no costs")
        .forEach(
            (text, words) -> {
              String message =
                  assertThrows(InputException.class, () -> BestKnownTable.parse(text, "best.tsv"))
                      .getMessage();
              assertTrue(message.startsWith("best.tsv: " + words), message);
            });
  }

  @Test
  void aRowThatLeadsToAFileBelongsToItAndItsCopies() throws IOException {
    SmallInstances.pigeons(folder.resolve("shops/1.xml"), 3);
    SmallInstances.pigeons(folder.resolve("copies/1.xml"), 3);
    SmallInstances.pigeons(folder.resolve("others/1.xml"), 4);
    String table = "shops/1.xml\t7\n";
    assertEquals(Map.of("1.xml", 7L), costs(table, "shops"));
    assertEquals(Map.of("1.xml", 7L), costs(table, "copies"));
    assertEquals(Map.of(), costs(table, "others"));
  }

  @Test
  void anyOtherRowGoesByNameWhereThatIsUnambiguous() throws IOException {
    Path first = SmallInstances.pigeons(folder.resolve("in/a/1.xml"), 3);
    SmallInstances.pigeons(folder.resolve("in/b/1.xml"), 4);
    assertEquals(Map.of("1.xml", 7L), costs("far/1.xml.xz,7", "in/a"));
    assertEquals(Map.of("1.xml", 7L), costs("file,cost\n1,7", "in/a"));
    assertEquals(Map.of(), costs("1.xml,7", "in"));
    assertEquals(Map.of(), costs("far/1.xml,7\nnear/1.xml,8", "in/a"));
    assertEquals(Map.of(first.toString(), 7L), costs("far/a/1.xml,7", "in"));
  }

  private Map<String, Long> costs(String table, String instances) throws IOException {
    Path file = Files.writeString(folder.resolve("best.tsv"), table, StandardCharsets.UTF_16);
    return BestKnown.read(file)
        .match(Source.of(List.of(folder.resolve(instances)), note -> {}).testInstances())
        .entrySet()
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().cost()));
  }
}
