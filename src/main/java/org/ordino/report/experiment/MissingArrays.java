package org.ordino.report.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.evaluation.Instance;
import org.ordino.problem.Problem;
import org.ordino.strategy.Strategy;

/** Finds the arrays that a comparison's strategies name and its instances lack. */
final class MissingArrays {
  private record Use(String strategy, String array) {}

  private MissingArrays() {}

  /** One line for each strategy and array, however many instances lack it. */
  static List<String> remarks(Map<String, Strategy> strategies, List<Instance> instances) {
    Problem empty = new Problem(List.of(), List.of());
    if (strategies.values().stream().allMatch(each -> each.missingArrays(empty).isEmpty())) {
      // No array is named, so no instance need be read again.
      return List.of();
    }
    Map<Use, List<String>> lacking = new LinkedHashMap<>();
    for (Instance instance : instances) {
      instance.problem().stream()
          .flatMap(problem -> unmet(strategies, problem).stream())
          .forEach(
              use -> lacking.computeIfAbsent(use, key -> new ArrayList<>()).add(instance.name()));
    }
    return lacking.entrySet().stream()
        .map(entry -> remark(entry.getKey(), entry.getValue(), instances.size()))
        .toList();
  }

  private static List<Use> unmet(Map<String, Strategy> strategies, Problem problem) {
    List<Use> uses = new ArrayList<>();
    strategies.forEach(
        (name, strategy) ->
            strategy.missingArrays(problem).forEach(array -> uses.add(new Use(name, array))));
    return uses;
  }

  private static String remark(Use use, List<String> lacking, int instances) {
    return "%s names the array %s, which is missing from %s. The rest of the strategy ran there."
        .formatted(
            use.strategy(),
            use.array(),
            lacking.size() == 1
                ? lacking.get(0)
                : "%s of %s instances, such as %s"
                    .formatted(lacking.size(), instances, lacking.get(0)));
  }
}
