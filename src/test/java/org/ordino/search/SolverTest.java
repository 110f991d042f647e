package org.ordino.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Consistency;
import org.ordino.engine.Network;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.order.Dom;
import org.ordino.heuristic.order.DomOverDdeg;
import org.ordino.heuristic.order.DomOverDeg;
import org.ordino.heuristic.order.DomOverTdeg;
import org.ordino.heuristic.order.DomOverWdeg;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.heuristic.order.LinearOrder;
import org.ordino.heuristic.order.MaxDensity;
import org.ordino.heuristic.order.MaxKappa;
import org.ordino.heuristic.order.MaxTightness;
import org.ordino.heuristic.value.MinConflicts;
import org.ordino.heuristic.value.SmallestValue;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;
import org.ordino.testing.SolverChecks;

class SolverTest {
  private static final List<Function<Search, VariableOrder>> MEMORYLESS =
      List.of(
          LexOrder::new,
          Dom::new,
          DomOverDeg::new,
          DomOverDdeg::new,
          DomOverTdeg::new,
          MaxDensity::new,
          MaxTightness::new,
          MaxKappa::new);

  private static Result solve(Network network, Plan plan) {
    return Solver.solve(network, plan, Limits.NONE, 0);
  }

  @Test
  void everyOrderAndBranchingCountsAsBruteForceDoes() {
    List<Function<Search, VariableOrder>> orders = new ArrayList<>(MEMORYLESS);
    orders.add(DomOverWdeg::new);
    for (int seed = 0; seed < 240; seed++) {
      Draw draw = new Draw(seed);
      Problem problem = RandomProblems.any(seed);
      Network network = Network.compile(problem);
      List<List<Long>> expected = BruteForce.solutions(problem);
      Map<Descriptor, Double> weights = new HashMap<>();
      Arrays.stream(Descriptor.values())
          .forEach(descriptor -> weights.put(descriptor, draw.between(-4, 4) / 4.0));
      for (Function<Search, VariableOrder> order :
          Stream.concat(
                  orders.stream(),
                  Stream.<Function<Search, VariableOrder>>of(
                      search -> new LinearOrder(search, weights)))
              .toList()) {
        Plan plan =
            Plan.of(order)
                .withValues(draw.chance(0.5) ? SmallestValue::new : MinConflicts::new)
                .withBranching(draw.chance(0.5) ? TwoWayBranching::new : DWayBranching::new)
                .withRestarts(
                    draw.chance(0.5) ? RestartPolicy.NONE : RestartPolicy.geometric(1, 1.2))
                .withConsistency(draw.chance(0.5) ? Consistency.AC : Consistency.AC3)
                .withBackjumping(draw.chance(0.5));
        SolverChecks.assertSolutions(expected, network, plan, seed);
      }
    }
  }

  @Test
  void theFastPathsVisitTheSameTreeAsAc3() {
    long nodes = 0;
    for (int seed = 0; seed < 64; seed++) {
      Problem problem =
          switch (seed % 5) {
            case 0 -> RandomProblems.binary(seed, 14, 7, 60, 0.33);
            case 1 ->
                RandomProblems.binary(
                    seed, seed % 2 == 0 ? 70 : 132, 3, seed % 2 == 0 ? 330 : 680, 0.13);
            case 2 -> RandomProblems.binary(seed, 6, 70, 15, 0.8);
            case 3 -> RandomProblems.ternary(seed, 9, 4, 40, 0.25);
            default -> RandomProblems.mixed(seed);
          };
      Network network = Network.compile(problem);
      for (Function<Search, VariableOrder> order : MEMORYLESS) {
        Plan plan =
            Plan.of(order)
                .withValues(MinConflicts::new)
                .withBranching(seed % 2 == 0 ? TwoWayBranching::new : DWayBranching::new);
        List<Object> fast = trace(network, plan);
        assertEquals(trace(network, plan.withConsistency(Consistency.AC3)), fast, "seed " + seed);
        nodes += fast.size();
      }
    }
    assertTrue(nodes > 10_000, "the trees were trivial: " + nodes);
  }

  private static List<Object> trace(Network network, Plan plan) {
    List<Object> steps = new ArrayList<>();
    Plan watched =
        plan.withValues(
            search -> {
              search
                  .events()
                  .afterPropagation(
                      (decision, consistent) ->
                          steps.add(
                              List.of(
                                  decision.variable(),
                                  decision.index(),
                                  decision.isRefuted(),
                                  consistent)));
              return plan.values().apply(search);
            });
    Solver.enumerate(network, watched, Limits.NONE.withNodes(200), 0, solution -> {});
    return steps;
  }

