package org.ordino.report.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ordino.evaluation.Instance;
import org.ordino.evaluation.Origin;
import org.ordino.format.InstanceFiles;
import org.ordino.io.TextFiles;
import org.ordino.problem.InputException;
import org.ordino.problem.UnsupportedException;

/** A file of best known costs, and which of its rows belongs to which instance. */
public final class BestKnown {
  /**
   * One row.
   *
   * @param path as written, relative to the file that lists it
   * @param proved whether the cost is said to be optimal
   */
  public record Entry(String path, long cost, boolean proved) {}

  private final Path file;
  private final Map<String, List<Entry>> byName;

  private BestKnown(Path file, List<Entry> entries) {
    this.file = file;
    byName = entries.stream().collect(Collectors.groupingBy(entry -> name(entry.path())));
  }

  public static BestKnown read(Path file) {
    return new BestKnown(file, BestKnownTable.parse(TextFiles.read(file), file.toString()));
  }

  /** The row of each instance that has one, by the instance's name. */
  public Map<String, Entry> match(List<Instance> instances) {
    Map<String, List<Instance>> namesakes =
        instances.stream().collect(Collectors.groupingBy(instance -> name(place(instance))));
    Map<String, Entry> matches = new HashMap<>();
    namesakes.forEach(
        (name, group) -> {
          for (Instance instance : group) {
            rowOf(instance, byName.getOrDefault(name, List.of()), group)
                .ifPresent(entry -> matches.put(instance.name(), entry));
          }
        });
    return matches;
  }

  /** A row that leads to a file belongs to that file and its copies; any other goes by name. */
  private Optional<Entry> rowOf(Instance instance, List<Entry> rows, List<Instance> namesakes) {
    List<Entry> byNameAlone = new ArrayList<>();
    for (Entry row : rows) {
      Optional<Path> listed = existing(row);
      if (listed.isEmpty() || stored(instance).isEmpty()) {
        byNameAlone.add(row);
      } else if (areAlike(listed.get(), stored(instance).get())) {
        return Optional.of(row);
      }
    }
    int most = byNameAlone.stream().mapToInt(row -> sharedSteps(row, instance)).max().orElse(0);
    List<Entry> closest =
        byNameAlone.stream().filter(row -> sharedSteps(row, instance) == most).toList();
    boolean unambiguous =
        closest.size() == 1
            && namesakes.stream().filter(each -> sharedSteps(closest.get(0), each) >= most).count()
                == 1;
    return unambiguous ? Optional.of(closest.get(0)) : Optional.empty();
  }

  private Optional<Path> existing(Entry row) {
    try {
      return Optional.of(file.resolveSibling(row.path())).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static boolean areAlike(Path listed, Path instance) {
    try {
      return Files.isSameFile(listed, instance) || unspaced(listed).equals(unspaced(instance));
    } catch (IOException | InputException | UnsupportedException e) {
      // An instance that cannot be read is reported when it is run.
      return false;
    }
  }

  private static String unspaced(Path instance) {
    return InstanceFiles.text(instance).strip().replaceAll("\\s+", " ");
  }

  /** How many steps, counted from the end, the two paths have in common. */
  private static int sharedSteps(Entry row, Instance instance) {
    List<String> listed = stepsFromEnd(row.path());
    List<String> actual = stepsFromEnd(place(instance));
    int shared = 0;
    while (shared < Math.min(listed.size(), actual.size())
        && listed.get(shared).equals(actual.get(shared))) {
      shared++;
    }
    return shared;
  }

  private static String name(String path) {
    return stepsFromEnd(path).get(0);
  }

  /** The first is the file's name, without the endings of its format and its compression. */
  private static List<String> stepsFromEnd(String path) {
    String bare = path.replaceFirst("(?i)(\\.(xml|csp))?(\\.(xz|lzma|gz|bz2))?$", "");
    List<String> steps = Arrays.asList(bare.split("[/\\\\]", -1));
    Collections.reverse(steps);
    return steps;
  }

  private static String place(Instance instance) {
    return stored(instance)
        .map(path -> path.toAbsolutePath().normalize().toString())
        .orElse(instance.name());
  }

  private static Optional<Path> stored(Instance instance) {
    return instance.origin().orElse(null) instanceof Origin.Stored stored
        ? Optional.of(stored.file())
        : Optional.empty();
  }
}
