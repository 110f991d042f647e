package org.ordino.learning.learners.selector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.learning.Training;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.CostMeter;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.features.Features;
import org.ordino.testing.RandomProblems;

class SelectorTest {
  private static final List<Strategy> TWO = List.of(Strategy.parse("dom"), Strategy.parse("lex"));

  /** Instance i has 10 + i variables, and nothing else to tell it by. */
  private static CostTree grown(IntToDoubleFunction costOfLex) {
    List<Features> features =
        IntStream.range(0, 20)
            .mapToObj(i -> instance(RandomProblems.binary(0, 10 + i, 2, 0, 0)).features())
            .toList();
    double[] dom = new double[features.size()];
    Arrays.fill(dom, 1);
    double[] lex = IntStream.range(0, dom.length).mapToDouble(costOfLex).toArray();
    return CostTree.grow(TWO, new double[][] {dom, lex}, features);
  }

  @Test
  void aSteadyGainMakesASplitWhereItEnds() {
    assertEquals(
        List.of(TWO.get(0), Strategy.parse("if variables <= 17.5 then {lex} else {dom}")),
        grown(i -> i < 8 ? 0.7 : 2).sizes());
  }

  @Test
  void luckOnOneInstanceMakesNone() {
    assertEquals(TWO.subList(0, 1), grown(i -> i == 0 ? 0 : i < 8 ? 0.99 : 2).sizes());
  }

  @Test
  void manyNarrowWinsDoNotOutweighAFewHeavyLosses() {
    assertEquals(TWO.subList(0, 1), grown(i -> i % 4 == 1 ? 4 : 0.9).sizes());
  }

  @Test
  void aThresholdIsShortAndPartsItsNeighbours() {
    assertEquals(100, SplitPoint.between(83, 141));
    assertEquals(0.3, SplitPoint.between(0.3, Math.nextUp(0.3)));
  }

  @Test
  void twoFamiliesGetTwoStrategiesThatBeatAnyOne() {
    CostMeter meter =
        new CostMeter(new ThreadEvaluator(1), Objective.WORK, 0, Training.DEFAULT_WORK_LIMIT);
    LearningGoal goal = new LearningGoal(Objective.WORK, false);
    SelectorLearner state = new SelectorLearner(new Trainer(meter, mix(0), 8, () -> 0), goal, TWO);
    IntStream.of(5, 9, 10).forEach(state::advance);
    Strategy tree = state.finalists().get(0);
    List<Instance> unseen = mix(100);
    assertNotEquals(tree.on(unseen.get(0).features()), tree.on(unseen.get(1).features()));
    List<Strategy> singles = new ArrayList<>(tree.leaves());
    singles.addAll(goal.baselines());
    singles.add(state.finalists().get(1));
    long cost = meter.exactTotals(List.of(tree), unseen)[0];
    long[] others = meter.exactTotals(singles, unseen);
    assertTrue(
        Arrays.stream(others).allMatch(other -> cost < other),
        tree + ": " + cost + " against " + Arrays.toString(others));
  }

  /** Hard random instances, where a careful order pays, and large loose ones, where none does. */
  private static List<Instance> mix(int firstSeed) {
    return IntStream.range(firstSeed, firstSeed + 16)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    instance(RandomProblems.binary(seed, 22, 10, 190, 0.25)),
                    instance(RandomProblems.binary(seed, 300, 4, 200, 0.05))))
        .toList();
  }

  private static Instance instance(Problem problem) {
    return new Instance("generated", () -> problem);
  }
}
