package org.ordino.report.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordino.evaluation.Outcome;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Comparison.Row;
import org.ordino.report.statistics.Ratio;

/**
 * One strategy's runs. The seeds of an instance are kept together, since they are not independent.
 *
 * @param shortName the name, or a number such as S3 where the names are too long to head columns
 * @param byInstance in the order of {@link Comparison#instances}
 */
public record Contender(String name, String shortName, List<List<Row>> byInstance) {
  private static final int MOST_HEADER_LETTERS = 80;

  /** The first is the baseline. */
  public static List<Contender> of(Comparison comparison) {
    return comparison.names().stream().map(name -> named(name, comparison)).toList();
  }

  private static Contender named(String name, Comparison comparison) {
    Map<String, List<Row>> runs = new LinkedHashMap<>();
    for (Row row : comparison.rows()) {
      if (row.strategy().equals(name)) {
        runs.computeIfAbsent(row.instance(), instance -> new ArrayList<>()).add(row);
      }
    }
    boolean numbered = String.join("", comparison.names()).length() > MOST_HEADER_LETTERS;
    String shortName = numbered ? "S" + (comparison.names().indexOf(name) + 1) : name;
    return new Contender(name, shortName, List.copyOf(runs.values()));
  }

  /** Adds, to two or more, one that has on each instance the runs of whichever cost least. */
  public static List<Contender> withVirtualBest(List<Contender> contenders, RunMeasure measure) {
    if (contenders.size() < 2) {
      return contenders;
    }
    List<List<Row>> best = new ArrayList<>();
    for (int i = 0; i < contenders.get(0).byInstance.size(); i++) {
      List<List<Row>> rivals = new ArrayList<>();
      for (Contender contender : contenders) {
        rivals.add(contender.byInstance.get(i));
      }
      best.add(Collections.min(rivals, Comparator.comparingDouble(measure::total)));
    }
    List<Contender> all = new ArrayList<>(contenders);
    all.add(new Contender("virtual best", "virtual best", best));
    return all;
  }

  public String label() {
    return name.equals(shortName) ? name : shortName + ": " + name;
  }

  /** Its runs on the instances at these indices. */
  Contender on(List<Integer> instances) {
    return new Contender(name, shortName, instances.stream().map(byInstance::get).toList());
  }

  public static List<Contender> on(List<Contender> contenders, List<Integer> instances) {
    return contenders.stream().map(contender -> contender.on(instances)).toList();
  }

  public List<Row> runs() {
    return byInstance.stream().flatMap(List::stream).toList();
  }

  public List<Outcome> outcomes() {
    return runs().stream().map(Row::outcome).toList();
  }

  /** How many runs found a solution with a cost. */
  public long found() {
    return outcomes().stream().filter(outcome -> outcome.result().objective().isPresent()).count();
  }

  public String foundOfAll() {
    return found() + "/" + runs().size();
  }

  public boolean solvesAny() {
    return outcomes().stream().anyMatch(Outcome::solved);
  }

  public long unsolved() {
    return outcomes().stream().filter(outcome -> !outcome.solved()).count();
  }

  /** Such as 198/200. */
  public String solvedOfAll() {
    int runs = outcomes().size();
    return (runs - unsolved()) + "/" + runs;
  }

  /** With every seed. */
  public boolean solves(int instance) {
    return byInstance.get(instance).stream().allMatch(row -> row.outcome().solved());
  }

  List<Integer> solvedAlsoBy(Contender other) {
    return IntStream.range(0, byInstance.size())
        .filter(i -> solves(i) && other.solves(i))
        .boxed()
        .toList();
  }

  public double total(RunMeasure measure) {
    return measure.total(runs());
  }

  public double mean(RunMeasure measure) {
    return total(measure) / outcomes().size();
  }

  /** For each instance, over its seeds. */
  public double[] means(RunMeasure measure) {
    return byInstance.stream().mapToDouble(runs -> measure.total(runs) / runs.size()).toArray();
  }

  /** There is none if either finished no run: its total would say only what the limit was. */
  public Ratio ratioTo(Contender baseline, RunMeasure measure) {
    return solvesAny() && baseline.solvesAny()
        ? Ratio.of(means(measure), baseline.means(measure))
        : new Ratio(Double.NaN, Double.NaN, Double.NaN);
  }
}
