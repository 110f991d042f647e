package org.ordino.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Heap;
import org.ordino.format.InstanceFiles;
import org.ordino.io.Bounds;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import org.ordino.search.Limits;
import org.ordino.strategy.Portfolios;
import org.ordino.strategy.Strategy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ordino solve}. */
@Command(name = "solve", description = "Solve an instance.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "An XCSP3, XCSP 2 or frb file, plain or compressed; - for standard input.")
  @Nullable Path file;

  @Option(
      names = {"--strategy", "--model"},
      paramLabel = "STRATEGY",
      description = "A strategy line or a model file (default: 'default'). See 'ordino list'.")
  String strategy = "default";

  @Option(names = "--all", description = "Count all solutions.")
  boolean all;

  @Option(names = "--print-solutions", description = "With --all, print each solution too.")
  boolean printSolutions;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Give up after 500ms, 10s, 2m or the like, reading included.")
  @Nullable Duration timeout;

  @Option(names = "--node-limit", paramLabel = "N", description = "Give up after N decisions.")
  long nodeLimit = Long.MAX_VALUE;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Give up after N units of work, at the same point on any machine.")
  long workLimit = Long.MAX_VALUE;

  @Option(
      names = "--start",
      paramLabel = "SOLUTION",
      description =
          "An earlier output of solve, to improve on. If it no longer fits, it guides the values.")
  @Nullable Path start;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed for any random choice (default: 0).")
  long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Race the strategy against N - 1 others; the first answer wins (default: 1).")
  int threads = 1;

  @Option(
      names = "--json",
      description = "Print one JSON object in place of the competition's lines.")
  boolean json;

  @Override
  public Integer call() throws InterruptedException {
    CommandLine line = Objects.requireNonNull(spec).commandLine();
    return run(line.getOut(), line.getErr());
  }

  private void checkOptions(Path instance) {
    if (nodeLimit < 0) {
      throw new InputException("--node-limit must be 0 or more, not " + nodeLimit + ".");
    }
    if (workLimit < 0) {
      throw new InputException("--work-limit must be 0 or more, not " + workLimit + ".");
    }
    if (start != null && all) {
      throw new InputException(
          "--all counts every solution, and has no use for --start. Leave one out.");
    }
    if (start != null
        && InstanceFiles.isStandardInput(start)
        && InstanceFiles.isStandardInput(instance)) {
      throw new InputException(
          "only one of FILE and --start can be standard input. Name a file for the other.");
    }
    if (printSolutions && !all) {
      throw new InputException(
          "--print-solutions goes with --all. Without it, the one solution is printed anyway.");
    }
    if (Bounds.between("--threads", threads, 1, Bounds.MOST_THREADS) > 1 && all) {
      throw new InputException("--all counts on one thread. Leave --threads out.");
    }
  }

  int run(PrintWriter out, PrintWriter err) throws InterruptedException {
    Path instance = Objects.requireNonNull(file);
    checkOptions(instance);
    SolveOutput output = json ? new JsonOutput(out, err) : new CompetitionOutput(out);
    try (StopSignal signal = new StopSignal()) {
      Limits limits = Limits.NONE.withNodes(nodeLimit).withWork(workLimit).orWhen(signal::received);
      limits = timeout == null ? limits : limits.withTimeout(timeout);
      SolveTask.Goal goal =
          !all
              ? SolveTask.Goal.ONE
              : printSolutions ? SolveTask.Goal.PRINT_ALL : SolveTask.Goal.COUNT_ALL;
      SolveRun run =
          new SolveRun(
              instance,
              Optional.ofNullable(start),
              () -> Portfolios.led(Strategy.parse(strategy), threads),
              goal,
              limits,
              seed,
              output);
      try {
        output.finish(run.answer());
      } catch (UnsupportedException e) {
        output.finish(Answer.unsupported());
        throw e;
      } catch (RuntimeException | OutOfMemoryError e) {
        if (Failures.isOutOfMemory(e)) {
          Answer soFar = run.abandon();
          output.comment(Heap.advice());
          output.finish(soFar);
        }
        throw e;
      }
      signal.answered();
    }
    return 0;
  }
}
