package org.ordino.engine.propagator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ordino.testing.SolverChecks.assertArcConsistent;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.propagator.alldifferent.DistinctValues;
import org.ordino.engine.propagator.alldifferent.HallIntervals;
import org.ordino.engine.propagator.alldifferent.ValueMatching;
import org.ordino.engine.propagator.alldifferent.ValueNumbers;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Layout;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.testing.BruteForce;
import org.ordino.testing.Draw;

class LargeAllDifferentTest {
  /** The domains are declared large, each with its own offset, and then cut to a few values. */
  @Test
  void matchingIsArcConsistentAcrossWords() {
    for (int seed = 0; seed < 200; seed++) {
      Draw draw = new Draw(seed);
      int count = draw.between(3, 6);
      List<Domain> declared =
          draw.listOf(count, () -> Domain.range(-draw.between(0, 70), draw.between(200, 300)));
      List<Domain> current =
          draw.listOf(
              count,
              () ->
                  Domain.of(
                      Arrays.stream(draw.domain(0, count, 3).values()).map(v -> 31 * v).toArray()));
      List<Indexing> indexings = declared.stream().map(Indexing::enumerated).toList();
      Store store = store(indexings, current);
      int[] scope = IntStream.range(0, count).toArray();
      Propagator values = new DistinctValues(store, scope, Domain.EMPTY);
      Propagator matching =
          new ValueMatching(
              store,
              scope,
              new ValueNumbers(indexings, ValueNumbers.union(indexings)),
              new Exceptions(Domain.EMPTY, indexings));
      List<List<Long>> solutions = solutions(current, Domain.EMPTY);
      assertEquals(
          !solutions.isEmpty(), values.propagate() && matching.propagate(), "seed " + seed);
      for (int x = 0; x < count && !solutions.isEmpty(); x++) {
        assertEquals(column(solutions, x).size(), store.domains().size(x), "seed " + seed);
      }
    }
  }

  @Test
  void matchingIsArcConsistentOnScatteredValues() {
    assertArcConsistent(
        150,
        draw -> {
          int count = draw.between(3, 6);
          Supplier<Domain> scattered =
              () ->
                  Domain.of(
                      Arrays.stream(draw.domain(-2, count - 2, 4).values())
                          .map(v -> 50 * v)
                          .toArray());
          return draw.problem(
              List.of(
                  new AllDifferent(draw.listOf(count, () -> draw.newVariable(scattered.get())))));
        });
  }

  @Test
  void hallIntervalsReachBoundsConsistency() {
    for (int seed = 0; seed < 400; seed++) {
      Draw draw = new Draw(seed);
      int count = draw.between(2, 6);
      List<Domain> current =
          draw.listOf(
              count,
              () -> {
                int low = draw.between(-3, 1);
                return Domain.range(low, low + draw.between(0, 3));
              });
      Domain except = draw.chance(0.3) ? draw.domain(-3, 3, 1) : Domain.EMPTY;
      List<Indexing> indexings = current.stream().map(Indexing::wide).toList();
      Store store = store(indexings, current);
      Propagator bounds =
          new HallIntervals(
              store, IntStream.range(0, count).toArray(), new Exceptions(except, indexings));
      List<List<Long>> solutions = solutions(current, except);
      assertEquals(!solutions.isEmpty(), bounds.propagate(), "seed " + seed);
      for (int x = 0; x < count && !solutions.isEmpty(); x++) {
        assertEquals(column(solutions, x).min(), store.domains().min(x), "seed " + seed);
        assertEquals(column(solutions, x).max(), store.domains().max(x), "seed " + seed);
      }
    }
  }

  private static Store store(List<Indexing> indexings, List<Domain> current) {
    return new Store(
        new Layout(indexings, current, new BitSet()), Meter.stoppingWhen(() -> false), false);
  }

  private static List<List<Long>> solutions(List<Domain> domains, Domain except) {
    Draw draw = new Draw(0);
    List<Expression> terms = domains.stream().map(draw::newVariable).toList();
    return BruteForce.solutions(draw.problem(List.of(new AllDifferent(terms, except))));
  }

  private static Domain column(List<List<Long>> solutions, int x) {
    return Domain.of(solutions.stream().mapToLong(solution -> solution.get(x)).toArray());
  }
}
