package org.ordino.evaluation.checkpoint;

/** Where in a journal the record with a key begins: a hash table of at most 64 bytes a key. */
final class OutcomeIndex {
  /** No record begins where the header does. */
  static final long ABSENT = 0;

  private long[] keys = new long[16];
  private long[] positions = new long[16];
  private int size;

  int size() {
    return size;
  }

  long positionOf(long key) {
    return positions[slot(key)];
  }

  /** The first position given for a key stays. Returns whether this is that one. */
  boolean add(long key, long position) {
    int slot = slot(key);
    if (positions[slot] != ABSENT) {
      return false;
    }
    keys[slot] = key;
    positions[slot] = position;
    if (2 * ++size > keys.length) {
      grow();
    }
    return true;
  }

  private int slot(long key) {
    // Keys of format 1 are consecutive, and would fill one long stretch.
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (keys.length - 1);
    while (positions[slot] != ABSENT && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    long[] oldPositions = positions;
    keys = new long[2 * oldKeys.length];
    positions = new long[keys.length];
    size = 0;
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldPositions[i] != ABSENT) {
        add(oldKeys[i], oldPositions[i]);
      }
    }
  }
}
