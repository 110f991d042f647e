package org.ordino.engine.propagator.alldifferent;

import java.util.Arrays;
import org.ordino.engine.propagator.Exceptions;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.store.Store;

/**
 * Arc consistency on allDifferent (Régin 1994), with exceptions and with sets of values of several
 * words. It leaves fixed variables to a {@link DistinctValues} on the same distinct variables.
 *
 * <p>A Hall set is k variables with k values between them. Only variables that could be in one are
 * matched: those with a small domain and no excepted value. The rest only lose values.
 */
public final class ValueMatching extends Propagator {
  private final ValueNumbers numbers;
  private final Exceptions exceptions;
  private final int words;

  /** Positions of unfixed variables; those to match come first. */
  private final int[] open;

  private final int[] countsBySize;
  private final long[][] values;

  /** By position. Kept across backtracks, as a good first guess. */
  private final int[] matched;

  private final int[] holders;
  private final long[] taken;
  private final long[] unvisited;

  // For both searches: positions in the order of visit, or along the path.
  private final int[] visits;
  private final int[] parents;

  /** Free values, and the visited ones that are in no finished component. */
  private final long[] pending;

  // By depth: the pending values on arrival, and the values of all variables visited from there.
  private final long[][] pendingBefore;
  private final long[][] reached;

  private int openCount;
  private int matchCount;

  public ValueMatching(Store store, int[] scope, ValueNumbers numbers, Exceptions exceptions) {
    super(store, scope);
    this.numbers = numbers;
    this.exceptions = exceptions;
    words = numbers.words();
    open = new int[scope.length];
    countsBySize = new int[scope.length + 1];
    values = new long[scope.length][words];
    matched = new int[scope.length];
    holders = new int[words * Long.SIZE];
    taken = new long[words];
    unvisited = new long[words];
    visits = new int[scope.length];
    parents = new int[scope.length];
    pending = new long[words];
    pendingBefore = new long[scope.length][words];
    reached = new long[scope.length][words];
  }

  @Override
  public boolean propagate() {
    int largest = largestPossibleHallSet();
    if (largest == 0) {
      return true;
    }
    meter.charge((20L + 12L * words) * openCount);
    matchCount = 0;
    for (int k = 0; k < openCount; k++) {
      int i = open[k];
      numbers.read(domains, scope[i], i, values[i]);
      if (domains.size(scope[i]) <= largest && !exceptions.areOpenTo(domains, scope[i], i)) {
        open[k] = open[matchCount];
        open[matchCount++] = i;
      }
    }
    return matchAll() && removeHallValues();
  }

  /** The greatest k such that k unfixed variables have at most k values each, or 0. */
  private int largestPossibleHallSet() {
    Arrays.fill(countsBySize, 0);
    openCount = 0;
    for (int i = 0; i < scope.length; i++) {
      int size = domains.size(scope[i]);
      if (size > 1) {
        open[openCount++] = i;
        countsBySize[Math.min(size, scope.length)]++;
      }
    }
    int largest = 0;
    // A Hall set of all the unfixed variables would leave none to prune.
    for (int k = 2, count = 0; k < openCount; k++) {
      count += countsBySize[k];
      largest = count >= k ? k : largest;
    }
    return largest;
  }

  private boolean matchAll() {
    Arrays.fill(taken, 0);
    int unmatched = 0;
    for (int k = 0; k < matchCount; k++) {
      int i = open[k];
      int value = matched[i];
      if (((values[i][value >> 6] & ~taken[value >> 6]) >>> value & 1) != 0) {
        match(i, value);
      } else {
        open[k] = open[unmatched];
        open[unmatched++] = i;
      }
    }
    for (int k = 0; k < unmatched; k++) {
      if (!augment(open[k])) {
        return false;
      }
    }
    return true;
  }

  private void match(int i, int value) {
    matched[i] = value;
    holders[value] = i;
    taken[value >> 6] |= 1L << value;
  }

