package org.ordino.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordino.engine.Network;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.belief.Beliefs;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.heuristic.order.DomOverWdeg;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.heuristic.order.LinearOrder;
import org.ordino.heuristic.value.MinConflicts;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Problem;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;

/** Holds the incremental descriptors, at every node, to sums taken afresh from the problem. */
class DescriptorTest {
  private static final class PlainTwin {
    private final Search search;
    private final Domains domains;
    private final Problem problem;
    private final int[] failures;
    private final List<ScoringOrder> adaptive;

    PlainTwin(Search search, Problem problem) {
      this.search = search;
      this.problem = problem;
      domains = search.domains();
      adaptive =
          Stream.of("chs", "abs(budget=0)", "crbs-sum", "frba", "pick/dom")
              .map(name -> (ScoringOrder) Strategy.parse(name).plan().order().apply(search))
              .toList();
      failures = new int[search.graph().constraintCount()];
      search.events().onFailure((constraint, variable) -> failures[constraint]++);
    }

    int[] live(int x) {
      return Arrays.stream(search.graph().constraintsOf(x))
          .filter(
              c ->
                  Arrays.stream(search.graph().scope(c)).filter(y -> !domains.isFixed(y)).count()
                      > 1)
          .toArray();
    }

    /**
     * The share of the current tuples that are allowed, among those that give x its value if x >=
     * 0.
     */
    double allowedShare(int c, int x, long value) {
      int[] scope = search.graph().scope(c);
      List<long[]> tuples = List.of(new long[problem.variables().size()]);
      for (int y : scope) {
        tuples =
            tuples.stream()
                .flatMap(
                    tuple ->
                        Arrays.stream(y == x ? new long[] {value} : values(y))
                            .mapToObj(
                                v -> {
                                  long[] longer = tuple.clone();
                                  longer[y] = v;
                                  return longer;
                                }))
                .toList();
      }
      List<Constraint> merged =
          scope.length > 2
              ? List.of(problem.constraints().get(c))
              : problem.constraints().stream()
                  .filter(
                      other ->
                          Arrays.equals(Arrays.stream(other.scope()).sorted().toArray(), scope))
                  .toList();
      return tuples.stream()
              .filter(tuple -> merged.stream().allMatch(other -> other.isSatisfiedBy(tuple)))
              .count()
          / (double) tuples.size();
    }

    long[] values(int x) {
      return Arrays.stream(problem.variables().get(x).domain().values())
          .filter(v -> domains.contains(x, v))
          .toArray();
    }

    double sum(int x, DoubleUnaryOperator ofTightness) {
      return Arrays.stream(live(x))
          .mapToDouble(c -> ofTightness.applyAsDouble(1 - allowedShare(c, -1, 0)))
          .sum();
    }

    double neighbourPressure(int c, int x) {
      int[] scope = search.graph().scope(c);
      return Arrays.stream(scope)
          .filter(y -> y != x && !domains.isFixed(y))
          .mapToDouble(y -> sum(y, t -> t) / domains.size(y))
          .filter(pressure -> pressure > 0)
          .average()
          .orElse(0);
    }

    /** For a log descriptor, the number whose logarithm it is. */
    double expected(Descriptor descriptor, int x) {
      int count = problem.variables().size();
      return switch (descriptor) {
        case DENSITY -> live(x).length / (count - 1.0);
        case TIGHTNESS -> sum(x, t -> t) / Math.max(1, live(x).length);
        case DOM_SHARE ->
            domains.size(x)
                / IntStream.range(0, count)
                    .filter(y -> domains.nextUnfixed(y) == y)
                    .mapToDouble(domains::size)
                    .max()
                    .orElseThrow();
        case KAPPA -> Math.min(1, sum(x, t -> -Math.log(1 - t)) / Math.log(domains.size(x)) / 5);
        case LOG_DOM -> domains.size(x);
        case LOWER_BOUND,
            UPPER_BOUND,
            POSITION,
            ROW,
            COLUMN,
            LOG_COEFFICIENT,
            DIRECTION,
            LOG_REGRET,
            LOG_LENGTH,
            LOG_LOAD,
            SLACK ->
            throw new AssertionError("StructureDescriptorTest checks " + descriptor);
        case LOG_PROMISE_TRIES -> {
          double[] promises = promises(x);
          yield IntStream.range(0, promises.length).mapToDouble(i -> (i + 1) * promises[i]).sum()
              / Arrays.stream(promises).sum();
        }
        case LOG_BEST_PROMISE ->
            Arrays.stream(promises(x)).max().orElseThrow() / Arrays.stream(promises(x)).sum();
        case LOG_NEIGHBOUR_DOM ->
            Arrays.stream(live(x)).mapToDouble(c -> scarcity(search.graph().scope(c), x)).sum();
        case DEPTH ->
            1
                - IntStream.range(0, count).filter(y -> domains.nextUnfixed(y) == y).count()
                    / (double) count;
        case LOG_BELIEF_TRIES -> {
          double[] beliefs = beliefs(x);
          yield IntStream.range(0, beliefs.length).mapToDouble(i -> (i + 1) * beliefs[i]).sum();
        }
        case LOG_BEST_BELIEF -> Arrays.stream(beliefs(x)).max().orElseThrow();
        case LOG_BELIEF_DOM -> 1 / Arrays.stream(beliefs(x)).map(belief -> belief * belief).sum();
        case LOG_HISTORY -> weight(0, x);
        case LOG_ACTIVITY -> 1 + weight(1, x);
        case LOG_CORRELATION -> Math.pow(1 + Math.abs(weight(2, x)), Math.signum(weight(2, x)));
        case LOG_FAILURE_RATE -> weight(3, x);
        case LOG_PICKS -> weight(4, x);
        case LOG_DEG -> search.graph().constraintsOf(x).length;
        case LOG_DDEG -> live(x).length;
        case LOG_WDEG -> Arrays.stream(live(x)).map(c -> 1 + failures[c]).sum();
        case LOG_TDEG -> sum(x, t -> t);
        case LOG_TDEG2 -> sum(x, t -> t * t);
        case LOG_KAPPA -> sum(x, t -> -Math.log(1 - t));
        case LOG_NEIGHBOUR_TDEG ->
            Arrays.stream(live(x))
                .mapToDouble(c -> (1 - allowedShare(c, -1, 0)) * neighbourPressure(c, x))
                .sum();
        case LOG_REACH ->
            Arrays.stream(live(x))
                .mapToDouble(
                    c ->
                        (1 - allowedShare(c, -1, 0))
                            / Arrays.stream(search.graph().scope(c))
                                .filter(y -> y != x)
                                .map(domains::size)
                                .reduce(1, (a, b) -> a * b))
                .sum();
        case LOG_PROMISE -> Arrays.stream(promises(x)).sum();
      };
    }

