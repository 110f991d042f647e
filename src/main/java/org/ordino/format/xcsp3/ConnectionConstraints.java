package org.ordino.format.xcsp3;

import java.util.ArrayList;
import java.util.List;
import org.ordino.problem.Channel;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Element;
import org.ordino.problem.Expression;
import org.ordino.problem.Extremum;
import org.ordino.problem.ExtremumIndex;
import org.ordino.problem.MatrixElement;
import org.ordino.problem.Member;
import org.ordino.problem.Operator;
import org.ordino.problem.Rank;
import org.ordino.problem.ValueChannel;

/** Reads the constraints that connect a list with an index or a value. */
final class ConnectionConstraints {
  private ConnectionConstraints() {}

  static List<Constraint> extremum(FilledElement constraint, boolean greatest) {
    FilledElement list = constraint.child("list");
    List<Expression> terms = list.terms();
    long start = startIndex(list);
    List<Constraint> read = new ArrayList<>();
    if (constraint.has("index")) {
      FilledElement index = constraint.child("index");
      read.add(new ExtremumIndex(greatest, terms, start, rank(index), equalTo(index)));
    }
    if (read.isEmpty() || constraint.has("condition")) {
      read.add(new Extremum(greatest, terms, constraint.child("condition").condition()));
    }
    return read;
  }

  /** For minimumArg and maximumArg. */
  static List<Constraint> extremumIndex(FilledElement constraint, boolean greatest) {
    FilledElement list = constraint.child("list");
    Condition condition = constraint.child("condition").condition();
    return List.of(
        new ExtremumIndex(greatest, list.terms(), startIndex(list), rank(constraint), condition));
  }

  static List<Constraint> element(FilledElement constraint) {
    if (constraint.has("value") == constraint.has("condition")) {
      throw constraint.element().malformed("<element> needs either a <value> or a <condition>.");
    }
    Condition condition =
        constraint.has("value")
            ? equalTo(constraint.child("value"))
            : constraint.child("condition").condition();
    if (constraint.has("matrix")) {
      return List.of(matrixElement(constraint, condition));
    }
    FilledElement list = constraint.child("list");
    long start = startIndex(list);
    if (!constraint.has("index")) {
      return List.of(new Member(list.terms(), condition));
    }
    FilledElement index = constraint.child("index");
    return List.of(new Element(list.terms(), start, index.term(), rank(index), condition));
  }

  private static Constraint matrixElement(FilledElement constraint, Condition condition) {
    FilledElement matrix = constraint.child("matrix");
    FilledElement index = constraint.child("index");
    List<Expression> indexes = index.terms();
    if (indexes.size() != 2) {
      throw index.element().malformed("the <index> of a <matrix> needs a row and a column.");
    }
    if (rank(index) != Rank.ANY) {
      throw index.element().unsupported("a rank on the <index> of a <matrix> is not supported.");
    }
    return new MatrixElement(
        matrix.matrix(),
        matrix.element().intAttribute("startRowIndex", 0),
        indexes.get(0),
        matrix.element().intAttribute("startColIndex", 0),
        indexes.get(1),
        condition);
  }

  static List<Constraint> channel(FilledElement constraint) {
    if (constraint.has("value")) {
      FilledElement list = constraint.child("list");
      return List.of(
          new ValueChannel(list.terms(), startIndex(list), constraint.child("value").term()));
    }
    List<FilledElement> lists = constraint.children("list");
    if (lists.size() > 2) {
      throw constraint
          .element()
          .malformed("<channel> needs one <list> or two, but has " + lists.size() + ".");
    }
    FilledElement first = lists.size() == 2 ? lists.get(0) : constraint.childOrSelf("list");
    FilledElement second = lists.size() == 2 ? lists.get(1) : first;
    return List.of(
        new Channel(first.terms(), startIndex(first), second.terms(), startIndex(second)));
  }

  private static long startIndex(FilledElement list) {
    return list.element().intAttribute("startIndex", 0);
  }

  private static Condition equalTo(FilledElement value) {
    return new Condition.Comparison(Operator.EQ, value.term());
  }

  private static Rank rank(FilledElement part) {
    String symbol = part.element().attribute("rank");
    if (symbol == null) {
      return Rank.ANY;
    }
    for (Rank rank : Rank.values()) {
      if (rank.symbol().equals(symbol)) {
        return rank;
      }
    }
    throw part.element().malformed("rank=\"" + symbol + "\" must be any, first or last.");
  }
}
