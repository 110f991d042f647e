package org.ordino.learning.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.evaluation.Objective;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.StrategySpace;
import org.ordino.testing.BruteForce;
import org.ordino.testing.RandomProblems;

class ConfigurationSamplerTest {
  private static final StrategySpace SPACE = StrategySpace.GENERAL;

  @Test
  void everyChoiceCanBeReachedAndCountsWhatBruteForceCounts() {
    ConfigurationSampler proposals =
        new ConfigurationSampler(new LearningGoal(Objective.WORK, false));
    Random random = new Random(0);
    Problem problem = RandomProblems.binary(3, 8, 4, 16, 0.25);
    Network network = Network.compile(problem);
    long solutions = BruteForce.solutions(problem).size();
    Set<String> reached = new HashSet<>();
    for (int i = 0; i < 300; i++) {
      Configuration configuration = proposals.near(proposals.draw(random), random);
      SPACE.places().forEach(place -> reached.add(place + configuration.get(place).name()));
      Plan plan = configuration.strategy(Objective.WORK).plan();
      assertEquals(
          solutions, Solver.enumerate(network, plan, Limits.NONE, i, found -> {}).solutions());
    }
    for (String place : SPACE.places()) {
      for (int i = 0; i < 200; i++) {
        String choice = place + SPACE.draw(place, random).name();
        assertTrue(reached.contains(choice), choice);
      }
    }
  }

  @Test
  void everyDescriptorOfTheSpaceEntersSomeSum() {
    ConfigurationSampler proposals =
        new ConfigurationSampler(new LearningGoal(Objective.WORK, false));
    Random random = new Random(0);
    Configuration parent = Configuration.PLAIN.withValues(InitialPopulation.VALUE_LAYERS.get(0));
    Set<String> ofVariables = new HashSet<>();
    Set<String> ofValues = new HashSet<>();
    for (int i = 0; i < 1500; i++) {
      Configuration child = proposals.near(parent, random);
      ofVariables.addAll(child.variables().weights().keySet());
      ofValues.addAll(child.values().weights().keySet());
    }
    assertEquals(Set.copyOf(SPACE.descriptors(Strategy.ORDER)), ofVariables);
    assertEquals(Set.copyOf(SPACE.descriptors("values")), ofValues);
  }

  @Test
  void theDefaultIsAmongTheStrategiesThatLearnersVary() {
    Strategy wanted = Strategy.parse(DefaultStrategy.FOR_STRUCTURE);
    assertTrue(
        InitialPopulation.frames(new LearningGoal(Objective.WORK, false)).stream()
            .anyMatch(frame -> frame.strategy(Objective.WORK).equals(wanted)));
  }

  @Test
  void anOrderAloneLeavesTheRestPlain() {
    ConfigurationSampler proposals =
        new ConfigurationSampler(new LearningGoal(Objective.NODES, true));
    Random random = new Random(0);
    for (int i = 0; i < 200; i++) {
      String line =
          proposals.near(proposals.draw(random), random).strategy(Objective.NODES).toString();
      assertFalse(line.contains(";"), line);
    }
  }
}
