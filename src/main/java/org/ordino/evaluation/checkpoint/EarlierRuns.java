package org.ordino.evaluation.checkpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Run;

/** Tells the user which runs of a comparison an earlier release made. */
final class EarlierRuns {
  private final Map<Instance, Integer> asked = new LinkedHashMap<>();
  private final Map<Instance, Integer> kept = new HashMap<>();
  private final int total;
  private int count;
  private int withoutTrace;

  EarlierRuns(List<Run> comparison) {
    total = comparison.size();
    comparison.forEach(run -> asked.merge(run.instance(), 1, Integer::sum));
  }

  void add(Run run, boolean hasTrace) {
    kept.merge(run.instance(), 1, Integer::sum);
    count++;
    withoutTrace += hasTrace ? 0 : 1;
  }

  Optional<String> inWords() {
    if (count == 0) {
      return Optional.empty();
    }
    String traces =
        withoutTrace == 0
            ? ""
            : " %s no trace, so only their final costs are known, and not when those were found."
                .formatted(withoutTrace == count ? "They have" : withoutTrace + " of them have");
    return Optional.of(
        "an earlier release made %s of the %s runs, with its own counts and speed: %s.%s"
            .formatted(count, total, String.join(", ", stretches()), traces));
  }

  /** Runs are made an instance at a time, so this is a long stretch and a few odd ones. */
  private List<String> stretches() {
    List<Instance> instances = List.copyOf(asked.keySet());
    List<String> stretches = new ArrayList<>();
    for (int from = 0, to; from < instances.size(); from = to + 1) {
      Instance first = instances.get(from);
      to = from;
      if (isWhole(first)) {
        while (to + 1 < instances.size() && isWhole(instances.get(to + 1))) {
          to++;
        }
        stretches.add("all on " + first + (to > from ? " to " + instances.get(to) : ""));
      } else if (kept.containsKey(first)) {
        stretches.add("%s of %s on %s".formatted(kept.get(first), asked.get(first), first));
      }
    }
    return stretches;
  }

  private boolean isWhole(Instance instance) {
    return kept.getOrDefault(instance, 0).equals(asked.get(instance));
  }
}
