package org.ordino.learning.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.Race;
import org.ordino.strategy.Strategy;

/**
 * The first three generations of the learners that vary configurations. They race the hand-made
 * frames, then weighted sums over the winner, then the best of these under each value order.
 */
public final class InitialRaces {
  private static final int FINISHERS = 3;
  private static final double NEAR_TIE = 1.15;
  private static final List<String> RACES =
      List.of("hand-made strategies", "weighted sums", "best sums to a first solution");

  private final Trainer trainer;
  private final LearningGoal goal;
  private List<Configuration> frames;
  private List<Configuration> layered = List.of();
  private Optional<Trainer> exhaustive = Optional.empty();
  private Configuration bestLayered = Configuration.PLAIN;
  private boolean layersWin;
  private int raced;

  public InitialRaces(Trainer trainer, LearningGoal goal) {
    this.trainer = trainer;
    this.goal = goal;
    frames = InitialPopulation.frames(goal);
  }

  public boolean isOver() {
    return raced == RACES.size();
  }

  public void advance(int generation) {
    switch (raced++) {
      case 0 -> frames = best(frames, race(trainer, frames, generation));
      case 1 -> {
        exhaustive = trainer.exhaustive(frames.get(0).strategy(goal.objective()));
        Trainer judge = exhaustive.orElse(trainer);
        if (!goal.orderOnly()) {
          List<Configuration> field = InitialPopulation.cheapened(frames.get(0));
          Configuration winner = field.get(race(judge, field, generation).winner());
          frames = Stream.concat(Stream.of(winner), frames.stream()).distinct().toList();
        }
        raceLayers(judge, InitialPopulation.layered(frames.get(0), goal), generation);
      }
      default -> raceToSolutions(generation);
    }
  }

  /**
   * First solutions are too noisy to rule out belief in one race. A configuration with more numbers
   * can learn to do without them, and one with fewer cannot gain them, so a near tie goes to the
   * former.
   */
  private void raceToSolutions(int generation) {
    // Whole trees rank sums far more surely.
    boolean settled = exhaustive.isPresent();
    boolean finding = trainer.isMostlySatisfiable(frames.get(0).strategy(goal.objective()));
    List<Configuration> sums = new ArrayList<>(layered.subList(0, settled ? 1 : FINISHERS));
    if (finding && goal.orderOnly()) {
      sums.add(InitialPopulation.hopeful(sums.get(0)));
    }
    List<Configuration> field =
        sums.stream().flatMap(sum -> InitialPopulation.valued(sum, goal)).toList();
    Race race = raceLayers(trainer, field, generation);
    double nearTie = race.cost(race.winner()) * (finding ? NEAR_TIE : 1);
    bestLayered =
        race.ranking().stream()
            .filter(candidate -> race.cost(candidate) <= nearTie)
            .map(field::get)
            .max(Comparator.comparingInt(Configuration::weightCount))
            .orElseThrow();
  }

  private Race raceLayers(Trainer judge, List<Configuration> field, int generation) {
    Race race = race(judge, field, generation);
    layered = best(field, race);
    layersWin = race.cost(race.winner()) < 1;
    return race;
  }

  /** All else starts from these choices, so they get a triple sample. */
  private Race race(Trainer judge, List<Configuration> field, int generation) {
    return Race.run(
        judge.meter(),
        frames.get(0).strategy(goal.objective()),
        strategies(field),
        judge.sample(generation, 3 * judge.sampleSize()),
        FINISHERS);
  }

  private static List<Configuration> best(List<Configuration> field, Race race) {
    return race.ranking().stream().limit(FINISHERS).map(field::get).toList();
  }

  /** The best hand-made frames and the best weighted sums, the winner first. */
  public List<Configuration> leaders() {
    return Stream.of(layersWin ? layered : frames, layersWin ? frames : layered)
        .flatMap(List::stream)
        .toList();
  }

  /** The most promising that has a weighted sum, once the races are over. */
  public Configuration bestLayered() {
    return bestLayered;
  }

  /** See {@link Trainer#exhaustive}. */
  public Optional<Trainer> exhaustive() {
    return exhaustive;
  }

  public List<Strategy> finalists() {
    return strategies(leaders());
  }

  public String standing() {
    return "raced the " + RACES.get(raced - 1);
  }

  private List<Strategy> strategies(List<Configuration> configurations) {
    return configurations.stream()
        .map(configuration -> configuration.strategy(goal.objective()))
        .toList();
  }
}
