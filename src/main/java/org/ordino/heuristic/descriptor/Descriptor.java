package org.ordino.heuristic.descriptor;

import java.util.Set;
import java.util.function.Function;
import org.ordino.heuristic.statistic.ValueShares;
import org.ordino.search.Search;

/** Every descriptor by name. Saved models depend on these definitions, so they never change. */
public enum Descriptor implements VariableDescriptor {
  DENSITY(
      "density",
      "Live constraints over the number of other variables",
      PaperMeasures::density,
      Trait.UNDRAWN),
  TIGHTNESS(
      "tightness",
      "Mean current tightness of the live constraints",
      PaperMeasures::tightness,
      Trait.COSTLY,
      Trait.UNDRAWN),
  DOM_SHARE(
      "dom-share",
      "Domain size over the largest among unfixed variables",
      PaperMeasures::domainShare,
      Trait.UNDRAWN),
  KAPPA(
      "kappa",
      "Summed -log(1 - tightness) over log domain size, divided by 5 and capped at 1",
      PaperMeasures::cappedKappa,
      Trait.COSTLY,
      Trait.UNDRAWN),
  LOG_DOM("log-dom", "Log of the domain size", logOf(Measures::domainSize)),
  LOG_DEG("log-deg", "Log of the number of constraints", logOf(Measures::degree)),
  LOG_DDEG("log-ddeg", "Log of the number of live constraints", logOf(Measures::dynamicDegree)),
  LOG_WDEG(
      "log-wdeg",
      "Log of the summed failure weights of the live constraints",
      logOf(Measures::weightedDegree),
      Trait.LEARNS),
  LOG_TDEG(
      "log-tdeg",
      "Log of the summed current tightness of the live constraints",
      logOf(Measures::summedTightness),
      Trait.COSTLY),
  LOG_TDEG2(
      "log-tdeg2",
      "Log of the summed squares of the current tightness of the live constraints",
      logOf(Measures::summedSquaredTightness),
      Trait.COSTLY),
  LOG_KAPPA(
      "log-kappa",
      "Log of the summed -log(1 - tightness) of the live constraints",
      logOf(Measures::summedConstrainedness),
      Trait.COSTLY),
  LOG_NEIGHBOUR_TDEG(
      "log-neighbour-tdeg",
      "Log of the sum, over live constraints, of tightness times the other unfixed variables' mean tdeg/dom",
      logOf(Measures::neighbourTightness),
      Trait.COSTLY),
  LOG_REACH(
      "log-reach",
      "Log of the sum, over live constraints, of tightness over the number of the other variables' joint values",
      logOf(Measures::reach),
      Trait.COSTLY),
  LOG_PROMISE(
      "log-promise",
      "Log of the sum, over the values, of the share of the neighbours' assignments that each leaves",
      logOf(ShareMeasures::summedPromise),
      Trait.COSTLY),
  LOG_PROMISE_TRIES(
      "log-promise-tries",
      "Log of the expected number of values tried, least first, if each is right in proportion to its promise (the share of the neighbours' assignments that it leaves)",
      logOf(ShareMeasures.ofPromise(ValueShares::tries)),
      Trait.COSTLY),
  LOG_BEST_PROMISE(
      "log-best-promise",
      "Log of the greatest share that any value has of the summed promise",
      logOf(ShareMeasures.ofPromise(ValueShares::best)),
      Trait.COSTLY),
  LOG_BELIEF_TRIES(
      "log-belief-tries",
      "Log of the expected number of values tried, least first, if each is right as often as belief propagation holds",
      logOf(ShareMeasures.ofBelief(ValueShares::tries)),
      Trait.COSTLY),
  LOG_BEST_BELIEF(
      "log-best-belief",
      "Log of the greatest belief in any value",
      logOf(ShareMeasures.ofBelief(ValueShares::best)),
      Trait.COSTLY),
  LOG_BELIEF_DOM(
      "log-belief-dom",
      "Log of the effective domain size: 1 over the summed squares of the beliefs",
      logOf(ShareMeasures.ofBelief(ValueShares::effectiveSize)),
      Trait.COSTLY),
  LOG_NEIGHBOUR_DOM(
      "log-neighbour-dom",
      "Log of the sum, over live constraints, of the other unfixed variables' mean 1/dom",
      logOf(Measures::neighbourScarcity),
      Trait.COSTLY),
  LOG_HISTORY(
      "log-history",
      "Log of the weighted degree of conflict-history search",
      logOf(AdaptiveMeasures::conflictHistory),
      Trait.LEARNS),
  LOG_ACTIVITY(
      "log-activity",
      "Log of 1 plus the activity of abs, with no start-up probes",
      logOf(AdaptiveMeasures::activity),
      Trait.LEARNS),
  LOG_CORRELATION(
      "log-correlation",
      "Log of 1 plus the size of the correlation sum of crbs-sum, with that sum's sign",
      AdaptiveMeasures::correlation,
      Trait.LEARNS,
      Trait.COSTLY),
  LOG_FAILURE_RATE(
      "log-failure-rate",
      "Log of the failure rate of frba with its bonus for recency",
      logOf(AdaptiveMeasures::failureRate),
      Trait.LEARNS),
  LOG_PICKS(
      "log-picks", "Log of the weight of pick/dom", logOf(AdaptiveMeasures::picks), Trait.LEARNS),
  DEPTH(
      "depth",
      "Share of the variables that are fixed. The same for all, so of use only in a formula",
      Measures::depth,
      Trait.UNDRAWN),
  LOWER_BOUND(
      "lower-bound",
      "The least value, from 0 to 1 among the variables to choose from",
      StructureMeasures::lowerBound,
      Trait.NEEDS_ARRAYS),
  UPPER_BOUND(
      "upper-bound",
      "The greatest value, from 0 to 1 among the variables to choose from",
      StructureMeasures::upperBound,
      Trait.NEEDS_ARRAYS),
  POSITION(
      "position",
      "Its place in its array, row by row, from 0 towards 1",
      StructureMeasures::position,
      Trait.NEEDS_ARRAYS),
  ROW("row", "Its first index, from 0 towards 1", StructureMeasures::row, Trait.NEEDS_ARRAYS),
  COLUMN(
      "column", "Its last index, from 0 towards 1", StructureMeasures::column, Trait.NEEDS_ARRAYS),
  LOG_COEFFICIENT(
      "log-coefficient",
      "Log of 1 plus the size of its coefficient in the objective, or in what bounds the objective",
      logOf(StructureMeasures::coefficient),
      Trait.NEEDS_OBJECTIVE),
  DIRECTION(
      "direction",
      "1 if the objective gains by greater values, -1 if by smaller ones, else 0",
      StructureMeasures::direction,
      Trait.NEEDS_OBJECTIVE),
  LOG_REGRET(
      "log-regret",
      "Log of what the objective loses if it takes its second best value; with no coefficient, of the step between its two least",
      logOf(StructureMeasures::regret),
      Trait.NEEDS_ARRAYS),
  LOG_LENGTH(
      "log-length",
      "Log of 1 plus the least length of its task; 0 if it starts none",
      logOf(StructureMeasures::length),
      Trait.NEEDS_TASKS),
  LOG_LOAD(
      "log-load",
      "Log of 1 plus its task's length times height over capacity, summed over the resources",
      logOf(StructureMeasures::load),
      Trait.NEEDS_TASKS),
  SLACK(
      "slack",
      "The share that is to spare of its tightest resource or capacity sum; 1 with neither",
      StructureMeasures::slack,
      Trait.NEEDS_ARRAYS);

  private final String key;
  private final String summary;

  @SuppressWarnings("ImmutableEnumChecker") // None holds any state.
  private final Function<Search, Measure> factory;

  @SuppressWarnings("ImmutableEnumChecker") // An immutable set.
  private final Set<Trait> traits;

  Descriptor(String key, String summary, Function<Search, Measure> factory, Trait... traits) {
    this.traits = Set.of(traits);
    this.key = key;
    this.summary = summary;
    this.factory = factory;
  }

  private static Function<Search, Measure> logOf(Function<Search, Measure> factory) {
    return search -> Measures.logOf(factory.apply(search), search);
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public Set<Trait> traits() {
    return traits;
  }

  @Override
  public Measure measure(Search search) {
    return factory.apply(search);
  }
}
