package org.ordino.benchmark.families;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.evaluation.Source;
import org.ordino.format.InstanceFiles;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.report.experiment.BestKnown;

/**
 * One family's two halves, and where its results go.
 *
 * @param bestKnown by the name of a test file
 */
record Family(
    String name,
    List<Path> training,
    List<Path> test,
    Map<String, BestKnown.Entry> bestKnown,
    Path out) {
  static final String RELEASED = "released";
  static final String DEFAULT = "default";

  /** As the C locale sorts names. */
  private static final Comparator<Path> BY_NAME =
      Comparator.comparing(
          path -> path.getFileName().toString().getBytes(UTF_8), Arrays::compareUnsigned);

  /**
   * Every folder with at least three instances, two to train on and one to test, or those that are
   * named.
   */
  static List<Family> in(Path corpus, List<String> names, Optional<BestKnown> costs, Path out)
      throws IOException {
    if (!Files.isDirectory(corpus)) {
      throw new InputException(corpus + ": no such folder. Give a folder of family folders.");
    }
    List<Family> families = new ArrayList<>();
    List<String> known = new ArrayList<>();
    for (Path folder : entries(corpus).stream().filter(Files::isDirectory).toList()) {
      String name = folder.getFileName().toString();
      known.add(name);
      if (!names.isEmpty() && !names.contains(name)) {
        continue;
      }
      List<Path> files = entries(folder).stream().filter(InstanceFiles::looksLikeInstance).toList();
      if (files.size() < 3) {
        System.err.println("skipped " + folder + ": it has fewer than three instances");
        continue;
      }
      List<Path> test = everyOther(files, 1);
      Map<String, BestKnown.Entry> listed =
          costs
              .map(table -> table.match(Source.of(test, note -> {}).testInstances()))
              .orElse(Map.of());
      families.add(
          new Family(
              name, everyOther(files, 0), test, listed, out.resolve("families").resolve(name)));
    }
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException("unknown family '" + name + "'. " + Spelling.hint(name, known));
      }
    }
    if (families.isEmpty()) {
      throw new InputException(corpus + ": holds no folder of instances.");
    }
    return families;
  }

  static String model(long seed) {
    return "seed-" + seed;
  }

  Path modelFile(long seed) {
    return out.resolve(model(seed) + ".json");
  }

  /** The folder of one strategy's comparison. */
  Path runs(String strategy, boolean longer) {
    return out.resolve(strategy + (longer ? "-long" : ""));
  }

  Path trainingFolder() {
    return out.resolve("train");
  }

  Path testFolder() {
    return out.resolve("test");
  }

  /** Makes each half a folder of links, so that any command can be given again by hand. */
  void link() throws IOException {
    link(training, trainingFolder());
    link(test, testFolder());
  }

  private void link(List<Path> files, Path folder) throws IOException {
    Files.createDirectories(folder);
    List<Path> links = files.stream().map(file -> folder.resolve(file.getFileName())).toList();
    if (!links.containsAll(entries(folder))) {
      throw new InputException(
          "the files of "
              + name
              + " have changed since "
              + folder
              + " was made. Give another --out.");
    }
    for (int i = 0; i < files.size(); i++) {
      if (!Files.exists(links.get(i), LinkOption.NOFOLLOW_LINKS)) {
        Files.createSymbolicLink(links.get(i), files.get(i).toAbsolutePath());
      }
    }
  }

  private static List<Path> everyOther(List<Path> files, int first) {
    return IntStream.range(0, files.size())
        .filter(i -> i % 2 == first)
        .mapToObj(files::get)
        .toList();
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted(BY_NAME)
          .toList();
    }
  }
}
