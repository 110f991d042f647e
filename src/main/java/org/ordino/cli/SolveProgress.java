package org.ordino.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ordino.problem.Problem;
import org.ordino.search.Result;
import org.ordino.search.Status;
import org.ordino.strategy.Strategy;

/** Prints what a search finds as it goes, and keeps an answer for when it does not come back. */
final class SolveProgress {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Best(long[] values, OptionalLong cost) {}

  private final SolveOutput output;
  private final long start = System.nanoTime();
  private volatile long readNanos = -1;
  private volatile boolean searching;
  private volatile boolean silenced;
  private long solutions;
  private @Nullable Best best;

  SolveProgress(SolveOutput output) {
    this.output = output;
  }

  void read() {
    readNanos = System.nanoTime() - start;
  }

  private boolean hasRead() {
    return readNanos >= 0;
  }

  void compiled() {
    searching = true;
  }

  /** Whether there are counts to wait for. */
  boolean isSearching() {
    return searching;
  }

  /** Whether nobody listens any more, so that the search may stop. */
  boolean isSilenced() {
    return silenced;
  }

  synchronized void start(Problem problem, List<Strategy> strategies) {
    if (!silenced) {
      output.start(problem, strategies);
    }
  }

  synchronized void comment(String text) {
    if (!silenced) {
      output.comment(text);
    }
  }

  synchronized void notice(String text) {
    if (!silenced) {
      output.notice(text);
    }
  }

  synchronized void wonBy(Strategy strategy) {
    if (!silenced) {
      output.wonBy(strategy);
    }
  }

  /** One of all the solutions. */
  synchronized void found(long[] values, boolean print) {
    solutions++;
    if (print && !silenced && !output.solution(values)) {
      silenced = true;
    }
  }

  /** The first solution, or a better one. A start is heard of twice, and counts once. */
  synchronized void improved(Problem problem, long[] values) {
    if (silenced || (best != null && Arrays.equals(best.values(), values))) {
      return;
    }
    solutions++;
    OptionalLong cost =
        problem
            .objective()
            .map(objective -> objective.evaluate(values))
            .map(value -> OptionalLong.of(value.longValueExact()))
            .orElse(OptionalLong.empty());
    best = new Best(values, cost);
    if (cost.isPresent()) {
      output.improved(cost.getAsLong());
    }
  }

  /** The answer of a search that came back. */
  Answer answer(Result result, boolean withSolution) {
    if (!withSolution) {
      return timed(result, Optional.empty());
    }
    if (result.solution().isEmpty()) {
      // A limit may come before the search has taken up its start.
      return withBest(result);
    }
    List<Long> solution = result.solution().get();
    long[] values = new long[solution.size()];
    for (int x = 0; x < values.length; x++) {
      values[x] = solution.get(x);
    }
    return timed(result, Optional.of(values));
  }

  /** The answer of a search that did not come back, without its counts. It prints no more. */
  Answer abandon() {
    // Before taking the lock, which a search that prints without pause would keep winning.
    silenced = true;
    return soFar();
  }

  private synchronized Answer soFar() {
    return withBest(Answer.cutShort(solutions));
  }

  private synchronized Answer withBest(Result counts) {
    if (best == null) {
      return timed(counts, Optional.empty());
    }
    Result result =
        new Result(
            Status.SATISFIABLE,
            Optional.empty(),
            solutions,
            false,
            counts.nodes(),
            counts.failures(),
            counts.restarts(),
            counts.checks(),
            counts.work(),
            best.cost());
    return timed(result, Optional.of(best.values()));
  }

  private Answer timed(Result result, Optional<long[]> solution) {
    long elapsed = System.nanoTime() - start;
    long reading = hasRead() ? Math.min(readNanos, elapsed) : elapsed;
    return new Answer(result.status().label(), solution, result, reading, elapsed - reading);
  }
}
