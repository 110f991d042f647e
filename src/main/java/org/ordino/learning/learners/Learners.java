package org.ordino.learning.learners;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.ordino.evaluation.Objective;
import org.ordino.io.Spelling;
import org.ordino.learning.contract.GoalLearner;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.learners.auto.LearnerPortfolio;
import org.ordino.learning.learners.bandit.BanditLearner;
import org.ordino.learning.learners.cmaes.CmaEs;
import org.ordino.learning.learners.erwa.ErwaLearner;
import org.ordino.learning.learners.ga.LogLinearGa;
import org.ordino.learning.learners.ga.OrtizBaylissGa;
import org.ordino.learning.learners.gp.GeneticProgramming;
import org.ordino.learning.learners.selector.SelectorLearner;
import org.ordino.learning.learners.structure.StructureGa;
import org.ordino.learning.learners.tune.IteratedRacing;
import org.ordino.learning.space.WarmStart;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.Arms;

/** Every learner: its name, the objectives and options that it takes, and how it is made. */
public final class Learners {
  public static final String POPULATION = "--population";
  public static final String ORDER_ONLY = "--order-only";
  public static final String PRESET = "--preset";
  public static final String POLICY = "--policy";
  public static final String ARM = "--arm";

  private static final int USUAL_POPULATION = 16;

  private static final Set<Objective> COUNTS =
      EnumSet.of(Objective.NODES, Objective.CHECKS, Objective.WORK);
  private static final Set<Objective> QUALITY = EnumSet.of(Objective.QUALITY);
  private static final Set<Objective> ANY = EnumSet.allOf(Objective.class);

  /** A name may have one entry for counts and another for quality. */
  public record Entry(
      String name,
      String summary,
      Set<Objective> objectives,
      List<String> options,
      BiFunction<LearnerChoice, LearningGoal, Learner> factory) {
    /** A learner that keeps to plain search would have to beat default without its means. */
    public boolean takes(String option, Objective objective) {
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
              warmStarted("auto", 60, LearnerPortfolio::new)),
          new Entry("auto", "for quality, ga", QUALITY, List.of(POPULATION), Learners::forQuality),
          new Entry(
              "cmaes",
              "weights and switches",
              ANY,
              List.of(POPULATION, ORDER_ONLY),
              warmStarted("cmaes", 40, CmaEs::after)),
          new Entry(
              "gp",
              "formulas",
              ANY,
              List.of(POPULATION, ORDER_ONLY),
              warmStarted("gp", 40, GeneticProgramming::after)),
          new Entry(
              "tune",
              "races of whole strategies",
              ANY,
              List.of(POPULATION, ORDER_ONLY),
              warmStarted("tune", 20, IteratedRacing::after)),
          new Entry(
              "selector",
              "for a count, a tree that picks a strategy for each instance",
              COUNTS,
              List.of(ORDER_ONLY),
              Learners::selector),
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
              (choice, goal) ->
                  new ErwaLearner(goal.objective(), choice.populationOr(ErwaLearner.POPULATION))),
          new Entry(
              "random",
              "the control, which draws strategies blindly",
              ANY,
              List.of(POPULATION, ORDER_ONLY),
              Learners::random));

  private Learners() {}

  /** Each learner's name and what it learns, for help. */
  public static List<Map.Entry<String, String>> summaries() {
    return ALL.stream().map(entry -> Map.entry(entry.name(), entry.summary())).toList();
  }

  public static List<Entry> named(String name) {
    List<Entry> entries = ALL.stream().filter(entry -> entry.name().equals(name)).toList();
    if (entries.isEmpty()) {
      throw new InputException(
          "unknown learner '" + name + "'. " + Spelling.hint(name, names(entry -> true)));
    }
    return entries;
  }

  public static List<String> names(Predicate<Entry> wanted) {
    return ALL.stream().filter(wanted).map(Entry::name).distinct().toList();
  }

  private static Learner forQuality(LearnerChoice choice, LearningGoal goal) {
    return new StructureGa(choice.populationOr(StructureGa.POPULATION));
  }

  private static BiFunction<LearnerChoice, LearningGoal, Learner> warmStarted(
      String name, int usualGenerations, WarmStart.Sequel sequel) {
    return (choice, goal) -> {
      int population = choice.populationOr(USUAL_POPULATION);
      return new GoalLearner(
          name,
          goal,
          OptionalInt.of(population),
          usualGenerations,
          trainer -> new WarmStart(trainer, goal, population, sequel));
    };
  }

  private static Learner selector(LearnerChoice choice, LearningGoal goal) {
    return new GoalLearner(
        "selector",
        goal,
        OptionalInt.empty(),
        15,
        trainer -> new SelectorLearner(trainer, goal, List.of()));
  }

  private static Learner random(LearnerChoice choice, LearningGoal goal) {
    int population = choice.populationOr(USUAL_POPULATION);
    return new GoalLearner(
        "random",
        goal,
        OptionalInt.of(population),
        20,
        trainer -> IteratedRacing.blind(trainer, goal, population));
  }

  private static Learner bandit(LearnerChoice choice, LearningGoal goal) {
    List<Strategy> arms =
        Objects.requireNonNullElse(choice.arms(), BanditLearner.ARMS).stream()
            .map(Strategy::parse)
            .toList();
    return new BanditLearner(
        goal.objective(),
        Arms.of(arms, Objects.requireNonNullElse(choice.policy(), BanditLearner.POLICY)));
  }

  private static Learner geneticAlgorithm(LearnerChoice choice, LearningGoal goal) {
    String preset = choice.preset();
    if (preset == null) {
      return new LogLinearGa(goal.objective(), choice.populationOr(LogLinearGa.POPULATION));
    }
    if (!preset.equals(OrtizBaylissGa.PRESET)) {
      throw new InputException(
          "unknown preset '%s'. %s"
              .formatted(preset, Spelling.hint(preset, List.of(OrtizBaylissGa.PRESET))));
    }
    if (goal.objective() != Objective.CHECKS) {
      throw new InputException(
          "--preset " + preset + " minimises checks. Leave out --objective or the preset.");
    }
    return new OrtizBaylissGa(choice.populationOr(OrtizBaylissGa.POPULATION));
  }
}
