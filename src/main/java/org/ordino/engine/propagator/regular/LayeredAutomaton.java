package org.ordino.engine.propagator.regular;

import java.util.Arrays;
import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.store.Bits;
import org.ordino.engine.store.Store;
import org.ordino.problem.Automaton;

/**
 * Arc consistency on regular and mdd of any size, over distinct variables. Each layer keeps the
 * transitions that lie on an accepted path, and is read again only when its variable or the states
 * beside it have changed.
 */
public final class LayeredAutomaton extends IncrementalPropagator {
  private static final int UNKNOWN = -1;

  private final AutomatonLayer[] layers;
  private final Automaton automaton;

  /** By layer: its transitions, the live ones first. */
  private final int[][] live;

  // The first of the cells, by layer, for live transitions, the domain's size and the source
  // states.
  private final int liveCounts;
  private final int sizes;
  private final int stateCounts;

  private final boolean[] shrunk;
  private final long[] marks;
  private final long[] mask;
  private final boolean anyWide;
  private long mark;

  // The layers that this call must look at. The forward sweep may move the last on.
  private int first;
  private int last;

  /** Each layer holds only transitions from states that the layer before it leads to. */
  public LayeredAutomaton(Store store, int[] scope, AutomatonLayer[] layers, Automaton automaton) {
    super(store, scope);
    this.layers = layers;
    this.automaton = automaton;
    live = new int[scope.length][];
    liveCounts = cells.allocate(scope.length, 0);
    sizes = cells.allocate(scope.length, UNKNOWN);
    stateCounts = cells.allocate(scope.length + 1, UNKNOWN);
    int words = 0;
    boolean wide = false;
    for (int i = 0; i < scope.length; i++) {
      live[i] = new int[layers[i].sources.length];
      for (int t = 0; t < live[i].length; t++) {
        live[i][t] = t;
      }
      cells.set(liveCounts + i, live[i].length);
      words = Math.max(words, domains.indexing(scope[i]).words());
      wide |= domains.isWide(scope[i]);
    }
    shrunk = new boolean[scope.length];
    marks = new long[automaton.stateCount()];
    mask = new long[words];
    anyWide = wide;
  }

  @Override
  protected boolean update() {
    first = scope.length;
    last = -1;
    for (int i = nextChange(); i != NONE; i = nextChange()) {
      first = Math.min(first, i);
      last = Math.max(last, i);
    }
    return sweepForwards() && sweepBackwards();
  }

  private boolean sweepForwards() {
    boolean lostSources = false;
    for (int i = first; i < scope.length && (i <= last || lostSources); i++) {
      last = Math.max(last, i);
      meter.charge(5);
      int x = scope[i];
      int before = cells.getInt(liveCounts + i);
      boolean isFirstCall = cells.get(sizes + i) == UNKNOWN;
      if (lostSources) {
        keepMarked(i, layers[i].sources);
      }
      if (domains.size(x) != cells.get(sizes + i) || domains.isWide(x)) {
        keepInDomain(i);
        cells.set(sizes + i, domains.size(x));
      }
      if (isFirstCall && i == scope.length - 1) {
        markFinals();
        keepMarked(i, layers[i].targets);
      }
      int after = cells.getInt(liveCounts + i);
      if (after == 0) {
        return false;
      }
      shrunk[i] = after < before || isFirstCall || domains.isWide(x);
      lostSources = shrunk[i] && markStates(i, layers[i].targets, i + 1);
    }
    return true;
  }

  private boolean sweepBackwards() {
    boolean lostTargets = false;
    for (int i = last; i >= 0 && (i >= first || lostTargets); i--) {
      if (lostTargets) {
        keepMarked(i, layers[i].targets);
      } else if (!shrunk[i]) {
        continue;
      }
      if (!(domains.isWide(scope[i]) ? narrowBounds(i) : keepSupported(i))) {
        return false;
      }
      lostTargets = markStates(i, layers[i].sources, i);
    }
    return true;
  }

  private void markFinals() {
    mark++;
    for (int state : layers[scope.length - 1].targets) {
      if (automaton.isFinal(state)) {
        marks[state] = mark;
      }
    }
  }

  /** Marks one end of the live transitions, and says whether that level has lost a state. */
  private boolean markStates(int i, int[] ends, int level) {
    int[] transitions = live[i];
    int count = cells.getInt(liveCounts + i);
    meter.charge(2L * count);
    mark++;
    int states = 0;
    for (int k = 0; k < count; k++) {
      int state = ends[transitions[k]];
      states += marks[state] == mark ? 0 : 1;
      marks[state] = mark;
    }
    boolean lost = states != cells.get(stateCounts + level);
    cells.set(stateCounts + level, states);
    return lost;
  }

  private void keepMarked(int i, int[] ends) {
    int[] transitions = live[i];
    int count = cells.getInt(liveCounts + i);
    meter.charge(3L * count);
    for (int k = count - 1; k >= 0; k--) {
      int t = transitions[k];
      if (marks[ends[t]] != mark) {
        transitions[k] = transitions[--count];
        transitions[count] = t;
      }
    }
    cells.set(liveCounts + i, count);
  }

  private void keepInDomain(int i) {
    int[] transitions = live[i];
    int count = cells.getInt(liveCounts + i);
    meter.charge(4L * count);
    for (int k = count - 1; k >= 0; k--) {
      int t = transitions[k];
      if (!meets(scope[i], layers[i].lows[t], layers[i].highs[t])) {
        transitions[k] = transitions[--count];
        transitions[count] = t;
      }
    }
    cells.set(liveCounts + i, count);
  }

  private boolean meets(int x, long low, long high) {
    if (domains.isWide(x)) {
      return low <= domains.max(x) && domains.min(x) <= high;
    }
    if (low == high) {
      return domains.hasIndex(x, (int) low);
    }
    for (int w = (int) low >> 6; w <= high >> 6; w++) {
      if ((domains.word(x, w) & Bits.range(w, (int) low, (int) high)) != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean keepSupported(int i) {
    int x = scope[i];
    if (domains.isFixed(x)) {
      return true;
    }
    Arrays.fill(mask, 0, domains.indexing(x).words(), 0);
    int count = cells.getInt(liveCounts + i);
    meter.charge(3L * count);
    for (int k = 0; k < count; k++) {
      int low = (int) layers[i].lows[live[i][k]];
      int high = (int) layers[i].highs[live[i][k]];
      for (int w = low >> 6; w <= high >> 6; w++) {
        mask[w] |= low == high ? 1L << low : Bits.range(w, low, high);
      }
    }
    boolean consistent = domains.keep(x, mask);
    cells.set(sizes + i, domains.size(x));
    return consistent;
  }

  private boolean narrowBounds(int i) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (int k = cells.getInt(liveCounts + i) - 1; k >= 0; k--) {
      low = Math.min(low, layers[i].lows[live[i][k]]);
      high = Math.max(high, layers[i].highs[live[i][k]]);
    }
    return domains.narrowTo(scope[i], low, high);
  }

  @Override
  public boolean isIdempotent() {
    return !anyWide;
  }

  @Override
  public boolean isCostly() {
    return true;
  }
}
