package org.ordino.engine.store;

import org.ordino.problem.Domain;

/**
 * The current domains. A reduction returns false if it would empty the domain, which it then leaves
 * as it was. Methods that take or give an index are for variables that are not wide.
 *
 * <p>A wide variable keeps its bounds and a few holes. Removing a value between the bounds may do
 * nothing, so a propagator must test the constraint itself once the variable is fixed.
 */
public final class Domains {
  private final Indexing[] indexings;
  private final int[] blocks;
  private final Cells cells;
  private final long[] words;
  private final int count;
  private final Changes changes;
  private final Blame blame;
  private final long[] bases;
  private final boolean[] wide;
  private final int unfixedCountCell;
  private final TouchedBlocks touched;
  private final RemovedBits removedBits;
  private final Holes holes;

  Domains(Layout layout, Blame blame) {
    indexings = layout.indexings;
    blocks = layout.blocks;
    cells = new Cells(layout.initial, indexings.length);
    words = cells.array();
    count = indexings.length;
    changes = new Changes(count);
    this.blame = blame;
    bases = layout.bases;
    wide = layout.wide;
    unfixedCountCell = layout.unfixedCountCell();
    touched = cells.touched();
    removedBits = new RemovedBits(layout, words, touched);
    holes = new Holes(cells, unfixedCountCell + 1);
  }

  void pushLevel() {
    cells.pushLevel();
    if (!cells.isCopied()) {
      removedBits.pushLevel();
    }
  }

  void popLevel() {
    cells.popLevel();
    if (!cells.isCopied()) {
      removedBits.popLevel();
    }
  }

  public TouchedBlocks touchedBlocks() {
    return touched;
  }

  public Changes changes() {
    return changes;
  }

  /** The cells of a {@link Layout} that is copied at each level, and so may be written directly. */
  public long[] copiedWords() {
    if (!cells.isCopied()) {
      throw new IllegalStateException("these domains are trailed");
    }
    return words;
  }

  /** The count of variables, auxiliary ones included. */
  public int variableCount() {
    return count;
  }

  public Indexing indexing(int x) {
    return indexings[x];
  }

  public boolean isNarrow(int x) {
    return blocks[x] == 0;
  }

  public boolean isWide(int x) {
    return wide[x];
  }

  /** Capped at the greatest int. */
  public int size(int x) {
    return blocks[x] == 0 ? Long.bitCount(words[x]) : (int) words[x];
  }

  public boolean isFixed(int x) {
    return size(x) == 1;
  }

  /** Which of the variables 64w to 64w + 63 are open to branching and not yet fixed. */
  public long unfixedWord(int w) {
    return words[count + w];
  }

  /** How many variables are open to branching and not yet fixed. */
  public int unfixedCount() {
    if (!cells.isCopied()) {
      return (int) words[unfixedCountCell];
    }
    int unfixed = 0;
    for (int w = 0; w < unfixedWordCount(); w++) {
      unfixed += Long.bitCount(unfixedWord(w));
    }
    return unfixed;
  }

  public int unfixedWordCount() {
    return (count + Long.SIZE - 1) >> 6;
  }

  /** The first unfixed variable open to branching at or after the given one, or -1. */
  public int nextUnfixed(int from) {
    return Bits.next(words, count, unfixedWordCount(), from);
  }

  /** The domain of a narrow variable. */
  public long bits(int x) {
    return words[x];
  }

  /** The bits of the indexes 64w to 64w + 63. */
  public long word(int x, int w) {
    return blocks[x] == 0 ? words[x] : words[blocks[x] + 2 + w];
  }

  public int firstIndex(int x) {
    return blocks[x] == 0 ? Long.numberOfTrailingZeros(words[x]) : (int) words[blocks[x]];
  }

  public int lastIndex(int x) {
    return blocks[x] == 0 ? 63 - Long.numberOfLeadingZeros(words[x]) : (int) words[blocks[x] + 1];
  }

  /** The next index in the domain after the given one, or -1. */
  public int nextIndex(int x, int index) {
    if (blocks[x] == 0) {
      long later = words[x] & (-2L << index);
      return later == 0 ? -1 : Long.numberOfTrailingZeros(later);
    }
    return Bits.next(words, blocks[x] + 2, (lastIndex(x) >> 6) + 1, index + 1);
  }

