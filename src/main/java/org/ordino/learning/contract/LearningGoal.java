package org.ordino.learning.contract;

import java.util.List;
import java.util.stream.Stream;
import org.ordino.evaluation.Objective;
import org.ordino.io.Json;
import org.ordino.strategy.DefaultStrategy;
import org.ordino.strategy.Strategy;

/**
 * What a learner aims at, and what it may change.
 *
 * @param orderOnly whether all but the variable order stays as in plain search
 */
public record LearningGoal(Objective objective, boolean orderOnly) {
  /** Conflict-history search as Habet and Terrioux 2019 run it. */
  public static final String PAPER_CHS = "chs; restarts=geometric(100,1.1)";

  private static final List<String> PLAIN_ORDERS =
      List.of(
          "dom/wdeg",
          "dom/tdeg",
          "dom/ddeg",
          "dom/deg",
          "dom",
          "max-kappa",
          "max-density",
          "max-tightness",
          "lex",
          "chs",
          "frba",
          "pick/dom");

  private static final List<String> WHOLE_STRATEGIES =
      List.of(
          DefaultStrategy.FOR_STRUCTURE,
          "dom/wdeg; values=belief; cliques=on",
          "dom/wdeg",
          "pick/dom; values=promise",
          "dom/ddeg; branching=d-way",
          "dom/wdeg; values=promise; branching=d-way",
          "dom/tdeg",
          "chs",
          "frba",
          "pick/dom",
          PAPER_CHS,
          "dom/wdeg; restarts=geometric(100,1.1)",
          "frba; restarts=geometric(100,1.1)",
          "pick/dom; restarts=geometric(100,1.1)",
          DefaultStrategy.FOR_RANDOM_TABLES);

  /** The hand-made strategies that have the same freedom as the learner. */
  public List<Strategy> baselines() {
    return baselinesWith(List.of());
  }

  public List<Strategy> baselinesWith(List<Strategy> more) {
    Stream<Strategy> usual =
        (orderOnly ? PLAIN_ORDERS : WHOLE_STRATEGIES).stream().map(Strategy::parse);
    return Stream.concat(usual, more.stream()).map(objective::counting).distinct().toList();
  }

  /**
   * Only work, by which quality is timed too, charges for descriptors, so only there can a switch
   * to a cheap order pay.
   */
  public boolean paysForDescriptors() {
    return objective == Objective.WORK || objective == Objective.QUALITY;
  }

  /** The start of a training record. */
  public Json settings(String learner) {
    Json settings = Json.object().with("learner", learner);
    return orderOnly ? settings.with("orderOnly", true) : settings;
  }
}
