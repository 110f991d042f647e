package org.ordino.report.explain;

import org.ordino.engine.Network;
import org.ordino.heuristic.ScoringValues;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.strategy.Strategy;

/** Watches the searches of one strategy, which is not a tree. */
final class Observation {
  private final Plan watched;
  private final Choices variables;
  private final Choices values;
  private final Improvements improvements;
  private int searches;
  private int cutShort;

  Observation(Strategy strategy) {
    Plan plan = strategy.plan();
    variables = Choices.ofVariables(strategy);
    values = Choices.ofValues(strategy);
    improvements = new Improvements(strategy);
    Plan ordered =
        plan.withOrder(search -> new WatchedOrder(search, plan.order().apply(search), variables));
    watched =
        strategy.equals(strategy.with("values", "min"))
            ? ordered
            : ordered.withValues(
                search ->
                    new WatchedValues(search, (ScoringValues) plan.values().apply(search), values));
  }

  /** The watching counts as work. */
  Result search(Network network, Limits limits, long seed) {
    Result result = Solver.solve(network, watched, limits, seed);
    searches++;
    improvements.add(result.trace());
    cutShort += result.complete() ? 0 : 1;
    return result;
  }

  int searches() {
    return searches;
  }

  int cutShort() {
    return cutShort;
  }

  Improvements improvements() {
    return improvements;
  }

  Choices variables() {
    return variables;
  }

  /** None are recorded under smallest value first. */
  Choices values() {
    return values;
  }
}
