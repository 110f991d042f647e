package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.BALAFOUTIS;
import static org.ordino.strategy.parts.Papers.HABET_TERRIOUX;
import static org.ordino.strategy.parts.Papers.NONE;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordino.heuristic.weighting.AgingWeights;
import org.ordino.heuristic.weighting.ConflictHistory;
import org.ordino.heuristic.weighting.ConflictHistoryBranching;
import org.ordino.heuristic.weighting.DeletionWeights;
import org.ordino.heuristic.weighting.FailureRate;
import org.ordino.heuristic.weighting.PickOverDom;
import org.ordino.heuristic.weighting.RefinedWeights;
import org.ordino.heuristic.weighting.ResponsibleWeights;
import org.ordino.heuristic.weighting.SmoothedWeights;
import org.ordino.heuristic.weighting.StepSize;
import org.ordino.heuristic.weighting.WeightedDegree;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;

/** The orders that learn from failures. */
public final class WeightingOrders {
  private static final Catalogue<Boolean> SWITCH =
      new Catalogue<>(
          "switch",
          List.of(Entry.of("on", true, NONE, "Yes."), Entry.of("off", false, NONE, "No.")));

  private static final Catalogue<DeletionWeights.Gain> GAINS =
      new Catalogue<>(
          "way to add weight",
          List.of(
              Entry.of(
                  "deletions",
                  DeletionWeights.Gain.DELETIONS,
                  BALAFOUTIS,
                  "The size of each domain reduction."),
              Entry.of(
                  "reductions",
                  DeletionWeights.Gain.REDUCTIONS,
                  BALAFOUTIS,
                  "1 for each domain reduction."),
              Entry.of(
                  "wipe-outs",
                  DeletionWeights.Gain.WIPE_OUTS,
                  BALAFOUTIS,
                  "The size of each reduction that empties a domain.")));

  private static final List<Parameter> STEP_SIZE =
      List.of(
          Parameter.real("alpha", 0.4, 0, 1, "The first step size of the average.").tuned(0.01, 1),
          Parameter.real("floor", 0.06, 0, 1, "The step size falls no lower than this.")
              .tuned(0.001, 1),
          Parameter.real("step", 1e-6, 0, 1, "What the step size loses at each failure.")
              .tuned(1e-8, 0.01));

  private static final Parameter DECAY =
      Parameter.real(
              "decay",
              0.995,
              0,
              1,
              "A restart multiplies a constraint's weight by this, once per failure since its own last.")
          .tunedFromOne(0.5, 0.99999);

  private static final Parameter DIVIDE = switchedOn("divide", "divide by the domain size.");

  public static final Catalogue<Boolean> CREDITS =
      new Catalogue<>(
          "credit",
          List.of(
              Entry.of(
                  "each",
                  true,
                  "Audemard, Lecoutre and Prud'homme 2023",
                  "Every pick that woke it gains 1, once."),
              Entry.of(
                  "first",
                  false,
                  Papers.NONE,
                  "The pick that woke it first gains 1, again for each propagator.")));

  private WeightingOrders() {}

  static List<Entry<Function<Search, VariableOrder>>> entries() {
    return Stream.<Entry<Function<Search, VariableOrder>>>of(
            Entry.of("wdeg", WeightedDegree::new, BALAFOUTIS, "Greatest weighted degree."),
            responsible("h1", ResponsibleWeights.Gain.ONE, "1"),
            responsible("h2", ResponsibleWeights.Gain.DELETIONS, "the number that it deleted"),
            responsible(
                "h3",
                ResponsibleWeights.Gain.SHARE,
                "the share of the initial domain that it deleted"),
            aging(),
            smoothed(),
            alldel(),
            FullyAssigned.entry(),
            chs(),
            chb(),
            cacd(),
            frba(),
            pickOverDom())
        .map(Entry::learning)
        .toList();
  }

  private static Entry<Function<Search, VariableOrder>> responsible(
      String suffix, ResponsibleWeights.Gain gain, String amount) {
    return Entry.of(
        "dom/wdeg-" + suffix,
        search -> ResponsibleWeights.order(search, gain),
        BALAFOUTIS,
        "As dom/wdeg, but each constraint that deleted values of the emptied domain gains "
            + amount
            + ".",
        UNDRAWN);
  }

  private static Entry<Function<Search, VariableOrder>> aging() {
    return Entry.of(
        "dom/wdeg-aging",
        List.of(
            Parameter.whole("period", 20, 1, 1_000_000_000, "The failures between two divisions.")
                .tuned(2, 1000),
            Parameter.real("divisor", 2, 1, 1e9, "What every weight is divided by.")),
        arguments -> {
          int period = arguments.whole("period");
          double divisor = arguments.real("divisor");
          return search -> new AgingWeights(search, period, divisor);
        },
        BALAFOUTIS,
        "As dom/wdeg, but all weights are divided periodically.");
  }

  private static Entry<Function<Search, VariableOrder>> smoothed() {
    return Entry.of(
        "dom/wdeg-smoothed",
        List.of(DECAY),
        arguments -> {
          double decay = arguments.real("decay");
          return search -> new SmoothedWeights(search, decay);
        },
        HABET_TERRIOUX,
        "As dom/wdeg until the first restart; at each restart the weights decay as in chs.",
        UNDRAWN);
  }

