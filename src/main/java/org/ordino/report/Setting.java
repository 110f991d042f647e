package org.ordino.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.page.Figures;
import org.ordino.report.page.Page;
import org.ordino.strategy.Strategy;

/**
 * How a comparison was run, so that a reader can run it again.
 *
 * @param arguments those after {@code ordino}
 * @param strategies by name
 */
public record Setting(List<String> arguments, Map<String, Strategy> strategies) {
  void addTo(Page page, Comparison comparison) {
    page.heading("How it was run");
    page.code("ordino " + arguments.stream().map(Setting::quoted).collect(Collectors.joining(" ")));
    String release = Setting.class.getPackage().getImplementationVersion();
    page.list(
        List.of(
            "%s on %s, with %s and %s."
                .formatted(
                    Figures.many(comparison.rows().size(), "run"),
                    Figures.many(comparison.instances().size(), "instance"),
                    Figures.many(
                        comparison.rows().stream().map(Comparison.Row::seed).distinct().count(),
                        "seed"),
                    comparison.limits().inWords()),
            "Seconds cover the search alone, after a warm-up. Strategies take turns to go first on an instance.",
            "Ordino %s on Java %s, %s %s, %s."
                .formatted(
                    Objects.requireNonNullElse(release, "(not packaged)"),
                    System.getProperty("java.version"),
                    System.getProperty("os.name"),
                    System.getProperty("os.arch"),
                    Figures.many(Runtime.getRuntime().availableProcessors(), "processor")),
            "Beside this page, runs.csv has every run, plots/ the plots as SVG, and tables/ the tables as Markdown and LaTeX."));
    List<String> meanings = new ArrayList<>();
    strategies.forEach(
        (name, strategy) -> {
          if (!name.equals(strategy.toString())) {
            meanings.add(name + "\n  " + strategy);
          }
        });
    if (!meanings.isEmpty()) {
      page.subheading("What the names stand for").code(String.join("\n", meanings));
    }
  }

  /** For a POSIX shell. */
  private static String quoted(String word) {
    return word.matches("[\\w./=:,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
