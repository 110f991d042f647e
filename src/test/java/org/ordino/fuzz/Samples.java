package org.ordino.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.ordino.TestInstances;
import org.ordino.format.InstanceFiles;
import org.ordino.io.Json;
import org.ordino.problem.Problem;
import org.ordino.strategy.RandomStrategies;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.modelfile.ModelFile;
import org.ordino.testing.Draw;

/**
 * Small valid inputs. A file has one fragment a line; in xcsp3.txt, further variables come before
 * the @.
 */
final class Samples {
  /** Hard enough to restart on. */
  static final Problem PIGEONS = InstanceFiles.parse(TestInstances.pigeons(6), "pigeons");

  private static final Path FRAGMENTS = Path.of("src/test/resources/fuzz");
  private static final List<String> LINES = lines("strategies.txt");
  private static final List<String> GENERATORS = lines("generators.txt");
  private static final List<String> XCSP2 = lines("xcsp2.txt");
  private static final List<String> XCSP3 = lines("xcsp3.txt");
  private static final List<String> OBJECTIVES = lines("objectives.txt");

  private Samples() {}

  static String strategyLine(Random random) {
    return random.nextInt(4) == 0
        ? oneOf(LINES, random)
        : new RandomStrategies(new Draw(random.nextLong())).next().toString();
  }

  static String model(Random random) {
    Strategy strategy = Strategy.parse(strategyLine(random));
    return ModelFile.text(strategy.tree(), Json.object().with("seed", 1));
  }

  static String recipe(Random random) {
    return """
        {"format": 1, "name": "r", "description": "Some text.", "seed": 3,
         "generators": [{"name": "one", %s}, {"name": "two", %s}],
         "splits": {"train": {"count": 3}, "validation": {"count": 2}, "test": {"count": 1, "n": 9}}}
        """
        .formatted(oneOf(GENERATORS, random), oneOf(GENERATORS, random));
  }

  static String frb(Random random) {
    return "0 2: (1 0) (0 0)\n2 1: (2 1) (0 %s)\n 3 0: (1 1) (2 2) (0 2)\n"
        .formatted(random.nextInt(70));
  }

  static String xcsp2(Random random) {
    return """
        <instance><presentation format="XCSP 2.1"/>
        <domains><domain name="D">0..3 5</domain><domain name="E"><i>-1</i><interval min="1" max="4"/></domain></domains>
        <variables><variable name="A" domain="D"/><variable name="B" domain="D"/><variable name="C" domain="E"/></variables>
        %s</instance>
        """
        .formatted(oneOf(XCSP2, random));
  }

  static String xcsp3(Random random) {
    boolean optimises = random.nextInt(5) == 0;
    return """
        <instance format="XCSP3" type="%s"><variables>
        <var id="y"> -1 1..5 </var><array id="x" size="[4]"> 0..3 </array>%s</variables>
        <constraints>%s</constraints>%s</instance>
        """
        .formatted(
            optimises ? "COP" : "CSP",
            "%s",
            "%s",
            optimises ? "<objectives>" + oneOf(OBJECTIVES, random) + "</objectives>" : "")
        .formatted((Object[]) oneOf(XCSP3, random).split("@", -1));
  }

  private static String oneOf(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> lines(String name) {
    try {
      return Files.readAllLines(FRAGMENTS.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
