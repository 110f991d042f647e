package org.ordino.learning;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Objective;
import org.ordino.io.Bounds;
import org.ordino.io.Spelling;
import org.ordino.learning.auto.OpenedLearner;
import org.ordino.learning.bandit.BanditLearner;
import org.ordino.learning.erwa.ErwaLearner;
import org.ordino.learning.ga.LogLinearGa;
import org.ordino.learning.ga.OrtizBaylissGa;
import org.ordino.learning.selector.SelectorLearner;
import org.ordino.learning.tune.RandomLearner;
import org.ordino.problem.InputException;
import org.ordino.strategy.Arms;
import org.ordino.strategy.CustomNames;
import org.ordino.strategy.Strategy;

/**
 * A learner and its settings as a user gives them, to the command or to the Java API. Null stands
 * for what was left out, and errors spell each setting as its option.
 */
public record LearnerChoice(
    @Nullable String named,
    boolean orderOnly,
    @Nullable Duration budget,
    @Nullable Integer sample,
    boolean keepLearned,
    @Nullable String preset,
    @Nullable Objective objective,
    @Nullable Integer generations,
    @Nullable Integer population,
    @Nullable String policy,
    @Nullable List<String> arms) {
  private static final List<String> LEARNERS =
      List.of("auto", "cmaes", "gp", "tune", "selector", "ga", "bandit", "erwa", "random");
  private static final List<String> PRESETS = List.of(OrtizBaylissGa.PRESET);
  private static final int LARGEST_POPULATION = 10_000;
  private static final int LARGEST_SAMPLE = 1_000_000;

  public Objective minimised() {
    return Objects.requireNonNullElse(
        objective, preset == null ? Objective.WORK : Objective.CHECKS);
  }

  private String name() {
    return Objects.requireNonNullElse(named, budget == null || preset != null ? "ga" : "auto");
  }

  /** The budget starts now. */
  public Terms terms(Learner learner) {
    int standard =
        budget == null || preset != null ? learner.usualGenerations() : Progress.UNPLANNED;
    return new Terms(
        Bounds.between(
            "--generations",
            Objects.requireNonNullElse(generations, standard),
            1,
            Integer.MAX_VALUE),
        budget == null ? Budget.unlimited() : Budget.fromNow(budget),
        sample == null
            ? OptionalInt.empty()
            : OptionalInt.of(Bounds.between("--sample", sample, 2, LARGEST_SAMPLE)),
        keepLearned || preset != null,
        List.of());
  }

  public Learner learner() {
    CustomNames.check();
    requireKnown("learner", name(), LEARNERS);
    requireOnlyFor("--preset", preset != null, "ga");
    requireOnlyFor(
        "--population", population != null, "auto", "cmaes", "gp", "tune", "ga", "erwa", "random");
    requireOnlyFor(
        "--order-only", orderOnly, "auto", "cmaes", "gp", "tune", "selector", "ga", "random");
    requireOnlyFor("--policy", policy != null, "bandit");
    requireOnlyFor("--arm", arms != null, "bandit");
    Scope scope = new Scope(minimised(), orderOnly);
    return switch (name()) {
      case "auto", "cmaes", "gp", "tune" ->
          new OpenedLearner(
              OpenedLearner.Kind.valueOf(name().toUpperCase(Locale.ROOT)),
              scope,
              population(OpenedLearner.POPULATION));
      case "selector" -> new SelectorLearner(scope);
      case "random" -> new RandomLearner(scope, population(OpenedLearner.POPULATION));
      case "bandit" -> bandit();
      case "erwa" -> new ErwaLearner(minimised(), population(ErwaLearner.POPULATION));
      default -> geneticAlgorithm();
    };
  }

  private Learner bandit() {
    List<Strategy> strategies =
        Objects.requireNonNullElse(arms, BanditLearner.ARMS).stream().map(Strategy::parse).toList();
    return new BanditLearner(
        minimised(), Arms.of(strategies, Objects.requireNonNullElse(policy, BanditLearner.POLICY)));
  }

  private Learner geneticAlgorithm() {
    if (preset == null) {
      return new LogLinearGa(minimised(), population(LogLinearGa.POPULATION));
    }
    requireKnown("preset", preset, PRESETS);
    if (minimised() != Objective.CHECKS) {
      throw new InputException(
          "--preset " + preset + " minimises checks. Leave out --objective or the preset.");
    }
    return new OrtizBaylissGa(population(OrtizBaylissGa.POPULATION));
  }

  private int population(int standard) {
    return Bounds.between(
        "--population", Objects.requireNonNullElse(population, standard), 2, LARGEST_POPULATION);
  }

  private void requireOnlyFor(String option, boolean given, String... learners) {
    if (given && !List.of(learners).contains(name())) {
      throw new InputException(
          "%s does not apply to --learner %s. Leave it out, or use --learner %s."
              .formatted(option, name(), String.join(" or ", learners)));
    }
  }

  private static void requireKnown(String kind, String name, List<String> known) {
    if (!known.contains(name)) {
      throw new InputException(
          "unknown " + kind + " '" + name + "'. " + Spelling.hint(name, known));
    }
  }
}
