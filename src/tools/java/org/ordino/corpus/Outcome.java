package org.ordino.corpus;

import java.time.Duration;

/** How one run ended, and whether it did so within the time that the tally counts as quick. */
record Outcome(Verdict verdict, String answer, boolean satisfiable, boolean quick) {
  static final Duration QUICK = Duration.ofSeconds(10);

  enum Verdict {
    /** The stated answer, or a solution that satisfies the file. */
    RIGHT,
    /** Unsatisfiable or optimal, where the corpus states no answer. */
    UNCONFIRMED,
    TIMEOUT,
    WRONG,
    ERROR
  }

  static Outcome failure(Verdict verdict, String answer) {
    return new Outcome(verdict, answer, false, false);
  }
}
