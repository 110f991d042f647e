package org.ordino.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ordino.heuristic.descriptor.VariableDescriptor;
import org.ordino.heuristic.formula.Formula;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.words.SwitchSide;

/** What was seen of one order's choices, of variables or of values, over several searches. */
final class Choices {
  // dom/wdeg is first because a revision order borrows the first weights that are made, and its
  // weights are the ones used when the model has none. No rival probes or draws at random.
  private static final List<String> VARIABLE_RIVALS =
      List.of(
          "dom/wdeg",
          "dom",
          "deg",
          "dom/deg",
          "dom/ddeg",
          "dom/tdeg",
          "brelaz",
          "lex",
          "max-density",
          "max-tightness",
          "max-kappa",
          "chs",
          "cacd",
          "frba",
          "pick/dom",
          "abs(dives=0)");

  // Not belief: asking for beliefs moves them on, and would change a search that uses them.
  private static final List<String> VALUE_RIVALS =
      List.of("min", "max", "min-conflicts", "promise", "saved");

  private final List<SwitchSide> stages;
  private final long[] counts;
  private final List<Influence> influences = new ArrayList<>();
  private final List<Agreement> agreements;

  private Choices(List<SwitchSide> stages, double sign, List<String> rivals) {
    this.stages = stages;
    counts = new long[stages.size()];
    stages.forEach(stage -> influences.add(influence(stage, sign)));
    agreements = rivals.stream().map(Agreement::new).toList();
  }

  static Choices ofVariables(Strategy strategy) {
    return new Choices(SwitchSide.ofVariables(strategy), 1, VARIABLE_RIVALS);
  }

  static Choices ofValues(Strategy strategy) {
    return new Choices(SwitchSide.ofValues(strategy), -1, VALUE_RIVALS);
  }

  /** A hand-made order has no descriptors. */
  private static Influence influence(SwitchSide stage, double sign) {
    Optional<Formula> formula = stage.formula();
    if (formula.isPresent()) {
      List<VariableDescriptor> used = formula.get().descriptors();
      return new Influence(
          used.stream().map(VariableDescriptor::key).toList(),
          row -> formula.get().value(descriptor -> row[used.indexOf(descriptor)]));
    }
    Map<String, Double> weights = stage.weights();
    double[] factors = weights.values().stream().mapToDouble(weight -> sign * weight).toArray();
    return new Influence(
        List.copyOf(weights.keySet()),
        row -> {
          double sum = 0;
          for (int d = 0; d < factors.length; d++) {
            sum += factors[d] * row[d];
          }
          return sum;
        });
  }

  /** The stage that chooses when this share of the search space is left. */
  int stageAt(double space) {
    int stage = 0;
    while (stage < counts.length - 1 && !stages.get(stage).covers(space)) {
      stage++;
    }
    return stage;
  }

  /**
   * Takes in one choice.
   *
   * @param descriptors of the stage, by candidate
   * @param rivalScores by hand-made order, then by candidate; the least is best
   */
  void add(int stage, double[][] descriptors, double[][] rivalScores, int chosen) {
    counts[stage]++;
    influences.get(stage).add(descriptors);
    for (int r = 0; r < rivalScores.length; r++) {
      agreements.get(r).add(rivalScores[r], chosen);
    }
  }

  List<SwitchSide> stages() {
    return stages;
  }

  long countOf(int stage) {
    return counts[stage];
  }

  long total() {
    return Arrays.stream(counts).sum();
  }

  /** One for each stage. */
  List<Influence> influences() {
    return influences;
  }

  List<Agreement> agreements() {
    return agreements;
  }
}
