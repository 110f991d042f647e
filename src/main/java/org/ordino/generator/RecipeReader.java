package org.ordino.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ordino.io.Json;
import org.ordino.problem.InputException;

/** Checks a recipe's JSON, and builds every generator that it names. */
final class RecipeReader {
  private static final int FORMAT = 1;
  private static final int MAX_GENERATORS = 1000;
  private static final Pattern FILE_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
  private static final List<String> PARAMETERS =
      Stream.concat(
              Arrays.stream(RandomModel.values()).map(RandomModel::parameters),
              StructuredModel.ALL.stream().map(StructuredModel::parameters))
          .flatMap(List::stream)
          .distinct()
          .toList();

  private RecipeReader() {}

  static Recipe read(Json recipe) {
    requireKnownFormat(recipe);
    recipe.allowOnly("format", "name", "description", "seed", "generators", "splits");
    String name = recipe.get("name").asString();
    long seed = recipe.get("seed").asLong();
    Map<String, Json> generators = byName(recipe.get("generators"));
    Json splits = recipe.get("splits");
    splits.allowOnly(Arrays.stream(Split.values()).map(Split::label).toList());
    Map<Split, List<Recipe.Series>> series = new EnumMap<>(Split.class);
    for (Split split : Split.values()) {
      Json settings = splits.get(split.label());
      allowParametersAnd(settings, "count");
      int count = count(settings.get("count"));
      List<Recipe.Series> shares = new ArrayList<>();
      generators.forEach(
          (key, entry) ->
              shares.add(
                  new Recipe.Series(
                      key, generator(key, entry, settings), seed(seed, key, split), count)));
      series.put(split, List.copyOf(shares));
    }
    return new Recipe(name, recipe, series);
  }

  private static void requireKnownFormat(Json recipe) {
    Json format = recipe.get("format");
    if (recipe.find("strategy").isPresent()) {
      throw recipe.error(
          "this is a model, not a recipe. Name a file like those in training-sets/.");
    }
    if (format.asLong() != FORMAT) {
      throw format.error(
          "recipe format "
              + format.asLong()
              + " is unknown: this release reads format "
              + FORMAT
              + (format.asLong() > FORMAT ? ". Upgrade Ordino." : "."));
    }
  }

  private static Map<String, Json> byName(Json list) {
    if (list.elements().isEmpty() || list.elements().size() > MAX_GENERATORS) {
      throw list.error("list from 1 to " + MAX_GENERATORS + " generators.");
    }
    Map<String, Json> generators = new LinkedHashMap<>();
    // Some file systems ignore case.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Json entry : list.elements()) {
      allowParametersAnd(entry, "name", "model");
      Json given = entry.find("name").orElseGet(() -> entry.get("model"));
      String name = given.asString().strip();
      if (!FILE_NAME.matcher(name).matches()) {
        throw given.error(
            "'" + name + "' cannot start a file name. Use up to 100 of a-z, A-Z, 0-9, . _ and -.");
      }
      if (!taken.add(name)) {
        throw given.error("two generators are called '" + name + "'. Give each its own \"name\".");
      }
      generators.put(name, entry);
    }
    return generators;
  }

  private static void allowParametersAnd(Json object, String... others) {
    object.allowOnly(Stream.concat(Stream.of(others), PARAMETERS.stream()).toList());
  }

  private static int count(Json count) {
    if (count.asLong() < 1 || count.asLong() > Generator.MAX_COUNT) {
      throw count.error("the count must be from 1 to " + Generator.MAX_COUNT + ".");
    }
    return count.asInt();
  }

  private static Generator generator(String name, Json entry, Json split) {
    String model = entry.get("model").asString();
    Map<String, String> parameters = parameters(entry);
    Map<String, String> overrides = parameters(split);
    if (overrides.containsKey("constraints") || overrides.containsKey("density")) {
      parameters.keySet().removeAll(Set.of("constraints", "density"));
    }
    parameters.putAll(overrides);
    try {
      return Generator.of(model, parameters);
    } catch (InputException e) {
      throw overrides.isEmpty()
          ? entry.error(e.getMessage() + ".")
          : split.error("with generator '" + name + "', " + e.getMessage() + ".");
    }
  }

  private static Map<String, String> parameters(Json object) {
    Map<String, String> parameters = new HashMap<>();
    object
        .members()
        .forEach(
            (key, value) ->
                parameters.put(key, value.isString() ? value.asString() : value.oneLine()));
    parameters.keySet().retainAll(PARAMETERS);
    return parameters;
  }

  /** By name, not by place in the list, so that a union holds the very instances of its parts. */
  private static long seed(long recipeSeed, String generator, Split split) {
    long seed = recipeSeed;
    String key = generator + "/" + split.label();
    for (int i = 0; i < key.length(); i++) {
      seed = Dice.derive(seed, key.charAt(i));
    }
    return seed >>> 1;
  }
}
