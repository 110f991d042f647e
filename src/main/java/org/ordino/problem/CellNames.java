package org.ordino.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the arrays of a model whose variables were declared one by one, as in XCSP 2, under names
 * such as {@code m[1][2]}.
 */
public final class CellNames {
  /** The most cells, defined or not, that an array in a readable file may have. */
  private static final int MOST_CELLS = 4_000_000;

  private static final Pattern CELL = Pattern.compile("([^\\[\\]]+)(?:\\[(?:0|[1-9]\\d{0,8})])++");

  private CellNames() {}

  /**
   * Each array stands where its first variable does. Names that make no array together, such as
   * {@code x[0]} and {@code x[0][1]}, stay lone variables.
   */
  public static List<VariableArray> arraysOf(List<Variable> variables) {
    if (variables.stream().noneMatch(variable -> variable.name().endsWith("]"))) {
      return new LoneVariables(List.copyOf(variables));
    }
    Map<String, List<Integer>> byId = new LinkedHashMap<>();
    for (int x = 0; x < variables.size(); x++) {
      String name = variables.get(x).name();
      Matcher cell = CELL.matcher(name);
      byId.computeIfAbsent(cell.matches() ? cell.group(1) : name, id -> new ArrayList<>()).add(x);
    }
    Map<Integer, VariableArray> byFirst = new TreeMap<>();
    byId.forEach(
        (id, members) -> {
          VariableArray array = array(id, members, variables);
          if (array != null) {
            byFirst.put(members.get(0), array);
          } else {
            members.forEach(x -> byFirst.put(x, VariableArray.lone(variables.get(x).name(), x)));
          }
        });
    return List.copyOf(byFirst.values());
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
  private record Cell(int[] indexes, int variable) {}

  private static @Nullable VariableArray array(
      String id, List<Integer> members, List<Variable> variables) {
    List<Cell> cells = new ArrayList<>();
    for (int x : members) {
      cells.add(new Cell(indexes(variables.get(x).name().substring(id.length())), x));
    }
    cells.sort(Comparator.comparing(Cell::indexes, Arrays::compare));
    int[] sizes = new int[cells.get(0).indexes().length];
    int[] previous = {};
    for (Cell cell : cells) {
      if (cell.indexes().length != sizes.length || Arrays.equals(previous, cell.indexes())) {
        return null;
      }
      Arrays.setAll(sizes, d -> Math.max(sizes[d], cell.indexes()[d] + 1));
      previous = cell.indexes();
    }
    if (Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_CELLS) {
      return null;
    }
    return VariableArray.of(
        id,
        Arrays.stream(sizes).boxed().toList(),
        cells.stream().mapToInt(cell -> number(cell.indexes(), sizes)).toArray(),
        cells.stream().mapToInt(Cell::variable).toArray());
  }

  private static int[] indexes(String brackets) {
    String[] parts = brackets.replace("]", "").split("\\[", -1);
    return Arrays.stream(parts).skip(1).mapToInt(Integer::parseInt).toArray();
  }

  private static int number(int[] indexes, int[] sizes) {
    int number = 0;
    for (int d = 0; d < sizes.length; d++) {
      number = number * sizes[d] + indexes[d];
    }
    return number;
  }
}
