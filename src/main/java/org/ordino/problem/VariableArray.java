package org.ordino.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Variables that were declared together under one name. A lone variable is an array without
 * dimensions. Cells are numbered row by row, and a cell may be undefined. Immutable.
 */
public final class VariableArray {
  /** What {@link #cells} holds for a cell without a variable. */
  public static final int UNDEFINED = -1;

  private final String name;
  private final List<Integer> shape;
  private final int first;

  /** The defined cells in increasing order. Null if cell i simply holds variable first + i. */
  private final int @Nullable [] defined;

  private final int @Nullable [] held;

  private VariableArray(
      String name,
      List<Integer> shape,
      int first,
      int @Nullable [] defined,
      int @Nullable [] held) {
    this.name = name;
    this.shape = List.copyOf(shape);
    this.first = first;
    this.defined = defined;
    this.held = held;
  }

  public static VariableArray lone(String name, int variable) {
    return full(name, List.of(), variable);
  }

  /** An array whose cells hold consecutive variables, from the given one on. */
  public static VariableArray full(String name, List<Integer> shape, int first) {
    return new VariableArray(name, shape, first, null, null);
  }

  /** An array in which cell {@code defined[i]} holds {@code variables[i]}. The cells increase. */
  public static VariableArray of(String name, List<Integer> shape, int[] defined, int[] variables) {
    return variables.length > 0 && variables.length == cellCount(shape) && isRun(variables)
        ? full(name, shape, variables[0])
        : new VariableArray(name, shape, UNDEFINED, defined.clone(), variables.clone());
  }

  private static boolean isRun(int[] variables) {
    for (int i = 1; i < variables.length; i++) {
      if (variables[i] != variables[0] + i) {
        return false;
      }
    }
    return true;
  }

  private static int cellCount(List<Integer> shape) {
    int count = 1;
    for (int size : shape) {
      count *= size;
    }
    return count;
  }

  /** Without brackets, as in {@code x}. */
  public String name() {
    return name;
  }

  /** The size of each dimension; empty for a lone variable. */
  public List<Integer> shape() {
    return shape;
  }

  /** The index of each cell's variable, row by row, or {@link #UNDEFINED}. A fresh copy. */
  public int[] cells() {
    if (defined == null || held == null) {
      return variables();
    }
    int[] cells = new int[cellCount(shape)];
    Arrays.fill(cells, UNDEFINED);
    for (int i = 0; i < defined.length; i++) {
      cells[defined[i]] = held[i];
    }
    return cells;
  }

  /** The cells without the undefined ones. A fresh copy. */
  public int[] variables() {
    return held == null ? IntStream.range(first, first + size()).toArray() : held.clone();
  }

  /** How many variables it has. */
  public int size() {
    return held == null ? cellCount(shape) : held.length;
  }

  public boolean isLone() {
    return shape.isEmpty();
  }

  /** Whether each cell is defined. */
  public boolean isFull() {
    return size() == cellCount(shape);
  }

  /** Whether its variables follow one another in the problem, in the order of their cells. */
  public boolean isConsecutive() {
    return held == null || isRun(held);
  }

  public VariableArray renamed(String newName) {
    return new VariableArray(newName, shape, first, defined, held);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VariableArray that
        && name.equals(that.name)
        && shape.equals(that.shape)
        && first == that.first
        && Arrays.equals(defined, that.defined)
        && Arrays.equals(held, that.held);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, shape, first);
  }

  /** As it is declared: {@code s[6][4]}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(name);
    shape.forEach(size -> text.append('[').append(size).append(']'));
    return text.toString();
  }
}
