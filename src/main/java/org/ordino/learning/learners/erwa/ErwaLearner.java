package org.ordino.learning.learners.erwa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordino.evaluation.Objective;
import org.ordino.io.Json;
import org.ordino.learning.contract.Archive;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.Race;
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
    private final Archive<Strategy> recent = new Archive<>(FINALISTS);
    private Strategy incumbent = paper;
    private Strategy centre = paper;
    private double overPaper = 1;

    Tuning(Trainer trainer) {
      this.trainer = trainer;
    }

    @Override
    public void advance(int generation) {
      List<Strategy> people = around(centre, generation, trainer.random(generation));
      List<Strategy> field = Stream.concat(people.stream(), Stream.of(paper)).toList();
      int parents = Math.max(1, population / 4);
      Race race = trainer.race(incumbent, field, generation, parents);
      List<Integer> ranking = race.ranking().stream().filter(i -> i < population).toList();
      incumbent = field.get(ranking.get(0));
      centre = mean(ranking.stream().limit(parents).map(people::get).toList());
      recent.add(incumbent);
      recent.add(centre);
      overPaper = race.cost(ranking.get(0)) / race.cost(population);
    }

    @Override
    public List<Strategy> finalists() {
      return Stream.concat(recent.list().stream(), Stream.of(paper)).distinct().toList();
    }

    @Override
    public String standing() {
      return String.format(Locale.ROOT, "best costs %.3f of the paper's chs", overPaper);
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
