package org.ordino.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ordino.engine.propagator.packing.OrderedTasks;

/** Gives each two tasks of a machine a variable for their order, on which a search can branch. */
public final class TaskOrderCompiler {
  /** Each pair costs a little at every node. */
  private static final int MOST_PAIRS = 30_000;

  private TaskOrderCompiler() {}

  /** The same object if there is no machine, or too many pairs. */
  public static Compiled withOrders(Compiled base) {
    long count = base.machines().stream().mapToLong(Machine::pairCount).sum();
    if (count == 0 || count > MOST_PAIRS) {
      return base;
    }
    List<Posting> postings = new ArrayList<>(base.postings());
    List<TaskPair> pairs = new ArrayList<>();
    for (Machine machine : base.machines()) {
      int[] origins = machine.origins();
      int[] lengths = machine.lengths();
      int firstOrder = base.layout().variableCount() + pairs.size();
      for (int j = 0; j < origins.length; j++) {
        for (int i = 0; i < j; i++) {
          pairs.add(
              new TaskPair(
                  base.layout().variableCount() + pairs.size(),
                  origins[i],
                  lengths[i],
                  origins[j],
                  lengths[j]));
        }
      }
      int[] orders = IntStream.range(firstOrder, firstOrder + (int) machine.pairCount()).toArray();
      int[] scope = Outcomes.append(Outcomes.append(origins, lengths), orders);
      Posting posting =
          new Posting(
              machine.constraint(), store -> new OrderedTasks(store, scope, origins.length));
      if (machine.posting() < 0) {
        postings.add(posting);
      } else {
        postings.set(machine.posting(), posting);
      }
    }
    return new Compiled(
        base.layout().withBooleans(pairs.size()),
        base.scopes(),
        base.definitions(),
        base.edges(),
        List.copyOf(postings),
        List.of(),
        List.copyOf(pairs),
        base.costVariable(),
        base.contradictory());
  }
}
