package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.BALAFOUTIS;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.branching.AdaptiveBranching;
import org.ordino.heuristic.branching.AdaptiveBranching.Criterion;
import org.ordino.heuristic.branching.BoundBranching;
import org.ordino.heuristic.branching.DomainSplitting;
import org.ordino.heuristic.branching.Grouping;
import org.ordino.heuristic.branching.RestrictedTwoWay;
import org.ordino.heuristic.branching.SetBranching;
import org.ordino.heuristic.branching.XMeans;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.problem.InputException;
import org.ordino.search.Branching;
import org.ordino.search.DWayBranching;
import org.ordino.search.Search;
import org.ordino.search.TwoWayBranching;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.catalogue.StrategyTerms;

/** The names of branching schemes. */
public final class Branchings {
  private static final Parameter MARGIN =
      Parameter.real("e", 0.1, 0, 1e9, "By how much the other variable's score must be better.")
          .tuned(0.001, 1)
          .positional();
  private static final Parameter ADVISOR =
      Parameter.nested(
              "advisor",
              "wdeg",
              () -> VariableOrders.CATALOGUE,
              "A second order, which must give scores.")
          .positional();
  private static final Parameter SHARE =
      Parameter.real(
          "share",
          0.25,
          0,
          1,
          "A domain with no more than this share of its declared values is branched a value at a time.");

  public static final Catalogue<Boolean> STYLES =
      new Catalogue<>(
          "set branching style",
          List.of(
              Entry.of(
                  "2-way",
                  false,
                  BALAFOUTIS,
                  "If a set fails, remove it, propagate, and choose a variable afresh."),
              Entry.of("d-way", true, BALAFOUTIS, "Try each set of the chosen variable in turn.")));

  private static final Parameter STYLE =
      Parameter.nested(
              "style", "2-way", () -> STYLES, "2-way or d-way, with sets in place of values.")
          .positional();

  static final Catalogue<Function<Search, Branching>> CATALOGUE =
      Catalogue.ledBy(
          "branching scheme",
          Entry.of(
              "2-way",
              TwoWayBranching::new,
              BALAFOUTIS,
              "Assign a value; if that fails, remove it, propagate, and choose a variable afresh."),
          () ->
              List.of(
                  Entry.of(
                      "restricted-2-way",
                      search -> new RestrictedTwoWay(),
                      BALAFOUTIS,
                      "Assign a value; if that fails, remove it, propagate, and go on with the same variable."),
                  Entry.of(
                      "d-way",
                      DWayBranching::new,
                      BALAFOUTIS,
                      "Try each value of the chosen variable in turn."),
                  needingScores(
                      Entry.of(
                          "sdiff",
                          List.of(MARGIN),
                          Branchings::sdiff,
                          BALAFOUTIS,
                          "2-way, but after a refutation change variable only for one whose score is clearly better.")),
                  Entry.of(
                      "cadv",
                      List.of(ADVISOR),
                      Branchings::cadv,
                      BALAFOUTIS,
                      "2-way, but after a refutation change variable only if a second order also prefers the new one.",
                      UNDRAWN),
                  needingScores(
                      Entry.of(
                          "sdiff-and-cadv",
                          List.of(MARGIN, ADVISOR),
                          given -> both(given, "sdiff-and-cadv", Criterion::and),
                          BALAFOUTIS,
                          "Change variable only if both sdiff and cadv would.",
                          UNDRAWN)),
                  needingScores(
                      Entry.of(
                          "sdiff-or-cadv",
                          List.of(MARGIN, ADVISOR),
                          given -> both(given, "sdiff-or-cadv", Criterion::or),
                          BALAFOUTIS,
                          "Change variable if either sdiff or cadv would.",
                          UNDRAWN)),
                  Entry.of(
                      "bounds",
                      List.of(
                          Parameter.whole(
                                  "size",
                                  16,
                                  1,
                                  1_000_000_000,
                                  "A domain with no more values than this is branched 2-way.")
                              .positional()
                              .tuned(2, 200)),
                      given -> {
                        int size = given.whole("size");
                        return search -> new BoundBranching(search, size);
                      },
                      Papers.NONE,
                      "In a large domain, move a bound to the chosen value; after a refutation, halve the domain. Wide domains are always branched so.",
                      Trait.NEEDS_ARRAYS),
                  Entry.of(
                      "split",
                      List.of(SHARE),
                      Branchings::split,
                      BALAFOUTIS,
                      "Try the half of the domain that the value order ranks higher, then the other."),
                  Entry.of(
                      "ties",
                      List.of(STYLE, SHARE),
                      given -> sets(given, search -> Grouping.TIES),
                      BALAFOUTIS,
                      "Try sets of values with equal scores, best first. The scores are the value order's, or promise under min, max and random.",
                      UNDRAWN),
                  Entry.of(
                      "clusters",
                      List.of(
                          STYLE,
                          SHARE,
                          Parameter.whole(
                              "fewest",
                              2,
                              1,
                              1000,
                              "Clusters made even where the scores show none."),
                          Parameter.whole("most", 4, 2, 1000, "The most clusters of one domain.")),
                      Branchings::clusters,
                      BALAFOUTIS,
                      "As ties, with sets of close scores found by x-means.",
                      UNDRAWN)));

  private Branchings() {}

  private static Entry<Function<Search, Branching>> needingScores(
      Entry<Function<Search, Branching>> entry) {
    return entry.refusedWhen(
        strategy ->
            !ScoringOrders.givesScores(strategy.order())
                || !ScoringOrders.givesScores(
                    strategy
                        .part(NeighbourhoodSearches.PART)
                        .named()
                        .getOrDefault(StrategyTerms.ORDER, strategy.order())),
        "it compares the scores of two variables, and this order gives none. Try cadv");
  }

  private static Criterion clearlyBetter(VariableOrder order, double margin) {
    return Criterion.betterBy((ScoringOrder) order, margin);
  }

  private static Function<Search, Criterion> advice(Arguments given, String user) {
    return ScoringOrders.build(given.terms("advisor").get(0), user)
        .andThen(advisor -> Criterion.betterBy(advisor, 0));
  }

  private static Function<Search, Branching> sdiff(Arguments given) {
    double margin = given.real("e");
    return search -> new AdaptiveBranching(order -> clearlyBetter(order, margin));
  }

  private static Function<Search, Branching> cadv(Arguments given) {
    Function<Search, Criterion> advice = advice(given, "cadv");
    return search -> new AdaptiveBranching(order -> advice.apply(search));
  }

  private static Function<Search, Branching> both(
      Arguments given, String name, BinaryOperator<Criterion> join) {
    double margin = given.real("e");
    Function<Search, Criterion> advice = advice(given, name);
    return search ->
        new AdaptiveBranching(
            order -> join.apply(clearlyBetter(order, margin), advice.apply(search)));
  }

  private static Function<Search, Branching> split(Arguments given) {
    double share = given.real("share");
    return search -> new DomainSplitting(search, share);
  }

  private static Function<Search, Branching> clusters(Arguments given) {
    int fewest = given.whole("fewest");
    int most = given.whole("most");
    if (fewest > most) {
      throw new InputException(
          "'fewest' in clusters must not be above 'most', which is " + most + ".");
    }
    return sets(given, search -> new XMeans(fewest, most, search.meter()));
  }

  private static Function<Search, Branching> sets(
      Arguments given, Function<Search, Grouping> grouping) {
    boolean dWay = given.build("style", STYLES).get(0);
    double share = given.real("share");
    return search -> new SetBranching(search, grouping.apply(search), dWay, share);
  }
}