  public boolean hasIndex(int x, int index) {
    return (word(x, index >> 6) >>> index & 1) != 0;
  }

  public long valueAt(int x, int index) {
    return bases[x] == Layout.LISTED ? indexings[x].value(index) : bases[x] + index;
  }

  /** The least value, which for a fixed variable is its value. */
  public long min(int x) {
    long first = blocks[x] == 0 ? Long.numberOfTrailingZeros(words[x]) : words[blocks[x]];
    return bases[x] == Layout.LISTED ? indexings[x].value((int) first) : bases[x] + first;
  }

  public long max(int x) {
    long last = blocks[x] == 0 ? 63 - Long.numberOfLeadingZeros(words[x]) : words[blocks[x] + 1];
    return bases[x] == Layout.LISTED ? indexings[x].value((int) last) : bases[x] + last;
  }

  public boolean contains(int x, long value) {
    Indexing indexing = indexings[x];
    if (indexing.isWide()) {
      return min(x) <= value
          && value <= max(x)
          && indexing.domain().contains(value)
          && !holes.contains(blocks[x] + 2, value);
    }
    int index = indexing.index(value);
    return index >= 0 && hasIndex(x, index);
  }

  public boolean assign(int x, long value) {
    return narrowTo(x, value, value);
  }

  public boolean setMin(int x, long min) {
    return min <= min(x) || narrowTo(x, min, Domain.MAX_MAGNITUDE);
  }

  public boolean setMax(int x, long max) {
    return max >= max(x) || narrowTo(x, -Domain.MAX_MAGNITUDE, max);
  }

  /** Removes the values outside min..max. */
  public boolean narrowTo(int x, long min, long max) {
    long oldMin = min(x);
    long oldMax = max(x);
    if (min <= oldMin && oldMax <= max) {
      return true;
    }
    long low = Math.max(min, oldMin);
    long high = Math.min(max, oldMax);
    if (low > high) {
      return blame.wipeOut(x);
    }
    if (wide[x]) {
      return narrowWide(x, low, high);
    }
    return bases[x] == Layout.LISTED
        ? keepIndexRange(x, indexings[x].ceilingIndex(low), indexings[x].ceilingIndex(high + 1) - 1)
        : keepIndexRange(x, (int) (low - bases[x]), (int) (high - bases[x]));
  }

  public boolean remove(int x, long value) {
    if (isWide(x)) {
      return value == min(x)
          ? setMin(x, value + 1)
          : value == max(x) ? setMax(x, value - 1) : punch(x, value);
    }
    int index = indexings[x].index(value);
    return index < 0 || removeIndex(x, index);
  }

  public boolean assignIndex(int x, int index) {
    return blocks[x] == 0 ? keepBits(x, 1L << index) : keepIndexRange(x, index, index);
  }

  public boolean removeIndex(int x, int index) {
    if (blocks[x] == 0) {
      return keepBits(x, ~(1L << index));
    }
    if (!hasIndex(x, index)) {
      return true;
    }
    return words[x] == 1 ? blame.wipeOut(x) : settle(x, keepInWord(x, index >> 6, ~(1L << index)));
  }

  /** Intersects the domain of a narrow variable with a mask of indexes. */
  public boolean keepBits(int x, long mask) {
    long before = words[x];
    long after = before & mask;
    if (after == before) {
      return true;
    }
    if (after == 0) {
      return blame.wipeOut(x);
    }
    cells.set(x, after);
    long gone = before ^ after;
    // The lowest bit went if it is in gone; the highest went if gone is the greater number.
    boolean movedBound = (gone & -before) != 0 || Long.compareUnsigned(gone, after) > 0;
    return changed(x, Long.bitCount(after), Long.bitCount(gone), movedBound);
  }

