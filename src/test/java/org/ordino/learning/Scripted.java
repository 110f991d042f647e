package org.ordino.learning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.problem.Problem;
import org.ordino.search.Result;
import org.ordino.search.Status;
import org.ordino.search.Trace;

/** Runs whose outcomes a test dictates. */
public final class Scripted {
  private Scripted() {}

  /** Each is named by its number. */
  public static List<Instance> instances(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Instance(String.valueOf(i), () -> new Problem(List.of(), List.of())))
        .toList();
  }

  public static Evaluator evaluator(Function<Run, Outcome> script) {
    return (runs, onFinished) -> runs.stream().map(script).toList();
  }

  /** An optimisation that was cut short; the numbers are pairs of work and cost. */
  public static Outcome improving(long work, boolean maximises, long... steps) {
    List<Trace.Step> trace = new ArrayList<>();
    for (int i = 0; i < steps.length; i += 2) {
      trace.add(new Trace.Step(steps[i], 0, steps[i + 1], 0));
    }
    return outcome(Status.SATISFIABLE, false, work, new Trace(trace, maximises, Trace.WHOLE));
  }

  public static Outcome finished(long work) {
    return outcome(Status.UNSATISFIABLE, true, work, Trace.NONE);
  }

  public static Outcome fruitless(long work, int progress) {
    return outcome(Status.UNKNOWN, false, work, new Trace(List.of(), false, progress));
  }

  private static Outcome outcome(Status status, boolean complete, long work, Trace trace) {
    OptionalLong none = OptionalLong.empty();
    return new Outcome(
        new Result(status, Optional.empty(), 0, complete, 1, 0, 0, none, work, none, 0, trace),
        Duration.ZERO);
  }
}
