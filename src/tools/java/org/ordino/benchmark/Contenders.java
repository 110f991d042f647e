package org.ordino.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ordino.problem.InputException;

/** The solvers of a comparison. Ordino is always the first. */
final class Contenders {
  private static final String CHOCO = "Choco";

  private final Path root;
  private final Path scratch;
  private final Map<String, String> others;
  private String chocoClassPath;

  Contenders(Path root, Path scratch, Map<String, String> others) {
    this.root = root;
    this.scratch = scratch;
    this.others = others;
  }

  List<Contender> defaults() throws IOException, InterruptedException {
    List<Contender> all = new ArrayList<>(List.of(Contender.competing("Ordino", ordino(""))));
    if (!others.containsKey(CHOCO)) {
      all.add(Contender.competing(CHOCO, choco("")));
    }
    others.forEach((name, command) -> all.add(Contender.ofShell(name, command)));
    return all;
  }

  /** Both with plain dom/wdeg: smallest value first, no restarts, no last-conflict. */
  List<Contender> domOverWdeg() throws IOException, InterruptedException {
    return List.of(
        Contender.competing("Ordino", ordino("--strategy dom/wdeg")),
        new Contender(
            CHOCO,
            choco("-lvl INFO -f -varh DOMWDEG -valh MIN -restarts [NONE,0,0,false] -lc 0"),
            Claim::ofChocoStatistics));
  }

  private Contender.Launch ordino(String options) {
    String script = root.resolve("scripts/ordino").toString();
    return (file, seconds) ->
        with(options, script, "solve", file.toString(), "--timeout", seconds + "s");
  }

  private Contender.Launch choco(String options) throws IOException, InterruptedException {
    if (chocoClassPath == null) {
      chocoClassPath = fetchChoco();
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return (file, seconds) ->
        with(
            options,
            java,
            "-Duser.language=en",
            "-Duser.country=US",
            "-cp",
            chocoClassPath,
            "org.chocosolver.parser.xcsp.ChocoXCSP",
            file.toString(),
            "-limit",
            "[" + seconds + "s]");
  }

  private static List<String> with(String options, String... command) {
    return Stream.concat(
            Stream.of(command), Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
        .toList();
  }

  private String fetchChoco() throws IOException, InterruptedException {
    Path listing = scratch.resolve("choco.classpath");
    Stopwatch.Timing maven =
        new Stopwatch(scratch, false)
            .time(
                List.of(
                    "mvn",
                    "-B",
                    "-q",
                    "-f",
                    root.resolve("scripts/choco/pom.xml").toString(),
                    "dependency:build-classpath",
                    "-Dmdep.outputFile=" + listing),
                Duration.ofMinutes(10));
    if (maven.exitStatus() != 0) {
      throw new InputException("Maven could not fetch Choco:\n" + maven.output());
    }
    return Files.readString(listing).strip();
  }
}
