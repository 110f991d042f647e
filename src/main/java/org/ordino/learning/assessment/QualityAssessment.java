package org.ordino.learning.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Splits;
import org.ordino.io.Json;
import org.ordino.learning.budget.BudgetClock;
import org.ordino.learning.budget.Phase;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.CostMeter;
import org.ordino.learning.cost.Race;
import org.ordino.strategy.Strategy;

/** Trains for quality: on every instance, and with no run spent before learning begins. */
public final class QualityAssessment implements Assessment {
  private static final double END_OF_LEARNING = 0.65;

  /** The choice has 30% of a budget, to learning's 65%. */
  private static final double CHOICE_OVER_LEARNING = 0.3 / END_OF_LEARNING;

  private static final int USUAL_SAMPLE = 4;

  /** A {@link Race} gives each run this part of the solve work. */
  private static final int RACE_DIVISOR = 16;

  private static final int WORTH_DIVISOR = 5;
  private static final int MOST_FINALISTS = 4;
  private static final int MOST_STARTS = 2;

  /** Fewer give no evidence. Where the final race cannot pay for so many, they are shortened. */
  private static final int FEWEST_RUNS = 24;

  /** With fewer validation instances than this, training instances make up the number. */
  private static final int ENOUGH_INSTANCES = 12;

  private final Splits splits;
  private final TrainingTerms terms;
  private final BudgetClock time;
  private final Trainer trainer;
  private final Progress progress;
  private Map<String, Json> findings = Map.of();
  private Map<Strategy, List<Double>> gapsOverTime = Map.of();

  public QualityAssessment(
      Splits splits,
      CostMeter meter,
      TrainingTerms terms,
      BudgetClock time,
      LongSupplier workSpent,
      Progress progress) {
    this.progress = progress;
    this.splits = splits;
    this.terms = terms;
    this.time = time;
    long shortRun = Math.max(1, meter.workLimit() / RACE_DIVISOR);
    trainer =
        new Trainer(
            meter.withCeilings(instance -> shortRun),
            splits.training(),
            terms.sample().orElse(USUAL_SAMPLE),
            workSpent,
            terms.allStarts());
  }

  @Override
  public Splits splits() {
    return splits;
  }

  @Override
  public Trainer trainer() {
    return trainer;
  }

  @Override
  public double endOfLearning() {
    return END_OF_LEARNING;
  }

  @Override
  public List<Strategy> baselines() {
    return terms.incumbents(trainer.meter().objective());
  }

  @Override
  public Verdict choose(List<Strategy> finalists, long workOfLearning) {
    List<Strategy> challengers =
        Stream.concat(
                fresh(finalists).limit(MOST_FINALISTS), fresh(terms.starts()).limit(MOST_STARTS))
            .distinct()
            .toList();
    List<Instance> pool = new ArrayList<>(splits.mixedValidation());
    trainer.instances().stream()
        .limit(Math.max(0, ENOUGH_INSTANCES - pool.size()))
        .forEach(pool::add);
    long solveWork = trainer.quality().solveWork();
    double planned =
        Math.max(
            FEWEST_RUNS * Math.ceil((double) solveWork / RACE_DIVISOR),
            CHOICE_OVER_LEARNING * (double) workOfLearning);
    long limit = Math.min(solveWork, (long) (planned / FEWEST_RUNS));
    if (limit < solveWork) {
      findings = Map.of("finalRaceWork", Json.of(limit));
      progress.note(
          "the final race gives a run %s%% of the solve time: so short a training cannot pay for more"
              .formatted(Math.round(100.0 * (double) limit / (double) solveWork)));
    }
    FinalRace race =
        new FinalRace(
            trainer.quality(), limit, baselines(), challengers, pool, splits.validation().size());
    time.completes(Phase.VALIDATION, () -> race.run(planned, trainer.random(-1)));
    if (!race.hasBegun()) {
      return Verdict.unvalidated(terms, baselines().get(0), Optional.of(finalists.get(0)));
    }
    Verdict verdict = race.verdict(terms.keepsLearned());
    gapsOverTime = race.gapsOverTime();
    return verdict;
  }

  @Override
  public Map<String, Json> findings() {
    return findings;
  }

  @Override
  public CostMeter meterForWorth() {
    long limit = Math.max(1, trainer.quality().solveWork() / WORTH_DIVISOR);
    return trainer.meter().withCeilings(instance -> limit);
  }

  private Stream<Strategy> fresh(List<Strategy> strategies) {
    List<Strategy> incumbents = baselines();
    return strategies.stream().distinct().filter(strategy -> !incumbents.contains(strategy));
  }

  @Override
  public Map<Strategy, List<Double>> gapsOverTime() {
    return gapsOverTime;
  }
}
