package org.ordino.heuristic.belief;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;
import org.ordino.testing.Draw;

/** Where constraints form no loop, belief propagation gives the true share of the solutions. */
class BeliefsTest {
  @Test
  void beliefsOnATreeOfBinaryTablesAreTheSharesOfItsSolutions() {
    int compared = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Draw draw = new Draw(seed);
      // Every fourth tree has a root of several words.
      int rootSize = seed % 4 == 0 ? 70 : 4;
      List<Expression> variables =
          new ArrayList<>(List.of(draw.newVariable(Domain.range(0, rootSize - 1))));
      List<Constraint> tables = new ArrayList<>();
      for (int child = 1; child < 6; child++) {
        int parent = child < 3 ? 0 : random.nextInt(3);
        variables.add(draw.newVariable(Domain.range(0, 3)));
        int[] conflicts =
            IntStream.range(0, 4 * (parent == 0 ? rootSize : 4))
                .filter(pair -> random.nextInt(3) == 0)
                .mapToObj(pair -> new int[] {pair / 4, pair % 4})
                .flatMapToInt(Arrays::stream)
                .toArray();
        tables.add(
            new Table(
                List.of(variables.get(parent), variables.get(child)),
                Tuples.of(2, conflicts),
                false));
      }
      compared += compareAtRoot(draw.problem(tables), false);
    }
    assertTrue(compared > 500);
  }

  @Test
  void beliefsUnderAllDifferentAreExactWhenDomainsOverlapAsATree() {
    Draw draw = new Draw(0);
    List<Expression> variables =
        List.of(
            draw.newVariable(Domain.range(0, 2)),
            draw.newVariable(Domain.range(2, 3)),
            draw.newVariable(Domain.range(3, 6)),
            draw.newVariable(Domain.range(-1, 0)));
    assertEquals(11, compareAtRoot(draw.problem(List.of(new AllDifferent(variables))), false));
  }

  @Test
  void aPermutationFavoursTheValueThatFewOthersCanTake() {
    // Value 0 must go to a or b. Counting conflicts alone would give it a share of 0.42.
    Draw draw = new Draw(0);
    List<Expression> variables =
        IntStream.range(0, 5)
            .mapToObj(x -> draw.newVariable(Domain.range(x < 2 ? 0 : 1, 4)))
            .toList();
    List<Constraint> differences = new ArrayList<>();
    for (int x = 0; x < 5; x++) {
      for (int y = 0; y < x; y++) {
        differences.add(
            new Intension(
                new Expression.Call(Operator.NE, List.of(variables.get(x), variables.get(y)))));
      }
    }
    assertEquals(22, compareAtRoot(draw.problem(differences), true));
  }

  /** Returns how many values it compared. A clique has loops, so it is held less tightly. */
  private static int compareAtRoot(Problem problem, boolean cliques) {
    Network network = Network.compile(problem);
    List<long[]> solutions = new ArrayList<>();
    Solver.enumerate(network, Plan.of(LexOrder::new), Limits.NONE, 0, solutions::add);
    int[] compared = {0};
    Plan plan =
        Plan.of(
            search ->
                () -> {
                  Beliefs beliefs = Beliefs.of(search);
                  beliefs.refresh();
                  Domains domains = search.domains();
                  for (int x = domains.nextUnfixed(0); x >= 0; x = domains.nextUnfixed(x + 1)) {
                    for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
                      assertEquals(
                          share(solutions, x, domains.valueAt(x, a)),
                          beliefs.share(x, a),
                          cliques ? 0.02 : 1e-3);
                      compared[0]++;
                    }
                  }
                  return domains.nextUnfixed(0);
                });
    Solver.solve(cliques ? network.withCliques() : network, plan, Limits.NONE.withNodes(0), 0);
    return compared[0];
  }

  private static double share(List<long[]> solutions, int x, long value) {
    return solutions.stream().filter(solution -> solution[x] == value).count()
        / (double) solutions.size();
  }
}
