package org.ordino.engine.clique;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.ConstraintGraph;
import org.ordino.engine.Network;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.search.Status;
import org.ordino.strategy.Strategy;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;
import org.ordino.testing.SolverChecks;

class CliquesTest {
  private static Network pairwise(
      int count, int values, BiFunction<Integer, Integer, Expression> relation) {
    Draw draw = new Draw(0);
    List<Constraint> constraints = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      draw.newVariable(Domain.range(1, values));
      for (int i = 0; i < j; i++) {
        Expression predicate = relation.apply(i, j);
        if (predicate != null) {
          constraints.add(new Intension(predicate));
        }
      }
    }
    return Network.compile(draw.problem(constraints));
  }

  private static Expression differ(int x, int y) {
    return Expression.call(Operator.NE, Expression.variable(x), Expression.variable(y));
  }

  private static Expression queens(int x, int y) {
    Expression apart =
        Expression.call(Operator.DIST, Expression.variable(x), Expression.variable(y));
    return Expression.call(
        Operator.AND,
        differ(x, y),
        Expression.call(Operator.NE, apart, Expression.constant(y - x)));
  }

  private static Set<List<Integer>> cliques(Network network) {
    ConstraintGraph graph = network.withCliques().graph();
    Set<List<Integer>> found = new HashSet<>();
    for (int c = network.graph().constraintCount(); c < graph.constraintCount(); c++) {
      assertTrue(found.add(Arrays.stream(graph.scope(c)).boxed().toList()));
    }
    return found;
  }

  private static Result count(Network network, String strategy) {
    return Solver.enumerate(
        network, Strategy.parse(strategy).on(network).plan(), Limits.NONE, 0, found -> {});
  }

  @Test
  void findsTheRowsAndColumnsOfALatinSquare() {
    Network square =
        pairwise(16, 4, (i, j) -> i / 4 == j / 4 || i % 4 == j % 4 ? differ(i, j) : null);
    Set<List<Integer>> lines = new HashSet<>();
    for (int i = 0; i < 4; i++) {
      lines.add(IntStream.range(4 * i, 4 * i + 4).boxed().toList());
      lines.add(List.of(i, i + 4, i + 8, i + 12));
    }
    assertEquals(lines, cliques(square));
    assertEquals(576, count(square, "default").solutions());
    assertSame(square.withCliques(), square.withCliques());
  }

  @Test
  void refutesPigeonsWithoutSearchOnlyWhenAsked() {
    for (int pigeons : new int[] {3, 12, 70}) {
      Result result = count(pairwise(pigeons, pigeons - 1, CliquesTest::differ), "default");
      assertEquals(Status.UNSATISFIABLE, result.status());
      assertEquals(0, result.nodes());
    }
    // Arc consistency fails once for each way to seat four of six pigeons: 5 * 4 * 3 * 2.
    assertEquals(120, count(pairwise(6, 5, CliquesTest::differ), "lex").failures());
  }

  @Test
  void leavesQueensAndRoomyCliquesAlone() {
    assertEquals(Set.of(), cliques(pairwise(12, 12, CliquesTest::queens)));
    assertEquals(Set.of(), cliques(pairwise(8, 12, CliquesTest::differ)));
    assertEquals(1, cliques(pairwise(12, 11, CliquesTest::queens)).size());
  }

  @Test
  void aSmallPartDoesNotCostANetworkItsDensePath() {
    BiFunction<Integer, Integer, Expression> tailed =
        (i, j) -> j < 4 || j == i + 1 ? differ(i, j) : null;
    assertEquals(Set.of(), cliques(pairwise(64, 4, tailed)));
    assertEquals(Set.of(List.of(0, 1, 2, 3)), cliques(pairwise(65, 4, tailed)));
    assertEquals(Set.of(List.of(0, 1, 2, 3)), cliques(pairwise(64, 3, tailed)));
  }

  @Test
  void keepsEverySolutionAndVisitsOneTreeOnEveryPath() {
    int pruned = 0;
    for (int seed = 0; seed < 150; seed++) {
      Network network = Network.compile(RandomProblems.differences(seed));
      SolverChecks.assertSolutions(
          BruteForce.solutions(network.problem()),
          network,
          Strategy.parse("dom/tdeg; cliques=on; consistency=maxrpc; backjumping=on").plan(),
          seed);
      long nodes = count(network, "lex; cliques=on").nodes();
      assertEquals(nodes, count(network, "lex; cliques=on; consistency=ac3").nodes());
      assertEquals(nodes, count(network, "lex; cliques=on; revision=fifo").nodes());
      pruned += nodes < count(network, "lex").nodes() ? 1 : 0;
    }
    assertTrue(pruned > 15, pruned + " trees were smaller");
  }
}
