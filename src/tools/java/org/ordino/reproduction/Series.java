package org.ordino.reproduction;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Source;
import org.ordino.problem.InputException;

/** Instances of one kind. */
record Series(String name, List<Instance> instances) {
  private static final List<String> RECIPES = List.of("frb30", "rb-20", "song-d1");

  static List<Series> generated(Path recipes, Size size) {
    return RECIPES.stream()
        .map(name -> sample(name, recipes.resolve(name + ".json"), size, System.err))
        .toList();
  }

  /** Each subfolder is a series. A folder that has none is one itself. */
  static List<Series> in(List<Path> folders, Size size, PrintStream notes) {
    List<Series> series = new ArrayList<>();
    for (Path folder : folders) {
      List<Path> inner = subfolders(folder);
      for (Path each : inner.isEmpty() ? List.of(folder) : inner) {
        String name = String.valueOf(each.toAbsolutePath().normalize().getFileName());
        series.add(sample(name, each, size, notes));
      }
    }
    return series;
  }

  private static List<Path> subfolders(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": is not a folder.");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Files.isDirectory(entry))
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be read.");
    }
  }

  /** Evenly spaced, since files are often named from small to large. */
  private static Series sample(String name, Path source, Size size, PrintStream notes) {
    List<Instance> all = Source.of(List.of(source), notes::println).testInstances();
    int count = Math.min(size.files(), all.size());
    return new Series(
        name, IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList());
  }
}