    double[] promises(int x) {
      return Arrays.stream(values(x))
          .mapToDouble(
              v ->
                  Arrays.stream(live(x))
                      .mapToDouble(c -> allowedShare(c, x, v))
                      .reduce(1, (a, b) -> a * b))
          .toArray();
    }

    /** BeliefsTest holds the beliefs themselves to brute force. */
    double[] beliefs(int x) {
      return Arrays.stream(values(x))
          .mapToDouble(v -> Beliefs.of(search).share(x, domains.indexing(x).index(v)))
          .toArray();
    }

    double scarcity(int[] scope, int x) {
      return Arrays.stream(scope)
              .filter(y -> y != x && !domains.isFixed(y))
              .mapToDouble(y -> 1.0 / domains.size(y))
              .sum()
          / (scope.length - 1);
    }

    /** By an order of the catalogue that has heard the same search. */
    double weight(int order, int x) {
      adaptive.get(order).prepare();
      return adaptive.get(order).score(x) * domains.size(x);
    }
  }

  /** Those that need arrays, tasks or an objective have a test of their own. */
  static Stream<Descriptor> general() {
    Set<Trait> needs = Set.of(Trait.NEEDS_ARRAYS, Trait.NEEDS_OBJECTIVE, Trait.NEEDS_TASKS);
    return Stream.of(Descriptor.values())
        .filter(each -> Collections.disjoint(each.traits(), needs));
  }

  @ParameterizedTest
  @MethodSource("general")
  void matchesItsDefinition(Descriptor descriptor) {
    int[] compared = {0};
    for (Problem problem :
        List.of(
            RandomProblems.binary(3, 10, 5, 26, 0.22), RandomProblems.ternary(2, 9, 4, 14, 0.3))) {
      Solver.enumerate(
          Network.compile(problem),
          Plan.of(
              search -> {
                PlainTwin twin = new PlainTwin(search, problem);
                LinearOrder order = new LinearOrder(search, Map.of(descriptor, 1.0));
                return () -> {
                  int chosen = order.select();
                  for (int x = search.domains().nextUnfixed(0);
                      x >= 0;
                      x = search.domains().nextUnfixed(x + 1)) {
                    assertEquals(
                        twin.expected(descriptor, x),
                        descriptor.key().startsWith("log-")
                            ? Math.exp(order.score(x))
                            : order.score(x),
                        1e-5);
                    assertTrue(
                        x < chosen
                            ? order.score(x) > order.score(chosen)
                            : order.score(x) >= order.score(chosen));
                    compared[0]++;
                  }
                  return chosen;
                };
              }),
          Limits.NONE.withNodes(40),
          0,
          solution -> {});
    }
    assertTrue(compared[0] > 100);
  }

  @Test
  void domOverWdegPicksTheFirstLeastScore() {
    Result result =
        Solver.enumerate(
            Network.compile(RandomProblems.binary(5, 20, 12, 170, 0.26)),
            Plan.of(
                search -> {
                  DomOverWdeg order = new DomOverWdeg(search);
                  return () -> {
                    int chosen = order.select();
                    assertEquals(
                        IntStream.range(0, 20)
                            .filter(x -> !search.domains().isFixed(x))
                            .boxed()
                            .min(Comparator.comparingDouble(order::score))
                            .orElseThrow(),
                        chosen);
                    return chosen;
                  };
                }),
            Limits.NONE.withNodes(500),
            0,
            solution -> {});
    assertTrue(result.failures() > 20);
  }

  @Test
  void minConflictsCountsForbiddenPairsNotShares() {
    // x = 0 rules out 1 of y's 2 values, x = 1 rules out 2 of z's 9, and x = 2 rules out 3 of them.
    Draw draw = new Draw(0);
    Expression x = draw.newVariable(Domain.range(-1, 2));
    Expression y = draw.newVariable(Domain.range(0, 1));
    Expression z = draw.newVariable(Domain.range(0, 8));
    Problem problem =
        draw.problem(
            List.of(
                new Table(List.of(x, y), Tuples.of(2, -1, 0, 0, 0), false),
                new Table(
                    List.of(x, z), Tuples.of(2, -1, 8, 1, 0, 1, 1, 2, 0, 2, 1, 2, 2), false)));
    Result result =
        Solver.solve(
            Network.compile(problem),
            Plan.of(LexOrder::new).withValues(MinConflicts::new),
            Limits.NONE,
            0);
    assertEquals(0, result.solution().orElseThrow().get(0));
  }
}
