package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.NEEDS_ARRAYS;
import static org.ordino.heuristic.descriptor.Trait.NEEDS_OBJECTIVE;
import static org.ordino.heuristic.descriptor.Trait.NEEDS_TASKS;
import static org.ordino.strategy.parts.Papers.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ordino.heuristic.neighbourhood.CostNeighbourhood;
import org.ordino.heuristic.neighbourhood.Move;
import org.ordino.heuristic.neighbourhood.Neighbourhood;
import org.ordino.heuristic.neighbourhood.NeighbourhoodSearch;
import org.ordino.heuristic.neighbourhood.Neighbourhoods;
import org.ordino.heuristic.neighbourhood.PropagationNeighbourhood;
import org.ordino.heuristic.structure.VariableSet;
import org.ordino.search.Improver;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.search.Stages;
import org.ordino.search.ValueOrder;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.ArrayNames;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;

/** The names of neighbourhoods, and of the search that plays them. */
public final class NeighbourhoodSearches {
  public static final String PART = "lns";
  public static final String ERWA = "erwa";
  public static final String ESTIMATE = "estimate";
  public static final String COMPLETE = "complete";

  public static final Catalogue<Improver> CATALOGUE =
      Catalogue.ledBy(
          "neighbourhood search",
          Entry.of("none", Improver.NONE, NONE, "The complete search has all the work."),
          () -> List.of(erwa()));

  public static final Catalogue<Boolean> KEEPING =
      Catalogue.ledBy(
          "thing to keep",
          Entry.of("values", false, NONE, "Variables that are not freed keep their values."),
          () ->
              List.of(
                  Entry.of(
                      "order",
                      true,
                      "Godard, Laborie and Nuijten 2005",
                      "Tasks that are not freed keep their order on each resource, and may shift in time. The freed ones are put back by branching on precedences.",
                      NEEDS_TASKS)));

  public static final Catalogue<Move> MOVES =
      new Catalogue<>(
          "neighbourhood", List.of(new Catalogue.Group<>(NeighbourhoodSearches::moves)), List.of());

  private NeighbourhoodSearches() {}

  private static Entry<Improver> erwa() {
    return Entry.of(
        ERWA,
        List.of(
            Parameter.repeated(
                    "neighbourhoods", () -> MOVES, "The arms beside the complete search.")
                .oneOrMore(),
            Parameter.real(COMPLETE, 0.5, 0.001, 10, "The first estimate of the complete search.")
                .tuned(0.02, 5),
            Parameter.real("alpha", 0.1, 0.001, 1, "The share of each reward in an estimate."),
            Parameter.whole(
                    "failures",
                    30,
                    1,
                    1_000_000_000,
                    "The failures after which a neighbourhood is given up.")
                .tuned(3, 500),
            Parameter.real(
                    "sideways",
                    0.2,
                    0,
                    1,
                    "The share of plays that ask for another solution rather than a better one.")
                .tunedEvenly(0, 0.9),
            Parameter.real(
                    "thaw",
                    0,
                    0,
                    1,
                    "What the drift gains while nothing improves: none until the stall is as long as the search before it, and all at twice that.")
                .tunedEvenly(0, 0.1),
            Parameter.real(
                    "drift",
                    0,
                    0,
                    1,
                    "How much worse than the best such a solution may be, as a share of its cost.")
                .tunedEvenly(0, 0.06),
            Overrides.order(
                "The variable order within neighbourhoods. One that is given replaces the stages there too."),
            Overrides.values("The value order within neighbourhoods, in every stage.")),
        NeighbourhoodSearches::settings,
        "Shaw 1998",
        "From the first solution on, shares the work among neighbourhoods and the complete search, by a recency weighted average of their gains.",
        NEEDS_OBJECTIVE,
        NEEDS_ARRAYS);
  }

  private static Improver settings(Arguments given) {
    Optional<Function<Search, VariableOrder>> order = Overrides.order(given);
    Optional<Function<Search, ValueOrder>> values = Overrides.values(given);
    return new NeighbourhoodSearch.Settings(
        given.build("neighbourhoods", MOVES),
        given.real(COMPLETE),
        given.real("alpha"),
        given.whole("failures"),
        given.real("sideways"),
        given.real("drift"),
        given.real("thaw"),
        plan -> {
          Plan valued = values.map(plan::withValuesThroughout).orElse(plan);
          return order
              .map(own -> valued.withOrder(own).withStages(Stages::annotated))
              .orElse(valued);
        });
  }

  private static List<Entry<Move>> moves() {
    return List.of(
        move("random", Neighbourhoods::random, "Shaw 1998", "Free variables at random."),
        move("run", Neighbourhoods::run, NONE, "Free one or two runs of consecutive cells."),
        move("rows", Neighbourhoods::rows, NONE, "Free whole rows (first index)."),
        move("columns", Neighbourhoods::columns, NONE, "Free whole columns (last index)."),
        move("window", Neighbourhoods::window, NONE, "Free a window of values."),
        move("equal", Neighbourhoods::equalValues, NONE, "Free all that hold one of a few values."),
        move(
            "path",
            Neighbourhoods::path,
            NONE,
            "Free a stretch of a tour, reading each value as the index of the next cell."),
        move("scopes", Neighbourhoods::scopes, NONE, "Free the variables of a few constraints."),
        move(
            "propagation",
            PropagationNeighbourhood::new,
            "Perron, Shaw and Furnon 2004",
            "Free variables whose values reduce one another's domains."),
        move(
            "cost",
            CostNeighbourhood::new,
            "Lombardi and Schaus 2014",
            "Free those whose values move the objective's bound most."));
  }

  private static Entry<Move> move(
      String name, Neighbourhood.Factory factory, String source, String summary) {
    return Entry.of(
        name,
        List.of(
            Parameter.arrays(
                "arrays",
                VariableSet.EACH,
                "The variables that are freed or kept. All others are free."),
            Parameter.real(
                    "share",
                    0.2,
                    0.0001,
                    1,
                    "The share that is freed at first. It grows when a neighbourhood is exhausted, and shrinks when one is given up.")
                .tuned(0.03, 0.8),
            Parameter.nested(
                "keep", "values", () -> KEEPING, "What stays of the rest: values or order."),
            Parameter.real(ESTIMATE, 1, 0.001, 10, "What the bandit expects of it at first.")
                .tuned(0.05, 2)),
        given ->
            new Move(
                factory,
                ArrayNames.read(given.terms("arrays").get(0)),
                given.real("share"),
                given.build("keep", KEEPING).get(0),
                given.real(ESTIMATE)),
        source,
        summary);
  }
}
