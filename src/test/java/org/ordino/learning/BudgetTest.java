package org.ordino.learning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ordino.Ordino;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Objective;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.SmallInstances;
import org.ordino.evaluation.Splits;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.evaluation.checkpoint.Checkpoint;
import org.ordino.io.Json;
import org.ordino.learning.budget.DeadlineEvaluator;
import org.ordino.learning.budget.OutOfTime;
import org.ordino.learning.learners.LearnerChoice;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/** The clock here counts batches, so that every phase can be cut off without any waiting. */
class BudgetTest {
  private static final Duration HOUR = Duration.ofHours(1);

  private final Set<String> phasesCut = new TreeSet<>();

  @Test
  void whereverTheClockStopsATrainingForACountItsRecordRepeatsIt() {
    Splits splits =
        family("b", Map.of("n", "9", "d", "4", "density", "0.6", "tightness", "0.3"), 45);
    for (int batches : new int[] {1, 15, 25, 41, 90}) {
      assertRepeats(splits, Objective.WORK, batches);
    }
    assertEquals(Set.of("baselines", "learning", "screening"), phasesCut);
  }

  @Test
  void aGenerationThatIsCutOffLeavesNoMarkOnTheChoiceForQuality() {
    Splits splits = family("jobshop", Map.of("jobs", "6", "machines", "5"), 6);
    for (int batches : new int[] {1, 5, 8, 11}) {
      assertRepeats(splits, Objective.QUALITY, batches);
    }
    assertEquals(Set.of("learning"), phasesCut);
  }

  @Test
  void aValidationThatIsCutShortRestsOnTheInstancesThatItReached() {
    List<Integer> reached = new ArrayList<>();
    for (int batches = 0; batches < 60; batches += 3) {
      Request request = request(Objective.NODES, null, 1, "validation=" + batches);
      reached.add(
          train(request, SmallInstances.splits(), new ThreadEvaluator(1), Checkpoint.none())
              .verdict()
              .instances());
    }
    assertEquals(List.of(0, 3, 6, 12), reached.stream().distinct().toList());
  }

  @Test
  @Timeout(60)
  void aDeadlineEndsRunsThatWouldNeverEndAndNoneOfThemIsReported() {
    Problem hard = Ordino.generate("jobshop", Map.of("jobs", "20", "machines", "15"), 1, 0).get(0);
    Run endless = new Run(Strategy.parse("lex"), new Instance("hard", () -> hard), 0, Limits.NONE);
    List<Run> runs = List.of(endless, endless, endless);
    List<Outcome> reported = new ArrayList<>();
    Evaluator last = new DeadlineEvaluator(new ThreadEvaluator(2), () -> 200_000_000, () -> true);
    assertThrows(
        OutOfTime.class,
        () -> last.evaluate(runs, count -> {}, (outcome, index) -> reported.add(outcome)));
    assertEquals(List.of(), reported);
    Evaluator early = new DeadlineEvaluator(new ThreadEvaluator(1), () -> 20_000_000, () -> false);
    assertTrue(early.evaluate(runs).stream().allMatch(DeadlineEvaluator::wasGivenUp));
    assertFalse(DeadlineEvaluator.wasGivenUp(Scripted.fruitless(5, 0)));
  }

  private void assertRepeats(Splits splits, Objective objective, int batchesInBudget) {
    AtomicLong clock = new AtomicLong();
    Evaluator ticking =
        (runs, onFinished) -> {
          clock.addAndGet(HOUR.toNanos() / batchesInBudget);
          return new ThreadEvaluator(2).evaluate(runs, onFinished);
        };
    Checkpoint checkpoint = clock::get;
    TrainedModel cut = train(request(objective, HOUR, null, null), splits, ticking, checkpoint);
    Json record = cut.trainingRecord();
    String cuts = record.find("cuts").map(Json::asString).orElse(null);
    if (cuts != null) {
      phasesCut.addAll(List.of(cuts.replaceAll("=\\d+", "").split(",", -1)));
    }
    int generations = record.get("generations").asInt();
    TrainedModel again =
        train(
            request(objective, null, generations == 0 ? null : generations, cuts),
            splits,
            new ThreadEvaluator(1),
            Checkpoint.none());
    assertEquals(record.pretty(), again.trainingRecord().pretty());
    assertEquals(cut.model(), again.model());
  }

  private static Request request(
      Objective objective, Duration budget, Integer generations, String cuts) {
    LearnerChoice choice =
        new LearnerChoice(
            "random", false, budget, 6, false, null, objective, generations, 3, null, null);
    Long work = objective == Objective.QUALITY ? 400_000L : null;
    return new Request(choice, 1, work, null, null, cuts);
  }

  private static TrainedModel train(
      Request request, Splits splits, Evaluator evaluator, Checkpoint checkpoint) {
    Request.Settled job = request.settle(splits, evaluator, Optional.empty(), new Silence());
    return Training.run(
        job.learner(), splits, job.meter(), job.terms(), new Silence(), checkpoint, best -> {});
  }

  private static Splits family(String generator, Map<String, String> parameters, int count) {
    List<Problem> problems = Ordino.generate(generator, parameters, count, 1);
    return Splits.holdingOut(
        generator,
        IntStream.range(0, count)
            .mapToObj(i -> new Instance("i" + i, () -> problems.get(i)))
            .toList());
  }
}
