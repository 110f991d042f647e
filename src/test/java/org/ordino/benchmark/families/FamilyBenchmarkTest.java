package org.ordino.benchmark.families;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.evaluation.SmallInstances;
import org.ordino.io.AtomicFile;
import org.ordino.problem.InputException;
import org.ordino.report.experiment.BestKnown;

class FamilyBenchmarkTest {
  private static final int FILES = 6;

  @TempDir Path folder;

  @Test
  void filesGoAlternatelyInTheOrderOfTheirBytes() throws IOException {
    for (String name : List.of("a10.xml", "B.xml", "a2.xml", "a1.xml", "_.xml")) {
      SmallInstances.pigeons(folder.resolve("in/f/" + name), 2);
    }
    AtomicFile.write(folder.resolve("in/f/README"), "Not an instance.");
    Family family = Family.in(folder.resolve("in"), List.of(), Optional.empty(), folder).get(0);
    assertEquals("B.xml a1.xml a2.xml", names(family.training()));
    assertEquals("_.xml a10.xml", names(family.test()));
  }

  @Test
  void theTablesHoldFiguresWorkedByHand() throws IOException {
    Family up = family("up", Map.of());
    write(up, "released", false, i -> "SATISFIABLE,50,");
    write(up, "default", false, i -> "SATISFIABLE,80,maximise");
    write(up, "seed-1", false, i -> "SATISFIABLE,100,maximise");
    write(up, "seed-2", false, i -> "SATISFIABLE,90,maximise");
    Family down = family("down", Map.of("0.xml", new BestKnown.Entry("", 4, true)));
    write(down, "released", false, i -> i == 5 ? "UNKNOWN,," : "SATISFIABLE,10,");
    write(down, "default", false, i -> "SATISFIABLE,10,minimise");
    write(down, "seed-1", false, i -> "SATISFIABLE,20,minimise");
    write(down, "seed-1", true, i -> "SATISFIABLE,5,minimise");
    Family plain = family("plain", Map.of());
    write(plain, "released", false, i -> i < 2 ? "SATISFIABLE,," : "UNKNOWN,,");
    write(plain, "default", false, i -> "UNKNOWN,,");
    write(plain, "seed-1", false, i -> i < 2 ? "SATISFIABLE,," : "UNKNOWN,,");
    write(plain, "seed-2", false, i -> i < 2 ? "UNKNOWN,," : "UNSATISFIABLE,,");

    String text = tables(up, down, plain, family("later", Map.of()));
    for (String line :
        List.of(
            "| up | 6 | 50.00% | 20.00% | 5.00% (0.00% to 10.00%) | yes | clearly below | 6, 0 | 0.0313 |",
            "| down | 6 | 26.67% | 10.00% | 55.00%, 1 of 2 seeds | no | clearly above | 0, 6 | 0.0313 |",
            "| plain | 6 | 2 | 0 | 3.0 (2 to 4) | 3.0 | yes |",
            "| down | 1 | - | - | 20.00%, 1 of 2 seeds | no |",
            "1 of 2 families are clearly above",
            "missing for: down, later.")) {
      assertTrue(text.contains(line), line + " is not in\n" + text);
    }
    assertFalse(text.contains("is wrong"));

    write(up, "released", false, i -> i == 3 ? "OPTIMUM FOUND,99," : "UNKNOWN,,");
    assertTrue(tables(up).contains("is wrong** on: up/3.xml."));
  }

  @Test
  void aFolderKeepsTheSettingsThatItWasBegunWith() {
    Protocol first = Protocol.settle(folder, null, folder, "2s", null, null, null);
    first.save(folder);
    assertEquals(first, Protocol.settle(folder, null, folder, null, "1s", null, 1));
    assertThrows(
        InputException.class, () -> Protocol.settle(folder, null, folder, "2m", null, null, null));
  }

  private String tables(Family... families) throws IOException {
    return new ResultTables(new Protocol(folder, "2m", "1s", "5s", "1"), List.of(1L, 2L))
        .markdown(List.of(families));
  }

  private Family family(String name, Map<String, BestKnown.Entry> bestKnown) {
    List<Path> test = IntStream.range(0, FILES).mapToObj(i -> Path.of(i + ".xml")).toList();
    return new Family(name, List.of(), test, bestKnown, folder.resolve(name));
  }

  private static void write(
      Family family, String strategy, boolean longer, IntFunction<String> run) {
    AtomicFile.write(
        family.runs(strategy, longer).resolve("runs.csv"),
        IntStream.range(0, FILES)
            .mapToObj(i -> i + ".xml," + run.apply(i) + "\n")
            .collect(Collectors.joining("", "instance,status,objective,direction\n", "")));
  }

  private static String names(List<Path> files) {
    return files.stream()
        .map(file -> file.getFileName().toString())
        .collect(Collectors.joining(" "));
  }
}
