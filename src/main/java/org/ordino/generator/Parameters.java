package org.ordino.generator;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ordino.problem.InputException;

/**
 * A random model's parameters as given, each one checked alone. {@link Shape} checks them together.
 */
record Parameters(
    RandomModel model,
    Map<String, Range> ranges,
    boolean critical,
    boolean forced,
    boolean flawless) {

  static Parameters parse(RandomModel model, Map<String, String> given) {
    requireKnown(model.name(), model.parameters(), given.keySet());
    requireComplete(model, given.keySet());
    boolean critical = given.getOrDefault("tightness", "").strip().equalsIgnoreCase("critical");
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (String name : model.parameters()) {
      String text = given.get(name);
      if (text != null && !isSwitch(name) && !(critical && name.equals("tightness"))) {
        ranges.put(name, range(name, text));
      }
    }
    return new Parameters(
        model,
        Collections.unmodifiableMap(ranges),
        critical,
        isOn(given, "forced"),
        isOn(given, "flawless"));
  }

  static void requireKnown(String model, List<String> known, Set<String> given) {
    for (String name : new TreeSet<>(given)) {
      if (!known.contains(name)) {
        throw new InputException(
            "Model "
                + model
                + " has no parameter '"
                + name
                + "': it takes "
                + String.join(", ", known));
      }
    }
  }

  private static void requireComplete(RandomModel model, Set<String> given) {
    List<String> missing = new ArrayList<>(model.parameters());
    missing.retainAll(List.of("n", "d", "alpha", "r", "tightness"));
    missing.removeAll(given);
    if (given.contains("constraints") && given.contains("density")) {
      throw new InputException("constraints and density say the same thing: give only one");
    }
    if (model.parameters().contains("density")
        && !given.contains("constraints")
        && !given.contains("density")) {
      missing.add("either constraints or density");
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          "Model " + model + " needs a value for " + String.join(", ", missing));
    }
  }

  private static boolean isSwitch(String name) {
    return name.equals("forced") || name.equals("flawless");
  }

  private static boolean isOn(Map<String, String> given, String name) {
    String text = given.getOrDefault(name, "false").strip();
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new InputException(name + " is '" + text + "': it must be true or false");
    }
    return text.equalsIgnoreCase("true");
  }

  private static Range range(String name, String text) {
    return switch (name) {
      case "n" -> within(name, text, true, 2, Shape.MAX_VARIABLES);
      case "d" -> within(name, text, true, 1, Shape.MAX_VALUES);
      case "constraints" -> within(name, text, true, 0, Shape.MAX_CONSTRAINTS);
      case "arity" -> within(name, text, true, 2, Shape.MAX_ARITY);
      case "alpha", "r" -> positive(name, text);
      default -> within(name, text, false, 0, 1);
    };
  }

  static Range within(String name, String text, boolean whole, long least, long greatest) {
    Range range = Range.parse(name, text, whole);
    if (!range.isWithin(least, greatest)) {
      throw new InputException(
          name + " is " + text + ": it must be from " + least + " to " + greatest);
    }
    return range;
  }

  private static Range positive(String name, String text) {
    Range range = Range.parse(name, text, false);
    if (range.low().signum() <= 0) {
      throw new InputException(name + " is " + text + ": it must be above 0");
    }
    return range;
  }

  /** One value for each parameter. */
  Map<String, BigDecimal> draw(Dice dice) {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    ranges.forEach((name, range) -> values.put(name, range.draw(dice)));
    return values;
  }

  /** Every way to put each range at one of its ends. */
  List<Map<String, BigDecimal>> extremes() {
    List<Map<String, BigDecimal>> extremes = new ArrayList<>(List.of(Map.of()));
    for (Map.Entry<String, Range> entry : ranges.entrySet()) {
      Range range = entry.getValue();
      List<Map<String, BigDecimal>> longer = new ArrayList<>();
      for (Map<String, BigDecimal> extreme : extremes) {
        for (BigDecimal end : new TreeSet<>(List.of(range.low(), range.high()))) {
          Map<String, BigDecimal> values = new HashMap<>(extreme);
          values.put(entry.getKey(), end);
          longer.add(values);
        }
      }
      extremes = longer;
    }
    return extremes;
  }

  /** Each parameter's one spelling, in a fixed order. A switch that is on has an empty text. */
  Map<String, String> spellings() {
    Map<String, String> spellings = new LinkedHashMap<>();
    for (String name : model.parameters()) {
      Range range = ranges.get(name);
      if (range != null) {
        spellings.put(name, range.toString());
      } else if (name.equals("tightness")) {
        spellings.put(name, "critical");
      } else if (name.equals("forced") ? forced : (name.equals("flawless") && flawless)) {
        spellings.put(name, "");
      }
    }
    return spellings;
  }
}
