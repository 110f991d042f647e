package org.ordino.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The parameters of a structured model. They stay text, because the generator reads ranges. */
final class SizeOptions {
  private final Map<String, String> given = new LinkedHashMap<>();

  @Option(names = "--jobs", paramLabel = "N", description = "Jobs (jobshop).")
  void jobs(String text) {
    given.put("jobs", text);
  }

  @Option(names = "--machines", paramLabel = "N", description = "Machines (jobshop).")
  void machines(String text) {
    given.put("machines", text);
  }

  @Option(names = "--items", paramLabel = "N", description = "Items (cutting-stock, knapsack).")
  void items(String text) {
    given.put("items", text);
  }

  @Option(names = "--width", paramLabel = "W", description = "The width of a roll (cutting-stock).")
  void width(String text) {
    given.put("width", text);
  }

  @Option(names = "--resources", paramLabel = "N", description = "Capacities to keep (knapsack).")
  void resources(String text) {
    given.put("resources", text);
  }

  /** Those that were given, by their names in a recipe. */
  Map<String, String> given() {
    return given;
  }
}
