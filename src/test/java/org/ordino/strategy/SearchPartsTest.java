package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.engine.Network;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Goal;
import org.ordino.problem.InputException;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;
import org.ordino.testing.SolverChecks;

/** Values, branching, restarts, last-conflict, nogoods and probing, in any combination. */
class SearchPartsTest {
  private static final List<String> BRANCHINGS =
      List.of(
          "2-way",
          "d-way",
          "restricted-2-way",
          "sdiff",
          "cadv",
          "sdiff-and-cadv(0.1,dom)",
          "sdiff-or-cadv",
          "split",
          "split(share=0)",
          "ties",
          "ties(d-way)",
          "clusters",
          "clusters(d-way)",
          "clusters(d-way,share=0,fewest=3)");

  private static Strategy anyStrategy(Draw draw) {
    boolean nogoods = draw.chance(0.7);
    List<String> restarts =
        nogoods
            ? List.of("arithmetic(1,0)", "geometric(2,1)", "arithmetic(4,0)", "luby(1)")
            : List.of("none", "luby(1)", "arithmetic(1,1)", "cumulative(1,1.1)", "scaled(0.1,1.2)");
    boolean probing = draw.chance(0.2);
    return Strategy.parse(
        (probing
                ? "dom/wdeg; probing=random(2,3)"
                : draw.oneOf(
                    List.of(
                        "lex",
                        "dom",
                        "dom/wdeg",
                        "chs",
                        "cacd",
                        "pick/dom",
                        "abs",
                        "impact",
                        "crbs-sum",
                        "alldel")))
            + ("; values="
                + draw.oneOf(List.of("min", "max", "random", "promise", "saved", "min-conflicts")))
            + ("; branching=" + draw.oneOf(BRANCHINGS))
            + ("; restarts=" + draw.oneOf(restarts))
            + ("; last-conflict=" + draw.between(0, 3))
            + (nogoods ? "; nogoods=on" : "")
            + (draw.chance(0.5) ? "; cliques=on" : "")
            + (draw.chance(0.4) ? "; backjumping=on" : "")
            + (draw.chance(0.1) ? "; consistency=ac3" : ""));
  }

  @Test
  void countsWhatBruteForceCounts() {
    for (int seed = 0; seed < 80; seed++) {
      Draw draw = new Draw(seed);
      Problem problem =
          seed % 2 == 0 ? RandomProblems.any(seed) : RandomProblems.ternary(seed, 5, 5, 9, 0.55);
      List<List<Long>> expected = BruteForce.solutions(problem);
      Network network = Network.compile(problem);
      for (int i = 0; i < 6; i++) {
        SolverChecks.assertSolutions(expected, network, anyStrategy(draw).plan(), seed);
      }
    }
  }

  @Test
  void countsWhatBruteForceCountsOnCliques() {
    int met = 0;
    for (int seed = 0; seed < 90; seed++) {
      Draw draw = new Draw(seed);
      Problem problem = RandomProblems.differences(seed);
      List<List<Long>> expected = BruteForce.solutions(problem);
      Network network = Network.compile(problem);
      for (int i = 0; i < 6; i++) {
        Strategy strategy = anyStrategy(draw);
        SolverChecks.assertSolutions(expected, network, strategy.plan(), seed);
        met += strategy.plan().cliques() && network.withCliques() != network ? 1 : 0;
      }
    }
    assertTrue(met > 60, met + " searches met a clique");
  }

  /** Too large for brute force, so that many nogoods come before the first solution. */
  @Test
  void countsWhatPlainSearchCountsAfterManyRestarts() {
    long restarts = 0;
    long solved = 0;
    for (int seed = 0; seed < 60; seed++) {
      Draw draw = new Draw(seed);
      Network network =
          Network.compile(
              seed % 20 == 0
                  ? RandomProblems.binary(seed, 5, 66, 10, 0.87)
                  : RandomProblems.binary(seed, 14, 7, 70, 0.31));
      long expected = count(network, Strategy.parse("dom"), seed).solutions();
      solved += Math.min(1, expected);
      for (int i = 0; i < 8; i++) {
        Strategy strategy = anyStrategy(draw);
        Result result = count(network, strategy, seed);
        assertEquals(expected, result.solutions(), seed + ": " + strategy);
        restarts += result.restarts();
      }
    }
    assertTrue(restarts > 1500 && solved > 10, restarts + " restarts, " + solved + " solved");
  }

