package org.ordino.format.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordino.problem.Variable;

/**
 * The symbols of one problem, numbered in order of first appearance. The numbers lie far from those
 * that models use, so that the writer can tell a symbol from an integer in any constraint.
 */
public final class Symbols {
  private static final long FIRST = -1_987_654_321;

  private final Map<String, Long> numbers = new LinkedHashMap<>();
  private final Map<Long, String> names = new HashMap<>();

  /** The symbols that some variables were declared with. */
  public static Symbols of(List<Variable> variables) {
    Symbols symbols = new Symbols();
    for (Variable variable : variables) {
      variable.symbols().forEach(symbols::put);
    }
    return symbols;
  }

  private void put(long number, String symbol) {
    numbers.put(symbol, number);
    names.put(number, symbol);
  }

  public long declare(String symbol) {
    long number = numbers.getOrDefault(symbol, FIRST + numbers.size());
    put(number, symbol);
    return number;
  }

  public @Nullable Long find(String symbol) {
    return numbers.get(symbol);
  }

  public Set<String> all() {
    return numbers.keySet();
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  public boolean isSymbol(long number) {
    return !names.isEmpty() && names.containsKey(number);
  }

  public String spell(long number) {
    String symbol = names.isEmpty() ? null : names.get(number);
    return symbol == null ? Long.toString(number) : symbol;
  }

  /** Refuses integers that would be taken for symbols. */
  public void checkIntegers(long low, long high, TextScanner in) {
    if (!names.isEmpty() && high >= FIRST && low < FIRST + names.size()) {
      throw in.unsupported(
          "the integer "
              + Math.max(low, FIRST)
              + " is not supported beside symbolic variables, which are numbered from "
              + FIRST
              + ".");
    }
  }
}
