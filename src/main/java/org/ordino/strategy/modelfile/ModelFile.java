package org.ordino.strategy.modelfile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ordino.io.AtomicFile;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.StrategyTerms;
import org.ordino.strategy.features.Feature;
import org.ordino.strategy.parts.CustomNames;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.parts.ShippedModels;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.tree.Fork;
import org.ordino.strategy.tree.Leaf;
import org.ordino.strategy.tree.StrategyTree;

/** A strategy saved as JSON, with a record of how it was trained. See docs/models.md. */
public final class ModelFile {
  private static final int FORMAT = 1;
  private static final String ORDER = StrategyTerms.ORDER;
  private static final String IF = "if";
  private static final String AT_MOST = "atMost";
  private static final String THEN = "then";
  private static final String ELSE = "else";
  private static final List<String> FORK_KEYS = List.of(IF, AT_MOST, THEN, ELSE);

  /**
   * Other parts are written only when used, so that a model opens in any release that can run it.
   */
  private static final Set<String> ALWAYS_WRITTEN =
      Set.of("values", "branching", "restarts", "consistency", "backjumping");

  private ModelFile() {}

  public static StrategyTree read(Path file) {
    return read(Json.read(file));
  }

  /** A shipped model by its name, or else the file at that path. */
  public static StrategyTree named(String nameOrPath) {
    return ShippedModels.has(nameOrPath)
        ? read(ShippedModels.read(nameOrPath))
        : read(Path.of(nameOrPath));
  }

  private static StrategyTree read(Json model) {
    checkFormat(model);
    model.allowOnly("format", "strategy", "training");
    return strategy(model.get("strategy"));
  }

  private static StrategyTree strategy(Json strategy) {
    return FORK_KEYS.stream().anyMatch(key -> strategy.find(key).isPresent())
        ? tree(strategy)
        : leaf(strategy);
  }

  private static StrategyTree tree(Json fork) {
    fork.allowOnly(FORK_KEYS);
    String name = fork.get(IF).asString();
    Feature feature = at(fork.get(IF), () -> Feature.named(name));
    double threshold = fork.get(AT_MOST).asDouble();
    StrategyTree then = strategy(fork.get(THEN));
    StrategyTree otherwise = strategy(fork.get(ELSE));
    return at(fork, () -> Fork.of(feature, threshold, then, otherwise));
  }

  private static StrategyTree leaf(Json strategy) {
    strategy.allowOnly(Stream.concat(Stream.of(ORDER), Part.keys().stream()).toList());
    Term order = term(strategy.get(ORDER), VariableOrders.CATALOGUE);
    Map<String, Term> parts = new HashMap<>();
    for (Part<?> part : Part.ALL) {
      strategy
          .find(part.key())
          .ifPresent(value -> parts.put(part.key(), term(value, part.catalogue())));
    }
    return at(strategy, () -> new Leaf(order, parts));
  }

  /** Replaces the file in one step. The record of training is for people: solving ignores it. */
  public static void write(Path file, StrategyTree strategy, Json training) {
    AtomicFile.write(file, text(strategy, training));
  }

  /** What {@link #write} saves. */
  public static String text(StrategyTree strategy, Json training) {
    return Json.object()
        .with("format", FORMAT)
        .with("strategy", json(strategy))
        .with("training", training)
        .pretty();
  }

  private static Json json(StrategyTree strategy) {
    if (strategy instanceof Fork fork) {
      return Json.object()
          .with(IF, fork.feature().toString())
          .with(AT_MOST, fork.threshold())
          .with(THEN, json(fork.then()))
          .with(ELSE, json(fork.otherwise()));
    }
    Leaf leaf = (Leaf) strategy;
    Json parts = Json.object().with(ORDER, TermJson.write(leaf.order()));
    for (Part<?> part : Part.ALL) {
      Term value = leaf.part(part.key());
      if (ALWAYS_WRITTEN.contains(part.key()) || !value.equals(part.plain())) {
        parts = parts.with(part.key(), TermJson.write(value));
      }
    }
    return parts;
  }

  private static void checkFormat(Json model) {
    if (!model.isObject() || model.find("format").isEmpty()) {
      throw model.error("not a model: it has no \"format\". 'ordino train' writes models.");
    }
    long format = model.get("format").asLong();
    if (format > FORMAT) {
      throw model.error(
          "it has format "
              + format
              + ", and this Ordino reads models of format "
              + FORMAT
              + ". Use a newer Ordino.");
    }
    if (format < 1) {
      throw model.error("there is no model format " + format + ". The first is 1.");
    }
    if (model.find("strategy").isEmpty()) {
      throw model.error("not a model: it has no \"strategy\". 'ordino train' writes models.");
    }
  }

  private static Term term(Json json, Catalogue<?> catalogue) {
    Term term = TermJson.read(json);
    return at(json, () -> catalogue.canonical(term));
  }

  /** Gives the place in the file to a check's error. */
  private static <T> T at(Json place, Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException e) {
      throw place.error(CustomNames.withMend(String.valueOf(e.getMessage())));
    }
  }
}
