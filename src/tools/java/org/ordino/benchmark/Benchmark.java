package org.ordino.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The program behind scripts/benchmark. */
@Command(
    name = "scripts/benchmark",
    sortOptions = false,
    description = "Measures Ordino, alone and beside other solvers. See docs/performance.md.",
    footer = "'scripts/benchmark jmh [JMH's options]' times the inner loops.")
public final class Benchmark implements Callable<Integer> {
  private static final List<String> USUAL_SUITES =
      List.of(
          "families", "binary", "ternary", "start-up", "scaling", "allocation", "training", "work");
  private static final List<String> SUITES =
      Stream.concat(
              USUAL_SUITES.stream(), Stream.of("memory", "optimisation", "growth", "scheduling"))
          .toList();
  private static final List<String> SUITES_ON_FILES =
      List.of("families", "binary", "ternary", "work", "optimisation", "growth", "scheduling");

  private static final int FILES_PER_FAMILY = 2;
  private static final int SCHEDULES_PER_FAMILY = 10;
  private static final int SECONDS_TO_LOAD_CP_SAT = 5;

  /** More, since a few easy files take too little time to measure. */
  private static final int FILES_PER_FAMILY_FOR_WORK = 8;

  @Parameters(
      paramLabel = "SUITE|FILE|FOLDER",
      description = {
        "Suites: families, binary, ternary, start-up, scaling, allocation, training, work (default: all of these), memory, optimisation, growth, scheduling.",
        "Files and folders replace the instances of families (the default with them), binary, ternary, work, optimisation, growth and scheduling."
      })
  List<String> words = new ArrayList<>();

  @Mixin Settings settings = new Settings();

  private final Path root;
  private final Path scratch;
  private final PrintStream out;

  Benchmark(Path root, Path scratch, PrintStream out) {
    this.root = root;
    this.scratch = scratch;
    this.out = out;
  }

  public static void main(String[] args) {
    Path root = Path.of(System.getProperty("ordino.root"));
    Path scratch = Path.of(System.getProperty("ordino.scratch"));
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
    System.exit(new CommandLine(new Benchmark(root, scratch, System.out)).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try {
      return run();
    } catch (InputException | UnsupportedException e) {
      out.println("benchmark: " + e.getMessage());
      return 2;
    }
  }

  private int run() throws IOException, InterruptedException {
    settings.check();
    List<Path> given = givenPaths();
    List<String> suites = words.stream().filter(SUITES::contains).distinct().toList();
    if (suites.isEmpty()) {
      suites = given.isEmpty() ? USUAL_SUITES : List.of("families");
    } else if (!given.isEmpty() && Collections.disjoint(suites, SUITES_ON_FILES)) {
      throw new InputException("only " + String.join(", ", SUITES_ON_FILES) + " take files.");
    }
    Instances instances = instances(given, FILES_PER_FAMILY);
    Contenders contenders = new Contenders(root, scratch, settings.otherSolvers);
    Path csv = settings.csv(root);
    Arena arena = new Arena(new Stopwatch(scratch, settings.oneCore), csv, out);
    out.printf(
        "Java %s, %s %s, %d cores%s%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        settings.oneCore ? ", each solver held to one" : "");
    for (String suite : suites) {
      out.printf("%n== %s%n", suite);
      switch (suite) {
        case "families" ->
            FamiliesSuite.run(
                instances.structured(), contenders.defaults(), settings.seconds, arena, out);
        case "binary" ->
            FailureRateSuite.run(
                suite, instances.binary(), contenders.domOverWdeg(), settings.seconds, arena, out);
        case "ternary" ->
            FailureRateSuite.run(
                suite, instances.ternary(), contenders.domOverWdeg(), settings.seconds, arena, out);
        case "start-up" -> StartUpSuite.run(instances, contenders.defaults(), settings, arena, out);
        case "scaling" -> ScalingSuite.run(settings.variables, settings.repeats, out);
        case "allocation" -> AllocationSuite.run(settings.nodes, out);
        case "training" -> TrainingSuite.run(root, scratch, settings, arena, out);
        case "memory" -> MemorySuite.run(root, scratch, settings, arena, out);
        case "work" ->
            WorkSuite.run(
                instances(given, FILES_PER_FAMILY_FOR_WORK).forCalibration(), settings, out);
        case "optimisation" -> {
          RecordedResults recorded =
              settings.recorded == null
                  ? RecordedResults.NONE
                  : RecordedResults.read(settings.recorded);
          QualitySuite.run(
              suite,
              instances(given, Integer.MAX_VALUE).under(recorded::covers, "models"),
              settings.alone ? List.of(contenders.ordinoAlone()) : contenders.defaults(),
              recorded,
              settings.seconds,
              0,
              arena,
              out);
        }
        case "growth" ->
            GrowthSuite.run(
                instances(given, Integer.MAX_VALUE).under(file -> true, "faults/large"),
                contenders.toFirstSolution(),
                settings.seconds,
                arena,
                out);
        case "scheduling" ->
            QualitySuite.run(
                suite,
                instances(given, SCHEDULES_PER_FAMILY)
                    .under(file -> true, "real/jobshop", "real/rcpsp-j60"),
                contenders.withCpSat(),
                RecordedResults.NONE,
                settings.seconds,
                SECONDS_TO_LOAD_CP_SAT,
                arena,
                out);
        default -> throw new IllegalStateException(suite);
      }
    }
    if (arena.hasRuns()) {
      out.printf("%nEvery run is in %s%n", csv);
    }
    arena.faults().forEach(fault -> out.println("FAULT: " + fault));
    return arena.faults().isEmpty() ? 0 : 1;
  }

  private Instances instances(List<Path> given, int usualPerFamily) {
    int perFamily =
        Objects.requireNonNullElse(
            settings.perFamily, given.isEmpty() ? usualPerFamily : Integer.MAX_VALUE);
    return new Instances(given, settings.corpus(root), perFamily, scratch);
  }

  private List<Path> givenPaths() {
    List<Path> paths = words.stream().filter(word -> !SUITES.contains(word)).map(Path::of).toList();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new InputException(
            "'"
                + path
                + "' is no file, folder or suite. "
                + Spelling.hint(path.toString(), SUITES));
      }
    }
    return paths;
  }
}
