package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.testing.Draw;
import picocli.CommandLine;

class PlainSolveLineTest {
  private static final List<String> WORDS =
      List.of(
          "a.xml",
          "b é.xml",
          "-",
          "--",
          "--all",
          "--json",
          "--print-solutions",
          "--strategy dom",
          "--model m.json",
          "--strategy --all",
          "--timeout 2s",
          "--timeout soon",
          "--seed 010",
          "--seed -3",
          "--node-limit 7",
          "--node-limit",
          "--threads 2",
          "--work-limit 9",
          "--start s.txt",
          "--start -",
          "--seed=4",
          "--help");

  @Test
  void whateverItAcceptsPicocliReadsAlike() {
    int accepted = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Draw draw = new Draw(seed);
      String[] args =
          Stream.concat(
                  Stream.of("solve"),
                  draw.listOf(draw.between(1, 4), () -> draw.oneOf(WORDS)).stream()
                      .flatMap(
                          words ->
                              words.startsWith("--")
                                  ? Arrays.stream(words.split(" ", -1))
                                  : Stream.of(words)))
              .toArray(String[]::new);
      SolveCommand quick = PlainSolveLine.parse(args);
      if (quick != null) {
        SolveCommand full = new SolveCommand();
        new CommandLine(full)
            .registerConverter(Duration.class, new DurationConverter())
            .parseArgs(Arrays.copyOfRange(args, 1, args.length));
        assertEquals(settings(full), settings(quick), String.join(" ", args));
        accepted++;
      }
    }
    assertTrue(accepted > 80, "accepted " + accepted);
  }

  private static List<Object> settings(SolveCommand command) {
    return Arrays.asList(
        command.file,
        command.strategy,
        command.all,
        command.printSolutions,
        command.timeout,
        command.nodeLimit,
        command.workLimit,
        command.start,
        command.seed,
        command.json,
        command.threads);
  }
}
