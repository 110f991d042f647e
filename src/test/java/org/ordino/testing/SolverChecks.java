package org.ordino.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ordino.engine.Consistency;
import org.ordino.engine.Network;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.order.DomOverTdeg;
import org.ordino.problem.Problem;
import org.ordino.search.DWayBranching;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.search.ValueOrder;
import org.ordino.search.VariableOrder;

/** Holds the solver to brute force. */
public final class SolverChecks {
  private SolverChecks() {}

  /** The solver finds exactly the expected solutions, each once. */
  public static void assertSolutions(
      List<List<Long>> expected, Network network, Plan plan, long seed) {
    List<List<Long>> found = new ArrayList<>();
    Supplier<String> context = () -> "seed " + seed + ": " + network.problem();
    Result result;
    try {
      result =
          Solver.enumerate(
              network,
              plan,
              Limits.NONE,
              seed,
              solution -> found.add(Arrays.stream(solution).boxed().toList()));
    } catch (RuntimeException fault) {
      throw new AssertionError(context.get(), fault);
    }
    assertEquals(expected.size(), result.solutions(), context);
    assertEquals(new HashSet<>(expected), new HashSet<>(found), context);
  }

  /**
   * For each seed, draws a problem and compares under a few unlike plans. A fair share must have
   * solutions.
   */
  public static void assertAgreesWithBruteForce(int seeds, Function<Draw, Problem> problems) {
    int satisfiable = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Problem problem = problems.apply(new Draw(seed));
      List<List<Long>> expected = BruteForce.solutions(problem);
      Network network = Network.compile(problem);
      Plan shuffled = Plan.of(SolverChecks::randomOrder).withValues(SolverChecks::randomValues);
      assertSolutions(expected, network, shuffled, seed);
      assertSolutions(
          expected,
          network,
          seed % 2 == 0
              ? shuffled.withBackjumping(true).withBranching(DWayBranching::new)
              : Plan.of(DomOverTdeg::new).withConsistency(Consistency.AC3),
          seed);
      satisfiable += expected.isEmpty() ? 0 : 1;
    }
    assertTrue(satisfiable > seeds / 10, "only " + satisfiable + " problems had a solution");
  }

  /**
   * For problems of one constraint: at every node, each value left is part of a solution below it.
   */
  public static void assertArcConsistent(int seeds, Function<Draw, Problem> problems) {
    for (int seed = 0; seed < seeds; seed++) {
      Problem problem = problems.apply(new Draw(seed));
      List<List<Long>> expected = BruteForce.solutions(problem);
      Function<Search, VariableOrder> checking =
          search -> {
            VariableOrder order = randomOrder(search);
            return () -> {
              assertEveryValueSupported(problem, expected, search.domains());
              return order.select();
            };
          };
      assertSolutions(
          expected,
          Network.compile(problem),
          Plan.of(checking).withValues(SolverChecks::randomValues),
          seed);
    }
  }

  private static void assertEveryValueSupported(
      Problem problem, List<List<Long>> solutions, Domains domains) {
    List<List<Long>> below =
        solutions.stream()
            .filter(
                solution ->
                    IntStream.range(0, solution.size())
                        .allMatch(x -> domains.contains(x, solution.get(x))))
            .toList();
    for (int x : problem.constraints().get(0).scope()) {
      assertEquals(
          below.stream().map(solution -> solution.get(x)).distinct().count(),
          domains.size(x),
          () -> "unsupported values of variable " + x + " in " + problem);
    }
  }

  private static VariableOrder randomOrder(Search search) {
    return () -> {
      int x = search.domains().nextUnfixed(search.random().nextInt(search.graph().variableCount()));
      return x >= 0 ? x : search.domains().nextUnfixed(0);
    };
  }

  private static ValueOrder randomValues(Search search) {
    return x -> {
      int index =
          search.domains().nextIndex(x, search.random().nextInt(search.domains().lastIndex(x) + 1));
      return index >= 0 ? index : search.domains().firstIndex(x);
    };
  }
}
