package org.ordino.strategy.catalogue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ordino.heuristic.structure.VariableSet;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.strategy.syntax.Term;

/**
 * How a strategy names variables: {@code x[]}, {@code x[]+y[]}, or a word such as {@code @tasks}.
 */
public final class ArrayNames {
  private static final Pattern NAME = Pattern.compile("(@?[^\\[\\]@\"{}]++)(?:\\[])*+");
  private static final String BRACKETS = "[]";

  private ArrayNames() {}

  public static Term canonical(Term argument, String entry) {
    Set<String> names = new LinkedHashSet<>();
    for (String written : argument.name().split("\\+", -1)) {
      Matcher name = NAME.matcher(written);
      if (!argument.isLeaf() || argument.isNumber() || !name.matches()) {
        throw new InputException(
            entry
                + " takes whole arrays by their names, as in x[] or x[]+y[], not '"
                + argument
                + "'.");
      }
      String bare = name.group(1);
      if (bare.startsWith("@") && !VariableSet.WORDS.contains(bare)) {
        throw new InputException(
            "unknown word '"
                + bare
                + "' in "
                + entry
                + ". "
                + Spelling.hint(bare, VariableSet.WORDS));
      }
      names.add(bare.startsWith("@") ? bare : bare + BRACKETS);
    }
    return Term.of(String.join("+", names));
  }

  public static VariableSet read(Term canonical) {
    return new VariableSet(List.of(canonical.name().replace(BRACKETS, "").split("\\+", -1)));
  }

  /** The arrays that a term names, at any depth, and the problem lacks. */
  public static Stream<String> missing(Term term, Problem problem) {
    if (term.isLeaf()) {
      return term.name().contains(BRACKETS)
          ? read(term).missingFrom(problem).stream().map(name -> name + BRACKETS)
          : Stream.of();
    }
    return Stream.concat(term.positional().stream(), term.named().values().stream())
        .flatMap(argument -> missing(argument, problem));
  }
}
