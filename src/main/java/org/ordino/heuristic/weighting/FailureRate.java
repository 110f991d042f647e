package org.ordino.heuristic.weighting;

import java.util.Arrays;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Decision;
import org.ordino.search.Search;

/**
 * The share of a variable's decisions that failed at once, plus a bonus if the last of them is
 * recent, over its domain size (Li, Yin and Li 2021). A refutation is not a decision.
 */
public final class FailureRate extends ScoringOrder {
  private final double[] failedTries;
  private final double[] tries;
  private final double[] rates;
  private final double[] lastFailures;
  private double failures;

  /** Each variable starts as if tried once, with that much of a failure. */
  public FailureRate(Search search, double initialRate) {
    super(search);
    rates = new double[search.graph().variableCount()];
    Arrays.fill(rates, initialRate);
    failedTries = rates.clone();
    tries = new double[rates.length];
    Arrays.fill(tries, 1);
    lastFailures = new double[rates.length];
    search.events().afterPropagation(this::propagated);
  }

  private void propagated(Decision decision, boolean consistent) {
    if (!consistent) {
      failures++;
    }
    if (decision.isRefuted()) {
      return;
    }
    int x = decision.variable();
    if (!consistent) {
      failedTries[x]++;
      lastFailures[x] = failures;
    }
    rates[x] = failedTries[x] / ++tries[x];
    meter.charge(8);
  }

  @Override
  public double score(int x) {
    double age = failures - lastFailures[x] + 1;
    return (rates[x] * age + 1) / (age * domains.size(x));
  }

  @Override
  public boolean prefersLeast() {
    return false;
  }

  /** The same choice as by scores, without a virtual call per variable. */
  @Override
  public int select() {
    int best = -1;
    double bestScore = -1;
    int scored = 0;
    for (int w = 0; w < focus.wordCount(); w++) {
      scored += Long.bitCount(focus.word(w));
      for (long left = focus.word(w); left != 0; left &= left - 1) {
        int x = (w << 6) + Long.numberOfTrailingZeros(left);
        double score = score(x);
        if (score > bestScore) {
          best = x;
          bestScore = score;
        }
      }
    }
    meter.charge(20 + 3L * scored);
    return best;
  }
}
