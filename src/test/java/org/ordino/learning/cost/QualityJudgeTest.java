package org.ordino.learning.cost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Outcome;
import org.ordino.learning.Scripted;
import org.ordino.search.Trace;
import org.ordino.strategy.Strategy;

class QualityJudgeTest {
  private static final Strategy DOM = Strategy.parse("dom");
  private static final Strategy LEX = Strategy.parse("lex");

  private final Instance instance = Scripted.instances(1).get(0);

  @Test
  void aShortRunKeepsItsLastCostAndIsJudgedAgainstTheBestOfAnyRun() {
    Outcome early = Scripted.improving(300, false, 100, 200, 200, 100);
    QualityJudge judge =
        new QualityJudge(
            Scripted.evaluator(
                run -> run.strategy().equals(DOM) ? early : Scripted.improving(999, false, 9, 80)),
            1000);
    judge.run(List.of(DOM), List.of(instance), 300, 0);
    assertEquals(0.1 + 0.1 * 0.5, judge.cost(instance, early), 1e-12);
    Runnable forget = judge.mark();
    judge.run(List.of(LEX), List.of(instance), 1000, 0);
    assertEquals(0.1 + 0.1 * 0.6 + 0.8 * 0.2, judge.cost(instance, early), 1e-12);
    assertEquals(1, judge.gapAt(instance, early, 99));
    assertEquals(0.6, judge.gapAt(instance, early, 199), 1e-12);
    forget.run();
    assertEquals(0.15, judge.cost(instance, early), 1e-12);
  }

  @Test
  void aGreaterValueIsBetterWhereTheInstanceMaximises() {
    QualityJudge judge =
        new QualityJudge(
            Scripted.evaluator(
                run -> Scripted.improving(10, true, 0, run.strategy().equals(DOM) ? 100 : 75)),
            10);
    List<List<Outcome>> rows = judge.run(List.of(DOM, LEX), List.of(instance), 10, 0);
    assertEquals(0, judge.cost(instance, rows.get(0).get(0)));
    assertEquals(0.25, judge.cost(instance, rows.get(1).get(0)), 1e-12);
  }

  @Test
  void finishingSoonerIsBetterThenFinishingAtAllThenGettingFurther() {
    QualityJudge judge = new QualityJudge(Scripted.evaluator(run -> Scripted.finished(1)), 1000);
    List<Double> costs =
        Stream.of(
                Scripted.finished(0),
                Scripted.finished(30),
                Scripted.finished(1000),
                Scripted.fruitless(1000, Trace.WHOLE),
                Scripted.fruitless(1000, 5000),
                Scripted.fruitless(1000, 0))
            .map(outcome -> judge.cost(instance, outcome))
            .toList();
    assertEquals(costs.stream().sorted().distinct().toList(), costs);
    assertTrue(costs.get(0) == 0 && costs.get(2) < 1 && costs.get(3) > 1, costs.toString());
  }

  @Test
  void aRaceForQualityRanksRunsThatNeverFinishAndWorkDoesNotCount() {
    CostMeter meter =
        CostMeter.of(
            Scripted.evaluator(
                run ->
                    run.strategy().equals(DOM)
                        ? Scripted.improving(10, false, 1, 150)
                        : Scripted.improving(1000, false, 1, 100)),
            Objective.QUALITY,
            0,
            1000);
    assertEquals(1, Race.run(meter, DOM, List.of(DOM, LEX), Scripted.instances(6), 1).winner());
  }

  @Test
  void theSolveTimeThatARecordGivesIsItsWorkAgain() {
    assertEquals(SolveTime.WORK_PER_SECOND * 5 / 2, SolveTime.work(Duration.ofMillis(2500)));
    for (long work : new long[] {1, 7, 123_456_789}) {
      assertEquals(
          work, Math.min(work, SolveTime.work(Duration.parse("PT" + SolveTime.text(work)))));
    }
  }
}
