package org.ordino.learning.learners.auto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ordino.io.Json;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.learning.cost.Race;
import org.ordino.learning.learners.cmaes.CmaEs;
import org.ordino.learning.learners.gp.GeneticProgramming;
import org.ordino.learning.learners.selector.SelectorLearner;
import org.ordino.learning.learners.tune.IteratedRacing;
import org.ordino.learning.space.Configuration;
import org.ordino.learning.space.InitialRaces;
import org.ordino.strategy.Strategy;

/**
 * Gives the learners turns, each starting from what the others found, in rounds of doubling length.
 * Turns are measured in work, so the number of generations says exactly where a budget cut it off.
 */
public final class LearnerPortfolio implements LearnerState {
  private enum Member {
    CMAES(0.45),
    TUNE(0.3),
    GP(0.15),
    SELECTOR(0.1);

    private final double share;

    Member(double share) {
      this.share = share;
    }
  }

  private static final int FINALISTS_PER_MEMBER = 2;
  private static final int DUEL_SAMPLES = 8;

  /** The winner of many races is partly lucky, so it must win clearly once more. */
  private static final double CLEAR_WIN = 0.9;

  private final Trainer trainer;
  private final LearningGoal goal;
  private final Optional<Trainer> exhaustive;
  private final int population;
  private final IteratedRacing tuning;
  private final Map<Member, LearnerState> states = new EnumMap<>(Member.class);
  private final Map<Member, Long> workSpent = new EnumMap<>(Member.class);
  private final Deque<Member> round = new ArrayDeque<>();
  private CmaEs cmaEs;
  private long workByEndOfRound;
  private Member current = Member.CMAES;

  public LearnerPortfolio(Trainer trainer, LearningGoal goal, InitialRaces races, int population) {
    this.trainer = trainer;
    this.goal = goal;
    this.population = population;
    exhaustive = races.exhaustive();
    cmaEs = new CmaEs(trainer, exhaustive, races.bestLayered(), population);
    tuning = IteratedRacing.tuning(trainer, goal, races.leaders(), population);
    workByEndOfRound = trainer.workSpent().getAsLong();
    states.put(current, cmaEs);
    round.addAll(List.of(Member.TUNE, Member.GP, Member.SELECTOR));
  }

  @Override
  public void advance(int generation) {
    while (!hasWorkLeft()) {
      handOver(generation);
    }
    long before = trainer.workSpent().getAsLong();
    Objects.requireNonNull(states.get(current)).advance(generation);
    // At least 1, so that even a generation answered from the cache moves the portfolio on.
    workSpent.merge(current, Math.max(1, trainer.workSpent().getAsLong() - before), Long::sum);
  }

  private boolean hasWorkLeft() {
    return workSpent.getOrDefault(current, 0L) < current.share * (double) workByEndOfRound;
  }

  private void handOver(int generation) {
    if (current == Member.TUNE) {
      followTuningIfBetter(generation);
    }
    if (round.isEmpty()) {
      workByEndOfRound = 2 * Math.max(1, workByEndOfRound);
      round.addAll(List.of(Member.values()));
    }
    current = round.remove();
    if (hasWorkLeft()) {
      states.put(current, stateFor(current));
    }
  }

  private LearnerState stateFor(Member member) {
    return switch (member) {
      case CMAES -> cmaEs;
      case TUNE -> {
        tuning.admit(cmaEs.leader());
        yield tuning;
      }
      case GP ->
          new GeneticProgramming(
              exhaustive.orElse(trainer), goal.objective(), cmaEs.leader(), population);
      case SELECTOR -> new SelectorLearner(trainer, goal, finalists());
    };
  }

  private void followTuningIfBetter(int generation) {
    Configuration rival = tuning.leader();
    if (rival.variables().isNone() && rival.values().isNone()) {
      return;
    }
    Race duel =
        Race.run(
            trainer.meter(),
            cmaEs.leader().strategy(goal.objective()),
            List.of(rival.strategy(goal.objective())),
            trainer.sample(generation, DUEL_SAMPLES * trainer.sampleSize()),
            1);
    if (duel.cost(0) < CLEAR_WIN) {
      cmaEs = new CmaEs(trainer, exhaustive, rival, population);
    }
  }

  @Override
  public List<Strategy> finalists() {
    return states.values().stream()
        .flatMap(state -> state.finalists().stream().limit(FINALISTS_PER_MEMBER))
        .distinct()
        .toList();
  }

  @Override
  public String standing() {
    return name(current) + ", " + Objects.requireNonNull(states.get(current)).standing();
  }

  @Override
  public Map<String, Json> findings() {
    Json work = Json.object();
    for (Map.Entry<Member, Long> spent : workSpent.entrySet()) {
      work = work.with(name(spent.getKey()), spent.getValue());
    }
    return Map.of("workByLearner", work);
  }

  private static String name(Member member) {
    return member.name().toLowerCase(Locale.ROOT);
  }
}
