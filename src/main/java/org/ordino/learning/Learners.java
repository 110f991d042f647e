package org.ordino.learning;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.ordino.evaluation.Objective;
import org.ordino.io.Spelling;
import org.ordino.learning.auto.OpenedLearner;
import org.ordino.learning.auto.OpenedLearner.Kind;
import org.ordino.learning.bandit.BanditLearner;
import org.ordino.learning.erwa.ErwaLearner;
import org.ordino.learning.ga.LogLinearGa;
import org.ordino.learning.ga.OrtizBaylissGa;
import org.ordino.learning.selector.SelectorLearner;
import org.ordino.learning.structure.StructureGa;
import org.ordino.learning.tune.RandomLearner;
import org.ordino.problem.InputException;
import org.ordino.strategy.space.Arms;
import org.ordino.strategy.Strategy;

/** Every learner: its name, the objectives and options that it takes, and how it is made. */
public final class Learners {
  static final String POPULATION = "--population";
  static final String ORDER_ONLY = "--order-only";
  static final String PRESET = "--preset";
  static final String POLICY = "--policy";
  static final String ARM = "--arm";

  private static final Set<Objective> COUNTS =
      EnumSet.of(Objective.NODES, Objective.CHECKS, Objective.WORK);
  private static final Set<Objective> QUALITY = EnumSet.of(Objective.QUALITY);
  private static final Set<Objective> ANY = EnumSet.allOf(Objective.class);

  /** A name may have one entry for counts and another for quality. */
  record Entry(
      String name,
      String summary,
      Set<Objective> objectives,
      List<String> options,
      BiFunction<LearnerChoice, Scope, Learner> factory) {
    /** A learner that keeps to plain search would have to beat default without its means. */
    boolean takes(String option, Objective objective) {
      return options.contains(option)
          && !(option.equals(ORDER_ONLY) && objective == Objective.QUALITY);
    }
  }

  private static final List<Entry> ALL =
      List.of(
          new Entry(
              "auto",
              "for a count, cmaes, tune, gp and selector in turns",
              COUNTS,
              List.of(POPULATION, ORDER_ONLY),
              opened(Kind.AUTO)),
          new Entry("auto", "for quality, ga", QUALITY, List.of(POPULATION), Learners::forQuality),
          new Entry(
              "cmaes",
              "weights and switches",
              ANY,
              List.of(POPULATION, ORDER_ONLY),
              opened(Kind.CMAES)),
          new Entry("gp", "formulas", ANY, List.of(POPULATION, ORDER_ONLY), opened(Kind.GP)),
          new Entry(
              "tune",
              "races of whole strategies",
              ANY,
              List.of(POPULATION, ORDER_ONLY),
              opened(Kind.TUNE)),
          new Entry(
              "selector",
              "for a count, a tree that picks a strategy for each instance",
              COUNTS,
              List.of(ORDER_ONLY),
              (choice, scope) -> new SelectorLearner(scope)),
          new Entry(
              "ga",
              "for a count, a genetic algorithm for weights",
              COUNTS,
              List.of(POPULATION, ORDER_ONLY, PRESET),
              Learners::geneticAlgorithm),
          new Entry(
              "ga",
              "for quality, a genetic algorithm for stages and neighbourhoods",
              QUALITY,
              List.of(POPULATION),
              Learners::forQuality),
          new Entry(
              "bandit",
              "for a count, a bandit whose arms are strategies",
              COUNTS,
              List.of(POLICY, ARM),
              Learners::bandit),
          new Entry(
              "erwa",
              "the constants of conflict-history search",
              ANY,
              List.of(POPULATION),
              (choice, scope) ->
                  new ErwaLearner(scope.objective(), choice.populationOr(ErwaLearner.POPULATION))),
          new Entry(
              "random",
              "the control, which draws strategies blindly",
              ANY,
              List.of(POPULATION, ORDER_ONLY),
              (choice, scope) ->
                  new RandomLearner(scope, choice.populationOr(OpenedLearner.POPULATION))));

  private Learners() {}

  /** Each learner's name and what it learns, for help. */
  public static List<Map.Entry<String, String>> summaries() {
    return ALL.stream().map(entry -> Map.entry(entry.name(), entry.summary())).toList();
  }

  static List<Entry> named(String name) {
    List<Entry> entries = ALL.stream().filter(entry -> entry.name().equals(name)).toList();
    if (entries.isEmpty()) {
      throw new InputException(
          "unknown learner '" + name + "'. " + Spelling.hint(name, names(entry -> true)));
    }
    return entries;
  }

  static List<String> names(Predicate<Entry> wanted) {
    return ALL.stream().filter(wanted).map(Entry::name).distinct().toList();
  }

  private static Learner forQuality(LearnerChoice choice, Scope scope) {
    return new StructureGa(choice.populationOr(StructureGa.POPULATION));
  }

  private static BiFunction<LearnerChoice, Scope, Learner> opened(Kind kind) {
    return (choice, scope) ->
        new OpenedLearner(kind, scope, choice.populationOr(OpenedLearner.POPULATION));
  }

  private static Learner bandit(LearnerChoice choice, Scope scope) {
    List<Strategy> arms =
        Objects.requireNonNullElse(choice.arms(), BanditLearner.ARMS).stream()
            .map(Strategy::parse)
            .toList();
    return new BanditLearner(
        scope.objective(),
        Arms.of(arms, Objects.requireNonNullElse(choice.policy(), BanditLearner.POLICY)));
  }

  private static Learner geneticAlgorithm(LearnerChoice choice, Scope scope) {
    String preset = choice.preset();
    if (preset == null) {
      return new LogLinearGa(scope.objective(), choice.populationOr(LogLinearGa.POPULATION));
    }
    if (!preset.equals(OrtizBaylissGa.PRESET)) {
      throw new InputException(
          "unknown preset '%s'. %s"
              .formatted(preset, Spelling.hint(preset, List.of(OrtizBaylissGa.PRESET))));
    }
    if (scope.objective() != Objective.CHECKS) {
      throw new InputException(
          "--preset " + preset + " minimises checks. Leave out --objective or the preset.");
    }
    return new OrtizBaylissGa(choice.populationOr(OrtizBaylissGa.POPULATION));
  }
}