  /** Breadth first, to the nearest free value. */
  private boolean augment(int root) {
    System.arraycopy(taken, 0, unvisited, 0, words);
    visits[0] = root;
    for (int head = 0, tail = 1; head < tail; head++) {
      int i = visits[head];
      meter.charge(5 + 3L * words);
      for (int w = 0; w < words; w++) {
        long free = values[i][w] & ~taken[w];
        if (free != 0) {
          shiftAlongPath(root, i, (w << 6) + Long.numberOfTrailingZeros(free));
          return true;
        }
        for (long left = values[i][w] & unvisited[w]; left != 0; left &= left - 1) {
          int holder = holders[(w << 6) + Long.numberOfTrailingZeros(left)];
          parents[holder] = i;
          visits[tail++] = holder;
        }
        unvisited[w] &= ~values[i][w];
      }
    }
    return false;
  }

  private void shiftAlongPath(int root, int end, int free) {
    int value = free;
    for (int i = end; i != root; i = parents[i]) {
      int released = matched[i];
      match(i, value);
      value = released;
    }
    match(root, value);
  }

  private boolean removeHallValues() {
    for (int w = 0; w < words; w++) {
      unvisited[w] = taken[w];
      pending[w] = ~taken[w];
    }
    for (int root = firstUnvisited(taken); root >= 0; root = firstUnvisited(taken)) {
      searchComponents(root);
    }
    for (int k = 0; k < openCount; k++) {
      int i = open[k];
      boolean inHallSet = k < matchCount && (pending[matched[i] >> 6] >>> matched[i] & 1) == 0;
      if (!inHallSet && !keep(i, pending)) {
        return false;
      }
    }
    return true;
  }

  /** Depth first. A variable closes a component if nothing below it reaches an earlier value. */
  private void searchComponents(int root) {
    visit(root, 0);
    for (int depth = 0; depth >= 0; ) {
      int next = firstUnvisited(values[visits[depth]]);
      if (next >= 0) {
        visit(next, ++depth);
        continue;
      }
      long earlier = 0;
      for (int w = 0; w < words; w++) {
        earlier |= reached[depth][w] & pendingBefore[depth][w];
      }
      if (earlier == 0) {
        closeComponent(pendingBefore[depth], reached[depth]);
      } else if (depth > 0) {
        for (int w = 0; w < words; w++) {
          reached[depth - 1][w] |= reached[depth][w];
        }
      }
      depth--;
    }
  }

  private void visit(int value, int depth) {
    visits[depth] = holders[value];
    long[] own = values[holders[value]];
    for (int w = 0; w < words; w++) {
      pendingBefore[depth][w] = pending[w];
      reached[depth][w] = own[w];
    }
    unvisited[value >> 6] &= ~(1L << value);
    pending[value >> 6] |= 1L << value;
  }

  private int firstUnvisited(long[] set) {
    for (int w = 0; w < words; w++) {
      if ((set[w] & unvisited[w]) != 0) {
        return (w << 6) + Long.numberOfTrailingZeros(set[w] & unvisited[w]);
      }
    }
    return -1;
  }

  /** Cannot empty a domain, since each variable keeps its matched value. */
  private void closeComponent(long[] before, long[] component) {
    for (int w = 0; w < words; w++) {
      component[w] = pending[w] & ~before[w];
      pending[w] = before[w];
    }
    for (int w = 0; w < words; w++) {
      for (long left = component[w]; left != 0; left &= left - 1) {
        keep(holders[(w << 6) + Long.numberOfTrailingZeros(left)], component);
      }
    }
  }

  private boolean keep(int i, long[] allowed) {
    for (int w = 0; w < words; w++) {
      for (long gone = values[i][w] & ~allowed[w]; gone != 0; gone &= gone - 1) {
        meter.charge(15);
        int index = numbers.index(i, (w << 6) + Long.numberOfTrailingZeros(gone));
        if (!domains.removeIndex(scope[i], index)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean isIdempotent() {
    return true;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public boolean isRedundant() {
    return true;
  }
}
