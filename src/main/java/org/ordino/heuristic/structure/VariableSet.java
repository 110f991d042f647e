package org.ordino.heuristic.structure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.engine.Network;
import org.ordino.problem.Problem;
import org.ordino.problem.VariableArray;

/**
 * Variables as a strategy names them.
 *
 * @param names of arrays, or {@link #TASKS}, {@link #ITEMS}, {@link #ALL} or {@link #EACH}
 */
public record VariableSet(List<String> names) {
  /** The starts of the tasks. */
  public static final String TASKS = "@tasks";

  /** The variables that the objective gains by, and that a capacity limits. */
  public static final String ITEMS = "@items";

  public static final String ALL = "@all";

  /** Each array in turn, where one thing is made for each; otherwise all variables. */
  public static final String EACH = "@each";

  public static final List<String> WORDS = List.of(TASKS, ITEMS, ALL, EACH);

  /** Beyond this many, only the largest arrays are taken one by one. */
  private static final int MOST_ARRAYS = 6;

  public VariableSet {
    names = List.copyOf(names);
  }

  /** Each once, array by array. An array that the problem lacks has none. */
  public int[] variables(Network network) {
    return names.stream().flatMapToInt(name -> named(name, network)).distinct().toArray();
  }

  private static IntStream named(String name, Network network) {
    Problem problem = network.problem();
    return switch (name) {
      case TASKS -> IntStream.of(Schedule.of(network).starts());
      case ITEMS ->
          IntStream.range(0, problem.variables().size())
              .filter(x -> Slopes.of(network).of(x) < 0 && Capacities.of(network).limits(x));
      case ALL, EACH -> IntStream.range(0, problem.variables().size());
      default ->
          problem.arrays().stream()
              .filter(array -> array.name().equals(name))
              .flatMapToInt(array -> IntStream.of(array.cells()))
              .filter(x -> x >= 0);
    };
  }

  /** Itself, or for {@link #EACH}, one set for each array. */
  public List<VariableSet> expanded(Problem problem) {
    if (!names.equals(List.of(EACH))) {
      return List.of(this);
    }
    List<VariableSet> each =
        largestArrays(problem).stream()
            .map(array -> new VariableSet(List.of(array.name())))
            .toList();
    return each.isEmpty() ? List.of(new VariableSet(List.of(ALL))) : each;
  }

  /** In declared order, and without lone variables. */
  public static List<VariableArray> largestArrays(Problem problem) {
    List<VariableArray> arrays =
        problem.arrays().stream().filter(array -> array.cells().length > 1).toList();
    List<VariableArray> largest =
        arrays.stream()
            .sorted(Comparator.comparingInt(array -> -array.cells().length))
            .limit(MOST_ARRAYS)
            .toList();
    return arrays.stream().filter(largest::contains).toList();
  }

  /** The arrays that it names and the problem lacks. */
  public List<String> missingFrom(Problem problem) {
    return names.stream()
        .filter(name -> !WORDS.contains(name))
        .filter(name -> problem.arrays().stream().noneMatch(array -> array.name().equals(name)))
        .toList();
  }
}
