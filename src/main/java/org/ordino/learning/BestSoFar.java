package org.ordino.learning;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.modelfile.ModelFile;

/**
 * The best strategy so far, for a training that is stopped before validation has chosen one.
 *
 * @param generations those that ended; with none, the strategy is the best hand-made one
 */
public record BestSoFar(Strategy strategy, int generations, Json method) {
  private static final String MARK = "interrupted";

  public void write(Path file) {
    ModelFile.write(file, strategy.tree(), method.with(MARK, true));
  }

  /** Whether writing there would lose nothing but another interim model. */
  public static boolean mayReplace(Path file) {
    try {
      return !Files.isRegularFile(file) || Json.read(file).get("training").find(MARK).isPresent();
    } catch (InputException somethingElse) {
      return false;
    }
  }
}
