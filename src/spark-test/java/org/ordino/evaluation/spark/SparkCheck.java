package org.ordino.evaluation.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.ordino.evaluation.Evaluator;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Run;
import org.ordino.evaluation.Source;
import org.ordino.evaluation.ThreadEvaluator;
import org.ordino.learning.learners.LearnerChoice;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;
import org.ordino.search.Limits;
import org.ordino.search.Trace;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.features.Feature;

/** Holds two executor processes to what threads do. scripts/check-spark makes its files. */
public final class SparkCheck {
  private static final List<String> LEARNERS =
      List.of(
          "auto",
          "cmaes",
          "gp",
          "tune",
          "selector",
          "ga",
          "ortiz-bayliss",
          "bandit",
          "erwa",
          "random");
  private static final Strategy PLAIN = Strategy.parse("dom/wdeg");

  private final Path folder;
  private final Evaluator threads = new ThreadEvaluator(2);
  private final SparkEvaluator spark = new SparkEvaluator(new Master("local-cluster[2,1,512]"));

  private SparkCheck(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) {
    try {
      SparkCheck check = new SparkCheck(Path.of(args[0]));
      check.outcomesAreThoseOfThreads("recipe.json");
      check.outcomesAreThoseOfThreads("files");
      check.tracesComeBackWithTheirTimes();
      check.factsComeFromExecutors();
      check.theFirstFailureIsThrown();
      check.endlessRunsStop();
      for (String learner : LEARNERS) {
        check.modelIsThatOfThreads(learner, check.spark, generation -> {});
      }
      check.qualityIsThatOfThreads();
      check.aKilledExecutorChangesNothing();
    } catch (IOException | RuntimeException | AssertionError e) {
      e.printStackTrace();
      System.exit(1);
    }
    System.exit(0);
  }

  private void outcomesAreThoseOfThreads(String name) {
    Strategy extended = Strategy.parse("my-recent; values=my-least-shared");
    List<Strategy> strategies =
        List.of(
            Strategy.parse("default"),
            Strategy.parse("dom; consistency=ac3"),
            Strategy.choosing(Feature.VARIABLES, 14, PLAIN, extended),
            extended);
    List<Limits> limits =
        List.of(
            Limits.NONE,
            Limits.NONE.withNodes(3),
            Limits.NONE.withWork(9000),
            Limits.NONE.withChecks(2000));
    List<Run> runs = new ArrayList<>();
    for (Strategy strategy : strategies) {
      for (Instance instance : source(name).testInstances()) {
        for (Limits limit : limits) {
          runs.add(new Run(strategy, instance, runs.size(), limit, Optional.empty(), false));
          runs.add(new Run(strategy, instance, runs.size(), limit, Optional.empty(), true));
        }
      }
    }
    AtomicInteger told = new AtomicInteger();
    Outcome[] heard = new Outcome[runs.size()];
    List<Outcome> outcomes = spark.evaluate(runs, told::set, (outcome, i) -> heard[i] = outcome);
    require(
        told.get() == runs.size()
            && List.of(heard).equals(outcomes)
            && outcomes.stream()
                .map(Outcome::result)
                .toList()
                .equals(threads.evaluate(runs).stream().map(Outcome::result).toList()),
        runs.size()
            + " runs on "
            + name
            + ", with trees, extensions and limits, end as on threads");
  }

  private void tracesComeBackWithTheirTimes() {
    Run run =
        new Run(PLAIN, source("shops").testInstances().get(0), 0, Limits.NONE.withWork(1_000_000));
    Outcome outcome = spark.evaluate(List.of(run)).get(0);
    Trace trace = outcome.result().trace();
    require(
        !trace.steps().isEmpty()
            && trace.equals(threads.evaluate(List.of(run)).get(0).result().trace())
            && outcome.improvedAt().size() == trace.steps().size(),
        "an optimisation's trace comes back, with a time for each step");
  }

  private void factsComeFromExecutors() {
    List<Instance> surveyed = source("recipe.json").testInstances();
    List<Instance> compiled = source("recipe.json").testInstances();
    spark.survey(surveyed);
    boolean same = surveyed.stream().allMatch(Instance::hasFacts);
    for (int i = 0; i < surveyed.size(); i++) {
      same &= surveyed.get(i).variableCount() == compiled.get(i).variableCount();
      for (Feature feature : Feature.values()) {
        same &= surveyed.get(i).features().get(feature) == compiled.get(i).features().get(feature);
      }
    }
    require(same, "executors tell the driver each instance's size and features");
  }

