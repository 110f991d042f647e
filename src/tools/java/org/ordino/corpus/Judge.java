package org.ordino.corpus;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ordino.Ordino;
import org.ordino.corpus.Outcome.Verdict;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.problem.UnsupportedException;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Status;
import org.ordino.strategy.Strategy;

/** Solves a problem in the way that its stated answer calls for, and compares the two. */
record Judge(String expected, Duration timeout) {
  /** An outcome, and the solution that it rests on. */
  record Run(Outcome outcome, Optional<List<Long>> solution) {}

  Outcome refusal(RuntimeException failure) {
    boolean wanted =
        (failure instanceof InputException || failure instanceof UnsupportedException)
            && expected.startsWith("refused:")
            && failure
                .getMessage()
                .replaceFirst("^.*?: ", "")
                .contains(expected.substring("refused:".length()));
    return wanted
        ? new Outcome(Verdict.RIGHT, expected, false, true)
        : Outcome.failure(Verdict.ERROR, failure.toString());
  }

  /** The time spent reading counts against the timeout. */
  Run solve(Problem problem, Strategy strategy, Duration reading) {
    long start = System.nanoTime();
    Duration left = timeout.minus(reading);
    Limits limits = Limits.NONE.withTimeout(left.isNegative() ? Duration.ZERO : left);
    try {
      Result result =
          counts()
              ? Ordino.count(problem, strategy, limits, 0)
              : Ordino.solve(problem, strategy, limits, 0);
      boolean quick =
          result.complete()
              && reading.plusNanos(System.nanoTime() - start).compareTo(Outcome.QUICK) <= 0;
      Optional<List<Long>> solution = result.solution();
      if (counts() && solution.isEmpty() && result.solutions() > 0) {
        solution = Ordino.solve(problem, strategy, Limits.NONE.withTimeout(timeout), 0).solution();
      }
      return new Run(judge(problem, result, solution, quick), solution);
    } catch (RuntimeException e) {
      return new Run(refusal(e), Optional.empty());
    }
  }

  private boolean counts() {
    return expected.startsWith("solutions=");
  }

  private Outcome judge(
      Problem problem, Result result, Optional<List<Long>> solution, boolean quick) {
    if (solution.isPresent()) {
      long[] values = solution.get().stream().mapToLong(v -> v).toArray();
      if (!problem.isSolution(values)) {
        return Outcome.failure(Verdict.WRONG, "an invalid solution");
      }
      if (!counts()
          && problem.objective().isPresent()
          && !problem
              .objective()
              .get()
              .evaluate(values)
              .equals(BigInteger.valueOf(result.objective().orElseThrow()))) {
        return Outcome.failure(Verdict.WRONG, "a cost that is not its solution's");
      }
    }
    boolean satisfiable = solution.isPresent();
    if (!result.complete()) {
      String found =
          counts()
              ? "solutions>=" + result.solutions()
              : result.objective().isPresent()
                  ? "best=" + result.objective().getAsLong()
                  : "UNKNOWN";
      Verdict verdict =
          overshoots(problem, result)
              ? Verdict.WRONG
              : satisfiable && expected.equals("SAT") ? Verdict.RIGHT : Verdict.TIMEOUT;
      return new Outcome(verdict, found, satisfiable, false);
    }
    String answer =
        counts()
            ? "solutions=" + result.solutions()
            : result.status() == Status.OPTIMUM
                ? "optimum=" + result.objective().getAsLong()
                : satisfiable ? "SAT" : "UNSAT";
    boolean agrees = answer.equals(expected) || (satisfiable && expected.equals("SAT"));
    Verdict verdict =
        expected.isEmpty()
            ? (answer.equals("SAT") ? Verdict.RIGHT : Verdict.UNCONFIRMED)
            : agrees ? Verdict.RIGHT : Verdict.WRONG;
    return new Outcome(verdict, answer, satisfiable, quick);
  }

  /** Whether a run that was cut short has already contradicted the stated answer. */
  private boolean overshoots(Problem problem, Result result) {
    if (counts()) {
      return result.solutions() > statedNumber();
    }
    if (expected.startsWith("optimum=") && result.objective().isPresent()) {
      long best = result.objective().getAsLong();
      return problem.objective().orElseThrow().minimises()
          ? best < statedNumber()
          : best > statedNumber();
    }
    return expected.startsWith("refused:") || (expected.equals("UNSAT") && result.solutions() > 0);
  }

  private long statedNumber() {
    return Long.parseLong(expected.substring(expected.indexOf('=') + 1));
  }
}
