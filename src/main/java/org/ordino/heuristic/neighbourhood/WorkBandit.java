package org.ordino.heuristic.neighbourhood;

/**
 * Shares work among arms by their recent gains. An arm's estimate is an exponential recency
 * weighted average of its rewards, which fades with the work that the arm takes. The arm that is
 * furthest behind its share plays next.
 */
final class WorkBandit {
  /** The part of its first estimate that an arm keeps however long it earns nothing. */
  private static final double FLOOR = 0.1;

  private final double alpha;
  private final double[] priors;
  private final double[] estimates;
  private final double[] served;

  WorkBandit(double[] priors, double alpha) {
    this.alpha = alpha;
    this.priors = priors;
    estimates = priors.clone();
    served = new double[priors.length];
  }

  int choose() {
    int next = 0;
    for (int arm = 1; arm < served.length; arm++) {
      next = served[arm] < served[next] ? arm : next;
    }
    return next;
  }

  /**
   * Ends a play.
   *
   * @param slices its work, in units over which an estimate fades by alpha
   * @param favour multiplies the arm's floor
   */
  void played(int arm, long work, double slices, double reward, double favour) {
    estimates[arm] = estimates[arm] * StrictMath.pow(1 - alpha, slices) + alpha * reward;
    served[arm] += (double) work / (estimates[arm] + FLOOR * favour * priors[arm]);
  }
}
