package org.ordino.heuristic.value;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ordino.engine.store.Domains;
import org.ordino.heuristic.ScoringValues;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.heuristic.propagation.ActivityProbing;
import org.ordino.heuristic.propagation.LeastActivity;
import org.ordino.heuristic.statistic.Logarithm;
import org.ordino.heuristic.structure.Slopes;
import org.ordino.search.Search;

/** The numbers that describe a value. Saved models depend on these definitions. */
public enum ValueDescriptor {
  LOG_PROMISE(
      "log-promise",
      "Log of the share of the neighbours' assignments that the value leaves",
      search -> logOf(new GreatestPromise(search), search),
      Trait.COSTLY),
  LOG_BELIEF(
      "log-belief",
      "Log of the belief that the value is in a solution",
      search -> logOf(new GreatestBelief(search), search),
      Trait.COSTLY),
  LOG_CONFLICTS(
      "log-conflicts",
      "Log of 1 plus the number of the neighbours' values in conflict with it",
      ValueDescriptor::conflicts,
      Trait.COSTLY),
  POSITION(
      "position",
      "Its rank in the current domain, from 0 for the least to 1 for the greatest",
      ValueDescriptor::position),
  SAVED("saved", "1 for the value last held, else 0", ValueDescriptor::saved),
  LOG_ACTIVITY(
      "log-activity",
      "Log of 1 plus the moving average of how many variables its assignment reduced",
      ValueDescriptor::activity),
  OBJECTIVE(
      "objective",
      "From 1 for the bound that the objective prefers to 0 for the other; 0 if it prefers neither",
      ValueDescriptor::objective,
      Trait.NEEDS_OBJECTIVE),
  BOUND(
      "bound",
      "From 1 for the value that leaves the best bound on the objective, when tried and propagated, to 0 for the worst; -1 if it fails",
      BoundImpact::new,
      Trait.NEEDS_OBJECTIVE),
  SCARCITY(
      "scarcity",
      "How much scarce capacity it uses, itself or through small constraints, from 0 to 1 for the value that uses most",
      Scarcity::new,
      Trait.NEEDS_ARRAYS),
  BEST(
      "best",
      "1 for the value in the best solution so far, else 0",
      search ->
          ValueMeasure.each(search.domains(), (x, value) -> value == search.guideOf(x) ? 1 : 0),
      Trait.NEEDS_OBJECTIVE),
  NOISE(
      "noise",
      "A number from 0 to 1, drawn from the seed",
      search -> ValueMeasure.each(search.domains(), (x, value) -> search.random().nextDouble()),
      Trait.NEEDS_ARRAYS);

  private final String key;
  private final String summary;

  @SuppressWarnings("ImmutableEnumChecker") // None holds any state.
  private final Function<Search, ValueMeasure> factory;

  @SuppressWarnings("ImmutableEnumChecker") // An immutable set.
  private final Set<Trait> traits;

  ValueDescriptor(
      String key, String summary, Function<Search, ValueMeasure> factory, Trait... traits) {
    this.traits = Set.of(traits);
    this.key = key;
    this.summary = summary;
    this.factory = factory;
  }

  /** Its name in strategies and model files. */
  public String key() {
    return key;
  }

  public String summary() {
    return summary;
  }

  /** What tells learners whether to draw it. */
  public Set<Trait> traits() {
    return traits;
  }

  ValueMeasure measure(Search search) {
    return factory.apply(search);
  }

  private static ValueMeasure logOf(ScoringValues scores, Search search) {
    return mapped(scores, search, Logarithm::of);
  }

  private static ValueMeasure conflicts(Search search) {
    return mapped(new MinConflicts(search), search, score -> Logarithm.of(1 - score));
  }

  private static ValueMeasure activity(Search search) {
    return mapped(
        new LeastActivity(search, 8, new ActivityProbing.Settings(0, 0, 0, 0)),
        search,
        score -> Logarithm.of(1 - score));
  }

  private static ValueMeasure mapped(
      ScoringValues scores, Search search, DoubleUnaryOperator function) {
    Domains domains = search.domains();
    return (x, byIndex) -> {
      scores.score(x, byIndex);
      for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
        byIndex[a] = function.applyAsDouble(byIndex[a]);
      }
    };
  }

  private static ValueMeasure saved(Search search) {
    SavedValue order = new SavedValue(search);
    return ValueMeasure.of(order::score, (x, value) -> value == order.saved(x) ? 1 : 0);
  }

  private static ValueMeasure objective(Search search) {
    Slopes slopes = Slopes.of(search.engine().network());
    return ValueMeasure.each(
        search.domains(),
        (x, value) -> {
          double place = ValueMeasure.place(search.domains(), x, value);
          return slopes.of(x) == 0 ? 0 : slopes.of(x) < 0 ? place : 1 - place;
        });
  }

  private static ValueMeasure position(Search search) {
    Domains domains = search.domains();
    return ValueMeasure.of(
        (x, byIndex) -> {
          double last = domains.size(x) - 1;
          int rank = 0;
          for (int a = domains.firstIndex(x); a >= 0; a = domains.nextIndex(x, a)) {
            byIndex[a] = rank++ / last;
          }
        },
        (x, value) -> ValueMeasure.place(domains, x, value));
  }
}
