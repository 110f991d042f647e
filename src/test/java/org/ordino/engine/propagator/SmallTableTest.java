package org.ordino.engine.propagator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ordino.testing.SolverChecks.assertAgreesWithBruteForce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Consistency;
import org.ordino.engine.Engine;
import org.ordino.engine.Network;
import org.ordino.engine.Tightness;
import org.ordino.engine.propagator.table.NarrowClause;
import org.ordino.engine.propagator.table.TernaryTable;
import org.ordino.engine.propagator.table.WordTable;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Problem;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;

/** The tables and clauses that are revised without queueing. */
class SmallTableTest {
  @Test
  void ternaryTablesPruneAndCountExactlyAtEveryLaneWidth() {
    assertExact(
        TernaryTable.class,
        draw -> {
          List<Domain> domains =
              draw.listOf(3, () -> draw.domain(0, draw.between(1, 31), draw.between(2, 16)));
          return single(draw, domains, draw.oneOf(List.of(0.02, 0.1, 0.5, 0.9)), draw.chance(0.5));
        });
  }

  @Test
  void tablesOfOneWordPruneAndCountExactly() {
    assertExact(
        WordTable.class,
        draw ->
            single(draw, draw.listOf(draw.between(4, 5), () -> draw.domain(0, 3, 3)), 0.4, true));
  }

  @Test
  void clausesPruneAndCountExactly() {
    assertExact(
        NarrowClause.class,
        draw -> {
          int arity = draw.between(3, 6);
          List<Expression> terms =
              draw.listOf(arity, () -> draw.newVariable(Domain.range(0, draw.between(1, 2))));
          int[] tuple = IntStream.range(0, arity).map(i -> draw.between(0, 1)).toArray();
          return draw.problem(List.of(new Table(terms, Tuples.of(arity, tuple), false)));
        });
  }

  @Test
  void overlappingTablesAgreeWithBruteForce() {
    assertAgreesWithBruteForce(100, SmallTableTest::overlapping);
  }

  @Test
  void overlappingTablesReachTheFixpointOfPlainScans() {
    for (int seed = 0; seed < 300; seed++) {
      Draw draw = new Draw(seed);
      Network network = Network.compile(overlapping(draw));
      Engine fast = engine(network, Consistency.AC);
      Engine plain = engine(network, Consistency.AC3);
      Domains domains = fast.store().domains();
      boolean consistent = plain.propagateRoot();
      assertEquals(consistent, fast.propagateRoot(), "seed " + seed);
      while (consistent && domains.nextUnfixed(0) >= 0) {
        for (int x = 0; x < domains.variableCount(); x++) {
          assertEquals(plain.store().domains().bits(x), domains.bits(x), "seed " + seed);
        }
        int x = domains.nextUnfixed(0);
        plain.store().domains().removeIndex(x, domains.firstIndex(x));
        domains.removeIndex(x, domains.firstIndex(x));
        consistent = plain.propagate();
        assertEquals(consistent, fast.propagate(), "seed " + seed);
      }
    }
  }

  private static Problem overlapping(Draw draw) {
    List<Expression> variables = draw.listOf(6, () -> draw.newVariable(Domain.range(0, 2)));
    return draw.problem(
        draw.listOf(
            5,
            () -> {
              List<Expression> terms = new ArrayList<>(variables);
              for (int arity = draw.between(2, 4); terms.size() > arity; ) {
                terms.remove(draw.between(0, terms.size() - 1));
              }
              List<Domain> domains = draw.listOf(terms.size(), () -> Domain.range(0, 2));
              double share = draw.oneOf(List.of(0.04, 0.5, 0.5));
              return new Table(
                  terms, tuples(draw, domains, share), share > 0.1 && draw.chance(0.5));
            }));
  }

  private static Problem single(Draw draw, List<Domain> domains, double share, boolean supports) {
    List<Expression> terms = domains.stream().map(draw::newVariable).toList();
    return draw.problem(List.of(new Table(terms, tuples(draw, domains, share), supports)));
  }

  private static Tuples tuples(Draw draw, List<Domain> domains, double share) {
    long space = domains.stream().mapToLong(Domain::size).reduce(1, (a, b) -> a * b);
    IntStream.Builder cells = IntStream.builder();
    for (long number = 0; number < space; number++) {
      if (draw.chance(share)) {
        long rest = number;
        for (Domain domain : domains) {
          cells.add((int) domain.valueAt(rest % domain.size()));
          rest /= domain.size();
        }
      }
    }
    return Tuples.of(domains.size(), cells.build().toArray());
  }

  private static Engine engine(Network network, Consistency consistency) {
    return new Engine(network, consistency, Meter.stoppingWhen(() -> false));
  }

  /** Removes random values one by one, twice over, and compares with the solutions left. */
  private static void assertExact(Class<?> expected, Function<Draw, Problem> problems) {
    int reached = 0;
    for (int seed = 0; seed < 150; seed++) {
      Draw draw = new Draw(seed);
      Problem problem = problems.apply(draw);
      List<List<Long>> solutions = BruteForce.solutions(problem);
      Engine engine = engine(Network.compile(problem), Consistency.AC);
      assertEquals(!solutions.isEmpty(), engine.propagateRoot(), "seed " + seed);
      if (solutions.isEmpty() || engine.propagatorCount() == 0) {
        continue;
      }
      reached += expected.isInstance(engine.propagator(0)) ? 1 : 0;
      for (int dive = 0; dive < 2; dive++) {
        engine.store().pushLevel();
        dive(draw, engine, new ArrayList<>(solutions));
        engine.store().popLevel();
      }
    }
    assertTrue(reached > 60, "only " + reached + " problems used " + expected);
  }

  private static void dive(Draw draw, Engine engine, List<List<Long>> left) {
    Domains domains = engine.store().domains();
    Tightness tightness = new Tightness(engine);
    assertMatches(left, domains, tightness);
    while (domains.nextUnfixed(0) >= 0) {
      int x = draw.between(0, domains.variableCount() - 1);
      long value = draw.oneOf(left).get(x);
      if (!domains.isFixed(x)) {
        domains.remove(x, value);
        left.removeIf(solution -> solution.get(x) == value);
        assertTrue(engine.propagate());
        assertMatches(left, domains, tightness);
      }
    }
  }

  private static void assertMatches(List<List<Long>> left, Domains domains, Tightness tightness) {
    double space = 1;
    for (int x = 0; x < domains.variableCount(); x++) {
      space *= domains.size(x);
    }
    assertEquals(1 - left.size() / space, tightness.of(0), 1e-12);
    double[] shares = new double[Long.SIZE];
    for (int x = 0; x < domains.variableCount(); x++) {
      int[] counts = new int[Long.SIZE];
      long supported = 0;
      for (List<Long> solution : left) {
        int index = domains.indexing(x).index(solution.get(x));
        counts[index]++;
        supported |= 1L << index;
      }
      assertEquals(supported, domains.bits(x));
      assertTrue(tightness.supportShares(0, x, shares));
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        assertEquals(counts[a] * domains.size(x) / space, shares[a], 1e-12);
      }
    }
  }
}
