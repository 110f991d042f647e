package org.ordino.learning.learners.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ordino.heuristic.structure.VariableSet;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.NeighbourhoodSearches;
import org.ordino.strategy.parts.Overrides;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.syntax.Term;

/** The search annotations that an expert would try first on a family. */
record ExpertStrategies(FamilyShape shape) {
  private static final String SCARCEST = "linear(scarcity=1,noise=0.1)";

  /**
   * The family's leaf of default. Its tasks go by their array's name, or are dropped if there are
   * none.
   */
  Strategy base() {
    Strategy usual = DefaultStrategy.forStructure(shape.optimises());
    if (!shape.optimises()) {
      return usual;
    }
    Optional<String> starts = shape.groups().stream().filter(shape.tasks()::contains).findFirst();
    if (starts.isPresent()) {
      return shape.groups().contains(VariableSet.TASKS)
          ? usual
          : Strategy.parse(usual.toString().replace(VariableSet.TASKS, starts.get()));
    }
    Term search = usual.term(NeighbourhoodSearches.PART);
    List<Term> moves =
        search.positional().stream()
            .filter(move -> !move.positional().contains(Term.of(VariableSet.TASKS)))
            .toList();
    return usual.withTerms(
        Map.of(
            Stagings.PART,
            Term.of(Stagings.DECISION),
            NeighbourhoodSearches.PART,
            new Term(search.name(), moves, search.named())));
  }

  /** The base without neighbourhoods, and that under each of the {@link #stages}. */
  List<Strategy> stagings() {
    Strategy bare = base().withTerms(Map.of(NeighbourhoodSearches.PART, Term.of("none")));
    Staging.Use use = shape.optimises() ? Staging.Use.GUARDED : Staging.Use.ALWAYS;
    Stream<Strategy> staged =
        stages().stream()
            .map(
                stage ->
                    bare.withTerms(Map.of(Stagings.PART, new Staging(List.of(stage), use).term())));
    return Stream.concat(Stream.of(bare), staged).toList();
  }

  /** A stage on each group, under a few orders. */
  List<Term> stages() {
    List<Term> found = new ArrayList<>();
    String third = shape.optimises() ? "best-bound" : "random";
    for (String group : shape.groups()) {
      // The base is already the strategy's own order on all variables.
      for (String order :
          group.equals(VariableSet.ALL) && shape.groups().size() > 1
              ? List.of("lex")
              : List.of("lex", Overrides.SAME)) {
        Stream.of("min", "max", third).forEach(values -> found.add(stage(group, order, values)));
      }
      found.add(stage(group, "lex", SCARCEST));
      found.add(stage(group, "earliest", "min"));
      if (shape.tasks().contains(group)) {
        found.add(stage(group, "linear(lower-bound=1,upper-bound=-0.02)", "min"));
      }
      if (shape.matrices().contains(group)) {
        Stream.of("min", "max")
            .forEach(values -> found.add(stage(group, "linear(column=1)", values)));
      }
    }
    return found;
  }

  private Term stage(String group, String order, String values) {
    Term chosen = Term.parse(values);
    return Term.call(
        Stagings.STAGE,
        List.of(
            Term.of(group),
            Term.parse(order),
            shape.optimises() ? Term.call("best", List.of(chosen)) : chosen));
  }

  /**
   * The strategy as it is, with the base's neighbourhoods, and with every kind of neighbourhood on
   * one group at a time.
   */
  List<Strategy> withNeighbourhoods(Strategy staged, String values) {
    Term usual = base().term(NeighbourhoodSearches.PART);
    List<Strategy> found =
        new ArrayList<>(
            List.of(staged, staged.withTerms(Map.of(NeighbourhoodSearches.PART, usual))));
    for (String group : shape.groups()) {
      List<String> kinds =
          new ArrayList<>(List.of("random", "run", "window", "equal", "propagation", "cost"));
      kinds.addAll(shape.matrices().contains(group) ? List.of("rows", "columns") : List.of("path"));
      boolean tasks = shape.tasks().contains(group);
      if (tasks) {
        kinds = List.of("window", "random", shape.matrices().contains(group) ? "rows" : "run");
      }
      Map<String, Term> named = tasks ? Map.of("keep", Term.of("order")) : Map.of();
      List<Term> moves =
          kinds.stream().map(kind -> new Term(kind, List.of(Term.of(group)), named)).toList();

      Map<String, Term> settings =
          Map.of(
              NeighbourhoodSearches.COMPLETE, Term.of(tasks ? 0.2 : 1), "values", Term.of(values));
      found.add(
          staged.withTerms(
              Map.of(
                  NeighbourhoodSearches.PART,
                  new Term(NeighbourhoodSearches.ERWA, moves, settings))));
    }
    return found;
  }
}
