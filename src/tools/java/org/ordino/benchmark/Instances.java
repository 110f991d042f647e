package org.ordino.benchmark;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.format.InstanceFiles;
import org.ordino.generator.Generator;
import org.ordino.problem.InputException;

/** Chooses each suite's instances: those given, else the corpus's, else generated ones. */
record Instances(List<Path> given, Path corpus, int perFamily, Path scratch) {
  /** Random, so it would flatter Ordino among the structured families. */
  private static final String MODEL_B = "rand-2-modelB";

  private static final int MOST_GENERATED = 100;

  List<Sample> structured() throws IOException {
    if (!given.isEmpty()) {
      return givenSamples();
    }
    Map<String, List<Path>> families = corpusFamilies();
    families.remove(MODEL_B);
    return families.isEmpty() ? standIns() : samples(families);
  }

  List<Sample> binary() throws IOException {
    if (!given.isEmpty()) {
      return givenSamples();
    }
    List<Sample> samples = new ArrayList<>(frb(40));
    samples.addAll(frb(45));
    List<Path> modelB = corpusFamilies().get(MODEL_B);
    samples.addAll(
        modelB == null
            ? generated("generated-modelB", Generated.modelB(25, 25, 300, "0.235"))
            : samples(Map.of(MODEL_B, modelB)));
    return samples;
  }

  List<Sample> ternary() throws IOException {
    return given.isEmpty() ? generated("generated-ternary", Generated.ternary(30)) : givenSamples();
  }

  List<Sample> forCalibration() throws IOException {
    if (!given.isEmpty()) {
      return givenSamples();
    }
    List<Sample> samples =
        new ArrayList<>(generated("generated-rb30", Generated.modelRb(30, false)));
    Map<String, List<Path>> families = corpusFamilies();
    families.keySet().retainAll(List.of("bqwh-18-141", "composed", "qcp", "rlfap"));
    samples.addAll(families.isEmpty() ? standIns() : samples(families));
    return samples;
  }

  /** Those given, or else those of the wanted files that lie in some folders of the corpus. */
  List<Sample> under(Predicate<Path> wanted, String... folders) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : given.isEmpty() ? Stream.of(folders).map(corpus::resolve).toList() : given) {
      files.addAll(Files.isRegularFile(path) ? List.of(path) : filesUnder(path));
    }
    if (!files.removeIf(wanted.negate()) && files.isEmpty()) {
      throw new InputException(
          "this suite needs files: name some, or a --corpus that has "
              + String.join(" and ", folders)
              + ".");
    }
    if (files.isEmpty()) {
      throw new InputException("the recorded results are for none of these files.");
    }
    return samples(byFolder(files));
  }

  List<Sample> frb(int variables) throws IOException {
    String family = "frb" + variables;
    List<Path> files =
        filesUnder(corpus.resolve("frb")).stream()
            .filter(file -> file.getFileName().toString().startsWith(family + "-"))
            .toList();
    return files.isEmpty()
        ? generated("generated-" + family, Generated.modelRb(variables, true))
        : samples(Map.of(family, files));
  }

  Sample tiny() throws IOException {
    return Sample.write("tiny", "queens-8", Generated.queens(8), scratch);
  }

  private List<Sample> standIns() throws IOException {
    List<Sample> samples = new ArrayList<>();
    samples.addAll(written("generated-quasigroup", i -> Generated.quasigroup(30, 330, i)));
    samples.addAll(written("generated-colouring", i -> Generated.colouring(80, 5, 530, i)));
    samples.addAll(written("generated-frequencies", i -> Generated.frequencies(100, 700, i)));
    return samples;
  }

  private List<Sample> written(String family, IntFunction<String> xcsp3) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < Math.min(perFamily, MOST_GENERATED); i++) {
      samples.add(Sample.write(family, family + "-" + i, xcsp3.apply(i), scratch));
    }
    return samples;
  }

  private List<Sample> generated(String family, Generator generator) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < Math.min(perFamily, MOST_GENERATED); i++) {
      samples.add(Sample.write(family, family + "-" + i, generator.instance(1, i), scratch));
    }
    return samples;
  }

  private List<Sample> givenSamples() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : given) {
      List<Path> found = Files.isDirectory(path) ? filesUnder(path) : List.of(path);
      if (found.isEmpty()) {
        throw new InputException(path + " holds no instance.");
      }
      files.addAll(found);
    }
    return samples(byFolder(files));
  }

  private Map<String, List<Path>> corpusFamilies() throws IOException {
    return byFolder(filesUnder(corpus.resolve("families")));
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return paths.filter(InstanceFiles::looksLikeInstance).sorted().toList();
    }
  }

  private static Map<String, List<Path>> byFolder(List<Path> files) {
    return files.stream()
        .map(file -> file.toAbsolutePath().normalize())
        .distinct()
        .collect(
            Collectors.groupingBy(
                file -> Objects.toString(file.getParent().getFileName(), "/"),
                TreeMap::new,
                Collectors.toList()));
  }

  private List<Sample> samples(Map<String, List<Path>> families) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Map.Entry<String, List<Path>> family : families.entrySet()) {
      for (Path file : spread(family.getValue(), perFamily)) {
        samples.add(Sample.copy(family.getKey(), file, scratch));
      }
    }
    return samples;
  }

  /** The middle item of each of so many equal stretches. */
  static <T> List<T> spread(List<T> items, int count) {
    int taken = Math.min(count, items.size());
    return IntStream.range(0, taken)
        .mapToObj(i -> items.get((int) ((2L * i + 1) * items.size() / (2L * taken))))
        .toList();
  }
}
