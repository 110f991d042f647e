package org.ordino.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ordino.io.AtomicFile;
import org.ordino.learning.TrainedModel;
import org.ordino.problem.InputException;
import org.ordino.report.explain.TrainingPage;
import org.ordino.report.explain.TrainingRecord;

/** Leaves a page beside a saved model. A page that cannot be written does not fail the training. */
final class TrainingReport {
  private static final int HEAD_BYTES = 1024;

  private TrainingReport() {}

  static void write(
      TrainedModel trained,
      String headline,
      List<Path> instances,
      Path model,
      Consumer<String> notes) {
    // A pipe or a redirected stream has no folder to leave a page in.
    if (!Files.isRegularFile(model) || model.toString().matches("/dev/(std...|fd/\\d+)")) {
      return;
    }
    String name = String.valueOf(model.getFileName());
    Path page = model.resolveSibling(name.replaceFirst("(?i)\\.json$", "") + ".html");
    try {
      if (Files.exists(page) && !isOurs(page)) {
        notes.accept(
            "ordino: wrote no report: "
                + page
                + " exists, and is not a training report. The model is saved.");
        return;
      }
      TrainingRecord training = new TrainingRecord(trained.trainingRecord());
      List<String> sources = instances.stream().map(Path::toString).toList();
      AtomicFile.write(
          page,
          TrainingPage.html(
              name,
              headline,
              trained.model().strategy(),
              trained.curves().get(),
              training,
              training.command(sources, "again.json")));
      notes.accept("wrote " + page);
    } catch (IOException | InputException e) {
      notes.accept("ordino: the model is saved, but not its report: " + e.getMessage());
    }
  }

  private static boolean isOurs(Path page) throws IOException {
    if (!Files.isRegularFile(page)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(page)) {
      return TrainingPage.starts(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8));
    }
  }
}
