package org.ordino.format.xcsp3.writer;

import static org.ordino.format.xcsp3.writer.ConstraintWriter.child;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordino.problem.AllDifferentLists;
import org.ordino.problem.AllEqual;
import org.ordino.problem.Automaton;
import org.ordino.problem.Automaton.Transition;
import org.ordino.problem.Clause;
import org.ordino.problem.Expression;
import org.ordino.problem.Lex;
import org.ordino.problem.Ordered;
import org.ordino.problem.Precedence;
import org.ordino.problem.Regular;

/** Writes languages, clauses and the constraints that compare terms or lists. */
final class ComparisonWriter {
  private final ConstraintWriter out;

  ComparisonWriter(ConstraintWriter out) {
    this.out = out;
  }

  void write(AllEqual equal) throws IOException {
    String except = values(Arrays.stream(equal.except().values()).boxed().toList(), " ");
    element("allEqual", List.of(equal.terms()), optional("except", except));
  }

  void write(AllDifferentLists different) throws IOException {
    String except =
        different.except().stream()
            .map(tuple -> "(" + values(tuple, ",") + ")")
            .collect(Collectors.joining());
    element("allDifferent", different.lists(), optional("except", except));
  }

  void write(Ordered ordered) throws IOException {
    boolean plain = ordered.lengths().stream().allMatch(Expression.constant(0)::equals);
    element(
        "ordered",
        List.of(ordered.terms()),
        optional("lengths", plain ? "" : out.terms(ordered.lengths())),
        child("operator", ordered.operator().symbol()));
  }

  void write(Lex lex) throws IOException {
    if (!lex.lists().isEmpty()) {
      element("lex", lex.lists(), child("operator", lex.operator().symbol()));
    }
  }

  void write(Precedence precedence) throws IOException {
    String tag = precedence.covered() ? "<values covered=\"true\"> " : "<values> ";
    element(
        "precedence",
        List.of(precedence.terms()),
        tag + values(precedence.values(), " ") + " </values>");
  }

  void write(Clause clause) throws IOException {
    element("clause", List.of(clause.literals()));
  }

  void write(Regular regular) throws IOException {
    Automaton automaton = regular.automaton();
    StringBuilder transitions = new StringBuilder();
    for (Transition transition : automaton.transitions()) {
      transitions.append("(q").append(transition.source()).append(',');
      transitions.append(value(transition.low()));
      if (transition.high() > transition.low()) {
        transitions.append("..").append(transition.high());
      }
      transitions.append(",q").append(transition.target()).append(')');
    }
    String finals =
        IntStream.range(0, automaton.stateCount())
            .filter(automaton::isFinal)
            .mapToObj(state -> "q" + state)
            .collect(Collectors.joining(" "));
    element(
        "regular",
        List.of(regular.terms()),
        child("transitions", transitions.toString()),
        child("start", "q" + automaton.start()),
        child("final", finals));
  }

  private void element(String name, List<List<Expression>> lists, String... others)
      throws IOException {
    out.element(
        name,
        Stream.concat(
                lists.stream().map(list -> child("list", out.terms(list))),
                Arrays.stream(others).filter(other -> !other.isEmpty()))
            .toArray(String[]::new));
  }

  private static String optional(String name, String text) {
    return text.isEmpty() ? "" : child(name, text);
  }

  private String values(List<Long> values, String separator) {
    return values.stream().map(this::value).collect(Collectors.joining(separator));
  }

  private String value(long value) {
    return out.term(Expression.constant(value));
  }
}
