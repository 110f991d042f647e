package org.ordino.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ordino.io.AtomicFile;
import org.ordino.io.FileErrors;
import org.ordino.report.experiment.Comparison;

/** The folder that a comparison is written to. */
public record ComparisonFolder(Path path) {
  static final String PAGE = "report.html";

  /** What one comparison writes and the next may not. Nothing else is ever deleted. */
  private static final Pattern OPTIONAL =
      Pattern.compile(
          "plots/(gap|scatter-(seconds|nodes|work)-\\d+)\\.svg"
              + "|tables/(quality|costs|families(-gap)?|tests-(par2|nodes|checks|work|gap|primal-integral))\\.(md|tex)");

  public Path runs() {
    return path.resolve("runs.csv");
  }

  public Path checkpoint() {
    return path.resolve("runs.checkpoint");
  }

  public Path page() {
    return path.resolve(PAGE);
  }

  /** Fails now if writing would, so that a long run is not wasted. */
  public void checkWritable() {
    List.of(runs(), page(), path.resolve("plots/cactus.svg"), path.resolve("tables/summary.md"))
        .forEach(AtomicFile::checkWritable);
  }

  /** The runs go first: they are what took the time. */
  public void write(Comparison comparison, Setting setting) {
    AtomicFile.write(runs(), RunsCsv.of(comparison));
    Map<String, String> files = ComparisonReport.files(comparison, setting);
    files.forEach((name, text) -> AtomicFile.write(path.resolve(name), text));
    deleteStale("plots", files.keySet());
    deleteStale("tables", files.keySet());
  }

  private void deleteStale(String folder, Set<String> written) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(path.resolve(folder))) {
      for (Path file : entries) {
        String name = folder + "/" + file.getFileName();
        if (OPTIONAL.matcher(name).matches() && !written.contains(name)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path.resolve(folder), e);
    }
  }
}
