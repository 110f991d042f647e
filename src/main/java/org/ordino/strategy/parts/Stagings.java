package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.NEEDS_ARRAYS;
import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordino.heuristic.statistic.WorkTurns;
import org.ordino.heuristic.structure.VariableSet;
import org.ordino.search.Search;
import org.ordino.search.Stage;
import org.ordino.search.Stages;
import org.ordino.search.ValueOrder;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.ArrayNames;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.syntax.Term;

/** The names that say which arrays to branch on first. */
public final class Stagings {
  public static final String PART = "stages";
  public static final String DECISION = "decision";
  public static final String STAGE = "stage";
  public static final String SEQUENCE = "sequence";
  public static final String ROTATE = "rotate";
  public static final String OPENING = "opening";
  static final String NO_STAGES = "none";

  public static final Catalogue<Function<Search, Stages>> CATALOGUE =
      Catalogue.ledBy(
          "choice of stages",
          Entry.of(
              DECISION,
              Stages::annotated,
              NONE,
              "First the decision variables of the instance's annotations, if it has any."),
          Stagings::others);

  private static final Catalogue<Function<Search, Stage>> ONE_STAGE =
      new Catalogue<>(
          STAGE, List.of(new Catalogue.Group<>(() -> List.of(stage(Stagings::single)))), List.of());

  private Stagings() {}

  /** The distinct stages of a term, at any depth, in order. */
  public static List<Term> within(Term staging) {
    return staging.name().equals(STAGE)
        ? List.of(staging)
        : staging.positional().stream()
            .flatMap(inner -> within(inner).stream())
            .distinct()
            .toList();
  }

  private static List<Entry<Function<Search, Stages>>> others() {
    return List.of(
        Entry.of(
            NO_STAGES,
            search -> Stages.NONE,
            NONE,
            "All variables at once, whatever the annotations say.",
            UNDRAWN),
        stage(given -> inTurn(List.of(single(given)))),
        Entry.of(
            SEQUENCE,
            List.of(
                Parameter.repeated("stages", () -> ONE_STAGE, "Each a stage(...).").oneOrMore()),
            given -> inTurn(given.build("stages", ONE_STAGE)),
            NONE,
            "Several stages, each once those before it are fixed.",
            NEEDS_ARRAYS),
        Entry.of(
                ROTATE,
                List.of(
                    Parameter.repeated(
                        "choices", () -> CATALOGUE, "Two or more choices of stages.")),
                Stagings::rotation,
                NONE,
                "At each restart, the stages under which the least work has been done; once an optimisation has a solution, the first.",
                NEEDS_ARRAYS)
            .refusedWhen(
                strategy -> strategy.part("restarts").name().equals("none"),
                "it changes stages at restarts, and there are none. Add restarts=geometric"),
        Entry.of(
            OPENING,
            List.of(
                Parameter.nested("before", DECISION, () -> CATALOGUE, "The stages until then.")
                    .positional(),
                Parameter.nested("after", DECISION, () -> CATALOGUE, "The stages from then on.")
                    .positional()),
            Stagings::opening,
            NONE,
            "Some stages until an optimisation has its first solution, and others after.",
            NEEDS_ARRAYS));
  }

  private static <T> Entry<T> stage(Function<Arguments, T> factory) {
    return Entry.of(
        STAGE,
        List.of(
            Parameter.arrays("arrays", VariableSet.ALL, "The variables of the stage."),
            Overrides.order("How to choose among them.").positional(),
            Overrides.values("Which of their values to try first.").positional()),
        factory,
        NONE,
        "Branch on these variables before any other.",
        NEEDS_ARRAYS);
  }

  private static Function<Search, Stage> single(Arguments given) {
    VariableSet variables = ArrayNames.read(given.terms("arrays").get(0));
    Optional<Function<Search, VariableOrder>> order = Overrides.order(given);
    Optional<Function<Search, ValueOrder>> values = Overrides.values(given);
    return search ->
        new Stage(
            search,
            variables.variables(search.engine().network()),
            order.map(factory -> factory.apply(search)).orElse(null),
            values.map(factory -> factory.apply(search)).orElse(null));
  }

  /** The annotated decision variables come after those that the strategy names. */
  private static Function<Search, Stages> inTurn(List<Function<Search, Stage>> factories) {
    return search -> {
      List<Stage> stages =
          Stream.concat(
                  factories.stream().map(factory -> factory.apply(search)),
                  Stages.annotated(search).current().stream())
              .toList();
      return () -> stages;
    };
  }

  private static Function<Search, Stages> rotation(Arguments given) {
    List<Function<Search, Stages>> members = given.build("choices", CATALOGUE);
    return search -> {
      List<Stages> made = members.stream().map(member -> member.apply(search)).toList();
      WorkTurns turns = new WorkTurns(search, made.size(), 0);
      return () -> made.get(search.isGuided() ? 0 : turns.current()).current();
    };
  }

  private static Function<Search, Stages> opening(Arguments given) {
    Function<Search, Stages> before = given.build("before", CATALOGUE).get(0);
    Function<Search, Stages> after = given.build("after", CATALOGUE).get(0);
    return search -> {
      Stages first = before.apply(search);
      Stages later = after.apply(search);
      return () -> (search.isGuided() ? later : first).current();
    };
  }
}
