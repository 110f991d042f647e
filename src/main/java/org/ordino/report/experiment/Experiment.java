package org.ordino.report.experiment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.checkpoint.Checkpoint;
import org.ordino.evaluation.checkpoint.CheckpointFile;
import org.ordino.io.Json;
import org.ordino.strategy.Strategy;

/**
 * Makes a {@link Comparison} whose times are fair to every strategy.
 *
 * @param strategies by name, in the order to report them
 */
public record Experiment(
    Map<String, Strategy> strategies,
    List<Instance> instances,
    List<Long> seeds,
    RunLimits limits) {
  public Experiment(
      Map<String, Strategy> strategies,
      List<Instance> instances,
      List<Long> seeds,
      Optional<Duration> timeout) {
    this(strategies, instances, seeds, RunLimits.of(timeout));
  }

  public int size() {
    return strategies.size() * instances.size() * seeds.size();
  }

  /** What a checkpoint of it must match. */
  public CheckpointFile.Job job() {
    Json settings =
        Json.object()
            .with(
                "the list of strategies",
                Json.array(
                    strategies.values().stream().map(each -> Json.of(each.toString())).toList()))
            .with("seeds", seeds.size())
            .with("timeout", limits.secondsText().map(seconds -> seconds + "s").orElse("none"));
    // Left out unless given, so that checkpoints from before these limits still match.
    if (limits.work().isPresent()) {
      settings = settings.with("the work limit", limits.work().getAsLong());
    }
    if (limits.nodes().isPresent()) {
      settings = settings.with("the node limit", limits.nodes().getAsLong());
    }
    return new CheckpointFile.Job(settings, instances, true);
  }

  public Comparison run(Evaluator evaluator, IntConsumer onFinished) {
    return run(evaluator, onFinished, failure -> {}, Checkpoint.none());
  }

  /**
   * Warms up, then runs all strategies on one instance before the next. An instance that is
   * unreadable or unsupported is left out, and its runs count as finished; if all are, the first's
   * error is thrown.
   *
   * @param onLeftOut told of each such instance before the long runs
   * @param checkpoint keeps the timed runs; a resumed comparison warms up again
   */
  public Comparison run(
      Evaluator evaluator,
      IntConsumer onFinished,
      Consumer<Comparison.LeftOut> onLeftOut,
      Checkpoint checkpoint) {
    WarmUp warmUp = new WarmUp(this, evaluator);
    List<Instance> usable = warmUp.run();
    List<Comparison.LeftOut> leftOut = warmUp.leftOut();
    if (usable.isEmpty() && !leftOut.isEmpty()) {
      throw leftOut.get(0).cause();
    }
    leftOut.forEach(onLeftOut);
    List<String> names = List.copyOf(strategies.keySet());
    List<Strategy> contenders = List.copyOf(strategies.values());
    int width = names.size();
    List<Run> runs = new ArrayList<>();
    for (Instance instance : usable) {
      for (long seed : seeds) {
        // Whoever goes first meets a cold cache, so they take turns.
        int turn = runs.size() / width;
        for (int i = 0; i < width; i++) {
          runs.add(
              new Run(
                  contenders.get((turn + i) % width),
                  instance,
                  seed,
                  limits.counts(),
                  limits.timeout()));
        }
      }
    }
    List<Outcome> outcomes =
        checkpoint
            .keeping(evaluator)
            .evaluate(runs, done -> onFinished.accept(size() - runs.size() + done));
    List<Comparison.Row> rows = new ArrayList<>();
    for (int turn = 0; turn < runs.size() / width; turn++) {
      for (int s = 0; s < width; s++) {
        int index = turn * width + Math.floorMod(s - turn, width);
        Run run = runs.get(index);
        rows.add(
            new Comparison.Row(
                run.instance().name(), names.get(s), run.seed(), outcomes.get(index)));
      }
    }
    return new Comparison(
        names,
        rows,
        limits,
        Subjects.of(usable, rows),
        leftOut,
        Stream.concat(
                checkpoint.remarks().stream(), MissingArrays.remarks(strategies, usable).stream())
            .toList(),
        Judging.DEFAULT);
  }
}
