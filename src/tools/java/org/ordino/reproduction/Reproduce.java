package org.ordino.reproduction;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.io.AtomicFile;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program behind scripts/reproduce, which compiles it without JUnit. */
@Command(
    name = "scripts/reproduce",
    sortOptions = false,
    description = "Repeats the central experiments of five papers. See docs/reproducing.md.")
public final class Reproduce implements Callable<Integer> {
  private static final String GENETIC = "ortiz-bayliss";
  private static final int LARGEST_SCALE = 1000;

  @Parameters(
      paramLabel = "EXPERIMENT",
      description =
          "ortiz-bayliss, chs, correlation, pareto, weighting, revision, branching or set-branching (default: all).")
  List<String> chosen = new ArrayList<>();

  @Option(
      names = "--instances",
      arity = "1..*",
      paramLabel = "FOLDER",
      description =
          "A series, or a folder of them (default: generated ones). ortiz-bayliss has its own.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--scale",
      paramLabel = "N",
      description =
          "N times the work limit, the files of a series, and the runs of what is random (default 1).")
  int scale = 1;

  @Option(names = "--quick", description = "A smoke test of seconds. Its figures mean nothing.")
  boolean quick;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "For tables, runs and models (default ${DEFAULT-VALUE}).")
  Path out = Path.of("out", "reproduce");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Path root;
  private final PrintStream tables;
  private final PrintStream notes;

  Reproduce(Path root, PrintStream tables, PrintStream notes) {
    this.root = root;
    this.tables = tables;
    this.notes = notes;
  }

  public static void main(String[] args) {
    Path root = Path.of(System.getProperty("ordino.root"));
    System.exit(new CommandLine(new Reproduce(root, System.out, System.err)).execute(args));
  }

  /** Throws if the arguments are wrong, and runs nothing. */
  public static void parse(List<String> args) {
    Reproduce command = new Reproduce(Path.of(""), System.out, System.err);
    new CommandLine(command).parseArgs(args.toArray(String[]::new));
    command.checkedNames();
  }

  @Override
  public Integer call() {
    try {
      run(checkedNames());
      return 0;
    } catch (InputException | UnsupportedException e) {
      notes.println("reproduce: " + e.getMessage());
      return 2;
    }
  }

  private List<String> checkedNames() {
    if (scale < 1 || scale > LARGEST_SCALE) {
      throw new InputException("--scale must be from 1 to " + LARGEST_SCALE + ".");
    }
    if (threads < 1) {
      throw new InputException("--threads must be at least 1.");
    }
    if (quick && scale > 1) {
      throw new InputException("--quick has its own scale. Leave out --scale.");
    }
    List<String> known = new ArrayList<>(List.of(GENETIC));
    known.addAll(Papers.contests(Size.QUICK).keySet());
    for (String name : chosen) {
      if (!known.contains(name)) {
        throw new InputException(
            "unknown experiment '" + name + "'. Choose from " + String.join(", ", known) + ".");
      }
    }
    return chosen.isEmpty() ? known : chosen.stream().distinct().toList();
  }

  private void run(List<String> names) {
    Size size = quick ? Size.QUICK : Size.of(scale);
    Path recipes = root.resolve("training-sets");
    List<Series> series =
        folders.isEmpty() ? Series.generated(recipes, size) : Series.in(folders, size, notes);
    for (String name : names) {
      Path folder = out.resolve(name);
      AtomicFile.checkWritable(folder.resolve("tables.md"));
      notes.println("running " + name);
      Runner runner = new Runner(new ThreadEvaluator(threads));
      StringBuilder text = new StringBuilder("## " + name + "\n\n");
      if (name.equals(GENETIC)) {
        text.append(new OrtizBayliss(recipes, folder, size, threads, runner).run(notes));
      } else {
        if (folders.isEmpty()) {
          text.append("No --instances: these are generated random instances, not the paper's.\n\n");
        }
        for (Contest contest : Papers.contests(size).get(name)) {
          text.append(contest.run(series, runner));
        }
      }
      tables.print(text);
      AtomicFile.write(folder.resolve("tables.md"), text.toString());
      AtomicFile.write(folder.resolve("runs.csv"), runner.csv());
      notes.println("wrote " + folder);
    }
  }
}
