package org.ordino.heuristic.neighbourhood;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.Domain;
import org.ordino.problem.Problem;
import org.ordino.problem.Variable;
import org.ordino.problem.VariableArray;
import org.ordino.search.EventScript;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.search.Subsearch;

class NeighbourhoodsTest {
  /** A 4 by 5 array, whose cell i holds 7i mod 20. */
  private static final int[] CELLS = IntStream.range(0, 20).toArray();

  private static final long[] SOLUTION = LongStream.range(0, 20).map(i -> 7 * i % 20).toArray();

  /** Hands over fifty draws. */
  private static void draws(
      Neighbourhood.Factory factory, long[] solution, int count, Consumer<int[]> check) {
    List<Variable> variables =
        IntStream.of(CELLS).mapToObj(i -> new Variable("x" + i, Domain.range(0, 19))).toList();
    Problem problem =
        new Problem(
            variables,
            List.of(),
            Optional.empty(),
            List.of(VariableArray.full("x", List.of(4, 5), 0)),
            List.of(),
            List.of());
    Search search = new EventScript(problem).search();
    Neighbourhood neighbourhood = factory.on(new Subsearch(search, Plan.of(LexOrder::new)), CELLS);
    BitSet ever = new BitSet();
    for (int draw = 0; draw < 50; draw++) {
      BitSet freed = new BitSet();
      neighbourhood.free(solution, count, freed);
      check.accept(freed.stream().toArray());
      ever.or(freed);
    }
    assertEquals(20, ever.cardinality());
  }

  private static List<Long> sizes(int[] freed, IntUnaryOperator key) {
    return List.copyOf(
        IntStream.of(freed)
            .boxed()
            .collect(Collectors.groupingBy(key::applyAsInt, Collectors.counting()))
            .values());
  }

  @Test
  void rowsAndColumnsAreFreedWhole() {
    draws(
        Neighbourhoods::rows,
        SOLUTION,
        6,
        freed -> assertEquals(List.of(5L, 5L), sizes(freed, x -> x / 5)));
    draws(
        Neighbourhoods::columns,
        SOLUTION,
        6,
        freed -> assertEquals(List.of(4L, 4L), sizes(freed, x -> x % 5)));
  }

  @Test
  void aWindowHoldsConsecutiveValues() {
    draws(
        Neighbourhoods::window,
        SOLUTION,
        6,
        freed -> {
          long[] values = IntStream.of(freed).mapToLong(x -> SOLUTION[x]).sorted().toArray();
          assertArrayEquals(LongStream.range(values[0], values[0] + 6).toArray(), values);
        });
  }

  @Test
  void equalValuesAreFreedTogether() {
    long[] pairs = LongStream.range(0, 20).map(i -> i % 10).toArray();
    draws(
        Neighbourhoods::equalValues,
        pairs,
        4,
        freed -> assertEquals(List.of(2L, 2L), sizes(freed, x -> x % 10)));
  }

  @Test
  void aPathFollowsSuccessors() {
    long[] tour = LongStream.range(0, 20).map(i -> (i + 3) % 20).toArray();
    draws(
        Neighbourhoods::path,
        tour,
        5,
        freed -> {
          Set<Long> members =
              IntStream.of(freed).mapToObj(x -> (long) x).collect(Collectors.toSet());
          assertEquals(4, IntStream.of(freed).filter(x -> members.contains(tour[x])).count());
        });
  }

  @Test
  void aRandomChoiceHasTheSizeAskedFor() {
    draws(Neighbourhoods::random, SOLUTION, 7, freed -> assertEquals(7, freed.length));
  }
}
