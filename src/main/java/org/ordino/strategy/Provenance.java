package org.ordino.strategy;

import java.nio.file.Path;
import java.util.Optional;
import org.ordino.io.Json;
import org.ordino.strategy.modelfile.ModelFile;
import org.ordino.strategy.parts.ShippedModels;

/**
 * The model that a strategy line starts with. Internal: not part of the Java API.
 *
 * @param saved its strategy, before any part that the line changes
 * @param training its record, which nothing has checked
 */
public record Provenance(boolean shipped, Strategy saved, Optional<Json> training) {
  /** The line must be one that parses. */
  public static Optional<Provenance> of(String line) {
    return StrategyLine.modelAtHead(line).map(Provenance::read);
  }

  private static Provenance read(String name) {
    boolean shipped = ShippedModels.has(name);
    Json model = shipped ? ShippedModels.read(name) : Json.read(Path.of(name));
    return new Provenance(shipped, new Strategy(ModelFile.named(name)), model.find("training"));
  }
}
