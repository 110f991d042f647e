package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.ordino.format.text.StarredValues;
import org.ordino.problem.Clause;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;
import org.ordino.problem.Table;
import org.ordino.problem.Tuples;

/** Reads the constraints that list tuples or state a formula. */
final class GenericConstraints {
  /** A unary table with more values stays a set of ranges. */
  private static final int MOST_UNARY_TUPLES = 1 << 16;

  private GenericConstraints() {}

  static List<Constraint> intension(FilledElement constraint) {
    return List.of(new Intension(constraint.childOrSelf("function").term()));
  }

  static List<Constraint> extension(FilledElement constraint) {
    List<Expression> terms = constraint.child("list").terms();
    boolean supports = constraint.has("supports");
    if (terms.isEmpty() || supports == constraint.has("conflicts")) {
      throw constraint
          .element()
          .malformed(
              "<extension> needs a <list> of variables, and either <supports> or <conflicts>.");
    }
    FilledElement table = constraint.child(supports ? "supports" : "conflicts");
    if (terms.size() == 1 && !table.opensWith('(')) {
      return List.of(unary(terms, table, supports));
    }
    return List.of(new Table(terms, table.tuples(terms), supports));
  }

  private static Constraint unary(List<Expression> term, FilledElement table, boolean supports) {
    Domain values = table.values();
    boolean isSmall =
        values.isEmpty()
            || (values.size() <= MOST_UNARY_TUPLES
                && values.min() > Integer.MIN_VALUE
                && values.max() <= Integer.MAX_VALUE);
    if (!isSmall) {
      return new Sum(term, new Condition.Membership(values, supports));
    }
    Tuples tuples = table.shared(Tuples.class, "values");
    if (tuples == null) {
      tuples =
          table.share(
              Tuples.of(1, Arrays.stream(values.values()).mapToInt(v -> (int) v).toArray()),
              "values");
    }
    return new Table(term, tuples, supports);
  }

  static List<Constraint> clause(FilledElement constraint) {
    return List.of(new Clause(constraint.childOrSelf("list").terms()));
  }

  static List<Constraint> instantiation(FilledElement constraint) {
    List<Expression> terms = constraint.child("list").terms();
    FilledElement valuesPart = constraint.child("values");
    List<OptionalLong> values = StarredValues.read(valuesPart.scanner());
    valuesPart.checkLength(values.size(), terms.size(), "<list>");
    List<Constraint> equalities = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      // A star allows any value, and keeps its variable in the constraint.
      Expression value =
          values.get(i).isPresent() ? Expression.constant(values.get(i).getAsLong()) : terms.get(i);
      equalities.add(new Intension(Expression.call(Operator.EQ, terms.get(i), value)));
    }
    return equalities;
  }
}
