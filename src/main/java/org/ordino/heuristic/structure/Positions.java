package org.ordino.heuristic.structure;

import java.util.List;
import org.ordino.engine.Network;
import org.ordino.problem.VariableArray;

/** Where each variable stands in its array. A row is the first index, and a column the last. */
public final class Positions {
  private final int[] arrays;
  private final int[] cells;
  private final int[] rowLengths;
  private final int[] columnCounts;
  private final int[] sizes;

  private Positions(Network network) {
    List<VariableArray> declared = network.problem().arrays();
    arrays = new int[network.problem().variables().size()];
    cells = new int[arrays.length];
    rowLengths = new int[declared.size()];
    columnCounts = new int[declared.size()];
    sizes = new int[declared.size()];
    for (int a = 0; a < sizes.length; a++) {
      List<Integer> shape = declared.get(a).shape();
      int[] members = declared.get(a).cells();
      sizes[a] = members.length;
      rowLengths[a] = shape.isEmpty() ? 1 : members.length / shape.get(0);
      columnCounts[a] = shape.isEmpty() ? 1 : shape.get(shape.size() - 1);
      for (int cell = 0; cell < members.length; cell++) {
        if (members[cell] >= 0) {
          arrays[members[cell]] = a;
          cells[members[cell]] = cell;
        }
      }
    }
  }

  public static Positions of(Network network) {
    return network.shared(Positions.class, Positions::new);
  }

  public int row(int x) {
    return cells[x] / rowLengths[arrays[x]];
  }

  public int column(int x) {
    return cells[x] % columnCounts[arrays[x]];
  }

  /** From 0 up to, but without, 1; and likewise the next two. */
  public double cellShare(int x) {
    return (double) cells[x] / sizes[arrays[x]];
  }

  public double rowShare(int x) {
    return (double) row(x) * rowLengths[arrays[x]] / sizes[arrays[x]];
  }

  public double columnShare(int x) {
    return (double) column(x) / columnCounts[arrays[x]];
  }
}
