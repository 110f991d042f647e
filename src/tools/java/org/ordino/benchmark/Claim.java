package org.ordino.benchmark;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a solver says of an instance.
 *
 * @param failures NaN if it does not say; likewise {@code searchSeconds} and {@code work}
 */
record Claim(
    Verdict verdict, OptionalLong cost, double failures, double searchSeconds, double work) {
  enum Verdict {
    SATISFIABLE,
    UNSATISFIABLE,
    OPTIMUM,
    UNKNOWN,
    /** It refused the file, or ended with no status line. */
    ERROR
  }

  /** Choco does not say that it finished, so only an end well before the limit counts as that. */
  private static final double CLEARLY_EARLY = 0.9;

  static Claim ofCompetition(String output) {
    String plain = output.replaceAll("\\e\\[[\\d;]*m", "");
    Verdict verdict =
        switch (last(plain, "^s +([A-Z]+)").orElse("")) {
          case "SATISFIABLE" -> Verdict.SATISFIABLE;
          case "UNSATISFIABLE" -> Verdict.UNSATISFIABLE;
          case "OPTIMUM" -> Verdict.OPTIMUM;
          case "UNKNOWN" -> Verdict.UNKNOWN;
          default -> Verdict.ERROR;
        };
    return new Claim(
        verdict,
        last(plain, "^o +(-?\\d+)").stream().mapToLong(Long::parseLong).findAny(),
        number(plain, "^d FAILURES (\\d+)"),
        number(plain, "^d SEARCH_SECONDS ([\\d.]+)"),
        number(plain, "^d WORK (\\d+)"));
  }

  /** Under -lvl INFO, Choco prints its counts in place of the competition's lines. */
  static Claim ofChocoStatistics(String output, int limitSeconds) {
    double seconds = number(output, "Resolution time ([\\d,.]+)s");
    Verdict verdict = Verdict.UNKNOWN;
    if (Double.isNaN(seconds)) {
      verdict = Verdict.ERROR;
    } else if (number(output, "([\\d,]+) Solutions") > 0) {
      verdict = Verdict.SATISFIABLE;
    } else if (seconds < CLEARLY_EARLY * limitSeconds) {
      verdict = Verdict.UNSATISFIABLE;
    }
    return new Claim(
        verdict, OptionalLong.empty(), number(output, "([\\d,]+) Fails"), seconds, Double.NaN);
  }

  private static double number(String output, String pattern) {
    return last(output, pattern)
        .map(text -> Double.valueOf(text.replace(",", "")))
        .orElse(Double.NaN);
  }

  private static Optional<String> last(String output, String pattern) {
    Matcher matcher = Pattern.compile(pattern, Pattern.MULTILINE).matcher(output);
    return matcher.results().map(match -> match.group(1)).reduce((earlier, later) -> later);
  }

  Claim with(Verdict other) {
    return new Claim(other, cost, failures, searchSeconds, work);
  }

  boolean settles(Sample sample) {
    return verdict == Verdict.UNSATISFIABLE
        || verdict == Verdict.OPTIMUM
        || (verdict == Verdict.SATISFIABLE && !sample.optimises());
  }

  /** Whether this shows a solution that the other has ruled out. */
  boolean refutes(Claim other, boolean maximises) {
    if (other.verdict == Verdict.UNSATISFIABLE) {
      return verdict == Verdict.SATISFIABLE || verdict == Verdict.OPTIMUM || cost.isPresent();
    }
    if (other.verdict != Verdict.OPTIMUM || cost.isEmpty() || other.cost.isEmpty()) {
      return false;
    }
    return maximises
        ? cost.getAsLong() > other.cost.getAsLong()
        : cost.getAsLong() < other.cost.getAsLong();
  }

  /** Positive if this is the better result: any answer, then the cost, then a proof of it. */
  int compareQuality(Claim other, boolean maximises) {
    if (cost.isPresent() && other.cost.isPresent()) {
      int byCost = Long.compare(cost.getAsLong(), other.cost.getAsLong());
      return byCost != 0
          ? (maximises ? byCost : -byCost)
          : Boolean.compare(verdict == Verdict.OPTIMUM, other.verdict == Verdict.OPTIMUM);
    }
    return Boolean.compare(hasAnswer(), other.hasAnswer());
  }

  boolean hasAnswer() {
    return cost.isPresent() || (verdict != Verdict.UNKNOWN && verdict != Verdict.ERROR);
  }

  String summary() {
    return verdict + (cost.isPresent() ? " " + cost.getAsLong() : "");
  }
}
