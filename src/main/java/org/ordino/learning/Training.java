package org.ordino.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ordino.evaluation.CachingEvaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Splits;
import org.ordino.evaluation.checkpoint.Checkpoint;
import org.ordino.io.Json;
import org.ordino.learning.assessment.AblationStudy;
import org.ordino.learning.assessment.Assessment;
import org.ordino.learning.assessment.CountAssessment;
import org.ordino.learning.assessment.CurveScorer;
import org.ordino.learning.assessment.Evidence;
import org.ordino.learning.assessment.QualityAssessment;
import org.ordino.learning.assessment.TrainingTerms;
import org.ordino.learning.assessment.Verdict;
import org.ordino.learning.budget.BudgetClock;
import org.ordino.learning.budget.Cutoffs;
import org.ordino.learning.budget.Phase;
import org.ordino.learning.budget.Progress;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.cost.CostMeter;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.Ablations;

/** Takes a learner from instances to a model: prepare, learn, choose on validation, record. */
public final class Training {
  public static final long DEFAULT_WORK_LIMIT = 1_000_000_000;

  private static final double END_OF_VALIDATION = 0.95;
  private static final double WORTH_OVER_LEARNING = 0.07;
  private static final int MOST_FOR_WORTH = 32;

  private final Learner learner;
  private final Splits given;
  private final TrainingTerms terms;
  private final Progress progress;
  private final Checkpoint checkpoint;
  private final BudgetClock time;
  private final CachingEvaluator cache;
  private final CostMeter meter;
  private final RecordHeader settings;
  private final LeaderHistory leaders = new LeaderHistory();

  /** The state of the learner when its latest whole generation ended. */
  private record Generation(
      int number, List<Strategy> finalists, Map<String, Json> findings, long workSpent) {}

  private Generation latest = new Generation(0, List.of(), Map.of(), 0);
  private long workBeforeLearning;
  private long workBeforeLatest;
  private Runnable forgetLaterRuns = () -> {};

  private Training(
      Learner learner,
      Splits given,
      CostMeter asked,
      TrainingTerms terms,
      Progress progress,
      Checkpoint checkpoint) {
    this.learner = learner;
    this.given = given;
    this.terms = terms;
    this.progress = progress;
    this.checkpoint = checkpoint;
    time = new BudgetClock(asked.evaluator(), terms.budget(), checkpoint, progress);
    cache = new CachingEvaluator(time, progress::note);
    meter = CostMeter.of(cache, asked.objective(), asked.seed(), asked.workLimit());
    settings = new RecordHeader(learner, given, meter, terms);
  }

  /** The record says how far a budget let it get, which is all that it takes to repeat it. */
  public static TrainedModel run(
      Learner learner, Splits given, CostMeter meter, TrainingTerms terms, Progress progress) {
    return run(learner, given, meter, terms, progress, Checkpoint.none(), best -> {});
  }

  /**
   * Gives the same model, going on from what the checkpoint holds.
   *
   * @param onBest told of the best so far whenever it is no older than the checkpoint
   */
  public static TrainedModel run(
      Learner learner,
      Splits given,
      CostMeter meter,
      TrainingTerms terms,
      Progress progress,
      Checkpoint checkpoint,
      Consumer<BestSoFar> onBest) {
    return new Training(learner, given, meter, terms, progress, checkpoint).train(onBest);
  }

  private TrainedModel train(Consumer<BestSoFar> onBest) {
    Optional<Assessment> prepared = prepare();
    prepared.ifPresent(assessment -> learn(assessment, onBest));
    time.endLearning();
    return latest.number() == 0 ? unlearned() : conclude(prepared.orElseThrow());
  }

  private Optional<Assessment> prepare() {
    if (terms.budget().cuts().batchesAllowed(Phase.LEARNING) == 0) {
      return Optional.empty();
    }
    return meter.objective() == Objective.QUALITY
        ? Optional.of(new QualityAssessment(given, meter, terms, time, cache::workSpent, progress))
        : CountAssessment.prepare(learner, given, meter, terms, time, cache::workSpent, progress);
  }

