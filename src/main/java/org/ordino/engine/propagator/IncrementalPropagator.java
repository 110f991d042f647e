package org.ordino.engine.propagator;

import org.ordino.engine.store.Store;

/**
 * A propagator that is told which of its variables have changed, so that a call costs what changed
 * and not what stayed. Whatever it remembers of the domains lies in cells.
 *
 * <p>A position may be given though it has not changed. If the propagator is idempotent, it is not
 * told of its own changes, and must take them in before it returns.
 */
public abstract class IncrementalPropagator extends Propagator {
  protected static final int NONE = -1;

  private final int[] changed;
  private final boolean[] isChanged;
  private int count;
  private boolean informed;

  protected IncrementalPropagator(Store store, int[] scope) {
    super(store, scope);
    changed = new int[scope.length];
    isChanged = new boolean[scope.length];
    noteAll();
  }

  /** The caller promises to note every change from now on. Until then, all positions are given. */
  public final void inform() {
    informed = true;
  }

  public final void noteChange(int position) {
    if (!isChanged[position]) {
      isChanged[position] = true;
      changed[count++] = position;
    }
  }

  private void noteAll() {
    for (int position = 0; position < scope.length; position++) {
      noteChange(position);
    }
  }

  @Override
  public final boolean propagate() {
    if (!informed) {
      noteAll();
    }
    meter.charge(6L * count);
    return update();
  }

  /** As {@link #propagate}. Unless it fails, it takes every position from {@link #nextChange}. */
  protected abstract boolean update();

  /** Whether {@link #nextChange} has yet to give this position. */
  protected final boolean hasChanged(int position) {
    return isChanged[position];
  }

  /** A position that has changed, or {@link #NONE}. */
  protected final int nextChange() {
    if (count == 0) {
      return NONE;
    }
    isChanged[changed[--count]] = false;
    return changed[count];
  }
}
