package org.ordino.search;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.ordino.engine.Consistency;
import org.ordino.engine.Engine;
import org.ordino.engine.Network;
import org.ordino.engine.store.LimitReached;
import org.ordino.engine.store.Meter;

/** Runs searches. Any number may share a network, from any threads. */
public final class Solver {
  private Solver() {}

  /** Looks for one solution, or for the best if the problem has an objective. */
  public static Result solve(Network network, Plan plan, Limits limits, long seed) {
    return solve(network, plan, limits, seed, solution -> {});
  }

  /** The same, handing over each solution as it is found. */
  public static Result solve(
      Network network, Plan plan, Limits limits, long seed, Consumer<long[]> consumer) {
    return run(network, plan, limits, seed, false, consumer);
  }

  /**
   * Hands over every solution, each checked. Restarts stop at the first, so that none repeats. An
   * objective is ignored.
   */
  public static Result enumerate(
      Network network, Plan plan, Limits limits, long seed, Consumer<long[]> consumer) {
    return run(network, plan, limits, seed, true, consumer);
  }

  private static Result run(
      Network network,
      Plan plan,
      Limits limits,
      long seed,
      boolean all,
      Consumer<long[]> consumer) {
    Meter meter = new Meter(limits.work(), limits.checks(), limits.stopRequested());
    Network searched = plan.cliques() ? network.withCliques() : network;
    searched = plan.sequencing() == null ? searched : searched.withTaskOrders();
    CompleteSearch search = null;
    boolean complete = false;
    try {
      search =
          new CompleteSearch(
              new Search(new Engine(searched, plan.consistency(), meter), limits.nodes(), seed),
              plan,
              all,
              consumer);
      search.run();
      complete = true;
    } catch (LimitReached cutShort) {
      // The counts so far are the result.
    }
    OptionalLong checks =
        plan.consistency() == Consistency.AC3
            ? OptionalLong.of(meter.checks())
            : OptionalLong.empty();
    return search == null
        ? new Result(Status.UNKNOWN, Optional.empty(), 0, false, 0, 0, 0, checks, meter.work())
        : search.result(complete, checks);
  }
}
