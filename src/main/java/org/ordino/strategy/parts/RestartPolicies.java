package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.BALAFOUTIS;
import static org.ordino.strategy.parts.Papers.HABET_TERRIOUX;
import static org.ordino.strategy.parts.Papers.NONE;

import java.util.List;
import org.ordino.search.RestartPolicy;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.catalogue.StrategyTerms;

/** The names of restart policies. */
final class RestartPolicies {
  private static final int MOST_FAILURES = 1_000_000_000;
  private static final double LEAST_GROWTH = 1.001;
  private static final String MAY_NOT_END =
      "runs that do not grow may repeat each other for ever. Add nogoods=on, or make ";

  static final Catalogue<RestartPolicy> CATALOGUE =
      new Catalogue<>(
          "restart policy",
          List.of(
              Entry.of("none", RestartPolicy.NONE, NONE, "Never restart."),
              growingByFactor(
                  Entry.of(
                      "geometric",
                      List.of(first(100), factor()),
                      arguments ->
                          RestartPolicy.geometric(
                              arguments.whole("first"), arguments.real("factor")),
                      HABET_TERRIOUX,
                      "Restart after a number of failures that grows by a constant factor.")),
              growingByFactor(
                  Entry.of(
                      "scaled",
                      List.of(
                          Parameter.real(
                                  "per-variable",
                                  3,
                                  0.001,
                                  1000,
                                  "Failures allowed in the first run, for each variable.")
                              .positional(),
                          factor()),
                      arguments ->
                          RestartPolicy.scaled(
                              arguments.real("per-variable"), arguments.real("factor")),
                      "Li and Li 2018",
                      "Geometric, from a first run in proportion to the number of variables.",
                      UNDRAWN)),
              Entry.of(
                      "arithmetic",
                      List.of(
                          first(10),
                          Parameter.whole(
                                  "step",
                                  10,
                                  0,
                                  MOST_FAILURES,
                                  "Growth from each run to the next; 0 needs nogoods.")
                              .positional()),
                      arguments ->
                          RestartPolicy.arithmetic(
                              arguments.whole("first"), arguments.whole("step")),
                      BALAFOUTIS,
                      "Restart after a number of failures that grows by a constant step.",
                      UNDRAWN)
                  .refusedWhen(
                      strategy -> mayNotEnd(strategy, 1), MAY_NOT_END + "'step' 1 or more"),
              Entry.of(
                  "luby",
                  List.of(
                      Parameter.whole(
                              "unit",
                              100,
                              1,
                              MOST_FAILURES,
                              "Failures allowed in the shortest runs.")
                          .tuned(1, 10_000)
                          .positional()),
                  arguments -> RestartPolicy.luby(arguments.whole("unit")),
                  "Luby et al. 1993",
                  "Restart after 1, 1, 2, 1, 1, 2, 4, ... units of failures."),
              Entry.of(
                  "cumulative",
                  List.of(
                      first(10),
                      Parameter.real("factor", 1.1, 1, 1000, "Growth from each step to the next.")
                          .positional()),
                  arguments ->
                      RestartPolicy.cumulative(arguments.whole("first"), arguments.real("factor")),
                  "Wang, Xia and Yap 2017",
                  "After k restarts, allow first * factor^k more failures than in the run before.",
                  UNDRAWN)));

  private RestartPolicies() {}

  private static Parameter first(int fallback) {
    return Parameter.whole(
            "first", fallback, 1, MOST_FAILURES, "Failures allowed in the first run.")
        .tuned(1, 100_000)
        .positional();
  }

  private static Parameter factor() {
    return Parameter.real(
            "factor",
            1.1,
            1,
            1000,
            "Growth from each run to the next; below 1.001 it needs nogoods.")
        .tunedFromOne(1.01, 3)
        .positional();
  }

  private static Entry<RestartPolicy> growingByFactor(Entry<RestartPolicy> entry) {
    return entry.refusedWhen(
        strategy -> mayNotEnd(strategy, LEAST_GROWTH),
        MAY_NOT_END + "'factor' " + LEAST_GROWTH + " or more");
  }

  /** Each restart records a new nogood, so with those any cutoffs give a complete search. */
  private static boolean mayNotEnd(StrategyTerms strategy, double leastGrowth) {
    return strategy.part("restarts").positional().get(1).number() < leastGrowth
        && strategy.part("nogoods").name().equals("off");
  }
}
