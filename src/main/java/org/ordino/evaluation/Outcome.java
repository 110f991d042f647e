package org.ordino.evaluation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ordino.search.Result;
import org.ordino.search.Status;

/**
 * What a run found and how long it took.
 *
 * @param time of the search alone: reading and compiling are shared by all runs on an instance
 * @param outOfMemory whether the run exhausted the heap even when alone; it then has no counts
 * @param improvedAt when each step of the result's trace came; empty where that was not kept
 */
public record Outcome(
    Result result, Duration time, boolean outOfMemory, List<Duration> improvedAt) {
  public Outcome {
    improvedAt = List.copyOf(improvedAt);
  }

  public Outcome(Result result, Duration time, boolean outOfMemory) {
    this(result, time, outOfMemory, List.of());
  }

  public Outcome(Result result, Duration time) {
    this(result, time, false);
  }

  static Outcome exhaustedHeap(Duration time) {
    return new Outcome(notStarted(time).result(), time, true);
  }

  public static Outcome notStarted(Duration time) {
    return new Outcome(
        new Result(Status.UNKNOWN, Optional.empty(), 0, false, 0, 0, 0, OptionalLong.empty(), 0),
        time);
  }

  /** An optimisation is solved once its best solution is proved so. */
  public boolean solved() {
    return result.status() != Status.UNKNOWN && result.complete();
  }

  Outcome withoutSolution() {
    return new Outcome(
        new Result(
            result.status(),
            Optional.empty(),
            result.solutions(),
            result.complete(),
            result.nodes(),
            result.failures(),
            result.restarts(),
            result.checks(),
            result.work(),
            result.objective(),
            result.variableChanges(),
            result.trace()),
        time,
        outOfMemory);
  }

  public double seconds() {
    return time.toNanos() / 1e9;
  }
}
