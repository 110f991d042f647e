package org.ordino.search;

import org.ordino.engine.store.Domains;

/**
 * Random probing (Grimes and Wallace 2007): short runs on variables chosen at random, which the
 * order hears but does not steer, before the search proper.
 *
 * @param failures how many each run may have
 */
public record Probing(int failures, int runs) {
  public static final Probing NONE = new Probing(0, 0);

  /** The probes' cutoffs, then the policy's from its start. */
  RestartPolicy before(RestartPolicy policy) {
    return runs == 0 ? policy : run -> run < runs ? failures : policy.cutoff(run - runs);
  }

  /** Any unfixed variable, each as likely as the others. */
  static int anyUnfixed(Search search) {
    Domains domains = search.domains();
    int skipped = search.random().nextInt(domains.unfixedCount());
    int w = 0;
    while (skipped >= Long.bitCount(domains.unfixedWord(w))) {
      skipped -= Long.bitCount(domains.unfixedWord(w++));
    }
    search.meter().charge(20 + 2L * domains.unfixedWordCount() + skipped);
    long left = domains.unfixedWord(w);
    for (; skipped > 0; skipped--) {
      left &= left - 1;
    }
    return (w << 6) + Long.numberOfTrailingZeros(left);
  }
}
