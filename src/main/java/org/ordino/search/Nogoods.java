package org.ordino.search;

import java.util.Arrays;
import org.ordino.engine.Engine;
import org.ordino.engine.store.Blame;
import org.ordino.engine.store.Cells;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.TouchedBlocks;

/**
 * Reduced nld-nogoods (Lecoutre et al. 2007): each refuted decision of the branch left at a restart
 * cannot hold together with the open decisions above it. The nogoods of one branch share those
 * premises, so they take space in proportion to its length. Each watches two literals not yet true.
 */
final class Nogoods {
  private static final int NONE = -1;

  /** The limit grows each time it is met, so a search with a constant cutoff still ends. */
  private static final int FIRST_LIMIT_PER_VARIABLE = 100;

  private static final int GROWTH_PER_VARIABLE = 2;

  // A nogood is a row of ints. A watch is the place of its literal; its list goes on at NEXT more.
  private static final int ROW = 8;
  private static final int NEXT = 2;
  private static final int FIRST_PREMISE = 4;
  private static final int PREMISES_END = 5;
  private static final int CONCLUSION = 6;

  private final Engine engine;
  private final Domains domains;
  private final Cells cells;
  private final Blame blame;
  private final Meter meter;
  private final Literals literals;
  private int[] rows = new int[16 * ROW];
  private int rowsEnd;
  private int watchedEnd;
  private long limit;

  /** How many literals have their lists. */
  private int housed;

  /** By variable: the first watch on its sets and bounds, then on each of its indexes. */
  private final int[][] firstWatches;

  /** The cells that hold the unfixed variables as last seen. The engine reports no changes. */
  private final int seenUnfixed;

  /** By block, the variables with a watched set or bound. */
  private final long[] polled;

  /** By polled variable, the cell with its extent as last seen. */
  private final int[] extentCells;

  private final TouchedBlocks.Reader changed;
  private int steps;

  Nogoods(Engine engine) {
    this.engine = engine;
    domains = engine.store().domains();
    cells = engine.store().cells();
    blame = engine.store().blame();
    meter = engine.store().meter();
    literals = new Literals(domains);
    firstWatches = new int[domains.variableCount()][];
    polled = new long[domains.unfixedWordCount()];
    extentCells = new int[firstWatches.length];
    changed = domains.touchedBlocks().reader();
    limit = (long) FIRST_LIMIT_PER_VARIABLE * firstWatches.length;
    seenUnfixed = cells.allocate(domains.unfixedWordCount(), 0);
  }

  void attachTo(Search search) {
    search.propagateBy(this::propagate);
    search.hooks().beforeRestart(exhausted -> record(search.branch(), exhausted));
    search.hooks().afterRestart(this::watchRecorded);
  }

  /**
   * Takes the nogoods of a branch that is about to be left.
   *
   * @param last the position of an open decision that has just been found to fail
   */
  void record(Branch branch, int last) {
    int firstPremise = literals.count();
    for (int position = 0; position < last; position++) {
      if (!branch.get(position).isRefuted()) {
        literals.add(branch.get(position));
      }
    }
    int premisesEnd = firstPremise;
    for (int position = 0; position <= last; position++) {
      if (position < last && !branch.get(position).isRefuted()) {
        premisesEnd++;
      } else {
        addRow(firstPremise, premisesEnd, literals.add(branch.get(position)));
      }
    }
    meter.charge(20L * branch.length());
  }

