package org.ordino.benchmark.families;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ordino.io.AtomicFile;
import org.ordino.io.Bounds;
import org.ordino.problem.InputException;
import org.ordino.report.experiment.BestKnown;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program behind scripts/benchmark-families, which compiles it without JUnit. */
@Command(
    name = "scripts/benchmark-families",
    sortOptions = false,
    description =
        "Trains on half of each family's files, and sets the models beside the released default and"
            + " this checkout's on the other half. It skips whatever is already in --out.")
public final class FamilyBenchmark implements Callable<Integer> {
  enum Step {
    TRAIN,
    TEST,
    LONG,
    TABLE
  }

  private final Path root = Path.of(System.getProperty("ordino.root", "."));

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description =
          "A folder of family folders, perhaps with a best-known.tsv (default ../shared/corpus/real).")
  Path corpus;

  @Option(names = "--families", split = ",", paramLabel = "NAME", description = "Default: all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--seeds", split = ",", paramLabel = "S", description = "Default: 1,2,3.")
  List<Long> seeds = List.of(1L, 2L, 3L);

  @Option(names = "--budget", paramLabel = "TIME", description = "For each training (default 2m).")
  String budget;

  @Option(names = "--solve-time", paramLabel = "TIME", description = "For each solve (default 1s).")
  String solveTime;

  @Option(
      names = "--long-time",
      paramLabel = "TIME",
      description = "For a second solve, in families that have best known costs (default 5s).")
  String longTime;

  @Option(names = "--threads", paramLabel = "N", description = "For each training (default 1).")
  Integer threads;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Trainings or one-thread comparisons at a time (default 1).")
  int jobs = 1;

  @Option(
      names = "--steps",
      split = ",",
      paramLabel = "STEP",
      description = "Any of train, test, long and table (default: all).")
  List<Step> steps = List.of(Step.values());

  @Option(
      names = "--released",
      paramLabel = "DIR",
      description =
          "A checkout or an unpacked archive of the release (default: commit "
              + Builds.RELEASE
              + ", built under target/).")
  Path released;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
  Path out = Path.of("out", "families");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new FamilyBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try {
      return run();
    } catch (InputException e) {
      System.err.println("benchmark-families: " + e.getMessage());
      return 2;
    }
  }

  private int run() throws IOException, InterruptedException {
    Bounds.between("--jobs", jobs, 1, Bounds.MOST_THREADS);
    Protocol protocol =
        Protocol.settle(
            out,
            corpus,
            root.resolve("../shared/corpus/real"),
            budget,
            solveTime,
            longTime,
            threads);
    Path listed = protocol.corpus().resolve("best-known.tsv");
    List<Family> families =
        Family.in(
            protocol.corpus(),
            names,
            Optional.of(listed).filter(Files::exists).map(BestKnown::read),
            out);
    List<Long> distinctSeeds = seeds.stream().distinct().toList();
    int failures = 0;
    if (!List.of(Step.TABLE).containsAll(steps)) {
      Builds builds = new Builds(root, out);
      builds.copy(Optional.ofNullable(released));
      protocol.save(out);
      failures = new Schedule(protocol, builds, steps).run(families, distinctSeeds, jobs);
    }
    if (steps.contains(Step.TABLE)) {
      String table = new ResultTables(protocol, distinctSeeds).markdown(families);
      System.out.print(table);
      if (Files.isDirectory(out)) {
        AtomicFile.write(out.resolve("table.md"), table);
      }
    }
    return failures == 0 ? 0 : 1;
  }
}
