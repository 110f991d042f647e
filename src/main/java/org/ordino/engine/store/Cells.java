package org.ordino.engine.store;

import java.util.Arrays;

/** Longs that return to their earlier values on backtracking. */
public final class Cells {
  /** Up to this many cells, copying them all at each level is cheaper than trailing each write. */
  private static final int MOST_COPIED = 160;

  private final boolean copied;

  /** The first so many cells are variables, which are marked as touched when they are restored. */
  private final int variableCount;

  private final TouchedBlocks touched;
  private long[] values;
  private long[] savedInEpoch;
  private int count;
  private long[] history = new long[0];
  private int historyLength;
  private int[] levelStarts = new int[16];
  private int level;
  private long epoch;
  private long lastEpoch;

  /** Empty, to be filled through {@link #allocate} before the search starts. */
  public Cells() {
    copied = false;
    variableCount = 0;
    touched = new TouchedBlocks(0, false);
    values = new long[0];
    savedInEpoch = values;
  }

  /** A fixed set of cells, whose {@link #array} never moves. */
  Cells(long[] initial, int variableCount) {
    this.variableCount = variableCount;
    values = initial.clone();
    count = initial.length;
    copied = count <= MOST_COPIED;
    touched = new TouchedBlocks(variableCount, copied);
    savedInEpoch = new long[copied ? 0 : count];
  }

  /** Adds cells that hold the given value, and returns the index of the first. */
  public int allocate(int length, long value) {
    if (count + length > values.length) {
      values = Arrays.copyOf(values, 2 * (count + length));
      savedInEpoch = Arrays.copyOf(savedInEpoch, values.length);
    }
    Arrays.fill(values, count, count + length, value);
    count += length;
    return count - length;
  }

  long[] array() {
    return values;
  }

  TouchedBlocks touched() {
    return touched;
  }

  boolean isCopied() {
    return copied;
  }

  public long get(int index) {
    return values[index];
  }

  public int getInt(int index) {
    return (int) values[index];
  }

  public void set(int index, long value) {
    // The epoch is 0 where nothing needs saving: at the root, and when levels are copied.
    if (epoch != 0 && savedInEpoch[index] != epoch) {
      savedInEpoch[index] = epoch;
      reserve(2);
      history[historyLength++] = values[index];
      history[historyLength++] = index;
    }
    values[index] = value;
  }

  public void pushLevel() {
    if (level == levelStarts.length) {
      levelStarts = Arrays.copyOf(levelStarts, 2 * level);
    }
    levelStarts[level++] = historyLength;
    if (copied) {
      reserve(count);
      System.arraycopy(values, 0, history, historyLength, count);
      historyLength += count;
    } else {
      epoch = ++lastEpoch;
    }
  }

  public void popLevel() {
    int start = levelStarts[--level];
    if (copied) {
      System.arraycopy(history, start, values, 0, count);
    } else {
      for (int entry = historyLength - 2; entry >= start; entry -= 2) {
        int index = (int) history[entry + 1];
        values[index] = history[entry];
        if (index < variableCount) {
          touched.mark(index);
        }
      }
      epoch = level == 0 ? 0 : ++lastEpoch;
    }
    historyLength = start;
  }

  private void reserve(int length) {
    if (historyLength + length > history.length) {
      history = Arrays.copyOf(history, historyLength + historyLength / 2 + 8 * length);
    }
  }
}
