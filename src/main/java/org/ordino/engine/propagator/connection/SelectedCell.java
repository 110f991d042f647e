package org.ordino.engine.propagator.connection;

import java.util.Arrays;
import org.ordino.engine.propagator.Projection;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;
import org.ordino.problem.Domain;

/**
 * Arc consistency on {@code matrix[row][column] = result}; a list is a matrix of one row. The scope
 * is the cells, row after row, then the row, the column and the result. The two indexes are not
 * wide, and point inside the matrix.
 */
public final class SelectedCell extends Propagator {
  private final int width;
  private final long startRow;
  private final long startColumn;
  private final int row;
  private final int column;
  private final int result;
  private final long[] columnsMet;
  private final long[] valuesMet;
  private final long[] bits;

  /** For a wide result, the bounds of the cells that can equal it. */
  private long least;

  private long most;

  public SelectedCell(Store store, int[] scope, int width, long startRow, long startColumn) {
    super(store, scope);
    this.width = width;
    this.startRow = startRow;
    this.startColumn = startColumn;
    row = scope[scope.length - 3];
    column = scope[scope.length - 2];
    result = scope[scope.length - 1];
    columnsMet = new long[domains.indexing(column).words()];
    valuesMet = new long[domains.indexing(result).words()];
    bits = new long[valuesMet.length];
  }

  @Override
  public boolean propagate() {
    Arrays.fill(columnsMet, 0);
    Arrays.fill(valuesMet, 0);
    least = Domain.MAX_MAGNITUDE;
    most = -Domain.MAX_MAGNITUDE;
    // Read once: an index may be the result too, and so be fixed on the way.
    boolean resultFixed = domains.isFixed(result);
    for (int i = domains.firstIndex(row); i >= 0; i = domains.nextIndex(row, i)) {
      if (!scanRow(i, resultFixed) && !domains.removeIndex(row, i)) {
        return false;
      }
    }
    if (!domains.keep(column, columnsMet) || !(resultFixed || narrowResult())) {
      return false;
    }
    return !domains.isFixed(row)
        || !domains.isFixed(column)
        || confine(
            domains,
            cell(domains.firstIndex(row), domains.firstIndex(column)),
            result,
            bits,
            meter);
  }

  private int cell(int i, int j) {
    long rowsBefore = domains.valueAt(row, i) - startRow;
    return scope[(int) (rowsBefore * width + (domains.valueAt(column, j) - startColumn))];
  }

  /** Whether some cell of the row can equal the result. */
  private boolean scanRow(int i, boolean resultFixed) {
    meter.charge(6L * domains.size(column));
    long value = domains.min(result);
    boolean met = false;
    for (int j = domains.firstIndex(column); j >= 0; j = domains.nextIndex(column, j)) {
      int x = cell(i, j);
      if (resultFixed ? domains.contains(x, value) : addValuesOf(x)) {
        columnsMet[j >> 6] |= 1L << j;
        met = true;
      }
    }
    return met;
  }

  /** Whether the variable shares a value with the result. */
  private boolean addValuesOf(int x) {
    if (domains.isWide(result)) {
      long low = Math.max(domains.min(x), domains.min(result));
      long high = Math.min(domains.max(x), domains.max(result));
      if (low <= high) {
        least = Math.min(least, low);
        most = Math.max(most, high);
      }
      return low <= high;
    }
    Projection.read(domains, x, domains.indexing(result), bits, meter);
    long shared = 0;
    for (int w = 0; w < bits.length; w++) {
      shared |= bits[w] & domains.word(result, w);
      valuesMet[w] |= bits[w];
    }
    return shared != 0;
  }

  private boolean narrowResult() {
    return domains.isWide(result)
        ? domains.narrowTo(result, least, most)
        : domains.keep(result, valuesMet);
  }

  /** Keeps x within the result's values. The bits are scratch, as long as the result's. */
  static boolean confine(Domains domains, int x, int result, long[] bits, Meter meter) {
    if (domains.isWide(x) || domains.isWide(result) || domains.isFixed(result)) {
      return domains.narrowTo(x, domains.min(result), domains.max(result));
    }
    Indexing indexing = domains.indexing(result);
    Projection.read(domains, result, indexing, bits, meter);
    return Projection.keep(domains, x, indexing, bits, meter);
  }
}
