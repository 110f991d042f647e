package org.ordino.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.ordino.report.analysis.Gaps;
import org.ordino.report.analysis.RunMeasure;
import org.ordino.report.experiment.Comparison;
import org.ordino.search.Result;

/** A comparison as CSV, one run a line. */
public final class RunsCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setRecordSeparator('\n')
          .setHeader(
              "instance,strategy,seed,status,nodes,failures,work,seconds,checks,restarts,objective,variable_changes,gap,primal_integral,direction"
                  .split(",", -1))
          .get();

  /** What a spreadsheet would run as a formula, or rewrite as a number or a date. */
  private static final Pattern NOT_TAKEN_AS_TEXT =
      Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*|[\\d\\s.,:/%-]+([eE][+-]?\\d+)?", Pattern.DOTALL);

  private RunsCsv() {}

  public static String of(Comparison comparison) {
    StringBuilder text = new StringBuilder();
    Gaps gaps = new Gaps(comparison);
    try (CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
      for (Comparison.Row row : comparison.rows()) {
        Result result = row.outcome().result();
        csv.printRecord(
            asText(row.instance()),
            asText(row.strategy()),
            row.seed(),
            row.outcome().outOfMemory() ? "OUT OF MEMORY" : result.status().label(),
            result.nodes(),
            result.failures(),
            result.work(),
            String.format(Locale.ROOT, "%.6f", row.outcome().seconds()),
            result.checks().isPresent() ? Long.toString(result.checks().getAsLong()) : "",
            result.restarts(),
            result.objective().isPresent() ? Long.toString(result.objective().getAsLong()) : "",
            result.variableChanges(),
            share(gaps.gap(), row),
            share(gaps.primalIntegral(), row),
            gaps.judges(row.instance())
                ? comparison.subject(row.instance()).direction().label()
                : "");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Nine significant digits, and empty where the measure has no value. */
  private static String share(RunMeasure measure, Comparison.Row row) {
    double value = measure.value().applyAsDouble(row);
    return Double.isNaN(value)
        ? ""
        : BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  /** A name, in a form that a spreadsheet leaves as text. */
  public static String asText(String name) {
    return NOT_TAKEN_AS_TEXT.matcher(name).matches() ? "'" + name : name;
  }
}
