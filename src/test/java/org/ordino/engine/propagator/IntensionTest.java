package org.ordino.engine.propagator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ordino.problem.Expression.call;
import static org.ordino.problem.Expression.constant;
import static org.ordino.testing.SolverChecks.assertAgreesWithBruteForce;
import static org.ordino.testing.SolverChecks.assertArcConsistent;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;
import org.ordino.testing.Draw;

class IntensionTest {
  @Test
  void isArcConsistentOnSmallSpaces() {
    assertArcConsistent(
        600,
        draw -> {
          draw.newVariables(4);
          return draw.problem(List.of(new Intension(draw.predicate(3))));
        });
  }

  @Test
  void worksOnAWideVariable() {
    assertAgreesWithBruteForce(
        40,
        draw -> {
          Expression wide = draw.newVariable(Domain.range(-2100, 2100));
          draw.newVariable(draw.domain(-3, 3, 2));
          Expression band =
              call(
                  Operator.LT,
                  call(Operator.MOD, call(Operator.ABS, wide), constant(500)),
                  constant(5));
          return draw.problem(List.of(new Intension(draw.predicate(2)), new Intension(band)));
        });
  }

  @Test
  void aProductOfWideVariablesIsNotWalkedValueByValue() {
    Draw draw = new Draw(0);
    List<Expression> factors =
        draw.listOf(3, () -> draw.newVariable(Domain.range(1, 2_000_000_000)));
    Problem problem =
        draw.problem(
            List.of(
                new Intension(
                    call(
                        Operator.EQ,
                        new Expression.Call(Operator.MUL, factors),
                        constant(7 * 11 * 13)))));
    // Each of the three primes goes to one of three factors.
    assertEquals(
        27,
        Solver.enumerate(
                Network.compile(problem),
                Plan.of(LexOrder::new),
                Limits.NONE.withNodes(5000),
                0,
                solution -> {})
            .solutions());
  }

  @Test
  void aWideVariableKeepsTheHolesThatAConjunctMakes() {
    Draw draw = new Draw(0);
    List<Expression> pair = draw.listOf(2, () -> draw.newVariable(Domain.range(0, 10_000)));
    Problem problem =
        draw.problem(
            List.of(
                new Intension(
                    call(
                        Operator.AND,
                        call(Operator.NE, pair.get(0), constant(5)),
                        new Expression.Call(Operator.EQ, pair),
                        call(Operator.LE, pair.get(1), constant(9))))));
    assertEquals(
        9,
        Solver.enumerate(
                Network.compile(problem), Plan.of(LexOrder::new), Limits.NONE, 0, solution -> {})
            .solutions());
  }

  @Test
  void arithmeticPastSixtyFourBitsIsExact() {
    assertAgreesWithBruteForce(
        100,
        draw -> {
          List<Expression> huge =
              draw.listOf(
                  3,
                  () ->
                      draw.newVariable(
                          Domain.of(-2_000_000_000, draw.between(-1, 1), 1 << 30, 2_000_000_001)));
          Expression product = new Expression.Call(Operator.MUL, huge);
          return draw.problem(
              List.of(
                  draw.chance(0.5)
                      ? new Intension(call(draw.comparison(), product, draw.term()))
                      : new Sum(List.of(product, draw.variable()), draw.condition())));
        });
  }
}
