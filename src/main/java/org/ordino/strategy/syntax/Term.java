package org.ordino.strategy.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ordino.io.Numbers;

/**
 * A name with arguments, as in {@code chs(alpha=0.4)} or {@code pareto(abs,dom/wdeg)}. A number is
 * a term whose name is its digits. A term means nothing until a {@link Catalogue} has checked it.
 * Internal: not part of the Java API.
 */
public record Term(String name, List<Term> positional, Map<String, Term> named) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  public Term {
    positional = List.copyOf(positional);
    named = Collections.unmodifiableMap(new LinkedHashMap<>(named));
  }

  /** Reads a term as a strategy line spells it. */
  public static Term parse(String text) {
    return TermParser.parse(text);
  }

  /** A name with positional arguments. */
  public static Term call(String name, List<Term> arguments) {
    return new Term(name, arguments, Map.of());
  }

  public static Term of(String name) {
    return new Term(name, List.of(), Map.of());
  }

  public static Term of(double number) {
    return of(Double.isFinite(number) ? Numbers.text(number) : String.valueOf(number));
  }

  public boolean isLeaf() {
    return positional.isEmpty() && named.isEmpty();
  }

  public boolean isNumber() {
    return isLeaf() && NUMBER.matcher(name).matches();
  }

  public double number() {
    return Double.parseDouble(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term that
        && name.equals(that.name)
        && positional.equals(that.positional)
        && named.equals(that.named);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, positional, named);
  }

  @Override
  public String toString() {
    if (isLeaf()) {
      return name;
    }
    List<String> arguments = new ArrayList<>();
    positional.forEach(argument -> arguments.add(argument.toString()));
    named.forEach((key, argument) -> arguments.add(key + "=" + argument));
    return name + "(" + String.join(",", arguments) + ")";
  }
}
