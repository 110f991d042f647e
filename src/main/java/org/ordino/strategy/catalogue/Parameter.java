package org.ordino.strategy.catalogue;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.io.Numbers;
import org.ordino.problem.InputException;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.syntax.TermParser;

/**
 * One parameter of a catalogue entry.
 *
 * @param fallback its default; none for a repeated parameter
 * @param tuning what learners may do with it
 */
public record Parameter(
    String name, Form form, @Nullable Term fallback, Values values, String summary, Tuning tuning) {
  /** How an argument is written. */
  public enum Form {
    /** By position or by name, and always shown: {@code geometric(100,1.1)}. */
    POSITIONAL,
    /** By name, and shown only where it is not the default: {@code chs(alpha=0.4)}. */
    NAMED,
    /** Several, after the positional ones: {@code rotate(abs,chs)}. */
    REPEATED
  }

  /** What an argument may be. */
  sealed interface Values {}

  /** A number between two bounds, both allowed. */
  public record Range(double least, double greatest, boolean whole) implements Values {
    public boolean holds(double number) {
      return number >= least && number <= greatest && (!whole || number == Math.rint(number));
    }

    @Override
    public String toString() {
      return (whole ? "a whole number" : "a number")
          + " from "
          + bound(least)
          + " to "
          + bound(greatest);
    }

    private static String bound(double number) {
      return Numbers.text(number).replaceFirst("^(-?1)0{9}$", "$1e9");
    }
  }

  /**
   * An entry of a catalogue, which is supplied late because it may be the one being built.
   *
   * @param fewest how many must be given
   */
  public record Nested(Supplier<Catalogue<?>> catalogue, int fewest) implements Values {
    @Override
    public String toString() {
      return "any " + catalogue.get().noun();
    }
  }

  /**
   * A term with a grammar of its own, such as a formula.
   *
   * @param canonical checks one, and gives its one spelling
   */
  public record Expression(UnaryOperator<Term> canonical) implements Values {
    @Override
    public String toString() {
      return "an expression";
    }
  }

  /** What {@link ArrayNames} reads: some of the instance's arrays, by their names. */
  public record Arrays() implements Values {
    @Override
    public String toString() {
      return "an array's name, as in x[], or several joined by +";
    }
  }

  public static Parameter arrays(String name, String fallback, String summary) {
    return new Parameter(
        name, Form.POSITIONAL, Term.of(fallback), new Arrays(), summary, new Tuning.Choice());
  }

  public static Parameter expression(
      String name, String fallback, UnaryOperator<Term> canonical, String summary) {
    return new Parameter(
        name,
        Form.POSITIONAL,
        TermParser.parse(fallback),
        new Expression(canonical),
        summary,
        new Tuning.Fixed());
  }

  public static Parameter whole(
      String name, int fallback, int least, int greatest, String summary) {
    return new Parameter(
        name,
        Form.NAMED,
        Term.of(fallback),
        new Range(least, greatest, true),
        summary,
        new Tuning.Fixed());
  }

  public static Parameter real(
      String name, double fallback, double least, double greatest, String summary) {
    return new Parameter(
        name,
        Form.NAMED,
        Term.of(fallback),
        new Range(least, greatest, false),
        summary,
        new Tuning.Fixed());
  }

  public static Parameter nested(
      String name, String fallback, Supplier<Catalogue<?>> catalogue, String summary) {
    return new Parameter(
        name,
        Form.NAMED,
        TermParser.parse(fallback),
        new Nested(catalogue, 1),
        summary,
        new Tuning.Choice());
  }

  public static Parameter repeated(String name, Supplier<Catalogue<?>> catalogue, String summary) {
    return new Parameter(
        name, Form.REPEATED, null, new Nested(catalogue, 2), summary, new Tuning.Choice());
  }

  public Parameter positional() {
    return new Parameter(name, Form.POSITIONAL, fallback, values, summary, tuning);
  }

  /** For a repeated parameter that needs only one argument. */
  public Parameter oneOrMore() {
    return new Parameter(
        name, form, fallback, new Nested(((Nested) values).catalogue(), 1), summary, tuning);
  }

  public int fewest() {
    return values instanceof Nested nested ? nested.fewest() : 1;
  }

  /** Learners move the number between these positive bounds, on a logarithmic scale. */
  public Parameter tuned(double least, double greatest) {
    return tuned(least, greatest, Tuning.Scale.LOGARITHMIC);
  }

  private Parameter tuned(double least, double greatest, Tuning.Scale scale) {
    return with(new Tuning.Interval(least, greatest, scale, ((Range) values).whole()));
  }

  /** The same on a linear scale. */
  public Parameter tunedEvenly(double least, double greatest) {
    return tuned(least, greatest, Tuning.Scale.EVEN);
  }

  /** The same by the logarithm of the distance from 1. Both bounds lie on one side of it. */
  public Parameter tunedFromOne(double least, double greatest) {
    return tuned(least, greatest, Tuning.Scale.FROM_ONE);
  }

  /** The number is the weight of a descriptor with these traits. */
  public Parameter weighing(Set<Trait> traits) {
    return with(new Tuning.Weight(traits));
  }

  /** Learners leave the nested entry, or the array's name, as it is. */
  public Parameter fixed() {
    return with(new Tuning.Fixed());
  }

  private Parameter with(Tuning other) {
    return new Parameter(name, form, fallback, values, summary, other);
  }

  /** The argument in its one spelling, or an error that names the entry that it was given to. */
  public Term canonical(Term argument, String entry) {
    if (values instanceof Nested nested) {
      return nested.catalogue().get().canonical(argument);
    }
    if (values instanceof Arrays) {
      return ArrayNames.canonical(argument, entry);
    }
    if (values instanceof Expression expression) {
      return expression.canonical().apply(argument);
    }
    if (!argument.isNumber() || !((Range) values).holds(argument.number())) {
      throw new InputException(
          "'" + name + "' in " + entry + " must be " + values + ", not '" + argument + "'.");
    }
    return Term.of(argument.number());
  }

  public List<Term> defaults(String entry) {
    return fallback == null ? List.of() : List.of(canonical(fallback, entry));
  }
}
