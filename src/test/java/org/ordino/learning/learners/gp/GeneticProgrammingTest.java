package org.ordino.learning.learners.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.heuristic.formula.Formula;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.WeightedSum;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.Formulas;
import org.ordino.strategy.words.Infix;

class GeneticProgrammingTest {
  private static final Formula DOM = Formulas.parse("log-dom");
  private static final Formula WDEG = Formulas.parse("log-wdeg");
  private static final CostMeter METER =
      new CostMeter(new ThreadEvaluator(1), Objective.NODES, 0, 1L << 30);

  @Test
  void aBlendWeighsAMissingTreeAsZero() {
    TreeSum one = new TreeSum(DOM, Map.of(WDEG, -1.0));
    TreeSum other = one.plus(WDEG, 0.4).plus(Formulas.parse("exp(kappa)"), 0.5);
    assertEquals(
        "log-dom - 0.9 * log-wdeg + 0.13 * exp(kappa)",
        Infix.of(one.towards(other, 0.25).formula()));
  }

  @Test
  void mutantsVaryButStaySmallAndRounded() {
    TreeSumVariation variation = new TreeSumVariation(new Trees(List.of(DOM, WDEG)));
    Random random = new Random(1);
    TreeSum sum = new TreeSum(DOM, Map.of());
    Set<String> words = new HashSet<>();
    for (int i = 0; i < 1000; i++) {
      sum = variation.mutated(sum, sum, random);
      String line = Strategy.parse(Formulas.order(sum.formula()).toString()).toString();
      assertTrue(sum.formula().size() <= TreeSum.LARGEST, line);
      assertFalse(line.matches(".*\\.\\d{3}.*"), line);
      words.addAll(List.of(line.split("[(),]", -1)));
    }
    assertTrue(words.containsAll(List.of("div", "min", "max", "exp", "depth", "log-tdeg")));
  }

  @Test
  void aBadSumIsMendedUnderItsSwitchWhateverTheGenerationsAreNumbered() {
    Configuration start =
        Configuration.PLAIN.withVariables(
            new WeightedSum(new TreeMap<>(Map.of("log-dom", 1.0, "log-tdeg", 0.6)), 0.1));
    LearnerState state = bred(start, 8, 7, 8, 12, 13, 20, 21, 22, 30);
    Strategy before = start.strategy(Objective.NODES);
    Strategy after = state.finalists().get(0);
    assertTrue(state.finalists().contains(before));
    assertTrue(after.toString().startsWith("switch(formula("), after.toString());
    long[] nodes = METER.exactTotals(List.of(after, before), SmallInstances.splits().validation());
    assertTrue(nodes[0] < 0.8 * nodes[1], Arrays.toString(nodes));
  }

  @Test
  void twoIndividualsAndNoSumAreEnough() {
    assertEquals(
        1,
        Formulas.within(
                bred(Configuration.PLAIN, 2, 1, 2, 3).finalists().get(0).term(Strategy.ORDER))
            .size());
  }

  private static LearnerState bred(Configuration start, int population, int... generations) {
    Trainer trainer = new Trainer(METER, SmallInstances.splits().training(), 12, () -> 0);
    LearnerState state = new GeneticProgramming(trainer, Objective.NODES, start, population);
    Arrays.stream(generations).forEach(state::advance);
    return state;
  }
}
