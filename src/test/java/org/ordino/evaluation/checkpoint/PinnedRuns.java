package org.ordino.evaluation.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ordino.Ordino;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Result;

/** The searches that {@link PinnedCountsTest} repeats. */
final class PinnedRuns {
  private static final int INSTANCES = 2;
  private static final long SEED = 1;
  private static final Limits LIMITS = Limits.NONE.withWork(20_000_000);

  private static final List<String> RANDOM =
      List.of(
          "rb n=22 alpha=0.8 r=2.7808 tightness=0.25 forced=true",
          "rb n=12 alpha=0.7 r=2.4 tightness=0.25 arity=3",
          "b n=25 d=8 density=0.3 tightness=0.35");
  private static final List<String> STRUCTURED =
      List.of("jobshop jobs=8 machines=8", "cutting-stock items=8", "knapsack items=40");

  private PinnedRuns() {}

  static List<String> rows() throws IOException {
    List<String> rows = new ArrayList<>();
    rows.add("family | instance | strategy | status | objective | nodes | work");
    List<String> strategies = Stream.concat(Stream.of("default"), shippedModels()).toList();
    RANDOM.forEach(family -> rows.addAll(rows(family, strategies)));
    STRUCTURED.forEach(family -> rows.addAll(rows(family, List.of("default"))));
    return rows;
  }

  private static List<String> rows(String family, List<String> strategies) {
    List<String> rows = new ArrayList<>();
    List<Problem> problems = generate(family);
    for (int i = 0; i < problems.size(); i++) {
      for (String strategy : strategies) {
        Result result = Ordino.solve(problems.get(i), Ordino.strategy(strategy), LIMITS, SEED);
        Object objective = result.objective().isPresent() ? result.objective().getAsLong() : "-";
        rows.add(
            "%s | %s | %s | %s | %s | %s | %s"
                .formatted(
                    family,
                    i,
                    strategy,
                    result.status(),
                    objective,
                    result.nodes(),
                    result.work()));
      }
    }
    return rows;
  }

  private static List<Problem> generate(String family) {
    List<String> words = List.of(family.split("[ =]", -1));
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1; i < words.size(); i += 2) {
      parameters.put(words.get(i), words.get(i + 1));
    }
    return Ordino.generate(words.get(0), parameters, INSTANCES, SEED);
  }

  private static Stream<String> shippedModels() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("models"))) {
      return files
          .map(file -> "models/" + file.getFileName())
          .filter(name -> name.endsWith(".json"))
          .sorted()
          .toList()
          .stream();
    }
  }
}
