package org.ordino.reproduction;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.ordino.cli.InProcess;
import org.ordino.evaluation.Outcome;
import org.ordino.evaluation.Source;
import org.ordino.io.AtomicFile;
import org.ordino.search.Limits;
import org.ordino.strategy.Strategy;

/** Tables 1 and 2 of Ortiz-Bayliss, Moreno-Scott and Terashima-Marín 2013. */
final class OrtizBayliss {
  private static final List<String> CLASSES = List.of("A", "B", "C");
  private static final List<String> UNIONS = List.of("AB", "BC", "ABC");
  private static final List<String> SPLITS = List.of("Training", "Test");
  private static final List<String> STANDARD =
      List.of("max-density", "max-tightness", "dom", "max-kappa", "dom/deg");
  private static final String SOLVER =
      "; values=min-conflicts; branching=d-way; consistency=ac3; backjumping=on";

  /** The two heuristics whose weights the paper prints, in its equation 2. */
  private static final String PRINTED_BC3 =
      "linear(density=-0.877,tightness=0.41,dom-share=0.283,kappa=-0.193)";

  private static final String PRINTED_ABC3 =
      "linear(density=-0.994,tightness=0.547,dom-share=0.326,kappa=-0.232)";

  /** An order from an easy class can thrash on class B, where a good one takes about 100,000. */
  private static final long MOST_CHECKS = 5_000_000;

  private final Path recipes;
  private final Path out;
  private final Size size;
  private final int threads;
  private final Runner runner;
  private final List<Series> sets = new ArrayList<>();

  OrtizBayliss(Path recipes, Path out, Size size, int threads, Runner runner) {
    this.recipes = recipes;
    this.out = out;
    this.size = size;
    this.threads = threads;
    this.runner = runner;
    for (String name : CLASSES) {
      Source source = Source.of(List.of(recipe(name)), note -> {});
      sets.add(new Series("Training " + name, source.splits().training()));
      sets.add(new Series("Test " + name, source.testInstances()));
    }
  }

  /** Summed checks. If a run was stopped, the sum is a lower bound. */
  record Total(long checks, boolean stopped) {
    Total plus(Total other) {
      return new Total(checks + other.checks, stopped || other.stopped);
    }

    String over(Total best) {
      double percent = 100.0 * (checks - best.checks) / best.checks;
      return String.format(Locale.ROOT, "%s%+.1f", stopped ? ">" : "", percent);
    }
  }

  /** An order's totals, by split and class. */
  record Totals(Map<String, Total> bySet) {
    /** A union holds the very instances of its classes. */
    Total on(String split, String classes) {
      return classes
          .chars()
          .mapToObj(name -> bySet.get(split + " " + (char) name))
          .reduce(Total::plus)
          .orElseThrow();
    }
  }

  String run(PrintStream notes) {
    Map<String, Totals> standard = new LinkedHashMap<>();
    STANDARD.forEach(order -> standard.put(order, totals(Strategy.parse(order + SOLVER))));
    Map<String, Totals> specialised = learn(CLASSES, 0, notes);
    Map<String, Totals> general = learn(UNIONS, CLASSES.size(), notes);
    general.put("BC3 as printed", totals(Strategy.parse(PRINTED_BC3 + SOLVER)));
    general.put("ABC3 as printed", totals(Strategy.parse(PRINTED_ABC3 + SOLVER)));

    Table checks = new Table("Checks", columns(CLASSES));
    standard.forEach(
        (name, totals) -> checks.row(name, cells(CLASSES, column -> text(column.apply(totals)))));
    return "Percent more checks than the best standard heuristic on each set.\n\n"
        + table("Table 1", CLASSES, specialised, standard)
        + table("Table 2", UNIONS, general, standard)
        + checks;
  }

  private static String text(Total total) {
    return String.format(Locale.ROOT, "%s%,d", total.stopped() ? ">" : "", total.checks());
  }

  /** No two trainings share a seed: class B would steer both to the same weights. */
  private Map<String, Totals> learn(List<String> names, int firstSeed, PrintStream notes) {
    Map<String, Totals> learned = new LinkedHashMap<>();
    for (String name : names) {
      for (int run = 0; run < size.trainings(); run++) {
        String heuristic = name + (run + 1);
        int seed = firstSeed + names.indexOf(name) + run * (CLASSES.size() + UNIONS.size());
        Path model = out.resolve(heuristic + ".json");
        notes.println("training " + heuristic + " with seed " + seed);
        List<String> command = new ArrayList<>(List.of("train", "--preset=ortiz-bayliss"));
        command.addAll(List.of("--instances=" + recipe(name), "--out=" + model));
        command.addAll(List.of("--seed=" + seed, "--threads=" + threads));
        if (size.quick()) {
          command.addAll(List.of("--generations=2", "--population=2"));
        }
        InProcess.run(command);
        learned.put(heuristic, totals(Strategy.load(model)));
      }
    }
    return learned;
  }

  static Table table(
      String title, List<String> names, Map<String, Totals> rows, Map<String, Totals> standard) {
    Table table = new Table(title, columns(names));
    rows.forEach(
        (name, totals) ->
            table.row(
                name,
                cells(
                    names,
                    column ->
                        column
                            .apply(totals)
                            .over(column.apply(best(standard, column).getValue())))));
    table.row("Best standard", cells(names, column -> best(standard, column).getKey()));
    return table;
  }

  private static Map.Entry<String, Totals> best(
      Map<String, Totals> standard, Function<Totals, Total> column) {
    return Collections.min(
        standard.entrySet(),
        Comparator.comparingLong(row -> column.apply(row.getValue()).checks()));
  }

  private static List<String> columns(List<String> names) {
    return SPLITS.stream()
        .flatMap(split -> names.stream().map(name -> split + " " + name))
        .toList();
  }

  private static List<String> cells(
      List<String> names, Function<Function<Totals, Total>, String> cell) {
    List<String> cells = new ArrayList<>();
    for (String split : SPLITS) {
      names.forEach(name -> cells.add(cell.apply(totals -> totals.on(split, name))));
    }
    return cells;
  }

  private Totals totals(Strategy strategy) {
    Map<String, Total> bySet = new LinkedHashMap<>();
    for (Series set : sets) {
      for (Outcome outcome : runner.run(strategy, set, 1, Limits.NONE.withChecks(MOST_CHECKS))) {
        Total total = new Total(outcome.result().checks().orElseThrow(), !outcome.solved());
        bySet.merge(set.name(), total, Total::plus);
      }
    }
    return new Totals(bySet);
  }

  /** A smoke test gets a copy with two instances in each split. */
  private Path recipe(String name) {
    String file = "ortiz-bayliss-" + name.toLowerCase(Locale.ROOT) + ".json";
    if (!size.quick()) {
      return recipes.resolve(file);
    }
    try {
      String whole = Files.readString(recipes.resolve(file));
      AtomicFile.write(out.resolve(file), whole.replaceAll("\"count\": \\d+", "\"count\": 2"));
      return out.resolve(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
