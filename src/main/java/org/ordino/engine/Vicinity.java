package org.ordino.engine;

import java.util.Arrays;
import org.ordino.engine.binary.Arcs;
import org.ordino.engine.binary.BitwiseReviser;
import org.ordino.engine.propagator.IncrementalPropagator;
import org.ordino.engine.propagator.Propagator;
import org.ordino.engine.propagator.Watchers;

/** Revises the constraints on one variable, without following what they change. */
public final class Vicinity {
  private final Engine engine;
  private final Arcs arcs;
  private final BitwiseReviser reviser;
  private final Watchers watchers;

  public Vicinity(Engine engine) {
    this.engine = engine;
    arcs = engine.network().arcs();
    reviser = new BitwiseReviser(arcs, engine.store());
    Propagator[] all = new Propagator[engine.propagatorCount()];
    Arrays.setAll(all, engine::propagator);
    watchers = new Watchers(engine.store().domains().variableCount(), all);
  }

  /** For a variable that has just been fixed. False on a wipe-out. */
  public boolean revise(int x, int mostVariables) {
    for (int arc = arcs.start(x); arc < arcs.start(x + 1); arc++) {
      if (!reviser.revise(arc)) {
        return false;
      }
    }
    for (int slot = watchers.start(x); slot < watchers.end(x, 1, true); slot++) {
      Propagator propagator = engine.propagator(watchers.propagator(slot));
      if (propagator.scope().length <= mostVariables) {
        engine.store().meter().charge(10 + 4L * propagator.scope().length);
        if (propagator instanceof IncrementalPropagator incremental) {
          incremental.noteChange(watchers.position(slot));
        }
        if (!propagator.propagate()) {
          return false;
        }
      }
    }
    return true;
  }
}
