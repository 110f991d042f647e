package org.ordino.benchmark.families;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ordino.evaluation.Quality;
import org.ordino.report.RunsCsv;
import org.ordino.report.experiment.BestKnown;
import org.ordino.report.experiment.Direction;

/** The runs that one family has so far, at one timeout. */
final class Results {
  private record Run(String status, OptionalLong cost) {
    boolean answered() {
      return status.equals("SATISFIABLE") || proved();
    }

    boolean proved() {
      return status.equals("UNSATISFIABLE") || status.equals("OPTIMUM FOUND");
    }
  }

  /** What a file gets that a comparison left out. */
  private static final Run MISSING = new Run("UNKNOWN", OptionalLong.empty());

  private final Family family;
  private final Map<String, Map<String, Run>> byStrategy = new LinkedHashMap<>();
  private final Map<String, Direction> directions = new HashMap<>();
  private final List<String> models = new ArrayList<>();

  Results(Family family, List<Long> seeds, boolean longer) throws IOException {
    this.family = family;
    read(Family.RELEASED, longer);
    read(Family.DEFAULT, longer);
    for (long seed : seeds) {
      if (read(Family.model(seed), longer)) {
        models.add(Family.model(seed));
      }
    }
  }

  private boolean read(String strategy, boolean longer) throws IOException {
    Path file = family.runs(strategy, longer).resolve("runs.csv");
    if (!Files.exists(file)) {
      return false;
    }
    Map<String, Run> runs = new HashMap<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      for (CSVRecord row : rows) {
        OptionalLong cost =
            Stream.of(row.get("objective"))
                .filter(text -> !text.isEmpty())
                .mapToLong(Long::parseLong)
                .findFirst();
        runs.put(row.get("instance"), new Run(row.get("status"), cost));
        for (Direction direction : Direction.values()) {
          // The release does not write this column.
          if (row.isMapped("direction") && row.get("direction").equals(direction.label())) {
            directions.put(row.get("instance"), direction);
          }
        }
      }
    }
    byStrategy.put(strategy, runs);
    return true;
  }

  String name() {
    return family.name();
  }

  /** Until a run of this checkout is in, it is not known what kind of family this is. */
  boolean isBegun() {
    return has(Family.DEFAULT) || !models.isEmpty();
  }

  boolean has(String strategy) {
    return byStrategy.containsKey(strategy);
  }

  /** Those that have been tested. */
  List<String> models() {
    return models;
  }

  List<String> files() {
    return family.test().stream().map(file -> file.getFileName().toString()).toList();
  }

  List<String> optimisations() {
    return files().stream().filter(file -> direction(file) != Direction.NONE).toList();
  }

  List<String> listedOptimisations() {
    return optimisations().stream().filter(family.bestKnown()::containsKey).toList();
  }

  /** To the best of all runs here and of the listed cost. */
  double[] gaps(String strategy, List<String> files) {
    return files.stream()
        .mapToDouble(file -> Quality.gap(run(strategy, file).cost(), best(file)))
        .toArray();
  }

  long solved(String strategy) {
    return files().stream().filter(file -> run(strategy, file).answered()).count();
  }

  /** The files on which a run, or the listed cost, beats what another run proved. */
  List<String> contradictions() {
    return files().stream()
        .filter(file -> runs(file).anyMatch(run -> run.proved() && isBeaten(run, file)))
        .toList();
  }

  private boolean isBeaten(Run proof, String file) {
    return proof.cost().isPresent()
        ? proof.cost().getAsLong() != best(file)
        : runs(file).anyMatch(run -> run.answered() && !run.status().equals(proof.status()));
  }

  private long best(String file) {
    return LongStream.concat(
            runs(file).flatMapToLong(run -> run.cost().stream()),
            Stream.ofNullable(family.bestKnown().get(file)).mapToLong(BestKnown.Entry::cost))
        .reduce(direction(file)::better)
        .orElse(0);
  }

  private Direction direction(String file) {
    return directions.getOrDefault(RunsCsv.asText(file), Direction.NONE);
  }

  private Stream<Run> runs(String file) {
    return byStrategy.keySet().stream().map(strategy -> run(strategy, file));
  }

  private Run run(String strategy, String file) {
    return byStrategy.get(strategy).getOrDefault(RunsCsv.asText(file), MISSING);
  }
}
