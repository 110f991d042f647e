package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.COSTLY;
import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;

import java.util.List;
import java.util.function.Function;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.propagation.ActivityOrder;
import org.ordino.heuristic.propagation.ActivityProbing;
import org.ordino.heuristic.propagation.CorrelationMax;
import org.ordino.heuristic.propagation.CorrelationSum;
import org.ordino.heuristic.propagation.ImpactOrder;
import org.ordino.heuristic.propagation.Impacts;
import org.ordino.heuristic.propagation.LeastActivity;
import org.ordino.heuristic.propagation.LeastImpact;
import org.ordino.heuristic.propagation.LookAheadTies;
import org.ordino.heuristic.propagation.LookAheadTies.Remainder;
import org.ordino.search.Search;
import org.ordino.search.ValueOrder;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Abilities.Scores;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;

/** The orders that learn from what propagation does: activity, impact and correlation. */
final class PropagationOrders {
  private static final String RSC = "rsc";

  private static final String WANG_XIA_YAP = "Wang, Xia and Yap 2017";
  private static final String MICHEL_VAN_HENTENRYCK = "Michel and Van Hentenryck 2012";
  private static final int MOST = 1_000_000_000;
  private static final long MILLION = 1_000_000;

  private static final Parameter BUDGET =
      Parameter.whole("budget", 200, 0, MOST, "The most work for the start-up, in millions.");
  private static final Parameter SUB_DOMAINS =
      Parameter.whole(
          "sub-domains",
          4,
          1,
          4096,
          "The most parts in which a domain is tried at start-up, or a wide one at a tie.");
  private static final Parameter CANDIDATES =
      Parameter.whole(
          "candidates", 100, 2, MOST, "The most tied variables to try, the first declared.");
  private static final Parameter PAIRS =
      Parameter.whole(
          "pairs",
          2_000_000,
          0,
          MOST,
          "The most pairs of variables for which reductions are counted.");

  private PropagationOrders() {}

  static List<Entry<Function<Search, VariableOrder>>> entries() {
    return List.of(
        Entry.of(
                "abs",
                withProbing(
                    Parameter.real("gamma", 0.999, 0, 1, "The decay at each node.")
                        .tunedFromOne(0.9, 0.9999)),
                PropagationOrders::activity,
                MICHEL_VAN_HENTENRYCK,
                "Greatest activity over domain size; a variable gains activity when propagation reduces it. Starts with random dives.",
                COSTLY)
            .learning(),
        Entry.of(
                "impact",
                List.of(SUB_DOMAINS, BUDGET),
                PropagationOrders::impact,
                Papers.BALAFOUTIS,
                "Least sum, over the values, of the mean share of the search space that assigning each has left.",
                UNDRAWN)
            .learning(),
        Entry.of(
                "node-impact",
                List.of(SUB_DOMAINS, BUDGET, CANDIDATES),
                PropagationOrders::nodeImpact,
                Papers.BALAFOUTIS,
                "As impact, with ties broken by the exact impacts at the node.",
                UNDRAWN)
            .learning(),
        Entry.of(
                RSC,
                List.of(
                    Parameter.nested(
                            "order",
                            "dom/wdeg",
                            () -> VariableOrders.CATALOGUE,
                            "The order whose ties are broken.")
                        .positional(),
                    CANDIDATES,
                    Parameter.whole(
                        SUB_DOMAINS.name(),
                        4,
                        1,
                        4096,
                        "The parts in which a wide domain is tried.")),
                PropagationOrders::singletonTies,
                Papers.BALAFOUTIS,
                "Breaks an order's ties by trying each value of the tied variables; the fewest values left in all wins.",
                UNDRAWN)
            .scoring(Scores.OF_FIRST_ARGUMENT),
        Entry.of(
                "crbs-sum",
                List.of(
                    Parameter.real("theta", 0.1, 0, 1, "The weight of the unfixed variables."),
                    PAIRS),
                PropagationOrders::correlationSum,
                WANG_XIA_YAP,
                "Greatest summed correlation with the other variables, over domain size.",
                COSTLY)
            .learning()
            .scoring(Scores.SIGNED),
        Entry.of(
                "crbs-max",
                List.of(PAIRS),
                PropagationOrders::correlationMax,
                WANG_XIA_YAP,
                "Greatest correlation with any one fixed variable, over domain size.",
                UNDRAWN)
            .learning()
            .scoring(Scores.SIGNED));
  }