  @Test
  void backjumpingAndRestartsKeepEverySolutionOfLargerProblems() {
    long saved = 0;
    for (int seed = 0; seed < 150; seed++) {
      Network network = Network.compile(RandomProblems.binary(seed, 18, 4, 52, 0.33));
      Plan plain =
          Plan.of(LexOrder::new)
              .withBranching(seed % 2 == 0 ? TwoWayBranching::new : DWayBranching::new);
      List<List<Long>> expected = new ArrayList<>();
      Solver.enumerate(
          network,
          plain,
          Limits.NONE,
          0,
          solution -> expected.add(Arrays.stream(solution).boxed().toList()));
      SolverChecks.assertSolutions(expected, network, plain.withBackjumping(true), seed);
      SolverChecks.assertSolutions(
          expected,
          network,
          plain.withBackjumping(seed % 4 < 2).withRestarts(RestartPolicy.geometric(1, 1.1)),
          seed);
      saved += solve(network, plain).nodes() - solve(network, plain.withBackjumping(true)).nodes();
    }
    assertTrue(saved > 0, "backjumping never skipped a node");
  }

  @Test
  void countsThePublishedSolutionsOfEightQueens() {
    Draw draw = new Draw(0);
    List<Expression> rows = draw.listOf(8, () -> draw.newVariable(Domain.range(1, 8)));
    List<AllDifferent> lines =
        IntStream.of(-1, 0, 1)
            .mapToObj(
                slope ->
                    new AllDifferent(
                        IntStream.range(0, 8)
                            .mapToObj(
                                i ->
                                    Expression.call(
                                        Operator.ADD,
                                        rows.get(i),
                                        Expression.constant((long) slope * i)))
                            .toList()))
            .toList();
    assertEquals(
        92,
        Solver.enumerate(
                Network.compile(draw.problem(lines)),
                Plan.of(DomOverWdeg::new),
                Limits.NONE,
                0,
                solution -> {})
            .solutions());
  }

  @Test
  void ac3CountsTheChecksOfAWorkedExample() {
    // x < y on {0,1,2}. Revising y takes 3 + 1 + 1 checks and revising x then 1 + 2 + 2. After
    // x = 0, y takes 2; after y = 1, x takes 1.
    Draw draw = new Draw(0);
    List<Expression> pair = draw.listOf(2, () -> draw.newVariable(Domain.range(0, 2)));
    Network network =
        Network.compile(
            draw.problem(List.of(new Intension(new Expression.Call(Operator.LT, pair)))));
    Result result = solve(network, Plan.of(LexOrder::new).withConsistency(Consistency.AC3));
    assertEquals(OptionalLong.of(13), result.checks());
    assertEquals(2, result.nodes());
    assertEquals(OptionalLong.empty(), solve(network, Plan.of(LexOrder::new)).checks());
  }

  @Test
  void limitsHoldInTheMiddleOfAPropagation() {
    // x < y < x on a billion values takes bounds reasoning a very long time, all of it at the root.
    Draw draw = new Draw(0);
    List<Expression> pair = draw.listOf(2, () -> draw.newVariable(Domain.range(0, 1_000_000_000)));
    Network network =
        Network.compile(
            draw.problem(
                List.of(
                    new Intension(new Expression.Call(Operator.LT, pair)),
                    new Intension(new Expression.Call(Operator.GT, pair)))));
    int[] polls = {0};
    for (Limits limits :
        List.of(
            Limits.NONE.withWork(100_000),
            Limits.NONE.orWhen(() -> ++polls[0] > 3),
            Limits.NONE.withChecks(1000))) {
      Result result =
          Solver.solve(network, Plan.of(LexOrder::new).withConsistency(Consistency.AC3), limits, 0);
      assertEquals(
          List.of(Status.UNKNOWN, false, 0L),
          List.of(result.status(), result.complete(), result.nodes()));
    }
  }

  @Test
  void stopsAtTheNodeLimit() {
    Result result =
        Solver.solve(
            Network.compile(RandomProblems.binary(1, 25, 12, 220, 0.25)),
            Plan.of(LexOrder::new),
            Limits.NONE.withNodes(17),
            0);
    assertEquals(
        List.of(Status.UNKNOWN, false, 17L),
        List.of(result.status(), result.complete(), result.nodes()));
  }

  @Test
  void anAssignmentThatBreaksAConstraintIsNeverAccepted() {
    Draw draw = new Draw(0);
    SolutionCheck check =
        new SolutionCheck(
            draw.problem(
                List.of(
                    new AllDifferent(draw.listOf(2, () -> draw.newVariable(Domain.range(0, 1)))))));
    assertThrows(IllegalStateException.class, () -> check.accept(new long[] {0, 0}));
    check.accept(new long[] {0, 1});
    assertThrows(IllegalStateException.class, () -> check.accept(new long[] {1, 1}));
    assertThrows(IllegalStateException.class, () -> check.accept(new long[] {0, 2}));
  }
}
