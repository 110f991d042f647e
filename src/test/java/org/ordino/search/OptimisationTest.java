package org.ordino.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.engine.Consistency;
import org.ordino.engine.Network;
import org.ordino.heuristic.order.DomOverWdeg;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;

class OptimisationTest {
  @Test
  void findsTheOptimumThatBruteForceFinds() {
    int optima = 0;
    for (int seed = 0; seed < 500; seed++) {
      Draw draw = new Draw(seed);
      Problem base = RandomProblems.any(seed);
      base.variables().forEach(variable -> draw.newVariable(variable.domain()));
      Goal goal =
          new Goal(
              draw.chance(0.5),
              draw.oneOf(List.of(Goal.Aggregate.values())),
              seed % 4 == 0
                  ? IntStream.range(0, 6)
                      .mapToObj(
                          x ->
                              Expression.call(
                                  Operator.MUL,
                                  Expression.variable(x),
                                  Expression.constant(1L << (12 - 2 * x))))
                      .toList()
                  : draw.terms(1, 4));
      if (goal.aggregate() == Goal.Aggregate.PRODUCT && seed % 4 == 0) {
        continue;
      }
      Problem problem = new Problem(base.variables(), base.constraints(), Optional.of(goal));
      Plan plan =
          Plan.of(seed % 8 == 0 ? LexOrder::new : DomOverWdeg::new)
              .withBranching(draw.chance(0.5) ? TwoWayBranching::new : DWayBranching::new)
              .withRestarts(draw.chance(0.5) ? RestartPolicy.NONE : RestartPolicy.geometric(1, 1.3))
              .withBackjumping(draw.chance(0.3))
              .withConsistency(draw.chance(0.3) ? Consistency.AC3 : Consistency.AC);
      Result result = Solver.solve(Network.compile(problem), plan, Limits.NONE, seed);
      OptionalLong expected = BruteForce.optimum(problem);
      assertEquals(expected, result.objective(), "seed " + seed);
      assertEquals(expected.isPresent() ? Status.OPTIMUM : Status.UNSATISFIABLE, result.status());
      optima += expected.isPresent() ? 1 : 0;
    }
    assertTrue(optima > 200);
  }

  /** Maximise x + y under 3x + 5y <= 2,000,000,000, where the least values come first. */
  private static Network wideKnapsack(boolean negated) {
    Draw draw = new Draw(0);
    List<Expression> pair = draw.listOf(2, () -> draw.newVariable(Domain.range(0, 500_000_000)));
    Problem base =
        draw.problem(
            List.of(
                new Sum(
                    pair,
                    List.of(3L, 5L),
                    new Condition.Comparison(Operator.LE, Expression.constant(2_000_000_000)))));
    List<Expression> terms =
        negated ? pair.stream().map(x -> Expression.call(Operator.NEG, x)).toList() : pair;
    return Network.compile(
        new Problem(
            base.variables(),
            base.constraints(),
            Optional.of(new Goal(negated, Goal.Aggregate.SUM, terms))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void crossesAWideObjectiveInFewSolutions(boolean negated) {
    Result result =
        Solver.solve(
            wideKnapsack(negated), Plan.of(LexOrder::new), Limits.NONE.withNodes(50_000), 0);
    assertEquals(Status.OPTIMUM, result.status());
    assertEquals(OptionalLong.of(negated ? -600_000_000 : 600_000_000), result.objective());
  }

  @Test
  void aLimitLeavesTheBestSolutionSoFar() {
    List<Long> costs = new ArrayList<>();
    Result result =
        Solver.solve(
            wideKnapsack(false),
            Plan.of(LexOrder::new),
            Limits.NONE.withNodes(300),
            0,
            solution -> costs.add(solution[0] + solution[1]));
    assertEquals(List.of(Status.SATISFIABLE, false), List.of(result.status(), result.complete()));
    assertEquals(costs.stream().distinct().sorted().toList(), costs);
    assertEquals(OptionalLong.of(costs.get(costs.size() - 1)), result.objective());
    assertEquals(
        result.objective().getAsLong(),
        result.solution().orElseThrow().stream().mapToLong(Long::longValue).sum());
  }
}
