package org.ordino.heuristic.neighbourhood;

import java.util.Arrays;
import java.util.BitSet;
import org.ordino.engine.store.Store;
import org.ordino.search.Search;
import org.ordino.search.Subsearch;

/**
 * Frees variables that propagation ties together: those whose domains shrink most when the freed
 * ones take their values (after Perron, Shaw and Furnon 2004).
 */
public final class PropagationNeighbourhood implements Neighbourhood {
  private static final int MOST_PROBES = 6;
  private static final double UNRELATED = 1e-4;

  private final Subsearch subsearch;
  private final Search search;
  private final int[] members;
  private final int[] sizes;
  private final double[] closeness;

  public PropagationNeighbourhood(Subsearch subsearch, int[] members) {
    this.subsearch = subsearch;
    this.members = members;
    search = subsearch.search();
    sizes = new int[members.length];
    closeness = new double[members.length];
  }

  @Override
  public void free(long[] solution, int count, BitSet freed) {
    Arrays.fill(closeness, 0);
    Arrays.setAll(sizes, i -> search.domains().size(members[i]));
    for (int taken = 0; taken < count; taken++) {
      int x = Lottery.draw(members, i -> UNRELATED + closeness[i] * closeness[i], freed, search);
      if (taken < MOST_PROBES && taken + 1 < count) {
        probe(x, solution[x]);
      }
    }
  }

  private void probe(int x, long value) {
    Store store = search.engine().store();
    store.pushLevel();
    if (search.domains().assign(x, value) && subsearch.propagate()) {
      for (int i = 0; i < members.length; i++) {
        closeness[i] += 1 - (double) search.domains().size(members[i]) / sizes[i];
      }
    }
    store.popLevel();
    search.meter().charge(4L * members.length);
  }
}
