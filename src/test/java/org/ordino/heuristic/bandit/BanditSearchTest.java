package org.ordino.heuristic.bandit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.engine.Network;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.InputException;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.Strategy;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;
import org.ordino.testing.SolverChecks;

class BanditSearchTest {
  /** Always plays arm 0, and keeps the rewards. */
  private static final class Recorder implements Policy {
    final List<Double> rewards = new ArrayList<>();

    @Override
    public int choose() {
      return 0;
    }

    @Override
    public void reward(int arm, double reward) {
      rewards.add(reward);
    }
  }

  /** Four pigeons in three holes, then pairs of further variables that must differ. */
  private static Network pigeons(int pairs) {
    Draw draw = new Draw(0);
    List<Expression> all = draw.listOf(4 + 2 * pairs, () -> draw.newVariable(Domain.range(0, 2)));
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 1; i < all.size(); i += i < 3 ? 1 : 2) {
      for (int j = i < 4 ? 0 : i - 1; j < i; j++) {
        constraints.add(new Intension(Expression.call(Operator.NE, all.get(j), all.get(i))));
      }
    }
    return Network.compile(draw.problem(constraints));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1500})
  void aRunEarnsTheLogarithmOfWhatItPruned(int pairs) {
    Recorder recorder = new Recorder();
    Plan plan =
        Plan.of(search -> new RestartBandit(search, List.of(new LexOrder(search)), recorder))
            .withRestarts(run -> run < 2 ? run + 1 : 100);
    Solver.solve(pigeons(pairs), plan, Limits.NONE, 0);
    // Under p0=0 the others have two holes each. p1=1 fails with 2*2 left, and so does p1!=1.
    double rest = 2 * pairs * Math.log(3);
    assertEquals(2, recorder.rewards.size());
    assertEquals((Math.log(4) + rest) / (Math.log(81) + rest), recorder.rewards.get(0), 1e-12);
    assertEquals((Math.log(8) + rest) / (Math.log(81) + rest), recorder.rewards.get(1), 1e-12);
  }

  @Test
  void aNodeEarnsMoreTheLessWasTriedBelowIt() {
    Recorder recorder = new Recorder();
    // p0=0 is refuted in 2 nodes by branching on p1. Under p0=1 the order first strays to x4,
    // whose first value costs 1 + 2 nodes and whose other two cost 1 + (1 + 2) + (1 + 2).
    Function<Search, VariableOrder> straying =
        search ->
            () -> {
              Domains domains = search.domains();
              return domains.isFixed(0) && domains.min(0) == 1 && !domains.isFixed(4)
                  ? 4
                  : domains.nextUnfixed(0);
            };
    Plan plan =
        Plan.of(search -> new NodeBandit(search, List.of(straying.apply(search)), recorder));
    Solver.solve(pigeons(1), plan, Limits.NONE, 0);
    // Subtrees end with 2, 2, 2, 2, 6 and 10 nodes, each the largest yet.
    assertEquals(Collections.nCopies(6, 0.0), recorder.rewards);

    recorder.rewards.clear();
    Solver.solve(
        pigeons(1),
        plan.withValues(
            search ->
                x ->
                    x == 0 && search.domains().hasIndex(0, 1) ? 1 : search.domains().firstIndex(x)),
        Limits.NONE,
        0);
    // With p0=1 first, the 2 nodes under p0=0 come after the 10.
    assertEquals(List.of(0.0, 0.0, 0.0, 0.0, 0.0, 0.8), recorder.rewards);
  }

  @Test
  void rotationTakesTheNextOrderAtEachRestartOrNode() {
    for (boolean perNode : List.of(false, true)) {
      StringBuilder turns = new StringBuilder();
      Function<Search, VariableOrder> rotation =
          search ->
              new Rotation(
                  search,
                  Stream.of("a", "b", "c")
                      .<VariableOrder>map(
                          name ->
                              () -> {
                                turns.append(name);
                                return search.domains().nextUnfixed(0);
                              })
                      .toList(),
                  perNode);
      Solver.solve(
          pigeons(0), Plan.of(rotation).withRestarts(run -> 1), Limits.NONE.withNodes(7), 0);
      assertEquals(perNode ? "abcabcab" : "aabbccaa", turns.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rotate(dom,dom/wdeg,lex); restarts=geometric(1,1.1)",
        "rotate(dom,dom/wdeg,per=node); backjumping=on",
        "bandit(chs,frba,abs,policy=tournament); restarts=luby(1); nogoods=on; last-conflict=2",
        "bandit(chs,pick/dom,policy=moss,per=node); restarts=luby(1); last-conflict=1",
        "bandit(dom,arm(dom/wdeg,estimate=0.9,weight=3),lex); restarts=geometric(1,1.1)",
        "bandit(dom,dom/wdeg,policy=exp3); restarts=geometric(1,1.1); branching=d-way",
        "bandit(dom,dom/wdeg,policy=thompson,per=node); branching=d-way; backjumping=on",
        "bandit(lex,rotate(dom,dom/tdeg),policy=erwa,per=node); restarts=geometric(2,1.1)"
      })
  void countsWhatBruteForceCounts(String line) {
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = RandomProblems.any(seed);
      SolverChecks.assertSolutions(
          BruteForce.solutions(problem),
          Network.compile(problem),
          Strategy.parse(line).plan(),
          seed);
    }
  }

  @Test
  void whatHasNoMeaningIsRefusedWithTheReason() {
    Map.of(
            "rotate(dom,lex)", "there are none",
            "bandit(dom,lex)", "there are none",
            "bandit(dom,lex,policy=tournament); restarts=geometric", "Luby",
            "bandit(dom,lex,policy=tournament,per=node)", "leave out per=node",
            "bandit(dom,arm(lex,estimate=2),per=node)", "from 0 to 1")
        .forEach(
            (line, reason) -> {
              String message =
                  assertThrows(InputException.class, () -> Strategy.parse(line)).getMessage();
              assertTrue(message.contains(reason), message);
            });
  }
}