  private static Result count(Network network, Strategy strategy, int seed) {
    return Solver.enumerate(network, strategy.plan(), Limits.NONE, seed, solution -> {});
  }

  private static Expression times(int x, long factor) {
    return Expression.call(Operator.MUL, Expression.variable(x), Expression.constant(factor));
  }

  @Test
  void findsTheOptimumThatBruteForceFinds() {
    for (int seed = 0; seed < 60; seed++) {
      Draw draw = new Draw(seed);
      Problem base =
          seed % 2 == 0 ? RandomProblems.any(seed) : RandomProblems.binary(seed, 6, 5, 6, 0.2);
      // Steep weights give the long strings of improvements that make branch and bound leap.
      long steepness = draw.between(2, 7);
      List<Expression> terms =
          IntStream.range(0, 6)
              .mapToObj(x -> times(x, (long) StrictMath.pow((double) steepness, 5 - x)))
              .toList();
      Goal goal = new Goal(draw.chance(0.5), Goal.Aggregate.SUM, terms);
      assertOptimum(new Problem(base.variables(), base.constraints(), Optional.of(goal)), draw, 12);
    }
  }

  @Test
  void findsTheOptimumOverAWideVariable() {
    for (int seed = 0; seed < 2; seed++) {
      Draw draw = new Draw(seed);
      Expression wide = draw.newVariable(Domain.range(0, 4200));
      Expression small = draw.newVariable(Domain.range(0, 3));
      Expression rest =
          Expression.call(
              Operator.MOD,
              Expression.call(Operator.ADD, wide, times(1, 5)),
              Expression.constant(draw.between(40, 300)));
      Problem base =
          draw.problem(List.of(new Intension(Expression.call(Operator.EQ, rest, small))));
      Goal goal = new Goal(false, Goal.Aggregate.SUM, List.of(wide, times(1, 3)));
      assertOptimum(new Problem(base.variables(), base.constraints(), Optional.of(goal)), draw, 8);
    }
  }

  private static void assertOptimum(Problem problem, Draw draw, int strategies) {
    var expected = BruteForce.optimum(problem);
    Network network = Network.compile(problem);
    for (int i = 0; i < strategies; i++) {
      Strategy strategy = anyStrategy(draw);
      Result result = Solver.solve(network, strategy.plan(), Limits.NONE, i);
      assertEquals(expected, result.objective(), () -> strategy + " on " + problem);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dom; nogoods=on | recorded at restarts",
        "default; restarts=none; nogoods=on | recorded at restarts",
        "dom; restarts=arithmetic(5,0) | do not grow",
        "dom; restarts=geometric(5,1) | do not grow",
        "dom; restarts=scaled(3,1) | do not grow",
        "dom; last-conflict=on | last-conflict must be a whole number",
        "dom; last-conflict=1.5 | last-conflict must be a whole number",
        "rotate(dom,lex); restarts=luby; branching=sdiff | gives none",
        "dom; restarts=luby; branching=cadv(rotate(dom,lex)) | gives none",
        "dom; branching=clusters(fewest=5) | must not be above",
        "dom; probing=random | learns nothing",
        "dom/ddeg; probing=random | learns nothing",
        "dom/tdeg; probing=random | learns nothing",
      })
  void refusesWithTheReason(String line, String reason) {
    String message = assertThrows(InputException.class, () -> Strategy.parse(line)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void inheritedNogoodsLapseWithTheRestarts() {
    Strategy strategy = Strategy.parse("dom; restarts=luby; nogoods=on; last-conflict=2.0");
    assertEquals("dom; last-conflict=2", strategy.with("restarts", "none").toString());
    assertTrue(strategy.with("restarts", "arithmetic").plan().nogoods());
  }
}
