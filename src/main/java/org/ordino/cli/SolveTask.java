package org.ordino.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.ordino.engine.Network;
import org.ordino.engine.store.LimitReached;
import org.ordino.format.InstanceFiles;
import org.ordino.problem.Problem;
import org.ordino.problem.UnsupportedException;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Portfolio;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;

/** Reads a file, compiles it and searches it, and tells its progress as it goes. */
record SolveTask(
    Path file,
    Optional<Path> startFile,
    Goal goal,
    Limits limits,
    long seed,
    Future<List<Strategy>> parsed,
    SolveProgress progress)
    implements Callable<Answer> {
  enum Goal {
    ONE,
    COUNT_ALL,
    PRINT_ALL
  }

  @Override
  public Answer call() throws InterruptedException, ExecutionException {
    SolveStart stored = startFile.isPresent() ? SolveStart.read(startFile.get()) : null;
    Problem problem = InstanceFiles.read(file);
    SolveStart.Applied start = stored == null ? null : stored.over(problem);
    progress.read();
    List<Strategy> strategies = parsed.get();
    progress.start(problem, strategies);
    if (start != null) {
      start.tell(progress, problem);
    }
    Result result = search(problem, strategies, start);
    return progress.answer(result, goal == Goal.ONE);
  }

  private Result search(Problem problem, List<Strategy> given, SolveStart.@Nullable Applied start)
      throws InterruptedException {
    Limits heard = limits.orWhen(progress::isSilenced);
    try {
      Network network = Network.compile(problem, heard.stopRequested());
      List<Strategy> strategies = given.stream().map(each -> each.on(network)).toList();
      progress.compiled();
      if (given.get(0).isTree()) {
        progress.comment("leaf " + strategies.get(0));
      }
      for (String array : strategies.get(0).missingArrays(problem)) {
        progress.notice(
            "the strategy names the array "
                + array
                + ", which this instance lacks; the rest of it applies");
      }
      List<Plan> plans =
          strategies.stream()
              .map(each -> start == null ? each.plan() : start.startOf(each.plan()))
              .toList();
      if (plans.size() > 1) {
        Portfolio.Winner winner =
            Portfolio.solve(
                network, plans, heard, seed, values -> progress.improved(problem, values));
        progress.wonBy(strategies.get(winner.position()));
        return winner.result();
      }
      return goal == Goal.ONE
          ? Solver.solve(
              network, plans.get(0), heard, seed, values -> progress.improved(problem, values))
          : Solver.enumerate(
              network,
              plans.get(0),
              heard,
              seed,
              values -> progress.found(values, goal == Goal.PRINT_ALL));
    } catch (LimitReached e) {
      return Answer.cutShort(0);
    } catch (UnsupportedException e) {
      throw new UnsupportedException(InstanceFiles.name(file) + ": " + e.getMessage());
    }
  }
}
