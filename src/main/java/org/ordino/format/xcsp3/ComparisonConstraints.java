package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.List;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.AllDifferentLists;
import org.ordino.problem.AllEqual;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;

/** Reads allDifferent and allEqual. */
final class ComparisonConstraints {
  private ComparisonConstraints() {}

  static List<Constraint> allDifferent(FilledElement constraint) {
    refuseSets(constraint);
    if (!constraint.has("matrix") && constraint.children("list").size() > 1) {
      return List.of(differentLists(constraint));
    }
    Domain except = exceptedValues(constraint);
    if (!constraint.has("matrix")) {
      return List.of(new AllDifferent(constraint.childOrSelf("list").terms(), except));
    }
    List<List<Expression>> rows = constraint.child("matrix").matrix();
    List<Constraint> lines = new ArrayList<>();
    for (List<Expression> row : rows) {
      lines.add(new AllDifferent(row, except));
    }
    for (List<Expression> column : columns(rows)) {
      lines.add(new AllDifferent(column, except));
    }
    return lines;
  }

  private static Constraint differentLists(FilledElement constraint) {
    List<List<Expression>> lists = lists(constraint);
    List<List<Long>> tuples = new ArrayList<>();
    if (constraint.has("except")) {
      FilledElement except = constraint.child("except");
      for (List<Expression> row : except.matrix()) {
        except.checkLength(row.size(), lists.get(0).size(), "<list>");
        List<Long> tuple = new ArrayList<>();
        for (Expression term : row) {
          if (!(term instanceof Expression.Constant constant)) {
            throw except.element().malformed("<except> can hold only tuples of values.");
          }
          tuple.add(constant.value());
        }
        tuples.add(tuple);
      }
    }
    return new AllDifferentLists(lists, tuples);
  }

  static List<Constraint> allEqual(FilledElement constraint) {
    refuseSets(constraint);
    if (constraint.children("list").size() <= 1) {
      return List.of(
          new AllEqual(constraint.childOrSelf("list").terms(), exceptedValues(constraint)));
    }
    List<Constraint> positions = new ArrayList<>();
    for (List<Expression> column : columns(lists(constraint))) {
      positions.add(new AllEqual(column, Domain.EMPTY));
    }
    return positions;
  }

  private static Domain exceptedValues(FilledElement constraint) {
    return constraint.has("except") ? constraint.child("except").values() : Domain.EMPTY;
  }

  /** Refuses the forms that are legal but outside XCSP3-core. */
  static void refuseSets(FilledElement constraint) {
    if (constraint.has("set") || constraint.has("mset")) {
      throw constraint
          .element()
          .unsupported(constraint.element().tag() + " over <set> or <mset> is not supported.");
    }
  }

  /** One or more lists of the same length. */
  static List<List<Expression>> lists(FilledElement constraint) {
    List<List<Expression>> lists = new ArrayList<>();
    for (FilledElement part : constraint.children("list")) {
      lists.add(
          lists.isEmpty() ? part.terms() : part.terms(lists.get(0).size(), "the first <list>"));
    }
    return lists;
  }

  static List<List<Expression>> columns(List<List<Expression>> rows) {
    List<List<Expression>> columns = new ArrayList<>();
    for (List<Expression> row : rows) {
      for (int j = 0; j < row.size(); j++) {
        if (j == columns.size()) {
          columns.add(new ArrayList<>());
        }
        columns.get(j).add(row.get(j));
      }
    }
    return columns;
  }
}