  private void learn(Assessment assessment, Consumer<BestSoFar> onBest) {
    Splits splits = assessment.splits();
    progress.note(
        "%s: %s to train on, %s to validate on"
            .formatted(splits.origin(), splits.training().size(), splits.validation().size()));
    if (checkpoint.generations() == 0) {
      onBest.accept(new BestSoFar(assessment.baselines().get(0), 0, method(assessment)));
    }
    workBeforeLearning = cache.workSpent();
    double began = time.recordedShare();
    time.stopAt(Math.max(BudgetClock.END_OF_FIRST_GENERATION, assessment.endOfLearning()));
    boolean whole =
        time.completes(
            Phase.LEARNING,
            () -> {
              LearnerState state = learner.start(assessment.trainer());
              do {
                advance(state, assessment, onBest);
                time.stopAt(assessment.endOfLearning());
              } while (latest.number() < terms.generations()
                  && !state.isFinished()
                  && time.affordsGeneration(began, nextLength()));
            });
    if (!whole) {
      forgetLaterRuns.run();
    }
  }

  private void advance(LearnerState state, Assessment assessment, Consumer<BestSoFar> onBest) {
    int generation = latest.number() + 1;
    progress.activity("generation " + generation);
    workBeforeLatest = cache.workSpent();
    state.advance(generation);
    latest =
        new Generation(
            generation,
            List.copyOf(state.finalists()),
            Map.copyOf(state.findings()),
            cache.workSpent());
    meter.quality().ifPresent(judge -> forgetLaterRuns = judge.mark());
    Strategy leader = latest.finalists().get(0);
    leaders.add(generation, leader);
    checkpoint.generationEnded(generation, latest.finalists());
    if (generation >= checkpoint.generations()) {
      onBest.accept(new BestSoFar(leader, generation, method(assessment)));
      progress.generation(generation, terms.generations(), state.standing());
    }
  }

  /** As long as the mean so far or, since some learners lengthen their runs, as the latest. */
  private double nextLength() {
    long work = Math.max(1, latest.workSpent() - workBeforeLearning);
    return Math.max(
        1.0 / latest.number(), (double) (latest.workSpent() - workBeforeLatest) / (double) work);
  }

  private TrainedModel unlearned() {
    Strategy model = terms.fallback(meter.objective(), learner.baselines());
    return new TrainedModel(
        Verdict.unvalidated(terms, model, Optional.empty()),
        settings.after(0, given, Optional.empty()).with("cuts", Cutoffs.NOTHING_LEARNED.toString()),
        Optional::empty);
  }

  private TrainedModel conclude(Assessment assessment) {
    terms.budget().cutsOfEarlier(method(assessment)).ifPresent(time::repeat);
    time.stopAt(END_OF_VALIDATION);
    Verdict verdict = assessment.choose(latest.finalists(), latest.workSpent());
    Strategy model = verdict.model().strategy();
    Json method = method(assessment);
    Map<String, Json> findings = new TreeMap<>(latest.findings());
    findings.putAll(assessment.findings());
    for (Map.Entry<String, Json> finding : findings.entrySet()) {
      method = method.with(finding.getKey(), finding.getValue());
    }
    if (verdict.learned().filter(learned -> !learned.equals(model)).isPresent()) {
      method = method.with("bestLearned", verdict.learned().get().toString());
    }
    Optional<Json> worth =
        model.equals(verdict.baseline().strategy()) ? Optional.empty() : worth(assessment, model);
    method = worth.isPresent() ? method.with("worth", worth.get()) : method;
    if (!time.cuts().isEmpty()) {
      method = method.with("cuts", time.cuts().toString());
    }
    CurveScorer scorer = new CurveScorer(assessment, time, latest.workSpent());
    return new TrainedModel(
        verdict, method, () -> Optional.of(scorer.curves(leaders.byGeneration(), verdict)));
  }

  private Optional<Json> worth(Assessment assessment, Strategy model) {
    AblationStudy worth = new AblationStudy(assessment.meterForWorth(), model, Ablations.of(model));
    List<Instance> instances =
        assessment.splits().mixedValidation().stream().limit(MOST_FOR_WORTH).toList();
    double work = WORTH_OVER_LEARNING * (double) latest.workSpent();
    time.stopAt(1);
    time.completes(Phase.WORTH, () -> worth.measure(instances, Evidence.FEWEST_INSTANCES, work));
    return worth.record();
  }

  private Json method(Assessment assessment) {
    return settings.after(
        latest.number(), assessment.splits(), Optional.of(assessment.trainer().sampleSize()));
  }
}
