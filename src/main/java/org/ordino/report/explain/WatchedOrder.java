package org.ordino.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.custom.Descriptors;
import org.ordino.heuristic.descriptor.Measure;
import org.ordino.heuristic.statistic.SearchSpace;
import org.ordino.heuristic.statistic.UnfixedVariables;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.Strategy;

/** Chooses as another variable order does, and records each choice among two or more. */
final class WatchedOrder extends ScoringOrder {
  private final VariableOrder own;
  private final Choices choices;
  private final SearchSpace space;
  private final UnfixedVariables unfixed;
  private final List<ScoringOrder> rivals = new ArrayList<>();
  private final List<List<Measure>> measuresByStage = new ArrayList<>();
  private final double[] column;

  WatchedOrder(Search search, VariableOrder own, Choices choices) {
    super(search);
    this.own = own;
    this.choices = choices;
    space = SearchSpace.of(search);
    unfixed = UnfixedVariables.inFocus(search);
    column = new double[search.graph().variableCount()];
    for (Agreement agreement : choices.agreements()) {
      rivals.add((ScoringOrder) Strategy.parse(agreement.order()).plan().order().apply(search));
    }
    for (Influence influence : choices.influences()) {
      measuresByStage.add(
          influence.descriptors().stream()
              .map(key -> Descriptors.named(key).orElseThrow().measure(search))
              .toList());
    }
  }

  @Override
  public int select() {
    int x = own.select();
    unfixed.refresh();
    if (unfixed.count() > 1 && x < column.length) {
      record(x);
    }
    return x;
  }

  /** All that can meet a limit comes first, so that a choice is recorded whole or not at all. */
  private void record(int x) {
    int stage = choices.stageAt(space.share());
    double[][] rows = describe(measuresByStage.get(stage));
    double[][] scores = rivals.stream().map(this::scores).toArray(double[][]::new);
    long width = rows[0].length;
    meter.charge(unfixed.count() * (8L * rivals.size() + 2 * width * (width + 8)));
    int position = 0;
    while (unfixed.get(position) != x) {
      position++;
    }
    choices.add(stage, rows, scores, position);
  }

  private double[][] describe(List<Measure> measures) {
    double[][] rows = new double[unfixed.count()][measures.size()];
    for (int d = 0; d < measures.size(); d++) {
      measures.get(d).compute(unfixed, column);
      for (int k = 0; k < rows.length; k++) {
        rows[k][d] = column[unfixed.get(k)];
      }
    }
    return rows;
  }

  private double[] scores(ScoringOrder rival) {
    rival.prepare();
    double sign = rival.prefersLeast() ? 1 : -1;
    double[] scores = new double[unfixed.count()];
    Arrays.setAll(scores, k -> sign * rival.score(unfixed.get(k)));
    return scores;
  }

  // A branching asks for scores only if the strategy's order gives them.

  @Override
  public void prepare() {
    ((ScoringOrder) own).prepare();
  }

  @Override
  public double score(int x) {
    return ((ScoringOrder) own).score(x);
  }

  @Override
  public boolean prefersLeast() {
    return ((ScoringOrder) own).prefersLeast();
  }
}
