package org.ordino.engine.propagator.connection;

import java.util.Arrays;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Indexing;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on {@code result = table[index]} for a long table of constants, in memory that
 * grows with the table alone. A call pays for the values that have gone since the last.
 */
public final class Lookup extends Propagator {
  /** A table in the terms of two indexings. Searches share it. */
  public static final class Entries {
    /** By index of the first variable, that of the result, or -1. */
    private final int[] images;

    // The indexes with one image form a linked list.
    private final int[] firstSources;
    private final int[] nextSources;

    public Entries(long[] table, long start, Indexing index, Indexing result) {
      images = new int[index.capacity()];
      nextSources = new int[images.length];
      firstSources = new int[result.capacity()];
      Arrays.fill(firstSources, -1);
      for (int a = 0; a < images.length; a++) {
        long place = index.value(a) - start;
        images[a] = place < 0 || place >= table.length ? -1 : result.index(table[(int) place]);
        if (images[a] >= 0) {
          nextSources[a] = firstSources[images[a]];
          firstSources[images[a]] = a;
        }
      }
    }
  }

  private final Entries entries;
  private final int index;
  private final int result;
  private final long[] images;

  // Cells: the two domains as the last call left them, and their sizes, which are 0 before the
  // first.
  private final int seenIndexes;
  private final int seenResults;
  private final int sizes;

  /** The two variables are distinct, and neither is wide. */
  public Lookup(Store store, int index, int result, Entries entries) {
    super(store, new int[] {index, result});
    this.entries = entries;
    this.index = index;
    this.result = result;
    images = new long[domains.indexing(result).words()];
    seenIndexes = cells.allocate(domains.indexing(index).words(), 0);
    seenResults = cells.allocate(images.length, 0);
    sizes = cells.allocate(2, 0);
  }

  @Override
  public boolean propagate() {
    long lostIndexes = cells.get(sizes) - domains.size(index);
    long lostResults = cells.get(sizes + 1) - domains.size(result);
    boolean afresh = cells.get(sizes) == 0 || lostIndexes + lostResults > domains.size(index);
    if (!(afresh
        ? reviseAll()
        : (lostResults == 0 || followResults()) && (lostIndexes == 0 || followIndexes()))) {
      return false;
    }
    remember(index, seenIndexes, sizes);
    remember(result, seenResults, sizes + 1);
    return true;
  }

  private boolean reviseAll() {
    meter.charge(6L * domains.size(index) + 2L * images.length);
    Arrays.fill(images, 0);
    for (int a = domains.firstIndex(index); a >= 0; a = domains.nextIndex(index, a)) {
      int b = entries.images[a];
      if (b >= 0 && domains.hasIndex(result, b)) {
        images[b >> 6] |= 1L << b;
      } else if (!domains.removeIndex(index, a)) {
        return false;
      }
    }
    return domains.keep(result, images);
  }

  private boolean followResults() {
    for (int w = 0; w < images.length; w++) {
      for (long gone = cells.get(seenResults + w) & ~domains.word(result, w);
          gone != 0;
          gone &= gone - 1) {
        int b = (w << 6) + Long.numberOfTrailingZeros(gone);
        for (int a = entries.firstSources[b]; a >= 0; a = entries.nextSources[a]) {
          meter.charge(15);
          if (!domains.removeIndex(index, a)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean followIndexes() {
    for (int w = 0, words = domains.indexing(index).words(); w < words; w++) {
      for (long gone = cells.get(seenIndexes + w) & ~domains.word(index, w);
          gone != 0;
          gone &= gone - 1) {
        int b = entries.images[(w << 6) + Long.numberOfTrailingZeros(gone)];
        meter.charge(15);
        if (domains.hasIndex(result, b) && !hasSource(b) && !domains.removeIndex(result, b)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasSource(int b) {
    for (int a = entries.firstSources[b]; a >= 0; a = entries.nextSources[a]) {
      if (domains.hasIndex(index, a)) {
        return true;
      }
      meter.charge(3);
    }
    return false;
  }

  private void remember(int x, int seen, int size) {
    if (cells.get(size) != domains.size(x)) {
      cells.set(size, domains.size(x));
      int words = domains.indexing(x).words();
      meter.charge(2L * words);
      for (int w = 0; w < words; w++) {
        if (cells.get(seen + w) != domains.word(x, w)) {
          cells.set(seen + w, domains.word(x, w));
        }
      }
    }
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }
}
