package org.ordino.strategy.parts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.ordino.io.Json;

/** The models inside the jar, by name. {@code scripts/train-models} trains them again. */
public final class ShippedModels {
  /** A name, and what it was trained for. */
  public record Shipped(String name, String summary) {}

  public static final List<Shipped> ALL =
      List.of(
          new Shipped("rb-binary", "A variable order for fewest nodes on binary Model RB."),
          new Shipped("rb-ternary", "A variable order for fewest nodes on ternary Model RB."),
          new Shipped("frb", "For speed on forced Model RB, such as Xu's frb instances."),
          new Shipped("model-b", "For speed on Model B near its phase transition."),
          new Shipped("model-d", "For speed on Model D near its phase transition."),
          new Shipped("model-f", "For speed on Model F near its phase transition."),
          new Shipped("general", "For speed on a mix of random models, binary and ternary."));

  private ShippedModels() {}

  public static boolean has(String name) {
    for (Shipped model : ALL) {
      if (model.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  public static Json read(String name) {
    String resource = "/org/ordino/models/" + name + ".json";
    try (InputStream in =
        Objects.requireNonNull(ShippedModels.class.getResourceAsStream(resource), resource)) {
      return Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
