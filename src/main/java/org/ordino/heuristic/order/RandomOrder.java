package org.ordino.heuristic.order;

import java.util.SplittableRandom;
import org.ordino.heuristic.ScoringOrder;
import org.ordino.search.Search;

/** Any unfixed variable, each as likely as another. */
public final class RandomOrder extends ScoringOrder {
  private final SplittableRandom random;
  private final double[] draws;

  public RandomOrder(Search search) {
    super(search);
    random = search.random().split();
    draws = new double[search.graph().variableCount()];
  }

  @Override
  public void prepare() {
    int drawn = 0;
    for (int w = 0; w < focus.wordCount(); w++) {
      for (long left = focus.word(w); left != 0; left &= left - 1) {
        draws[(w << 6) + Long.numberOfTrailingZeros(left)] = random.nextDouble();
        drawn++;
      }
    }
    meter.charge(3L * drawn);
  }

  @Override
  public double score(int x) {
    return draws[x];
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
