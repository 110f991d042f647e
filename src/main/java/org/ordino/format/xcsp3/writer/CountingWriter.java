package org.ordino.format.xcsp3.writer;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordino.problem.Cardinality;
import org.ordino.problem.Channel;
import org.ordino.problem.Condition;
import org.ordino.problem.Count;
import org.ordino.problem.Element;
import org.ordino.problem.Expression;
import org.ordino.problem.Extremum;
import org.ordino.problem.ExtremumIndex;
import org.ordino.problem.MatrixElement;
import org.ordino.problem.Member;
import org.ordino.problem.NValues;
import org.ordino.problem.Operator;
import org.ordino.problem.Rank;
import org.ordino.problem.UnsupportedException;
import org.ordino.problem.ValueChannel;

/** Writes the constraints that count, and those that connect a list with an index or a value. */
final class CountingWriter {
  private final ConstraintWriter out;

  CountingWriter(ConstraintWriter out) {
    this.out = out;
  }

  void write(Count count) throws IOException {
    String values = child("values", "", out.terms(count.values()));
    out.element("count", list(count.terms(), 0), values, condition(count.condition()));
  }

  void write(Extremum extremum) throws IOException {
    out.element(
        name(extremum.greatest()), list(extremum.terms(), 0), condition(extremum.condition()));
  }

  void write(Member member) throws IOException {
    out.element("element", list(member.list(), 0), valueOrCondition(member.condition()));
  }

  void write(Element element) throws IOException {
    out.element(
        "element",
        list(element.list(), element.startIndex()),
        child("index", rank(element.rank()), out.term(element.index())),
        valueOrCondition(element.condition()));
  }

  void write(ValueChannel channel) throws IOException {
    String value = child("value", "", out.term(channel.value()));
    out.element("channel", list(channel.flags(), channel.startIndex()), value);
  }

  void write(NValues nValues) throws IOException {
    String list = list(nValues.terms(), 0);
    String condition = condition(nValues.condition());
    if (nValues.except().isEmpty()) {
      out.element("nValues", list, condition);
    } else {
      out.element(
          "nValues", list, child("except", "", out.values(nValues.except(), " ")), condition);
    }
  }

  void write(Cardinality cardinality) throws IOException {
    out.element(
        "cardinality",
        list(cardinality.terms(), 0),
        child(
            "values",
            cardinality.closed() ? " closed=\"true\"" : "",
            out.terms(cardinality.values())),
        child(
            "occurs",
            "",
            cardinality.occurs().stream().map(this::amount).collect(Collectors.joining(" "))));
  }

  private String amount(Condition condition) {
    if (condition instanceof Condition.Membership range
        && range.inside()
        && range.set().rangeCount() == 1) {
      return range.set().min() + ".." + range.set().max();
    }
    Expression amount = equalled(condition);
    if (amount == null) {
      throw new UnsupportedException(
          "writing " + out.condition(condition) + " in <occurs> is not supported");
    }
    return out.term(amount);
  }

  void write(ExtremumIndex extremum) throws IOException {
    String name = name(extremum.greatest());
    String list = list(extremum.terms(), extremum.startIndex());
    Expression index = equalled(extremum.condition());
    if (index != null) {
      out.element(name, list, child("index", rank(extremum.rank()), out.term(index)));
    } else {
      out.elementWith(name + "Arg", rank(extremum.rank()), list, condition(extremum.condition()));
    }
  }

  void write(MatrixElement element) throws IOException {
    String starts =
        start("startRowIndex", element.startRow()) + start("startColIndex", element.startColumn());
    StringBuilder rows = new StringBuilder();
    for (List<Expression> row : element.rows()) {
      rows.append(row.stream().map(out::term).collect(Collectors.joining(",", "(", ")")));
    }
    out.element(
        "element",
        child("matrix", starts, rows.toString()),
        child("index", "", out.terms(List.of(element.row(), element.column()))),
        valueOrCondition(element.condition()));
  }

  void write(Channel channel) throws IOException {
    String first = list(channel.first(), channel.firstStart());
    if (channel.hasOneList()) {
      out.element("channel", first);
    } else {
      out.element("channel", first, list(channel.second(), channel.secondStart()));
    }
  }

  private String list(List<Expression> terms, long startIndex) {
    return child("list", start("startIndex", startIndex), out.terms(terms));
  }

  private String condition(Condition condition) {
    return child("condition", "", out.condition(condition));
  }

  private String valueOrCondition(Condition condition) {
    Expression value = equalled(condition);
    return value == null ? condition(condition) : child("value", "", out.term(value));
  }

  private static @Nullable Expression equalled(Condition condition) {
    return condition instanceof Condition.Comparison comparison
            && comparison.operator() == Operator.EQ
        ? comparison.operand()
        : null;
  }

  private static String name(boolean greatest) {
    return greatest ? "maximum" : "minimum";
  }

  private static String start(String attribute, long index) {
    return index == 0 ? "" : " " + attribute + "=\"" + index + "\"";
  }

  private static String rank(Rank rank) {
    return rank == Rank.ANY ? "" : " rank=\"" + rank.symbol() + "\"";
  }

  private static String child(String name, String attributes, String text) {
    return "<" + name + attributes + "> " + text + " </" + name + ">";
  }
}
