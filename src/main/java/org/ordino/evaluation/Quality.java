package org.ordino.evaluation;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import org.ordino.search.Trace;

/** How good an optimisation's solutions were, and how soon they came (Berthold 2013). */
public final class Quality {
  private Quality() {}

  /**
   * |cost - best| / max(|cost|, |best|); 0 where they are equal, and 1 where signs are opposite.
   */
  public static double gap(long cost, long best) {
    if (cost == best) {
      return 0;
    }
    return Long.signum(cost) * Long.signum(best) < 0
        ? 1
        : (double) Math.abs(cost - best) / (double) Math.max(Math.abs(cost), Math.abs(best));
  }

  /** The same, and 1 where there is no solution. */
  public static double gap(OptionalLong cost, long best) {
    return cost.isPresent() ? gap(cost.getAsLong(), best) : 1;
  }

  /**
   * The gap's mean from 0 to the horizon. The last cost holds to the end, even if the run stopped
   * before.
   *
   * @param reachedAt when the step at each position came, in the horizon's unit
   */
  public static double primalIntegral(
      List<Trace.Step> steps, IntToDoubleFunction reachedAt, long best, double horizon) {
    double area = 0;
    double gap = 1;
    double since = 0;
    for (int i = 0; i < steps.size() && reachedAt.applyAsDouble(i) < horizon; i++) {
      area += gap * (reachedAt.applyAsDouble(i) - since);
      since = reachedAt.applyAsDouble(i);
      gap = gap(steps.get(i).cost(), best);
    }
    return horizon <= 0 ? 1 : (area + gap * (horizon - since)) / horizon;
  }

  /** The primal integral over a limit on work. */
  public static double primalIntegral(Trace trace, long best, long workLimit) {
    return primalIntegral(
        trace.steps(), i -> (double) trace.steps().get(i).work(), best, (double) workLimit);
  }
}