  static Entry<Function<Search, ValueOrder>> leastActivity() {
    return Entry.of(
        "least-activity",
        withProbing(Parameter.real("alpha", 8, 1, MOST, "A new observation has weight 1/alpha.")),
        given -> {
          double alpha = given.real("alpha");
          ActivityProbing.Settings startUp = probing(given);
          return search -> new LeastActivity(search, alpha, startUp);
        },
        MICHEL_VAN_HENTENRYCK,
        "The value whose assignment has lately reduced the fewest variables.",
        UNDRAWN);
  }

  static Entry<Function<Search, ValueOrder>> leastImpact() {
    return Entry.of(
        "least-impact",
        List.of(SUB_DOMAINS, BUDGET),
        given -> {
          Impacts.Settings startUp = impacts(given);
          return search -> new LeastImpact(search, startUp);
        },
        "Refalo 2004",
        "The value whose assignment has left the most of the search space, on average.",
        UNDRAWN);
  }

  private static List<Parameter> withProbing(Parameter own) {
    return List.of(
        own,
        Parameter.real(
            "delta",
            0.2,
            0,
            1,
            "Diving stops once each mean activity is known to within this share."),
        Parameter.real("z", 1.96, 0, 5, "The normal quantile of that confidence; 1.96 is 95%."),
        Parameter.whole("dives", 200, 0, MOST, "The most dives.").tuned(1, 200),
        BUDGET);
  }

  private static ActivityProbing.Settings probing(Arguments given) {
    return new ActivityProbing.Settings(
        given.real("delta"), given.real("z"), given.whole("dives"), budget(given));
  }

  private static long budget(Arguments given) {
    return MILLION * given.whole(BUDGET.name());
  }

  private static Function<Search, VariableOrder> activity(Arguments given) {
    double gamma = given.real("gamma");
    ActivityProbing.Settings startUp = probing(given);
    return search -> new ActivityOrder(search, gamma, startUp);
  }

  private static Impacts.Settings impacts(Arguments given) {
    return new Impacts.Settings(given.whole(SUB_DOMAINS.name()), budget(given));
  }

  private static Function<Search, VariableOrder> impact(Arguments given) {
    Impacts.Settings startUp = impacts(given);
    return search -> new ImpactOrder(search, startUp);
  }

  private static Function<Search, VariableOrder> nodeImpact(Arguments given) {
    Impacts.Settings startUp = impacts(given);
    return lookingAhead(search -> new ImpactOrder(search, startUp), Remainder.SEARCH_SPACE, given);
  }

  private static Function<Search, VariableOrder> singletonTies(Arguments given) {
    return lookingAhead(
        ScoringOrders.build(given.terms("order").get(0), RSC), Remainder.VALUES, given);
  }

  private static Function<Search, VariableOrder> lookingAhead(
      Function<Search, ScoringOrder> order, Remainder remainder, Arguments given) {
    int candidates = given.whole(CANDIDATES.name());
    int wideParts = given.whole(SUB_DOMAINS.name());
    return search ->
        new LookAheadTies(search, order.apply(search), remainder, candidates, wideParts);
  }

  private static Function<Search, VariableOrder> correlationSum(Arguments given) {
    double theta = given.real("theta");
    int pairs = given.whole(PAIRS.name());
    return search -> new CorrelationSum(search, theta, pairs);
  }

  private static Function<Search, VariableOrder> correlationMax(Arguments given) {
    int pairs = given.whole(PAIRS.name());
    return search -> new CorrelationMax(search, pairs);
  }
}
