package org.ordino.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import org.ordino.report.statistics.Ratio;

/** How a comparison writes its numbers. One that is undefined is a dash. */
public final class Figures {
  private Figures() {}

  public static String count(double value) {
    return format("%,.0f", value);
  }

  public static String thousandths(double value) {
    return format("%.3f", value);
  }

  /** Three significant digits, or all those before the point. */
  public static String rounded(double value) {
    if (!Double.isFinite(value) || value == 0 || Math.abs(value) >= 100) {
      return count(value);
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(3));
    return digits.setScale(digits.scale() + 3 - digits.precision()).toPlainString();
  }

  /** A share as a percentage with two decimals, such as 8.25%. */
  public static String percent(double share) {
    return share > 0 && share < 0.00005 ? "<0.01%" : format("%.2f%%", 100 * share);
  }

  public static String interval(Ratio ratio) {
    return ratio.hasInterval()
        ? "[" + thousandths(ratio.low()) + ", " + thousandths(ratio.high()) + "]"
        : "";
  }

  public static String probability(double p) {
    return p < 0.0001 ? "<0.0001" : format("%.4f", p);
  }

  /** Such as "1 seed" or "1,200 runs". */
  public static String many(long count, String noun) {
    return count((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static double seconds(Duration time) {
    return time.toSeconds() + time.toNanosPart() / 1e9;
  }

  public static String format(String pattern, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, pattern, value) : "-";
  }
}
