package org.ordino.benchmark.families;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.ordino.io.AtomicFile;
import org.ordino.io.Json;
import org.ordino.problem.InputException;

/** The settings that all results in one folder share. */
record Protocol(Path corpus, String budget, String solveTime, String longTime, String threads) {
  private static final String FILE = "settings.json";

  /** An option that is null takes the value that the folder was begun with, or else its default. */
  static Protocol settle(
      Path out,
      Path corpus,
      Path usualCorpus,
      String budget,
      String solveTime,
      String longTime,
      Integer threads) {
    Json saved = Files.exists(out.resolve(FILE)) ? Json.read(out.resolve(FILE)) : Json.object();
    Path given = corpus == null ? null : corpus.toAbsolutePath().normalize();
    return new Protocol(
        Path.of(setting(saved, "FOLDER", given, usualCorpus.normalize().toString())),
        time(setting(saved, "--budget", budget, "2m")),
        time(setting(saved, "--solve-time", solveTime, "1s")),
        time(setting(saved, "--long-time", longTime, "5s")),
        setting(saved, "--threads", threads, "1"));
  }

  void save(Path out) {
    Json settings =
        Json.object()
            .with("FOLDER", corpus.toString())
            .with("--budget", budget)
            .with("--solve-time", solveTime)
            .with("--long-time", longTime)
            .with("--threads", threads);
    AtomicFile.write(out.resolve(FILE), settings.oneLine() + "\n");
  }

  private static String setting(Json saved, String option, Object given, String usual) {
    String earlier = saved.find(option).map(Json::asString).orElse(null);
    if (earlier != null && given != null && !earlier.equals(given.toString())) {
      throw new InputException(
          "%s was %s for the results in --out, and is now %s. Give another --out."
              .formatted(option, earlier, given));
    }
    return Objects.toString(given, Objects.requireNonNullElse(earlier, usual));
  }

  private static String time(String text) {
    if (!text.matches("\\d+(\\.\\d+)?(ms|s|m|h)")) {
      throw new InputException("'" + text + "' is not a time. Write it as 500ms, 10s, 2m or 1h.");
    }
    return text;
  }
}
