package org.ordino.learning.budget;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.search.Limits;

/**
 * Gives a batch up when the time is over, even in the middle of its runs. No outcome that the clock
 * has touched gets out.
 *
 * @param nanosLeft {@link Long#MAX_VALUE} where there is no deadline
 * @param isFinal whether to throw {@link OutOfTime}, which leaves a checkpoint as a kill would.
 *     Otherwise the runs are reported as not started, which a checkpoint keeps and replays.
 */
public record DeadlineEvaluator(Evaluator solver, LongSupplier nanosLeft, BooleanSupplier isFinal)
    implements Evaluator {
  public static boolean wasGivenUp(Outcome outcome) {
    return outcome.result().work() == 0
        && outcome.result().nodes() == 0
        && !outcome.result().complete()
        && !outcome.outOfMemory();
  }

  @Override
  public List<Outcome> evaluate(List<Run> runs, IntConsumer onFinished) {
    return evaluate(runs, onFinished, (outcome, index) -> {});
  }

  @Override
  public List<Outcome> evaluate(
      List<Run> runs, IntConsumer onFinished, ObjIntConsumer<Outcome> onOutcome) {
    long left = nanosLeft.getAsLong();
    if (left == Long.MAX_VALUE || runs.isEmpty()) {
      return solver.evaluate(runs, onFinished, onOutcome);
    }
    try {
      return within(left, runs, onFinished, onOutcome);
    } catch (OutOfTime e) {
      if (isFinal.getAsBoolean()) {
        throw e;
      }
      return Collections.nCopies(runs.size(), Outcome.notStarted(Duration.ZERO));
    }
  }

  private List<Outcome> within(
      long nanos, List<Run> runs, IntConsumer onFinished, ObjIntConsumer<Outcome> onOutcome) {
    if (nanos <= 0) {
      throw new OutOfTime();
    }
    long start = System.nanoTime();
    AtomicBoolean stopped = new AtomicBoolean();
    BooleanSupplier isLate =
        () -> {
          if (System.nanoTime() - start >= nanos) {
            stopped.set(true);
          }
          return stopped.get();
        };
    // Spark polls each distinct condition, so runs that shared one still must.
    Map<BooleanSupplier, BooleanSupplier> conditions = new HashMap<>();
    List<Run> watched = runs.stream().map(run -> watched(run, isLate, conditions)).toList();
    List<Outcome> outcomes =
        solver.evaluate(
            watched,
            onFinished,
            (outcome, index) -> {
              if (isLate.getAsBoolean()) {
                throw new OutOfTime();
              }
              onOutcome.accept(outcome, index);
            });
    if (stopped.get()) {
      throw new OutOfTime();
    }
    return outcomes;
  }

  private static Run watched(
      Run run, BooleanSupplier isLate, Map<BooleanSupplier, BooleanSupplier> conditions) {
    Limits limits = run.limits();
    BooleanSupplier stop =
        conditions.computeIfAbsent(
            limits.stopRequested(), unused -> limits.orWhen(isLate).stopRequested());
    return new Run(
        run.strategy(),
        run.instance(),
        run.seed(),
        new Limits(limits.nodes(), limits.checks(), limits.work(), stop),
        run.timeout(),
        run.exhaustive());
  }

  @Override
  public void survey(List<Instance> instances) {
    solver.survey(instances);
  }
}
