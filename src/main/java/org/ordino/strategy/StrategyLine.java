package org.ordino.strategy;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.strategy.modelfile.ModelFile;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.parts.ShippedModels;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Keywords;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.syntax.TermParser;
import org.ordino.strategy.tree.Fork;
import org.ordino.strategy.tree.Leaf;
import org.ordino.strategy.tree.StrategyTree;

/** Reads a strategy's one line: a head, then {@code ; part=value} any number of times. */
final class StrategyLine {
  private static final int LONGEST_QUOTE = 100;
  private static final int LONGEST_PATH = 4096;

  private StrategyLine() {}

  static StrategyTree parse(String line) {
    int headEnd = headEnd(line);
    String head = line.substring(0, headEnd).strip();
    if (isTree(head)) {
      return tree(line);
    }
    // A model's errors name its file, and need no quote of the line.
    StrategyTree saved = isModel(head) ? ModelFile.named(head) : null;
    try {
      if (saved == null && !head.equals(Keywords.DEFAULT)) {
        return new Leaf(order(head), parts(line.substring(headEnd)));
      }
      Map<String, Term> changes = parts(line.substring(headEnd));
      if (saved == null && changes.isEmpty()) {
        return DefaultStrategy.tree();
      }
      boolean restarting = !Term.of("none").equals(changes.get("restarts"));
      return (saved != null
              ? saved
              : parse(restarting ? DefaultStrategy.LINE : DefaultStrategy.FIRST_RUN))
          .with(changes);
    } catch (InputException e) {
      throw quoting(line, e);
    }
  }

  /** The name or path of the model that a line starts with. */
  static Optional<String> modelAtHead(String line) {
    String head = line.substring(0, headEnd(line)).strip();
    return !isTree(head) && isModel(head) ? Optional.of(head) : Optional.empty();
  }

  /** A path may start with "if " too. */
  private static boolean isTree(String head) {
    return head.startsWith(Keywords.IF)
        && head.length() > 2
        && Character.isWhitespace(head.charAt(2))
        && !new File(head).exists()
        && (head.contains("{") || !hasModelEnding(head));
  }

  private static StrategyTree tree(String line) {
    TreeLine tree = quoted(line, () -> TreeLine.cut(line));
    // An error within a side quotes that side alone.
    StrategyTree then = parse(tree.then());
    StrategyTree otherwise = parse(tree.otherwise());
    return quoted(
        line,
        () -> Fork.of(tree.feature(), tree.threshold(), then, otherwise).with(parts(tree.rest())));
  }

  private static <T> T quoted(String line, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw quoting(line, e);
    }
  }

  private static InputException quoting(String line, InputException e) {
    String quote = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
    return new InputException(
        "strategy '" + quote.replaceAll("\\s", " ") + "': " + e.getMessage(), e);
  }

  /** The head ends at the first semicolon, unless that is within the path of a file. */
  private static int headEnd(String line) {
    String closed = line + ";";
    int first = closed.indexOf(';');
    for (int end = first; end >= 0 && end < LONGEST_PATH; end = closed.indexOf(';', end + 1)) {
      if (new File(line.substring(0, end).strip()).isFile()) {
        return end;
      }
    }
    return first;
  }

  /**
   * A name in the catalogue or of a shipped model means the same in every folder, whatever files
   * are there.
   */
  static boolean isModel(String head) {
    if (ShippedModels.has(head)) {
      return true;
    }
    if (head.equals(Keywords.DEFAULT)
        || !(hasModelEnding(head) || (!head.isEmpty() && new File(head).exists()))) {
      return false;
    }
    // No extension's name has a full stop, so a model's path need not wait for them to load.
    return head.contains(".") || VariableOrders.CATALOGUE.find(head) == null;
  }

  private static boolean hasModelEnding(String head) {
    return head.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  private static Term order(String head) {
    if (head.isEmpty() || head.matches("(?s)[\\w-]*\\s*=.*")) {
      throw new InputException("it must start with a variable order, 'default' or a model file.");
    }
    Term order = TermParser.parse(head);
    if (order.name().equals(Keywords.DEFAULT)) {
      throw new InputException("default takes no arguments.");
    }
    if (VariableOrders.CATALOGUE.find(order.name()) == null) {
      List<String> names = new ArrayList<>(VariableOrders.CATALOGUE.names());
      names.add(Keywords.DEFAULT);
      ShippedModels.ALL.forEach(model -> names.add(model.name()));
      String hint =
          Spelling.closest(order.name(), names).isPresent()
              ? Spelling.hint(order.name(), names)
              : "No model file has that path either. 'ordino list' shows the names.";
      throw new InputException("unknown variable order '" + order.name() + "'. " + hint);
    }
    return NestedModels.resolve(order, VariableOrders.CATALOGUE);
  }

  static Term value(Part<?> part, String text) {
    return NestedModels.resolve(TermParser.parse(text), part.catalogue());
  }

  private static Map<String, Term> parts(String text) {
    Map<String, Term> parts = new HashMap<>();
    for (String setting : text.split(";", -1)) {
      if (setting.isBlank()) {
        continue;
      }
      String[] sides = setting.split("=", 2);
      Part<?> part = Part.named(sides[0].strip().replaceAll("\\s", " "));
      if (sides.length < 2 || sides[1].isBlank()) {
        throw new InputException(
            "'" + part.key() + "' needs a value, as in " + part.key() + "=" + part.plain() + ".");
      }
      if (parts.put(part.key(), value(part, sides[1])) != null) {
        throw new InputException("'" + part.key() + "' is given twice.");
      }
    }
    return parts;
  }
}
