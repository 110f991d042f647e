package org.ordino.benchmark;

/** One solver's run on one instance. */
record Attempt(String solver, Claim claim, boolean solved, double seconds, double megabytes) {
  boolean failed() {
    return claim.verdict() == Claim.Verdict.ERROR;
  }

  double secondsOr(int limit) {
    return solved ? seconds : limit;
  }

  /** NaN for a run too short to have one. */
  double failuresPerSecond() {
    return claim.failures() > 0 && claim.searchSeconds() > 0
        ? claim.failures() / claim.searchSeconds()
        : Double.NaN;
  }
}
