package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.TextScanner;

/** The sizes of an array, whose cells are numbered row by row. A lone variable has no sizes. */
final class ArrayShape {
  static final ArrayShape SCALAR = new ArrayShape(new int[0]);

  /** The cells that a reference such as {@code m[1][2..4][]} picks, row by row. */
  static final class Selection {
    final int[] cells;

    /** The widths of the dimensions written as a range or as {@code []}. */
    final List<Integer> widths;

    final boolean endsInRange;

    Selection(int[] cells, List<Integer> widths, boolean endsInRange) {
      this.endsInRange = endsInRange;
      this.cells = cells;
      this.widths = widths;
    }
  }

  private final int[] sizes;

  private ArrayShape(int[] sizes) {
    this.sizes = sizes;
  }

  /** Reads sizes such as {@code [3][4]}. */
  static ArrayShape parse(TextScanner in) {
    int[] sizes = {};
    long cells = 1;
    do {
      in.expect('[');
      long size = in.integer();
      in.expect(']');
      if (size < 0) {
        throw in.malformed("an array cannot have the size " + size + ".");
      }
      if (size > ReadLimits.VARIABLES || cells * size > ReadLimits.VARIABLES) {
        throw ReadLimits.exceeded(in.line(), ReadLimits.VARIABLES, "variables");
      }
      if (sizes.length == ReadLimits.DIMENSIONS) {
        throw ReadLimits.exceeded(in.line(), ReadLimits.DIMENSIONS, "dimensions");
      }
      cells *= size;
      sizes = Arrays.copyOf(sizes, sizes.length + 1);
      sizes[sizes.length - 1] = (int) size;
    } while (!in.atEnd());
    return new ArrayShape(sizes);
  }

  static ArrayShape of(List<Integer> sizes) {
    return new ArrayShape(sizes.stream().mapToInt(Integer::intValue).toArray());
  }

  List<Integer> sizes() {
    return sizes.length == 0 ? List.of() : Arrays.stream(sizes).boxed().toList();
  }

  int dimensions() {
    return sizes.length;
  }

  int cellCount() {
    int count = 1;
    for (int size : sizes) {
      count *= size;
    }
    return count;
  }

  boolean hasSizesOf(ArrayShape other) {
    return Arrays.equals(sizes, other.sizes);
  }

  String cellName(String id, int cell) {
    StringBuilder name = new StringBuilder(id);
    int stride = cellCount();
    for (int size : sizes) {
      stride /= size;
      name.append('[').append(cell / stride % size).append(']');
    }
    return name.toString();
  }

  /** Reads the brackets that follow the array's id. */
  Selection select(String id, TextScanner in) {
    int[] cells = {0};
    boolean isRange = false;
    List<Integer> widths = new ArrayList<>(0);
    for (int size : sizes) {
      if (in.peekAdjacent() != '[') {
        throw wrongDimensions(id, in);
      }
      in.expect('[');
      long low = 0;
      long high = size - 1L;
      isRange = true;
      if (in.peek() != ']') {
        low = in.integer();
        isRange = in.peek() == '.';
        high = in.rangeEnd(low);
        if (low < 0 || high >= size) {
          throw in.malformed(
              "the index "
                  + (low < 0 ? low : high)
                  + " is outside "
                  + id
                  + ", where it runs from 0 to "
                  + (size - 1)
                  + ".");
        }
      }
      in.expect(']');
      int width = (int) (high - low + 1);
      if (isRange) {
        widths.add(width);
      }
      int[] longer = new int[cells.length * width];
      for (int i = 0; i < longer.length; i++) {
        longer[i] = cells[i / width] * size + (int) low + i % width;
      }
      cells = longer;
    }
    if (in.peekAdjacent() == '[') {
      throw wrongDimensions(id, in);
    }
    return new Selection(cells, widths, isRange);
  }

  private ReadFault wrongDimensions(String id, TextScanner in) {
    return in.malformed(
        sizes.length == 0
            ? id + " is not an array. Remove the index."
            : id
                + " is an array. Give one index for each dimension, or write "
                + id
                + "[]".repeat(sizes.length)
                + " for all of it.");
  }
}
