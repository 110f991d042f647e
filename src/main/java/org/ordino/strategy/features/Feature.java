package org.ordino.strategy.features;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;

/**
 * A number that describes a whole instance. Saved trees depend on the definitions, which are in
 * docs/models.md: add a feature rather than change one. Internal: not part of the Java API.
 */
public enum Feature {
  VARIABLES,
  CONSTRAINTS,
  LOG_VARIABLES,
  LOG_CONSTRAINTS,
  CONSTRAINTS_PER_VARIABLE,
  MEAN_DOMAIN,
  MAX_DOMAIN,
  LOG_SPACE,
  FIXED_SHARE,
  BOOLEAN_SHARE,
  MEAN_DEGREE,
  MAX_DEGREE,
  DEGREE_SPREAD,
  MEAN_ARITY,
  MAX_ARITY,
  BINARY_SHARE,
  DENSITY,
  TIGHTNESS,
  TABLE_SHARE,
  INTENSION_SHARE,
  ALL_DIFFERENT_SHARE,
  SUM_SHARE,
  CLAUSE_SHARE,
  OTHER_SHARE,
  OPTIMISES,
  TABLE_VARIETY;

  public static Feature named(String name) {
    List<String> names = Stream.of(values()).map(Feature::toString).toList();
    if (!names.contains(name)) {
      throw new InputException("unknown feature '" + name + "'. " + Spelling.hint(name, names));
    }
    return values()[names.indexOf(name)];
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
