package org.ordino.report.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Outcome;
import org.ordino.report.experiment.Comparison.Row;
import org.ordino.report.experiment.Comparison.Subject;
import org.ordino.search.Result;

/** Finds out what a report needs to know of its instances, from their runs where it can. */
final class Subjects {
  private Subjects() {}

  static Map<String, Subject> of(List<Instance> instances, List<Row> rows) {
    Map<String, List<Outcome>> outcomes =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    Row::instance, Collectors.mapping(Row::outcome, Collectors.toList())));
    Map<String, Subject> subjects = new HashMap<>();
    for (Instance instance : instances) {
      Direction direction = direction(instance, outcomes.getOrDefault(instance.name(), List.of()));
      subjects.put(instance.name(), new Subject(instance.family(), direction));
    }
    return subjects;
  }

  /** Asking the instance may cost a reading, so it comes last. */
  private static Direction direction(Instance instance, List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      Result result = outcome.result();
      if (!result.trace().steps().isEmpty()) {
        return result.trace().maximises() ? Direction.MAXIMISE : Direction.MINIMISE;
      }
      if (outcome.solved() && result.objective().isEmpty()) {
        return Direction.NONE;
      }
    }
    return instance.problem().map(Direction::of).orElse(Direction.NONE);
  }
}
