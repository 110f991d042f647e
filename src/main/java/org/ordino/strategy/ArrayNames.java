package org.ordino.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordino.problem.InputException;

/** How a strategy names variables: {@code x[]}, {@code x[]+y[]}, {@code @tasks} or {@code @all}. */
final class ArrayNames {
  private static final Pattern NAME = Pattern.compile("(@?[^\\[\\]@\"{}]+)(\\[])*");

  private ArrayNames() {}

  static Term canonical(Term argument, String entry) {
    List<String> names = new ArrayList<>();
    for (String written : argument.name().split("\\+", -1)) {
      Matcher name = NAME.matcher(written);
      if (!argument.isLeaf() || argument.isNumber() || !name.matches()) {
        throw new InputException(
            entry
                + " takes whole arrays by their names, as in x[] or x[]+y[], not '"
                + argument
                + "'.");
      }
      names.add(name.group(1).startsWith("@") ? name.group(1) : name.group(1) + "[]");
    }
    return Term.of(String.join("+", names));
  }
}
