package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;
import org.ordino.problem.Variable;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;
import org.ordino.testing.SolverChecks;

class WholeStrategyTest {
  private static final int ROUNDS = Integer.getInteger("ordino.rounds", 45);

  @Test
  void everyStrategyCountsTheSolutionsThatBruteForceCounts() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Problem problem = RandomProblems.any(seed);
      assertAllFind(BruteForce.solutions(problem), problem, seed);
    }
  }

  @Test
  void everyStrategyCountsTheSolutionsAmongCliquesOfDifferences() {
    for (int seed = 0; seed < ROUNDS / 3; seed++) {
      Problem problem = RandomProblems.differences(seed);
      assertAllFind(BruteForce.solutions(problem), problem, seed);
    }
  }

  /** Too large for brute force, and hard enough for many restarts and nogoods. */
  @Test
  void everyStrategyAgreesWithPlainSearchOnHarderProblems() {
    for (int seed = 0; seed < ROUNDS / 3; seed++) {
      Problem problem =
          seed % 2 == 0
              ? RandomProblems.binary(seed, 14, 8, 70, 0.3)
              : RandomProblems.ternary(seed, 10, 4, 42, 0.26);
      List<List<Long>> expected = new ArrayList<>();
      Solver.enumerate(
          Network.compile(problem),
          Strategy.parse("dom").plan(),
          Limits.NONE,
          0,
          solution -> expected.add(Arrays.stream(solution).boxed().toList()));
      assertAllFind(expected, problem, seed);
    }
  }

  private static void assertAllFind(List<List<Long>> expected, Problem problem, int seed) {
    Network network = Network.compile(problem);
    RandomStrategies strategies = new RandomStrategies(new Draw(seed));
    for (Entry<?> order : VariableOrders.CATALOGUE.entries()) {
      Strategy strategy = strategies.next(order);
      assertEquals(strategy, Strategy.parse(strategy.toString()));
      try {
        SolverChecks.assertSolutions(expected, network, strategy.plan(), seed);
      } catch (AssertionError wrong) {
        throw new AssertionError(strategy.toString(), wrong);
      }
    }
  }

  @Test
  void everyStrategyFindsTheOptimumOverAWideVariable() {
    for (int seed = 0; seed < ROUNDS / 3; seed++) {
      Problem base = RandomProblems.any(seed);
      int count = base.variables().size();
      List<Expression> digits =
          IntStream.range(0, count)
              .mapToObj(
                  x ->
                      Expression.call(
                          Operator.MUL,
                          Expression.variable(x),
                          Expression.constant(1L << (2 * (count - x)))))
              .toList();
      Goal goal = new Goal(seed % 2 == 0, Goal.Aggregate.SUM, digits);
      OptionalLong expected =
          BruteForce.optimum(new Problem(base.variables(), base.constraints(), Optional.of(goal)));
      // The wide variable has room on one side, so it must be branched on, and changes no optimum.
      Network network =
          Network.compile(
              new Problem(
                  Stream.concat(
                          base.variables().stream(),
                          Stream.of(new Variable("wide", Domain.range(-9_000_000, 9_000_000))))
                      .toList(),
                  Stream.concat(
                          base.constraints().stream(),
                          Stream.of(
                              new Sum(
                                  digits,
                                  new Condition.Comparison(
                                      Operator.LE, Expression.variable(count)))))
                      .toList(),
                  Optional.of(goal)));
      RandomStrategies strategies = new RandomStrategies(new Draw(seed));
      for (Entry<?> order : VariableOrders.CATALOGUE.entries()) {
        Strategy strategy = strategies.next(order);
        Result result = Solver.solve(network, strategy.plan(), Limits.NONE.withNodes(3000), seed);
        if (result.complete()) {
          assertEquals(expected, result.objective(), strategy + " with seed " + seed);
        }
      }
    }
  }
}