  private static Entry<Function<Search, VariableOrder>> alldel() {
    return Entry.of(
        "alldel",
        List.of(
            Parameter.nested(
                    "add",
                    "deletions",
                    () -> GAINS,
                    "One of deletions (the size of each domain reduction), reductions (1 for each) and wipe-outs (the size of each that empties a domain).")
                .fixed()),
        arguments -> {
          DeletionWeights.Gain gain = arguments.build("add", GAINS).get(0);
          return search -> DeletionWeights.order(search, gain);
        },
        BALAFOUTIS,
        "As dom/wdeg, but a constraint gains weight for the values that it deletes.");
  }

  private static Entry<Function<Search, VariableOrder>> chb() {
    return Entry.of(
        "chb",
        stepSizeAnd(
            Parameter.real("initial", 0.05, 0, 1, "Each first score."),
            Parameter.real(
                "reward",
                0.9,
                0,
                1,
                "Without a failure, the reward is this over (failures since the variable's last + 1); with one it is 1."),
            DIVIDE),
        arguments -> {
          ConflictHistoryBranching.Settings settings =
              new ConflictHistoryBranching.Settings(
                  stepSize(arguments),
                  arguments.real("initial"),
                  arguments.real("reward"),
                  isOn(arguments, "divide"));
          return search -> new ConflictHistoryBranching(search, settings);
        },
        HABET_TERRIOUX,
        "Greatest score over domain size, where each variable that a propagation changes averages in a reward for recent failure, as in Gecode.",
        UNDRAWN);
  }

  private static Entry<Function<Search, VariableOrder>> chs() {
    return Entry.of(
        "chs",
        stepSizeAnd(
            DECAY,
            Parameter.real(
                    "delta", 1e-4, 0, 1, "Added to each weight, so that degree guides the start.")
                .tuned(1e-8, 1),
            switchedOn("smoothing", "decay the weights at each restart."),
            switchedOn("reset", "return to the first step size at each restart.")),
        arguments -> {
          ConflictHistory.Settings settings =
              new ConflictHistory.Settings(
                  stepSize(arguments),
                  arguments.real("delta"),
                  isOn(arguments, "smoothing") ? arguments.real("decay") : 1,
                  isOn(arguments, "reset"));
          return search -> new ConflictHistory(search, settings);
        },
        HABET_TERRIOUX,
        "Conflict-history search: greatest weighted degree over domain size, where a constraint weighs a recency-weighted average of how closely its failures follow each other.");
  }

  private static Entry<Function<Search, VariableOrder>> cacd() {
    return Entry.of(
        "cacd",
        List.of(
            Parameter.real(
                "initial",
                1e-4,
                0,
                1,
                "Each first weight; Ordino's own, so that degree guides the start."),
            DIVIDE),
        arguments -> {
          double initial = arguments.real("initial");
          boolean divide = isOn(arguments, "divide");
          return search -> new RefinedWeights(search, initial, divide);
        },
        "Wattez et al. 2019",
        "Greatest weighted degree over domain size, where a failed constraint gains, for each unfixed variable, 1 over its current arity times that domain's size (0.5 if emptied).");
  }

  private static Entry<Function<Search, VariableOrder>> frba() {
    return Entry.of(
        "frba",
        List.of(
            Parameter.real("initial", 0.5, 0, 1, "The first rate, which counts as one decision.")
                .tuned(0.05, 1)),
        arguments -> {
          double initial = arguments.real("initial");
          return search -> new FailureRate(search, initial);
        },
        "Li, Yin and Li 2021",
        "Greatest failure rate of the variable's decisions, plus 1/(failures since its last + 1), all over domain size.");
  }

  private static Entry<Function<Search, VariableOrder>> pickOverDom() {
    return Entry.of(
        "pick/dom",
        List.of(
            Parameter.real(
                    "initial",
                    1,
                    0,
                    1000,
                    "Each first weight; Ordino's own, so that domain size guides the start.")
                .tuned(0.01, 100),
            Parameter.nested(
                "credit",
                "each",
                () -> CREDITS,
                "Which picks a propagator that had to wait prunes for."),
            Parameter.whole(
                "reset",
                0,
                0,
                1_000_000,
                "The weights start afresh after this many runs without a solution; 0 for never.")),
        arguments -> {
          double initial = arguments.real("initial");
          boolean each = arguments.build("credit", CREDITS).get(0);
          int reset = arguments.whole("reset");
          return search -> new PickOverDom(search, initial, each, reset);
        },
        "Audemard, Lecoutre and Prud'homme 2023",
        "Greatest weight over domain size; a variable gains 1 each time that propagating it prunes something on the way to a failure.");
  }

  private static List<Parameter> stepSizeAnd(Parameter... others) {
    return Stream.concat(STEP_SIZE.stream(), Stream.of(others)).toList();
  }

  private static StepSize stepSize(Arguments arguments) {
    return new StepSize(arguments.real("alpha"), arguments.real("floor"), arguments.real("step"));
  }

  private static Parameter switchedOn(String name, String effect) {
    return Parameter.nested(name, "on", () -> SWITCH, "Either on or off: " + effect).fixed();
  }

  private static boolean isOn(Arguments arguments, String name) {
    return arguments.build(name, SWITCH).get(0);
  }
}
