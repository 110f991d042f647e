package org.ordino.generator;

import java.util.Map;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;

/**
 * A model with its parameters. Instance i depends on the seed and i alone, on any machine.
 * Immutable, so threads may share one.
 */
public final class Generator {
  /** The most instances that one command, or one generator of a split, may ask for. */
  public static final int MAX_COUNT = 1_000_000;

  /** The names of the models, for messages. */
  public static final String MODELS = "b, d, e, f, rb, rd, jobshop, cutting-stock or knapsack";

  private final Family family;

  private Generator(Family family) {
    this.family = family;
  }

  /**
   * Takes one of the {@link #MODELS} and parameters named and spelt as on the command line, without
   * the dashes: {@code of("rb", Map.of("n", "20..30", "forced", "true", ...))}.
   *
   * @throws InputException if some draw from the ranges would be impossible or too large
   */
  public static Generator of(String model, Map<String, String> parameters) {
    return StructuredModel.named(model)
        .map(structured -> new Generator(StructuredFamily.parse(structured, parameters)))
        .orElseGet(() -> ofRandomModel(model, parameters));
  }

  /** The same, for the models of random tables alone. */
  public static Generator ofRandomModel(String model, Map<String, String> parameters) {
    return new Generator(new RandomFamily(Parameters.parse(RandomModel.named(model), parameters)));
  }

  public Problem instance(long seed, int index) {
    return family.instance(dice(seed, index));
  }

  /** For a model of random tables. */
  Draw draw(long seed, int index) {
    return ((RandomFamily) family).draw(dice(seed, index));
  }

  private static Dice dice(long seed, int index) {
    if (index < 0) {
      throw new InputException("there is no instance " + index + ": they count from 0");
    }
    return new Dice(Dice.derive(seed, index));
  }

  /** A file name, without extension, that no other parameters, seed or index give. */
  public String instanceName(long seed, int index) {
    StringBuilder name = new StringBuilder(family.label());
    family
        .spellings()
        .forEach((key, text) -> name.append('-').append(shortPart(key, text.replace("..", "to"))));
    return name + "-seed" + seed + "-" + padded(index);
  }

  private static String shortPart(String key, String text) {
    return switch (key) {
      case "constraints" -> "m" + text;
      case "arity" -> "k" + text;
      case "tightness" -> text.equals("critical") ? text : "p" + text;
      default -> key + text;
    };
  }

  static String padded(int index) {
    String digits = Integer.toString(index);
    return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  /** The command that makes the instance again, then the sizes that were drawn or worked out. */
  public String note(long seed, int index) {
    StringBuilder note = new StringBuilder("ordino generate " + family.label());
    family
        .spellings()
        .forEach(
            (key, text) ->
                note.append(key.length() == 1 ? " -" : " --")
                    .append(key)
                    .append(text.isEmpty() ? "" : " " + text));
    note.append(" --seed ").append(seed).append(" --first ").append(index).append(" #");
    family
        .sizes(dice(seed, index))
        .forEach(
            (key, value) ->
                note.append(' ')
                    .append(key)
                    .append('=')
                    .append(value.stripTrailingZeros().toPlainString()));
    return note.toString();
  }
}
