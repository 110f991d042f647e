package org.ordino.learning.learners.erwa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordino.evaluation.Objective;
import org.ordino.io.Json;
import org.ordino.learning.contract.GenerationRaces;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.StrategySpace;
import org.ordino.strategy.syntax.Term;

/**
 * Tunes conflict-history search by an evolution strategy that starts at the paper's setting. Each
 * generation is drawn around the mean of the last one's best quarter.
 */
public record ErwaLearner(Objective objective, int population) implements Learner {
  public static final int POPULATION = 16;

  private static final Strategy PAPER = Strategy.parse(LearningGoal.PAPER_CHS);
  private static final List<String> TUNED_PLACES = List.of(Strategy.ORDER, "restarts");
  private static final double FIRST_SPREAD = 0.25;
  private static final double LEAST_SPREAD = 0.08;
  private static final double NARROWING = 0.9;
  private static final int FINALISTS = 8;

  @Override
  public Json settings() {
    return Json.object().with("learner", "erwa").with("population", population);
  }

  @Override
  public List<Strategy> baselines() {
    return new LearningGoal(objective, false).baselines();
  }

  @Override
  public int usualGenerations() {
    return 15;
  }

  @Override
  public LearnerState start(Trainer trainer) {
    return new Tuning(trainer);
  }

  private final class Tuning implements LearnerState {
    private final Trainer trainer;
    private final Strategy paper = objective.counting(PAPER);
    private final GenerationRaces<Strategy> races;

    Tuning(Trainer trainer) {
      this.trainer = trainer;
      races = new GenerationRaces<>(trainer, paper, FINALISTS, person -> person, ErwaLearner::mean);
    }

    @Override
    public void advance(int generation) {
      races.run(
          around(races.mean(), generation, trainer.random(generation)),
          generation,
          Math.max(1, population / 4));
    }

    @Override
    public List<Strategy> finalists() {
      return Stream.concat(races.finalists().stream(), Stream.of(paper)).distinct().toList();
    }

    @Override
    public String standing() {
      return races.standing("the paper's chs");
    }
  }

  /** The centre and its mutants. */
  private List<Strategy> around(Strategy centre, int generation, Random random) {
    double spread =
        Math.max(LEAST_SPREAD, FIRST_SPREAD * StrictMath.pow(NARROWING, generation - 1));
    List<Strategy> people = new ArrayList<>(List.of(centre));
    while (people.size() < population) {
      people.add(
          retuned(
              centre,
              place -> StrategySpace.GENERAL.nudge(place, centre.term(place), spread, random)));
    }
    return people;
  }

  private static Strategy mean(List<Strategy> parents) {
    return retuned(
        parents.get(0),
        place ->
            StrategySpace.GENERAL.mean(
                place, parents.stream().map(parent -> parent.term(place)).toList()));
  }

  private static Strategy retuned(Strategy strategy, Function<String, Term> termAt) {
    Map<String, Term> terms = new LinkedHashMap<>();
    TUNED_PLACES.forEach(place -> terms.put(place, termAt.apply(place)));
    return strategy.withTerms(terms);
  }
}
