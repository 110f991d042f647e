package org.ordino.engine.propagator;

import org.jspecify.annotations.Nullable;
import org.ordino.engine.store.Cells;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.engine.store.Store;

/**
 * Removes values that cannot be part of a solution. Each search makes its own instances; whatever
 * is costly to build is built by the compiler and shared.
 *
 * <p>Every propagator, or each of its revisions, runs at the root. With all of its variables fixed
 * it must fail exactly when its constraint is violated. It allocates nothing while it runs, and
 * charges the meter for any work beyond a few steps per variable.
 */
public abstract class Propagator {
  protected final Domains domains;
  protected final Cells cells;
  protected final Meter meter;
  protected final int[] scope;

  protected Propagator(Store store, int[] scope) {
    domains = store.domains();
    cells = store.cells();
    meter = store.meter();
    this.scope = scope;
  }

  /** False if the constraint cannot hold. */
  public abstract boolean propagate();

  /** Every variable that it reads. */
  public final int[] scope() {
    return scope;
  }

  /** What to run in place of queueing when one variable changes. For all positions, or none. */
  public @Nullable Revision revisionFrom(int position) {
    return null;
  }

  public Wake wakesOn() {
    return Wake.ANY_CHANGE;
  }

  /** Whether a second call straight after the first could neither prune nor fail. */
  public boolean isIdempotent() {
    return false;
  }

  /** Whether it should wait until the cheap propagators have nothing left to do. */
  public boolean isCostly() {
    return false;
  }

  /** Whether others decide its constraint without it, so that it may be left out at times. */
  public boolean isRedundant() {
    return false;
  }

  /** Tells of the precedences that it enforces under the current domains, if it has any. */
  public void listPrecedences(PrecedenceListener listener) {}

  public boolean countsItsChecks() {
    return false;
  }
}
