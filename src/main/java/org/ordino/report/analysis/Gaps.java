package org.ordino.report.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.evaluation.Quality;
import org.ordino.report.experiment.BestKnown;
import org.ordino.report.experiment.Comparison;
import org.ordino.report.experiment.Comparison.Row;
import org.ordino.report.experiment.Direction;
import org.ordino.report.page.Figures;
import org.ordino.search.Status;
import org.ordino.search.Trace;

/** How far each run of an optimisation was from the best cost, at its end and along the way. */
public final class Gaps {
  private final Comparison comparison;
  private final Timeline timeline;
  private final Set<String> infeasible;
  private final Map<String, Long> bestFound = new HashMap<>();

  public Gaps(Comparison comparison) {
    this.comparison = comparison;
    timeline = new Timeline(comparison);
    infeasible =
        comparison.rows().stream()
            .filter(row -> row.outcome().result().status() == Status.UNSATISFIABLE)
            .map(Row::instance)
            .collect(Collectors.toSet());
    for (Row row : comparison.rows()) {
      row.outcome()
          .result()
          .objective()
          .ifPresent(
              cost -> bestFound.merge(row.instance(), cost, direction(row.instance())::better));
    }
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Whether the instance optimises, and is not proved to have no solution. */
  public boolean judges(String instance) {
    return direction(instance) != Direction.NONE && !infeasible.contains(instance);
  }

  /** The positions of the instances that have gaps. */
  public List<Integer> judged() {
    return positions(true);
  }

  List<Integer> notJudged() {
    return positions(false);
  }

  private List<Integer> positions(boolean judged) {
    List<String> instances = comparison.instances();
    return IntStream.range(0, instances.size())
        .filter(i -> judges(instances.get(i)) == judged)
        .boxed()
        .toList();
  }

  /** The better of the listed cost and the comparison's best, so that no run pays for a record. */
  public OptionalLong best(String instance) {
    return Stream.concat(
            Optional.ofNullable(bestFound.get(instance)).stream(),
            listed(instance).map(BestKnown.Entry::cost).stream())
        .mapToLong(Long::longValue)
        .reduce(direction(instance)::better);
  }

  /** NaN for an instance that is not judged. */
  public RunMeasure gap() {
    return new RunMeasure(
        "gap",
        row ->
            judges(row.instance())
                ? Quality.gap(row.outcome().result().objective(), target(row))
                : Double.NaN);
  }

  /** NaN also for a run whose improvements were not kept. */
  public RunMeasure primalIntegral() {
    return new RunMeasure(
        "primal integral",
        row ->
            judges(row.instance()) && timeline.covers(row)
                ? Quality.primalIntegral(
                    row.outcome().result().trace().steps(),
                    step -> timeline.reachedAt(row, step),
                    target(row),
                    timeline.horizon(row.instance()))
                : Double.NaN);
  }

  /** The gap that a run had at a point of the timeline, which must cover the run. */
  public double gapAt(Row row, double point) {
    List<Trace.Step> steps = row.outcome().result().trace().steps();
    int reached = 0;
    while (reached < steps.size() && timeline.reachedAt(row, reached) <= point) {
      reached++;
    }
    return reached == 0 ? 1 : Quality.gap(steps.get(reached - 1).cost(), target(row));
  }

  /** The positions of the instances whose every run has a primal integral. */
  public List<Integer> traced() {
    Set<String> untraced =
        comparison.rows().stream()
            .filter(row -> !timeline.covers(row))
            .map(Row::instance)
            .collect(Collectors.toSet());
    List<String> instances = comparison.instances();
    return judged().stream().filter(i -> !untraced.contains(instances.get(i))).toList();
  }

  /** What the gaps are measured from, and over what the primal integral runs. */
  public String basis() {
    long judged = comparison.instances().stream().filter(this::judges).count();
    long unlisted =
        comparison.instances().stream()
            .filter(instance -> judges(instance) && listed(instance).isEmpty())
            .count();
    String reference =
        comparison.judging().bestKnown().isEmpty()
            ? "Gaps are to the best cost found in this comparison."
            : unlisted == 0
                ? "Gaps are to the best known costs."
                : ("The file of best known costs has no row for %s of %s; there, gaps are to the"
                        + " best cost found in this comparison.")
                    .formatted(unlisted, Figures.many(judged, "instance"));
    long untraced = judged - traced().size();
    return reference
        + " The primal integral is the mean gap over "
        + timeline.inWords()
        + "."
        + (untraced == 0
            ? ""
            : " It leaves out %s with runs from a checkpoint that did not keep their improvements."
                .formatted(Figures.many(untraced, "instance")));
  }

  /** Any cost serves where no run found a solution, since every gap is then 1. */
  private long target(Row row) {
    return best(row.instance()).orElse(0);
  }

  private Optional<BestKnown.Entry> listed(String instance) {
    return comparison.judging().bestKnown().map(rows -> rows.get(instance));
  }

  private Direction direction(String instance) {
    return comparison.subject(instance).direction();
  }
}
