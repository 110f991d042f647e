package org.ordino.report.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ordino.evaluation.Outcome;
import org.ordino.search.Result;
import org.ordino.search.Status;

/**
 * Every strategy's runs on the same instances and seeds.
 *
 * @param names the strategies as the user wrote them; the first is the baseline
 * @param rows by instance, then seed, then strategy
 * @param subjects by instance name
 * @param remarks what the user should know, though nothing went wrong
 */
public record Comparison(
    List<String> names,
    List<Row> rows,
    RunLimits limits,
    Map<String, Subject> subjects,
    List<LeftOut> leftOut,
    List<String> remarks,
    Judging judging) {
  /** What is known of an instance besides its runs. */
  public record Subject(String family, Direction direction) {}

  /** An instance that could not be read, or is not supported. */
  public record LeftOut(String instance, RuntimeException cause) {
    /** Names the file and the cause. */
    public String message() {
      String message = String.valueOf(cause.getMessage());
      return message.contains(instance) ? message : instance + ": " + message;
    }
  }

  /** One run, under the name of its strategy. */
  public record Row(String instance, String strategy, long seed, Outcome outcome) {}

  public Comparison(List<String> names, List<Row> rows) {
    this(names, rows, RunLimits.NONE, Map.of(), List.of());
  }

  public Comparison(
      List<String> names,
      List<Row> rows,
      RunLimits limits,
      Map<String, Subject> subjects,
      List<LeftOut> leftOut) {
    this(names, rows, limits, subjects, leftOut, List.of(), Judging.DEFAULT);
  }

  public Comparison judgedBy(Judging other) {
    return new Comparison(names, rows, limits, subjects, leftOut, remarks, other);
  }

  public Subject subject(String instance) {
    return subjects.getOrDefault(instance, new Subject("instances", Direction.NONE));
  }

  /** Their names, in the order that they were run. */
  public List<String> instances() {
    return rows.stream().map(Row::instance).distinct().toList();
  }

  /** For each family, the positions of its members among these instances. */
  public Map<String, List<Integer>> families(List<String> instances) {
    Map<String, List<Integer>> families = new TreeMap<>();
    for (int i = 0; i < instances.size(); i++) {
      families
          .computeIfAbsent(subject(instances.get(i)).family(), name -> new ArrayList<>())
          .add(i);
    }
    return families;
  }

  public boolean anySolved() {
    return rows.stream().anyMatch(row -> row.outcome().solved());
  }

  public boolean allSolved() {
    return rows.stream().allMatch(row -> row.outcome().solved());
  }

  /** A line for each instance on which runs exhausted the heap, with their strategies. */
  public List<String> outOfMemory() {
    Map<String, Set<String>> strategies = new LinkedHashMap<>();
    for (Row row : rows) {
      if (row.outcome().outOfMemory()) {
        strategies
            .computeIfAbsent(row.instance(), unused -> new LinkedHashSet<>())
            .add(row.strategy());
      }
    }
    return strategies.entrySet().stream()
        .map(entry -> entry.getKey() + " under " + String.join(" and ", entry.getValue()))
        .toList();
  }

  /** A line for each instance on which two runs gave answers that cannot both be right. */
  public List<String> disagreements() {
    Map<String, Row> firstSolved = new HashMap<>();
    Map<String, String> lines = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.outcome().solved())
        .forEach(row -> firstSolved.putIfAbsent(row.instance(), row));
    for (Row row : rows) {
      Row other = firstSolved.get(row.instance());
      if (other != null && contradicts(row, other)) {
        List<Row> pair =
            Stream.of(row, other).sorted(Comparator.comparing(Comparison::answer)).toList();
        lines.putIfAbsent(
            row.instance(),
            "%s: %s under %s but %s under %s"
                .formatted(
                    row.instance(),
                    answer(pair.get(0)),
                    pair.get(0).strategy(),
                    answer(pair.get(1)),
                    pair.get(1).strategy()));
      }
    }
    return List.copyOf(lines.values());
  }

  private boolean contradicts(Row row, Row solved) {
    if (row.outcome().solved()) {
      return !answer(row).equals(answer(solved));
    }
    Result found = row.outcome().result();
    Result proved = solved.outcome().result();
    if (found.objective().isPresent() && proved.objective().isPresent()) {
      return subject(row.instance())
          .direction()
          .prefers(found.objective().getAsLong(), proved.objective().getAsLong());
    }
    return found.status() == Status.SATISFIABLE && proved.status() == Status.UNSATISFIABLE;
  }

  private static String answer(Row row) {
    Result result = row.outcome().result();
    return result.status().label()
        + (result.objective().isPresent() ? " " + result.objective().getAsLong() : "");
  }
}
