package org.ordino.engine.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.ordino.problem.Domain;
import org.ordino.problem.UnsupportedException;

/**
 * Where each variable's domain lives among the cells, and their values at the root.
 *
 * <p>Cell x holds the bits of a narrow variable, and the size of any other. The others have a block
 * further on: the two bounds, as indexes or for a wide variable as values, then the bits, or for a
 * wide variable the head of its holes. Between the two lie one bit per variable that is still to be
 * decided, the count of those, and the count of holes.
 */
public final class Layout {
  static final long LISTED = Long.MIN_VALUE;

  private static final int MOST_CELLS = 1 << 27;

  final Indexing[] indexings;
  final int[] blocks;
  final long[] initial;

  /** A value is its variable's base plus its index, unless the base is {@link #LISTED}. */
  final long[] bases;

  final boolean[] wide;

  /** By cell of bits, its variable. */
  final int[] owners;

  private final List<Domain> rootDomains;
  private final BitSet decided;

  /**
   * Lays the variables out.
   *
   * @param rootDomains none empty, each within its indexing's domain
   * @param decided the variables that the search may branch on
   */
  public Layout(List<Indexing> indexings, List<Domain> rootDomains, BitSet decided) {
    this.indexings = indexings.toArray(new Indexing[0]);
    int count = indexings.size();
    blocks = new int[count];
    this.rootDomains = List.copyOf(rootDomains);
    this.decided = decided;
    bases = new long[count];
    wide = new boolean[count];
    int length = unfixedCountCell() + 2;
    for (int x = 0; x < count; x++) {
      wide[x] = this.indexings[x].isWide();
      bases[x] = wide[x] ? 0 : this.indexings[x].isByOffset() ? this.indexings[x].value(0) : LISTED;
      if (!this.indexings[x].isNarrow()) {
        blocks[x] = length;
        length += 2 + Math.max(1, this.indexings[x].words());
        if (length > MOST_CELLS) {
          throw new UnsupportedException(
              "the domains need more than 1 GiB of bit sets, which is past Ordino's limit.");
        }
      }
    }
    initial = new long[length];
    owners = new int[length];
    for (int x = 0; x < count; x++) {
      fill(x, rootDomains.get(x));
      if (decided.get(x) && rootDomains.get(x).size() > 1) {
        initial[count + (x >> 6)] |= 1L << x;
        initial[unfixedCountCell()]++;
      }
    }
  }

  private void fill(int x, Domain domain) {
    Indexing indexing = indexings[x];
    long[] mask = indexing.isWide() ? new long[0] : indexing.maskOf(domain);
    if (indexing.isNarrow()) {
      initial[x] = mask[0];
      return;
    }
    initial[x] = Math.min(domain.size(), Integer.MAX_VALUE);
    initial[blocks[x]] = indexing.isWide() ? domain.min() : indexing.index(domain.min());
    initial[blocks[x] + 1] = indexing.isWide() ? domain.max() : indexing.index(domain.max());
    System.arraycopy(mask, 0, initial, blocks[x] + 2, mask.length);
    Arrays.fill(owners, blocks[x] + 2, blocks[x] + 2 + mask.length, x);
  }

  int unfixedCountCell() {
    return indexings.length + (indexings.length + Long.SIZE - 1) / Long.SIZE;
  }

  /** The same with so many more auxiliary variables, each of the values 0 and 1. */
  public Layout withBooleans(int more) {
    Domain both = Domain.range(0, 1);
    List<Indexing> allIndexings = new ArrayList<>(Arrays.asList(indexings));
    allIndexings.addAll(Collections.nCopies(more, Indexing.enumerated(both)));
    List<Domain> allDomains = new ArrayList<>(rootDomains);
    allDomains.addAll(Collections.nCopies(more, both));
    return new Layout(allIndexings, allDomains, decided);
  }

  /** The count of variables, auxiliary ones included. */
  public int variableCount() {
    return indexings.length;
  }

  /** Whether the variable has one value before any propagation. */
  public boolean startsFixed(int x) {
    return (blocks[x] == 0 ? Long.bitCount(initial[x]) : initial[x]) == 1;
  }

  public Indexing indexing(int x) {
    return indexings[x];
  }
}
