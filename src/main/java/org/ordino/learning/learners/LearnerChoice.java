package org.ordino.learning.learners;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordino.evaluation.Objective;
import org.ordino.io.Bounds;
import org.ordino.learning.assessment.TrainingTerms;
import org.ordino.learning.budget.Budget;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.problem.InputException;
import org.ordino.strategy.parts.CustomNames;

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
  private static final int LARGEST_POPULATION = 10_000;
  private static final int LARGEST_SAMPLE = 1_000_000;

  public Objective minimised() {
    return Objects.requireNonNullElse(
        objective, preset == null ? Objective.WORK : Objective.CHECKS);
  }

  private String name() {
    return Objects.requireNonNullElse(named, budget == null || preset != null ? "ga" : "auto");
  }

  public LearnerChoice aimingAt(Objective other) {
    return new LearnerChoice(
        named,
        orderOnly,
        budget,
        sample,
        keepLearned,
        preset,
        other,
        generations,
        population,
        policy,
        arms);
  }

  public TrainingTerms terms(Learner learner) {
    int standard =
        budget == null || preset != null ? learner.usualGenerations() : Progress.UNPLANNED;
    return new TrainingTerms(
        Bounds.between(
            "--generations",
            Objects.requireNonNullElse(generations, standard),
            1,
            Integer.MAX_VALUE),
        budget == null ? Budget.unlimited() : Budget.of(budget),
        sample == null
            ? OptionalInt.empty()
            : OptionalInt.of(Bounds.between("--sample", sample, 2, LARGEST_SAMPLE)),
        keepLearned || preset != null,
        orderOnly,
        Optional.empty(),
        List.of());
  }

  /** Whether the learner, with the options given, can train for the objective. */
  public boolean allows(Objective wanted) {
    return Learners.named(name()).stream()
        .filter(entry -> entry.objectives().contains(wanted))
        .anyMatch(entry -> optionsGiven().stream().allMatch(option -> entry.takes(option, wanted)));
  }

  public Learner learner() {
    CustomNames.check();
    Objective aim = minimised();
    Learners.Entry entry =
        Learners.named(name()).stream()
            .filter(each -> each.objectives().contains(aim))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "--learner %s cannot train for %s. Give another --objective, or use --learner %s."
                            .formatted(
                                name(),
                                aim,
                                String.join(
                                    " or ",
                                    Learners.names(each -> each.objectives().contains(aim))))));
    for (String option : optionsGiven()) {
      if (!entry.takes(option, aim)) {
        throw refusal(option, aim);
      }
    }
    return entry.factory().apply(this, new LearningGoal(aim, orderOnly));
  }

  private InputException refusal(String option, Objective aim) {
    List<String> takers =
        Learners.names(entry -> entry.objectives().contains(aim) && entry.takes(option, aim));
    return new InputException(
        takers.isEmpty()
            ? "%s does not apply to --objective %s. Leave it out, or give another --objective and no --solve-time."
                .formatted(option, aim)
            : "%s does not apply to --learner %s. Leave it out, or use --learner %s."
                .formatted(option, name(), String.join(" or ", takers)));
  }

  private List<String> optionsGiven() {
    return Stream.of(
            Map.entry(Learners.PRESET, preset != null),
            Map.entry(Learners.POPULATION, population != null),
            Map.entry(Learners.ORDER_ONLY, orderOnly),
            Map.entry(Learners.POLICY, policy != null),
            Map.entry(Learners.ARM, arms != null))
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .toList();
  }

  public int populationOr(int standard) {
    return Bounds.between(
        Learners.POPULATION,
        Objects.requireNonNullElse(population, standard),
        2,
        LARGEST_POPULATION);
  }
}