  private void addRow(int firstPremise, int premisesEnd, int conclusion) {
    if (rowsEnd == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rowsEnd);
    }
    rows[rowsEnd + FIRST_PREMISE] = firstPremise;
    rows[rowsEnd + PREMISES_END] = premisesEnd;
    rows[rowsEnd + CONCLUSION] = conclusion;
    rowsEnd += ROW;
  }

  /** Back at the root: puts what was recorded into force. False if that refutes the root. */
  boolean watchRecorded() {
    for (int w = 0; w < domains.unfixedWordCount(); w++) {
      cells.set(seenUnfixed + w, cells.get(seenUnfixed + w) | domains.unfixedWord(w));
    }
    for (; housed < literals.count(); housed++) {
      makeRoomFor(housed);
    }
    if (watchedEnd / ROW > limit) {
      limit += (long) GROWTH_PER_VARIABLE * firstWatches.length;
      forgetLongerHalf();
      renumberLiterals();
    }
    changed.markAll();
    blame.set(Blame.LEARNED, -1);
    for (; watchedEnd < rowsEnd; watchedEnd += ROW) {
      int row = watchedEnd;
      int first = notTrue(row, NONE);
      int second = first == NONE ? NONE : notTrue(row, first);
      if (second == NONE) {
        if (!literals.makeFalse(first == NONE ? rows[row + CONCLUSION] : first)) {
          return settle(false);
        }
      } else if (!literals.isFalse(first)) {
        watch(row, first);
        watch(row + 1, second);
      }
    }
    return settle(true);
  }

  /** Spares those just recorded, and of equal lengths the newer. Leaves none watched. */
  private void forgetLongerHalf() {
    long[] ranks = new long[watchedEnd / ROW];
    for (int row = 0; row < watchedEnd; row += ROW) {
      ranks[row / ROW] = rank(row);
    }
    Arrays.sort(ranks);
    int end = 0;
    for (int row = 0; row < rowsEnd; row += ROW) {
      if (row >= watchedEnd || rank(row) <= ranks[ranks.length / 2]) {
        System.arraycopy(rows, row, rows, end, ROW);
        end += ROW;
      }
    }
    rowsEnd = end;
    watchedEnd = 0;
    for (int[] lists : firstWatches) {
      if (lists != null) {
        Arrays.fill(lists, NONE);
      }
    }
    meter.charge(60L * ranks.length);
  }

  private long rank(int row) {
    return ((long) (rows[row + PREMISES_END] - rows[row + FIRST_PREMISE]) << 32) - row;
  }

  /** Drops the literals that no nogood has any more. */
  private void renumberLiterals() {
    boolean[] used = new boolean[literals.count()];
    for (int row = 0; row < rowsEnd; row += ROW) {
      Arrays.fill(used, rows[row + FIRST_PREMISE], rows[row + PREMISES_END], true);
      used[rows[row + CONCLUSION]] = true;
    }
    int[] numbers = literals.retain(used);
    for (int row = 0; row < rowsEnd; row += ROW) {
      for (int field = FIRST_PREMISE; field <= CONCLUSION; field++) {
        rows[row + field] = numbers[rows[row + field]];
      }
    }
    housed = literals.count();
    meter.charge(4L * used.length);
  }

  /** Runs the engine and the nogoods until neither removes a value. False on a wipe-out. */
  boolean propagate() {
    while (engine.propagate()) {
      if (watchedEnd == 0) {
        return true;
      }
      blame.set(Blame.LEARNED, -1);
      if (!settle(wakeChanged())) {
        return false;
      }
      if (domains.changes().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean settle(boolean consistent) {
    if (!consistent) {
      domains.changes().clear();
    }
    meter.charge(10 + steps);
    steps = 0;
    return consistent;
  }

  private boolean wakeChanged() {
    for (int w = changed.first(); w >= 0; w = changed.next()) {
      steps++;
      if (!wakeFixed(w) || !wakePolled(w)) {
        return false;
      }
    }
    return true;
  }

  private boolean wakeFixed(int w) {
    long now = domains.unfixedWord(w);
    long fixed = cells.get(seenUnfixed + w) & ~now;
    if (fixed != 0) {
      cells.set(seenUnfixed + w, now);
    }
    for (; fixed != 0; fixed &= fixed - 1) {
      int x = (w << 6) + Long.numberOfTrailingZeros(fixed);
      int[] lists = firstWatches[x];
      steps += 3;
      if (lists != null && lists.length > 1 && !wake(lists, 1 + domains.firstIndex(x))) {
        return false;
      }
    }
    return true;
  }

  private boolean wakePolled(int w) {
    steps += 4 * Long.bitCount(polled[w]);
    for (long left = polled[w]; left != 0; left &= left - 1) {
      int x = (w << 6) + Long.numberOfTrailingZeros(left);
      long extent = domains.isWide(x) ? domains.max(x) - domains.min(x) : domains.size(x);
      if (extent != cells.get(extentCells[x])) {
        cells.set(extentCells[x], extent);
        if (!wake(firstWatches[x], 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Moves each watch of a list off its literal if that is true, or else prunes by its nogood. */
  private boolean wake(int[] lists, int list) {
    int watch = lists[list];
    // The list is built anew, because a watch may move to another literal of this same list.
    lists[list] = NONE;
    boolean consistent = true;
    while (watch != NONE) {
      int next = rows[watch + NEXT];
      int other = rows[watch ^ 1];
      int replacement = NONE;
      steps += 8;
      if (consistent && !literals.isFalse(other) && (list > 0 || literals.isTrue(rows[watch]))) {
        replacement = notTrue(watch & -ROW, other);
        consistent = replacement != NONE || literals.makeFalse(other);
      }
      if (replacement == NONE) {
        rows[watch + NEXT] = lists[list];
        lists[list] = watch;
      } else {
        watch(watch, replacement);
      }
      watch = next;
    }
    return consistent;
  }

  /** The deepest literal of a nogood that is not true, but for one. Those are the last to be. */
  private int notTrue(int row, int except) {
    int conclusion = rows[row + CONCLUSION];
    if (conclusion != except && !literals.isTrue(conclusion)) {
      return conclusion;
    }
    int first = rows[row + FIRST_PREMISE];
    for (int literal = rows[row + PREMISES_END] - 1; literal >= first; literal--) {
      steps += 3;
      if (literal != except && !literals.isTrue(literal)) {
        return literal;
      }
    }
    return NONE;
  }

  private void watch(int watch, int literal) {
    int[] lists = firstWatches[literals.variable(literal)];
    int list = 1 + literals.index(literal);
    rows[watch] = literal;
    rows[watch + NEXT] = lists[list];
    lists[list] = watch;
    steps += 6;
  }

  /** Makes the lists that a watch on the literal would need, so that no node has to. */
  private void makeRoomFor(int literal) {
    int x = literals.variable(literal);
    int length = 2 + literals.index(literal);
    if (firstWatches[x] == null || firstWatches[x].length < length) {
      int[] lists = new int[length == 1 ? 1 : 1 + domains.indexing(x).capacity()];
      Arrays.fill(lists, NONE);
      lists[0] = firstWatches[x] == null ? NONE : firstWatches[x][0];
      firstWatches[x] = lists;
    }
    if (length == 1 && (polled[x >> 6] >>> x & 1) == 0) {
      polled[x >> 6] |= 1L << x;
      extentCells[x] = cells.allocate(1, -1);
    }
  }
}
