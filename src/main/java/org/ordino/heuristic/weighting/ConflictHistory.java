package org.ordino.heuristic.weighting;

import org.ordino.heuristic.ScoringOrder;
import org.ordino.heuristic.statistic.WeightedDegrees;
import org.ordino.search.Search;

/** Conflict-history search (Habet and Terrioux 2019, section 4). */
public final class ConflictHistory extends ScoringOrder {
  /**
   * The paper's constants.
   *
   * @param decay 1 for no smoothing
   * @param resets whether the step size starts afresh at each restart
   */
  public record Settings(StepSize alpha, double delta, double decay, boolean resets) {}

  /** Too small to show in a weighted degree. */
  private static final double NEGLIGIBLE = 0x1p-40;

  private final Settings settings;
  private final WeightedDegrees degrees;
  private final DomOverWeights chooser;
  private final double[] averages;
  private final long[] lastConflicts;
  private final IndexSet aboveZero;
  private long conflicts;
  private long conflictsAtReset;

  public ConflictHistory(Search search, Settings settings) {
    super(search);
    this.settings = settings;
    degrees = new WeightedDegrees(search, settings.delta());
    chooser = new DomOverWeights(search, degrees);
    averages = new double[search.graph().constraintCount()];
    lastConflicts = new long[averages.length];
    aboveZero = new IndexSet(averages.length);
    meter.charge(2L * averages.length);
    search.events().onFailure((constraint, variable) -> failed(constraint));
    search.events().onRestart(this::restarted);
  }

  private void failed(int c) {
    if (c < 0) {
      return;
    }
    double alpha = settings.alpha().after(conflicts - conflictsAtReset);
    double reward = 1.0 / (conflicts - lastConflicts[c] + 1);
    setAverage(c, (1 - alpha) * averages[c] + alpha * reward);
    aboveZero.add(c);
    lastConflicts[c] = conflicts++;
    meter.charge(20);
  }

  private void restarted() {
    if (settings.resets()) {
      conflictsAtReset = conflicts;
    }
    if (settings.decay() < 1) {
      smooth();
    }
  }

  private void smooth() {
    meter.charge(80L * aboveZero.size());
    for (int i = aboveZero.size() - 1; i >= 0; i--) {
      int c = aboveZero.get(i);
      setAverage(
          c,
          averages[c] * StrictMath.pow(settings.decay(), (double) (conflicts - lastConflicts[c])));
      if (averages[c] < NEGLIGIBLE) {
        aboveZero.removeAt(i);
      }
    }
  }

  private void setAverage(int c, double average) {
    averages[c] = average;
    degrees.add(c, average + settings.delta() - degrees.weight(c));
  }

  @Override
  public void prepare() {
    degrees.refresh();
  }

  @Override
  public double score(int x) {
    return degrees.of(x) / domains.size(x);
  }

  @Override
  public boolean prefersLeast() {
    return false;
  }

  @Override
  public int select() {
    return chooser.select();
  }
}
