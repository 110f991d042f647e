package org.ordino.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ordino.problem.InputException;

/** The solvers of a comparison. Ordino is always the first. */
final class Contenders {
  private static final String CHOCO = "Choco";
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String TOOLS = System.getProperty("java.class.path");

  private final Path root;
  private final Path scratch;
  private final Map<String, String> others;
  private final Map<String, String> classPaths = new HashMap<>();

  Contenders(Path root, Path scratch, Map<String, String> others) {
    this.root = root;
    this.scratch = scratch;
    this.others = others;
  }

  List<Contender> defaults() throws IOException, InterruptedException {
    List<Contender> all = new ArrayList<>(List.of(ordinoAlone()));
    if (!others.containsKey(CHOCO)) {
      all.add(Contender.competing(CHOCO, choco("")));
    }
    others.forEach((name, command) -> all.add(Contender.ofShell(name, command)));
    return all;
  }

  Contender ordinoAlone() {
    return Contender.competing("Ordino", ordino(""));
  }

  Contender toFirstSolution() {
    return Contender.competing("Ordino", tool(TOOLS, "-Xmx512m", "FirstSolution"));
  }

  List<Contender> withCpSat() throws IOException, InterruptedException {
    String classPath = TOOLS + File.pathSeparator + classPathOf("cp-sat");
    return List.of(
        ordinoAlone(), Contender.competing("CP-SAT", tool(classPath, "-Xmx1g", "CpSat")));
  }

  /** By name, since a peer's classes are not on this program's class path. */
  private static Contender.Launch tool(String classPath, String heap, String name) {
    String main = Contenders.class.getPackageName() + "." + name;
    return (file, seconds) ->
        List.of(JAVA, heap, "-cp", classPath, main, file.toString(), Integer.toString(seconds));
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
    String chocoClassPath = classPathOf("choco");
    return (file, seconds) ->
        with(
            options,
            JAVA,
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

  /** Of the peer that a folder of scripts/ names. */
  private String classPathOf(String peer) throws IOException, InterruptedException {
    if (!classPaths.containsKey(peer)) {
      classPaths.put(peer, fetch(peer));
    }
    return classPaths.get(peer);
  }

  private String fetch(String peer) throws IOException, InterruptedException {
    Path listing = scratch.resolve(peer + ".classpath");
    Stopwatch.Timing maven =
        new Stopwatch(scratch, false)
            .time(
                List.of(
                    "mvn",
                    "-B",
                    "-q",
                    "-f",
                    root.resolve("scripts/" + peer + "/pom.xml").toString(),
                    "dependency:build-classpath",
                    "-Dmdep.outputFile=" + listing),
                Duration.ofMinutes(10));
    if (maven.exitStatus() != 0) {
      throw new InputException("Maven could not fetch " + peer + ":\n" + maven.output());
    }
    return Files.readString(listing).strip();
  }
}
