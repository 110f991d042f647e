package org.ordino.problem;

import java.util.Map;

/**
 * A declared variable. Its values fit in 32 bits. Only {@link #name}, {@link #isSymbolic} and
 * {@link #spell} are part of the Java API.
 *
 * @param name as the instance writes it, such as {@code x[2][0]}
 * @param symbols what each value stands for; empty unless the variable is symbolic. A symbol has
 *     one number throughout a problem, and no integer in that problem's constraints has the same
 */
public record Variable(String name, Domain domain, Map<Long, String> symbols) {
  public Variable {
    if (!domain.isEmpty()
        && (domain.min() < -Integer.MAX_VALUE || domain.max() > Integer.MAX_VALUE)) {
      throw new UnsupportedException("the domain of " + name + " has values past 32 bits");
    }
    symbols = Map.copyOf(symbols);
  }

  /** An integer variable. */
  public Variable(String name, Domain domain) {
    this(name, domain, Map.of());
  }

  /** Whether its values stand for symbols, which {@link #spell} gives. */
  public boolean isSymbolic() {
    return !symbols.isEmpty();
  }

  /** A value as an instance would write it: its symbol, or else its digits. */
  public String spell(long value) {
    String symbol = symbols.get(value);
    return symbol == null ? Long.toString(value) : symbol;
  }
}
