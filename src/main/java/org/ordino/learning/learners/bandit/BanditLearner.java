package org.ordino.learning.learners.bandit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ordino.evaluation.Objective;
import org.ordino.heuristic.bandit.Policy;
import org.ordino.heuristic.bandit.Prior;
import org.ordino.io.Json;
import org.ordino.learning.contract.Learner;
import org.ordino.learning.contract.LearnerState;
import org.ordino.learning.contract.LearningGoal;
import org.ordino.learning.contract.Trainer;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.space.Arms;

/**
 * Estimates what each arm earns on a family, and saves a bandit that starts from those estimates. A
 * generation has as many plays as there are arms.
 */
public record BanditLearner(Objective objective, Arms arms) implements Learner {

  public static final String POLICY = "ucb1";
  public static final List<String> ARMS = List.of("chs", "abs", "dom/wdeg", "frba", "pick/dom");

  /**
   * How many runs the estimates may count as when solving; validation chooses. All arms get the
   * same, since the count of its plays would make the worst arm look the most worth exploring.
   */
  private static final List<Integer> WEIGHTS = List.of(10, 100, 1000);

  @Override
  public Json settings() {
    return Json.object()
        .with("learner", "bandit")
        .with("policy", arms.policyName())
        .with(
            "arms",
            Json.array(arms.strategies().stream().map(arm -> Json.of(arm.toString())).toList()));
  }

  @Override
  public List<Strategy> baselines() {
    return new LearningGoal(objective, false)
        .baselinesWith(
            Stream.concat(arms.strategies().stream(), Stream.of(arms.rotation())).toList());
  }

  @Override
  public int usualGenerations() {
    return 30;
  }

  @Override
  public LearnerState start(Trainer trainer) {
    Strategy standard = objective.counting(Strategy.parse(LearningGoal.PAPER_CHS));
    RewardFunction rewardFunction =
        new RewardFunction(trainer.meter(), standard, trainer.instances());
    List<ArmRecord> records =
        arms.strategies().stream()
            .map(arm -> new ArmRecord(objective.counting(arm), trainer.instances(), rewardFunction))
            .toList();
    // The first generation plays each arm once, so that every arm has an estimate.
    List<Prior> first = records.stream().map(arm -> new Prior(arm.play(), 1)).toList();
    Policy policy = arms.policy().start(first, new SplittableRandom(trainer.random(1).nextLong()));
    return new LearnerState() {
      private int generations;

      @Override
      public void advance(int generation) {
        generations = generation;
        for (int play = 0; play < records.size() && generation > 1; play++) {
          int arm = policy.choose();
          policy.reward(arm, records.get(arm).play());
        }
      }

      @Override
      public List<Strategy> finalists() {
        return bandits(records);
      }

      @Override
      public String standing() {
        return bestArm(records);
      }

      /** By then an arm that the policy likes has been round the instances many times. */
      @Override
      public boolean isFinished() {
        return generations >= Math.max(usualGenerations(), trainer.instances().size());
      }

      @Override
      public Map<String, Json> findings() {
        return Map.of("estimates", estimates(records));
      }
    };
  }

  /** An arm costs its start-up and its bookkeeping even if it never plays, so the worst may go. */
  private List<Strategy> bandits(List<ArmRecord> records) {
    List<Strategy> finalists = new ArrayList<>();
    for (int count = 2; count <= records.size(); count++) {
      for (int weight : WEIGHTS) {
        List<Prior> priors =
            records.stream().map(arm -> new Prior(arm.estimate(), weight)).toList();
        finalists.add(objective.counting(arms.bandit(priors, count)));
      }
    }
    return finalists;
  }

  private Json estimates(List<ArmRecord> records) {
    Json estimates = Json.object();
    for (int arm = 0; arm < records.size(); arm++) {
      estimates = estimates.with(arms.name(arm), records.get(arm).estimate());
    }
    return estimates;
  }

  private String bestArm(List<ArmRecord> records) {
    ArmRecord best = Collections.max(records, Comparator.comparingDouble(ArmRecord::estimate));
    return String.format(
        Locale.ROOT, "best arm %s earns %.3f", arms.name(records.indexOf(best)), best.estimate());
  }
}