  /** Intersects the domain with a mask of indexes, one word for each 64 of them. */
  public boolean keep(int x, long[] mask) {
    if (blocks[x] == 0) {
      return keepBits(x, mask[0]);
    }
    int first = firstIndex(x) >> 6;
    int last = lastIndex(x) >> 6;
    long kept = 0;
    for (int w = first; w <= last; w++) {
      kept |= word(x, w) & mask[w];
    }
    if (kept == 0) {
      return blame.wipeOut(x);
    }
    int removed = 0;
    for (int w = first; w <= last; w++) {
      removed += keepInWord(x, w, mask[w]);
    }
    return settle(x, removed);
  }

  /** Queues the variable as if its bounds had moved. */
  public void touch(int x) {
    changes.add(x, size(x), true);
    touched.mark(x);
  }

  private boolean keepIndexRange(int x, int from, int to) {
    if (blocks[x] == 0) {
      return keepBits(x, Bits.range(0, from, to));
    }
    int firstKept = nextIndex(x, from - 1);
    if (firstKept < 0 || firstKept > to) {
      return blame.wipeOut(x);
    }
    int removed = 0;
    int last = lastIndex(x) >> 6;
    for (int w = firstIndex(x) >> 6; w <= from >> 6; w++) {
      removed += keepInWord(x, w, Bits.range(w, from, to));
    }
    for (int w = to >> 6; w <= last; w++) {
      removed += keepInWord(x, w, Bits.range(w, from, to));
    }
    return settle(x, removed);
  }

  private int keepInWord(int x, int w, long mask) {
    int cell = blocks[x] + 2 + w;
    long gone = words[cell] & ~mask;
    if (gone != 0) {
      words[cell] ^= gone;
      removedBits.add(cell, gone);
    }
    return Long.bitCount(gone);
  }

  /** Brings the size and bounds of a many-word domain up to date with its bits. */
  private boolean settle(int x, int removed) {
    if (removed == 0) {
      return true;
    }
    int block = blocks[x];
    boolean movedBound = false;
    if (!hasIndex(x, firstIndex(x))) {
      words[block] = nextIndex(x, firstIndex(x));
      movedBound = true;
    }
    if (!hasIndex(x, lastIndex(x))) {
      words[block + 1] = Bits.last(words, block + 2, lastIndex(x) >> 6);
      movedBound = true;
    }
    words[x] -= removed;
    return changed(x, (int) words[x], removed, movedBound);
  }

  private boolean narrowWide(int x, long min, long max) {
    Domain domain = indexings[x].domain();
    int head = blocks[x] + 2;
    if (domain.rangeCount() == 1 && words[head] == 0) {
      return setBounds(x, min, max, max - min + 1);
    }
    long first = domain.countBelow(min);
    long end = domain.countBelow(max + 1);
    while (first < end && holes.contains(head, domain.valueAt(first))) {
      first++;
    }
    while (first < end && holes.contains(head, domain.valueAt(end - 1))) {
      end--;
    }
    if (first >= end) {
      return blame.wipeOut(x);
    }
    long low = domain.valueAt(first);
    long high = domain.valueAt(end - 1);
    return setBounds(x, low, high, end - first - holes.countWithin(head, low, high));
  }

  private boolean setBounds(int x, long min, long max, long values) {
    int size = (int) Math.min(values, Integer.MAX_VALUE);
    int removed = Math.max(1, size(x) - size);
    cells.set(x, size);
    if (min != words[blocks[x]]) {
      cells.set(blocks[x], min);
    }
    if (max != words[blocks[x] + 1]) {
      cells.set(blocks[x] + 1, max);
    }
    return changed(x, size, removed, true);
  }

  /** Takes a value that is not a bound from a wide variable, if there is room to note it. */
  private boolean punch(int x, long value) {
    if (!contains(x, value) || !holes.add(blocks[x] + 2, value)) {
      return true;
    }
    cells.set(x, size(x) == Integer.MAX_VALUE ? size(x) : size(x) - 1);
    return changed(x, size(x), 1, false);
  }

  private boolean changed(int x, int size, int removed, boolean movedBound) {
    int cell = count + (x >> 6);
    if (size == 1 && (words[cell] >>> x & 1) != 0) {
      cells.set(cell, words[cell] & ~(1L << x));
      cells.set(unfixedCountCell, words[unfixedCountCell] - 1);
    }
    touched.mark(x);
    changes.add(x, size, movedBound);
    blame.reportPruning(x, removed);
    return true;
  }
}
