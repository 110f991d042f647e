package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordino.format.text.Expansion;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.Symbols;
import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.XmlElement;
import org.ordino.io.Spelling;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Variable;
import org.ordino.problem.VariableArray;

/** The variables of a file, in declared order, and the ids that name them. */
final class Declarations {
  /** A variable or an array. A cell that was given no domain holds no variable. */
  static final class Entry {
    final ArrayShape shape;
    final Expression.@Nullable Var[] cells;

    Entry(ArrayShape shape) {
      this.shape = shape;
      cells = new Expression.Var[shape.cellCount()];
    }
  }

  /** A domain, and the symbols that its values stand for, if any. */
  record Values(Domain domain, Map<Long, String> symbols) {}

  private final Symbols symbols = new Symbols();
  private final Aliases aliases = new Aliases();
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<VariableArray> arrays = new ArrayList<>();
  private final Expansion expansion = new Expansion();
  private final Map<String, Expression> remembered = new HashMap<>();
  private int cellCount;

  void declare(XmlElement element, String id, ArrayShape shape, @Nullable Values[] domains) {
    cellCount += domains.length;
    if (cellCount > ReadLimits.VARIABLES) {
      throw ReadLimits.exceeded(element.line(), ReadLimits.VARIABLES, "variables");
    }
    // Each cell's name repeats the id.
    if (domains.length > 1 && id.length() > ReadLimits.ARRAY_ID_LENGTH) {
      throw ReadLimits.exceeded(
          element.line(), ReadLimits.ARRAY_ID_LENGTH, "characters in an array's id");
    }
    Entry entry = new Entry(shape);
    if (entries.put(id, entry) != null) {
      throw element.malformed("the id '" + id + "' is declared twice. Rename one.");
    }
    int first = variables.size();
    for (int cell = 0; cell < domains.length; cell++) {
      Values values = domains[cell];
      if (values != null) {
        entry.cells[cell] = new Expression.Var(variables.size());
        variables.add(new Variable(shape.cellName(id, cell), values.domain(), values.symbols()));
      }
    }
    int count = variables.size() - first;
    arrays.add(
        count > 0 && count == domains.length
            ? VariableArray.full(id, shape.sizes(), first)
            : VariableArray.of(
                id,
                shape.sizes(),
                IntStream.range(0, domains.length).filter(cell -> domains[cell] != null).toArray(),
                IntStream.range(first, first + count).toArray()));
  }

  List<VariableArray> arrays() {
    return arrays;
  }

  Expansion expansion() {
    return expansion;
  }

  List<Variable> variables() {
    return variables;
  }

  Symbols symbols() {
    return symbols;
  }

  Aliases aliases() {
    return aliases;
  }

  /** Keeps the variables among the terms under their full names, such as {@code m[2][3]}. */
  void remember(List<Expression> terms) {
    for (Expression term : terms) {
      if (term instanceof Expression.Var variable) {
        remembered.put(variables.get(variable.index()).name(), variable);
      }
    }
  }

  /** A remembered variable. None where there are symbols, whose use must be checked each time. */
  @Nullable Expression recall(String name) {
    return symbols.isEmpty() ? remembered.get(name) : null;
  }

  @Nullable Entry find(String id) {
    return entries.get(id);
  }

  Entry get(String id, TextScanner in) {
    Entry entry = entries.get(id);
    if (entry == null) {
      String mend =
          Spelling.closest(id, entries.keySet())
              .or(() -> Spelling.closest(id, symbols.all()))
              .map(name -> "Did you mean '" + name + "'?")
              .orElse("Declare it in <variables>.");
      throw in.malformed(
          (symbols.isEmpty() ? "the variable '" : "the variable or symbol '")
              + id
              + "' is not declared. "
              + mend);
    }
    return entry;
  }
}
