package org.ordino.learning.cost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.learning.Training;
import org.ordino.strategy.Strategy;
import org.ordino.testing.RandomProblems;

class RaceTest {
  private final List<Run> runs = new ArrayList<>();
  private final CostMeter meter =
      new CostMeter(
          (batch, onFinished) -> {
            runs.addAll(batch);
            return new ThreadEvaluator(1).evaluate(batch);
          },
          Objective.NODES,
          0,
          Training.DEFAULT_WORK_LIMIT);

  /** Declared from large to small. */
  private final List<Instance> instances =
      IntStream.range(0, 32)
          .mapToObj(
              i -> new Instance("i" + i, () -> RandomProblems.binary(i, 18 - i / 8, 10, 110, 0.3)))
          .toList();

  private final Strategy good = Strategy.parse("dom/tdeg");
  private final Strategy fair = Strategy.parse("dom");
  private final Strategy awful = Strategy.linear(Map.of("log-dom", -1.0));

  @Test
  void aLaggardIsDroppedEarlyAndTheOrderIsThatOfFullRuns() {
    List<Strategy> field = List.of(awful, good, fair);
    Race race = Race.run(meter, fair, field, instances, 1);
    assertTrue(runsOf(awful).size() <= 8);
    assertEquals(32, runsOf(good).size());
    long[] totals = meter.exactTotals(field, instances);
    assertEquals(
        IntStream.range(0, 3).boxed().sorted(Comparator.comparingLong(i -> totals[i])).toList(),
        race.ranking());
  }

  @Test
  void finishersMeetEveryInstanceSmallOnesFirstUnderACap() {
    Race.run(meter, good, List.of(awful), instances, 2);
    List<Integer> sizes =
        runsOf(awful).stream().map(run -> run.instance().variableCount()).toList();
    assertEquals(32, sizes.size());
    assertEquals(sizes.stream().sorted().toList(), sizes);
    assertTrue(runsOf(awful).stream().allMatch(run -> run.limits().nodes() < 10_000));
  }

  private List<Run> runsOf(Strategy strategy) {
    return runs.stream().filter(run -> run.strategy().equals(strategy)).toList();
  }
}
