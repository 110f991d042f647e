package org.ordino.strategy.features;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.ordino.engine.Network;
import org.ordino.problem.Constraint;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;

/** Tells random instances, where no two tables are alike, from models that repeat a few rules. */
record TableVariety(double share) {
  private static final int SAMPLED_CONSTRAINTS = 128;

  /** The distinct tables among evenly spaced constraints, over the count of those constraints. */
  static TableVariety of(Network network) {
    List<Constraint> constraints = network.problem().constraints();
    int count = Math.min(SAMPLED_CONSTRAINTS, constraints.size());
    // By identity first, so that a large shared table is hashed once.
    Set<Tuples> met = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < count; i++) {
      if (constraints.get((int) ((long) i * constraints.size() / count)) instanceof Table table) {
        met.add(table.tuples());
      }
    }
    return new TableVariety(count == 0 ? 0 : (double) new HashSet<>(met).size() / count);
  }
}
