package org.ordino.search;

/** Restarts the search whenever a run has had the failures that its policy allows. */
final class Restarts {
  private final Search search;
  private final RestartPolicy policy;
  private long dueAtFailure;

  /** With {@code counting}, restarts end at the first solution, so that none is found twice. */
  Restarts(Search search, RestartPolicy policy, boolean counting) {
    this.search = search;
    this.policy = policy;
    dueAtFailure = policy.cutoff(0);
    search
        .hooks()
        .onDeadEnd(
            (position, failed) -> search.failures() >= dueAtFailure ? Turn.RESTART : Turn.REFUTE);
    search.hooks().afterRestart(this::beginRun);
    if (counting) {
      search.hooks().onSolution(this::end);
    }
  }

  private boolean beginRun() {
    long failures = search.failures();
    dueAtFailure = failures + Math.min(policy.cutoff(search.restarts()), Long.MAX_VALUE - failures);
    return true;
  }

  private boolean end() {
    dueAtFailure = Long.MAX_VALUE;
    return true;
  }
}
