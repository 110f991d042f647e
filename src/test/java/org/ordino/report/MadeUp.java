package org.ordino.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.ordino.evaluation.Outcome;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Direction;
import org.ordino.report.experiment.RunLimits;
import org.ordino.search.Result;
import org.ordino.search.Status;

/** Comparisons with known answers, made without solving. A node takes a millisecond. */
public final class MadeUp {
  public static final Setting SETTING = new Setting(List.of("compare"), Map.of());
  static final Duration TIMEOUT = Duration.ofSeconds(10);

  private MadeUp() {}

  /** Each strategy is a little faster than the one before, and the hardest runs time out. */
  public static Comparison comparison(List<String> names, int instances, String prefix) {
    Random random = new Random(1);
    List<Comparison.Row> rows = new ArrayList<>();
    Map<String, Comparison.Subject> subjects = new HashMap<>();
    for (int i = 0; i < instances; i++) {
      subjects.put(prefix + i, new Comparison.Subject(prefix + "family-" + i % 4, Direction.NONE));
      double hardness = 5 + i % 4 + 1.5 * random.nextGaussian();
      for (int s = 0; s < names.size(); s++) {
        long nodes = (long) Math.exp(hardness - 0.15 * s + 0.5 * random.nextGaussian());
        rows.add(row(prefix + i, names.get(s), 0, nodes));
      }
    }
    return new Comparison(names, rows, RunLimits.of(Optional.of(TIMEOUT)), subjects, List.of());
  }

  static Comparison.Row row(String instance, String strategy, long seed, long needed) {
    long nodes = Math.min(needed, TIMEOUT.toMillis());
    Status status = nodes == needed ? Status.UNSATISFIABLE : Status.UNKNOWN;
    Result result =
        new Result(
            status,
            Optional.empty(),
            0,
            nodes == needed,
            nodes,
            0,
            0,
            OptionalLong.empty(),
            700 * nodes);
    return new Comparison.Row(
        instance, strategy, seed, new Outcome(result, Duration.ofMillis(nodes)));
  }

  public static Comparison.Row answer(
      String instance, String strategy, Status status, OptionalLong cost) {
    boolean complete = cost.isEmpty() || status == Status.OPTIMUM;
    Result result =
        new Result(status, Optional.empty(), 0, complete, 1, 0, 0, OptionalLong.empty(), 1, cost);
    return new Comparison.Row(instance, strategy, 0, new Outcome(result, Duration.ofMillis(1)));
  }
}
