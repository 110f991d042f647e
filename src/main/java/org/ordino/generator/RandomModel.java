package org.ordino.generator;

import java.util.List;
import java.util.Locale;
import org.ordino.problem.InputException;

/** The random models. docs/generating.md defines each. */
enum RandomModel {
  B("n", "d", "constraints", "density", "tightness", "arity", "forced", "flawless"),
  D("n", "d", "constraints", "density", "tightness", "arity", "forced", "flawless"),
  E("n", "d", "tightness", "arity", "forced", "flawless"),
  F("n", "d", "constraints", "density", "tightness", "arity", "forced", "flawless"),
  RB("n", "alpha", "r", "tightness", "arity", "forced", "flawless"),
  RD("n", "alpha", "r", "tightness", "arity", "forced", "flawless");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> parameters;

  RandomModel(String... parameters) {
    this.parameters = List.of(parameters);
  }

  static RandomModel named(String name) {
    for (RandomModel model : values()) {
      if (model.name().equalsIgnoreCase(name.strip())) {
        return model;
      }
    }
    throw new InputException(
        StructuredModel.named(name).isPresent()
            ? "'" + name + "' is no random model: use b, d, e, f, rb or rd"
            : "unknown model '" + name + "': use " + Generator.MODELS);
  }

  /** The parameters that it takes, in the order in which they are written. */
  List<String> parameters() {
    return parameters;
  }

  /** Whether domains and constraints grow with n, by alpha and r. Scopes may then repeat. */
  boolean growsWithVariables() {
    return this == RB || this == RD;
  }

  /** Whether conflicts are drawn over the whole network, not constraint by constraint. */
  boolean scattersConflicts() {
    return this == E || this == F;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
