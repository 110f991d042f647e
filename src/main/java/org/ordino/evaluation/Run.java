package org.ordino.evaluation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ordino.engine.Network;
import org.ordino.engine.store.LimitReached;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;

/**
 * One solve to be made.
 *
 * @param timeout starts when the search does, however long the run waited in its batch
 * @param exhaustive whether it goes on past solutions, as the search for an optimum always does
 */
public record Run(
    Strategy strategy,
    Instance instance,
    long seed,
    Limits limits,
    Optional<Duration> timeout,
    boolean exhaustive) {
  /** Past this, checking solutions would take longer than the search, and no work counts that. */
  private static final int MOST_SOLUTIONS = 2000;

  public Run(
      Strategy strategy, Instance instance, long seed, Limits limits, Optional<Duration> timeout) {
    this(strategy, instance, seed, limits, timeout, false);
  }

  /** A run that only counts can stop, so its result is the same on any machine. */
  public Run(Strategy strategy, Instance instance, long seed, Limits limits) {
    this(strategy, instance, seed, limits, Optional.empty());
  }

  /** Solves on the calling thread. Running out of memory is an outcome, and costs the timeout. */
  Outcome execute() {
    long start = System.nanoTime();
    return instance
        .ifItFits(this::solve)
        .orElseGet(
            () ->
                Outcome.exhaustedHeap(timeout.orElse(Duration.ofNanos(System.nanoTime() - start))));
  }

  private Outcome solve() {
    Network network;
    try {
      network = instance.network(this::limitsFromNow);
    } catch (LimitReached e) {
      return Outcome.notStarted(timeout.orElse(Duration.ZERO));
    }
    long start = System.nanoTime();
    Plan plan = strategy.on(network).plan();
    boolean optimises = network.problem().objective().isPresent();
    List<Duration> foundAt = new ArrayList<>();
    Result result =
        exhaustive && !optimises
            ? exhaust(network, plan)
            : Solver.solve(
                network,
                plan,
                limitsFromNow(),
                seed,
                solution -> foundAt.add(Duration.ofNanos(System.nanoTime() - start)));
    return new Outcome(
        result,
        Duration.ofNanos(System.nanoTime() - start),
        false,
        optimises ? foundAt : List.of());
  }

  private Result exhaust(Network network, Plan plan) {
    int[] found = {0};
    Limits untilMany = limitsFromNow().orWhen(() -> found[0] > MOST_SOLUTIONS);
    return Solver.enumerate(network, plan, untilMany, seed, solution -> found[0]++);
  }

  private Limits limitsFromNow() {
    return timeout.map(limits::withTimeout).orElse(limits);
  }
}
