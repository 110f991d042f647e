package org.ordino.heuristic.neighbourhood;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ordino.engine.ConstraintGraph;
import org.ordino.heuristic.structure.Positions;
import org.ordino.search.Search;
import org.ordino.search.Subsearch;

/** The neighbourhoods that need only the solution, the arrays and the constraints' scopes. */
public final class Neighbourhoods {
  private Neighbourhoods() {}

  public static Neighbourhood random(Subsearch subsearch, int[] members) {
    SplittableRandom random = subsearch.search().random();
    int[] pool = members.clone();
    return (solution, count, freed) -> {
      shuffle(pool, count, random);
      for (int i = 0; i < count; i++) {
        freed.set(pool[i]);
      }
    };
  }

  /** Brings a random choice to the first places. */
  static void shuffle(int[] items, int places, SplittableRandom random) {
    for (int i = 0; i < places; i++) {
      int j = random.nextInt(i, items.length);
      int item = items[j];
      items[j] = items[i];
      items[i] = item;
    }
  }

  /** Consecutive places, in one stretch or, half of the time, in two. */
  public static Neighbourhood run(Subsearch subsearch, int[] members) {
    SplittableRandom random = subsearch.search().random();
    return (solution, count, freed) -> {
      int first = random.nextBoolean() ? count : count / 2;
      stretch(members, first, random, freed);
      stretch(members, count - first, random, freed);
    };
  }

  /** A stretch that overhangs an end is moved in, so the ends are freed as often as the middle. */
  private static void stretch(int[] line, int count, SplittableRandom random, BitSet freed) {
    int wanted = random.nextInt(line.length) - count / 2;
    int from = Math.max(0, Math.min(line.length - count, wanted));
    for (int i = from; i < from + count; i++) {
      freed.set(line[i]);
    }
  }

  public static Neighbourhood window(Subsearch subsearch, int[] members) {
    Search search = subsearch.search();
    ValueSort line = new ValueSort(members, search.meter());
    return (solution, count, freed) -> stretch(line.by(solution), count, search.random(), freed);
  }

  public static Neighbourhood rows(Subsearch subsearch, int[] members) {
    Positions positions = Positions.of(subsearch.search().engine().network());
    return alike(subsearch, members, (solution, x) -> positions.row(x));
  }

  public static Neighbourhood columns(Subsearch subsearch, int[] members) {
    Positions positions = Positions.of(subsearch.search().engine().network());
    return alike(subsearch, members, (solution, x) -> positions.column(x));
  }

  public static Neighbourhood equalValues(Subsearch subsearch, int[] members) {
    return alike(subsearch, members, (solution, x) -> solution[x]);
  }

  @FunctionalInterface
  private interface Key {
    long of(long[] solution, int x);
  }

  /** Draws variables, and frees with each all that have the same key. */
  private static Neighbourhood alike(Subsearch subsearch, int[] members, Key key) {
    Search search = subsearch.search();
    int[] pool = members.clone();
    return (solution, count, freed) -> {
      Map<Long, List<Integer>> classes = new HashMap<>();
      for (int x : members) {
        classes.computeIfAbsent(key.of(solution, x), unused -> new ArrayList<>()).add(x);
      }
      search.meter().charge(15L * members.length);
      shuffle(pool, pool.length, search.random());
      for (int i = 0, taken = 0; taken < count; i++) {
        List<Integer> same = classes.remove(key.of(solution, pool[i]));
        if (same != null) {
          same.forEach(freed::set);
          taken += same.size();
        }
      }
    };
  }

  /** Reads each value as the place of the next variable, as in a tour. */
  public static Neighbourhood path(Subsearch subsearch, int[] members) {
    SplittableRandom random = subsearch.search().random();
    return (solution, count, freed) -> {
      long at = -1;
      for (int taken = 0; taken < count; taken++) {
        while (at < 0 || at >= members.length || freed.get(members[(int) at])) {
          at = random.nextInt(members.length);
        }
        freed.set(members[(int) at]);
        at = solution[members[(int) at]];
      }
    };
  }

  /** Frees the variables of one constraint after another, of those that hold some but not all. */
  public static Neighbourhood scopes(Subsearch subsearch, int[] members) {
    Search search = subsearch.search();
    ConstraintGraph graph = search.graph();
    BitSet isMember = new BitSet();
    IntStream.of(members).forEach(isMember::set);
    int[] pool = members.clone();
    return (solution, count, freed) -> {
      shuffle(pool, pool.length, search.random());
      for (int i = 0; freed.cardinality() < count; i++) {
        freed.set(pool[i]);
        int[] constraints = graph.constraintsOf(pool[i]);
        int[] widest = {};
        for (int draw = 0; draw < 4 && constraints.length > 0; draw++) {
          int[] scope = graph.scope(constraints[search.random().nextInt(constraints.length)]);
          widest = scope.length > widest.length && scope.length < members.length ? scope : widest;
        }
        for (int x : widest) {
          freed.set(x, isMember.get(x));
        }
        search.meter().charge(30 + 4L * widest.length);
      }
    };
  }
}
