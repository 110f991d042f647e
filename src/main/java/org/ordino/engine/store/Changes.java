package org.ordino.engine.store;

/**
 * The variables whose changes are still to be propagated. The smallest domain comes out first,
 * which finds failures sooner; equal sizes, and all sizes past 62, come out in order of arrival.
 */
public final class Changes {
  /** In place of an author: several, or one that does not need to be told apart. */
  public static final int ANYONE = -1;

  private static final int BUCKETS = Long.SIZE;

  // One circular list per size; the head of bucket b is the node firstHead + b.
  private final int firstHead;
  private final int[] next;
  private final int[] previous;
  private final byte[] bucketOf;
  private final boolean[] boundsMoved;
  private final int[] authors;
  private long occupied;
  private int stamp;
  private int author = ANYONE;

  Changes(int variableCount) {
    firstHead = variableCount;
    next = new int[variableCount + BUCKETS];
    previous = new int[next.length];
    bucketOf = new byte[variableCount];
    boundsMoved = new boolean[variableCount];
    authors = new int[variableCount];
    for (int head = firstHead; head < next.length; head++) {
      next[head] = head;
      previous[head] = head;
    }
  }

  /** Marks the changes that follow, so that their author need not be woken by them. */
  public void setAuthor(int author) {
    this.author = author;
  }

  /** Differs from an earlier reading if any domain has changed since. */
  public int stamp() {
    return stamp;
  }

  void add(int x, int size, boolean movedBound) {
    stamp++;
    int bucket = Math.min(size, BUCKETS - 1);
    if (bucketOf[x] == 0) {
      boundsMoved[x] = movedBound;
      authors[x] = author;
    } else {
      boundsMoved[x] |= movedBound;
      authors[x] = authors[x] == author ? author : ANYONE;
      if (bucketOf[x] == bucket) {
        return;
      }
      unlink(x);
    }
    int head = firstHead + bucket;
    int last = previous[head];
    next[last] = x;
    previous[x] = last;
    next[x] = head;
    previous[head] = x;
    bucketOf[x] = (byte) bucket;
    occupied |= 1L << bucket;
  }

  private void unlink(int x) {
    int before = previous[x];
    int after = next[x];
    next[before] = after;
    previous[after] = before;
    if (before == after) {
      occupied &= ~(1L << bucketOf[x]);
    }
    bucketOf[x] = 0;
  }

  public boolean isEmpty() {
    return occupied == 0;
  }

  public int poll() {
    int x = next[firstHead + Long.numberOfTrailingZeros(occupied)];
    unlink(x);
    return x;
  }

  /** For the variable just polled: whether its minimum or maximum moved. */
  public boolean movedBound(int x) {
    return boundsMoved[x];
  }

  /** For the variable just polled: who made all of its changes, or {@link #ANYONE}. */
  public int author(int x) {
    return authors[x];
  }

  public void clear() {
    while (occupied != 0) {
      poll();
    }
    author = ANYONE;
  }
}
