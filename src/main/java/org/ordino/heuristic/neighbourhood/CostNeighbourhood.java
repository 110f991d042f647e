package org.ordino.heuristic.neighbourhood;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ordino.engine.store.Store;
import org.ordino.search.Search;
import org.ordino.search.Subsearch;

/**
 * Frees the variables whose values cost most. A value's cost is how far it moves the objective's
 * bound when the solution is put together in a random order (Lombardi and Schaus 2014).
 */
public final class CostNeighbourhood implements Neighbourhood {
  private static final int PLAYS_PER_DIVE = 10;

  private final Subsearch subsearch;
  private final Search search;
  private final int[] members;
  private final int[] order;
  private final double[] impacts;
  private int plays;

  public CostNeighbourhood(Subsearch subsearch, int[] members) {
    this.subsearch = subsearch;
    this.members = members;
    search = subsearch.search();
    order = IntStream.range(0, members.length).toArray();
    impacts = new double[members.length];
  }

  @Override
  public void free(long[] solution, int count, BitSet freed) {
    if (plays++ % PLAYS_PER_DIVE == 0) {
      dive(solution);
    }
    double total = 0;
    for (double impact : impacts) {
      total += impact;
    }
    double floor = Math.max(total / impacts.length, Double.MIN_NORMAL);
    for (int taken = 0; taken < count; taken++) {
      Lottery.draw(members, i -> floor + impacts[i], freed, search);
    }
  }

  private void dive(long[] solution) {
    Store store = search.engine().store();
    Neighbourhoods.shuffle(order, order.length, search.random());
    store.pushLevel();
    for (int i : order) {
      long before = search.leastLoss();
      if (!search.domains().assign(members[i], solution[members[i]]) || !subsearch.propagate()) {
        break;
      }
      impacts[i] = (impacts[i] + (double) (search.leastLoss() - before)) / 2;
      search.meter().charge(20);
    }
    store.popLevel();
  }
}