  private void theFirstFailureIsThrown() throws IOException {
    Path vanishing = Files.copy(folder.resolve("malformed.xml"), folder.resolve("gone.xml"));
    List<Run> runs = new ArrayList<>();
    for (String name : List.of("files", "unsupported.xml", "malformed.xml", "gone.xml")) {
      runs.add(new Run(PLAIN, source(name).testInstances().get(0), 0, Limits.NONE));
    }
    Files.delete(vanishing);
    while (runs.size() > 1) {
      String expected = failure(threads, runs);
      require(
          !expected.isEmpty() && expected.equals(failure(spark, runs)), "both throw " + expected);
      runs.remove(1);
    }
  }

  private static String failure(Evaluator evaluator, List<Run> runs) {
    try {
      evaluator.evaluate(runs);
      return "";
    } catch (InputException | UnsupportedException e) {
      return e.toString();
    }
  }

  /** If the job were not cancelled, its tasks would hold both cores, and the check would hang. */
  private void endlessRunsStop() {
    Instance hard = source("hard").testInstances().get(0);
    Run endless = new Run(PLAIN, hard, 0, Limits.NONE.withTimeout(Duration.ofSeconds(2)));
    require(
        spark.evaluate(List.of(endless, endless, endless)).stream().noneMatch(Outcome::solved),
        "a stop request on the driver ends the batch");
    Run timed = new Run(PLAIN, hard, 0, Limits.NONE, Optional.of(Duration.ofMillis(500)));
    require(
        !spark.evaluate(List.of(timed)).get(0).solved(),
        "the cores are free again, and a timeout holds");
  }

  private void modelIsThatOfThreads(String learner, Evaluator evaluator, IntConsumer onGeneration)
      throws IOException {
    Integer population = List.of("selector", "bandit").contains(learner) ? null : 6;
    LearnerChoice choice = Trainings.choice(learner, 3, 8, population);
    Path expected = folder.resolve(learner + "-threads.json");
    Path found = folder.resolve(learner + "-spark.json");
    Trainings.train(choice, source("recipe.json").splits(), threads, generation -> {})
        .write(expected);
    Trainings.train(choice, source("recipe.json").splits(), evaluator, onGeneration).write(found);
    require(Files.mismatch(expected, found) < 0, learner + " gives the same bytes as on threads");
  }

  private void qualityIsThatOfThreads() throws IOException {
    Path expected = folder.resolve("quality-threads.json");
    Path found = folder.resolve("quality-spark.json");
    Trainings.forQuality(source("shops").splits(), threads).write(expected);
    Trainings.forQuality(source("shops").splits(), spark).write(found);
    require(Files.mismatch(expected, found) < 0, "quality gives the same bytes as on threads");
  }

  private void aKilledExecutorChangesNothing() throws IOException {
    // The workers live in this process, so its children are the executors.
    List<ProcessHandle> executors = ProcessHandle.current().children().toList();
    require(executors.size() == 2, "there are two executor processes");
    ProcessHandle victim = executors.get(0);
    AtomicBoolean due = new AtomicBoolean();
    AtomicBoolean killed = new AtomicBoolean();
    Instance hard = source("hard").testInstances().get(0);
    Run slow = new Run(PLAIN, hard, 0, Limits.NONE.withWork(300_000_000));
    Evaluator killing =
        (runs, onFinished) -> {
          if (!due.get() || killed.get()) {
            return spark.evaluate(runs, onFinished);
          }
          // With these in the batch, the victim dies with a task in hand.
          List<Run> padded = new ArrayList<>(runs);
          padded.addAll(List.of(slow, slow, slow, slow));
          List<Outcome> outcomes =
              spark.evaluate(
                  padded, finished -> killed.compareAndSet(false, victim.destroyForcibly()));
          require(
              outcomes.stream().skip(runs.size()).map(Outcome::result).distinct().count() == 1,
              "runs that are made again end as the others did");
          return outcomes.subList(0, runs.size());
        };
    modelIsThatOfThreads("ga", killing, generation -> due.set(true));
    require(
        killed.get() && !victim.isAlive(), "and an executor was killed in its second generation");
  }

  private Source source(String name) {
    return Source.of(List.of(folder.resolve(name)), note -> {});
  }

  private static void require(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("not so: " + claim);
    }
    System.out.println("ok  " + claim);
  }
}
