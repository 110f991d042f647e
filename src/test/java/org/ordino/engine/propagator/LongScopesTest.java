package org.ordino.engine.propagator;

import static org.ordino.testing.SolverChecks.assertAgreesWithBruteForce;
import static org.ordino.testing.SolverChecks.assertArcConsistent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.ordino.format.InstanceFiles;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Cardinality;
import org.ordino.problem.Condition;
import org.ordino.problem.Domain;
import org.ordino.problem.Element;
import org.ordino.problem.Expression;
import org.ordino.problem.Extremum;
import org.ordino.problem.Intension;
import org.ordino.problem.NoOverlap;
import org.ordino.problem.Operator;
import org.ordino.problem.Sum;
import org.ordino.testing.Draw;

/**
 * The propagators that take over on long lists and large domains. Most variables of each list have
 * one value, so that brute force can still try everything.
 */
class LongScopesTest {
  @Test
  void sum() {
    assertAgreesWithBruteForce(
        300,
        draw -> {
          List<Expression> terms = mostlyFixed(draw, 14, 6, () -> draw.domain(-2, 3, 4));
          List<Long> coefficients =
              draw.listOf(14, () -> draw.oneOf(List.of(-4L, -2L, -1L, 1L, 2L, 6L)));
          return draw.problem(List.of(new Sum(terms, coefficients, draw.condition())));
        });
  }

  @Test
  void elementOverVariables() {
    assertAgreesWithBruteForce(
        300,
        draw -> {
          List<Expression> list = mostlyFixed(draw, 10, 3, () -> draw.domain(-1, 4, 3));
          Expression index =
              draw.chance(0.2) ? draw.variable() : draw.newVariable(draw.domain(-1, 10, 7));
          Expression result =
              draw.chance(0.2) ? draw.variable() : draw.newVariable(draw.domain(-1, 4, 4));
          return draw.problem(List.of(new Element(list, 0, index, equalTo(result))));
        });
    assertArcConsistent(
        200,
        draw -> {
          List<Expression> list = mostlyFixed(draw, 10, 3, () -> draw.domain(0, 4, 3));
          return draw.problem(
              List.of(
                  new Element(
                      list,
                      0,
                      draw.newVariable(draw.domain(0, 9, 7)),
                      equalTo(draw.newVariable(draw.domain(0, 4, 4))))));
        });
  }

  @Test
  void elementWithAWideResult() {
    assertAgreesWithBruteForce(
        15,
        draw -> {
          List<Expression> list = mostlyFixed(draw, 10, 1, () -> draw.domain(0, 4200, 2));
          Expression result = draw.newVariable(Domain.range(0, 4200));
          return draw.problem(
              List.of(
                  new Element(list, 0, draw.newVariable(draw.domain(0, 9, 4)), equalTo(result))));
        });
  }

  @Test
  void elementOverConstants() {
    assertArcConsistent(
        6,
        draw -> {
          List<Expression> table = draw.listOf(130, () -> Expression.constant(draw.between(0, 70)));
          Expression index = draw.newVariable(Domain.range(0, 131));
          return draw.problem(
              List.of(
                  new Element(table, 1, index, equalTo(draw.newVariable(Domain.range(3, 75))))));
        });
  }

  @Test
  void offset() {
    assertArcConsistent(
        40,
        draw -> {
          Expression x = draw.newVariable(draw.domain(-60, 90, 140));
          Expression y = draw.newVariable(draw.domain(0, draw.oneOf(List.of(100, 400)), 140));
          Expression shifted =
              Expression.call(Operator.ADD, x, Expression.constant(draw.between(-30, 80)));
          return draw.problem(List.of(new Intension(Expression.call(Operator.EQ, y, shifted))));
        });
  }

  @Test
  void disjunctionAndShiftedMaximum() {
    assertAgreesWithBruteForce(
        25,
        draw -> {
          Expression x = draw.newVariable(Domain.range(0, 66));
          Expression y = draw.newVariable(Domain.range(draw.between(0, 60), 70));
          Expression xEnd =
              Expression.call(Operator.ADD, x, Expression.constant(draw.between(0, 60)));
          Expression yEnd =
              Expression.call(Operator.ADD, y, Expression.constant(draw.between(0, 60)));
          Expression apart =
              Expression.call(
                  Operator.OR,
                  Expression.call(draw.oneOf(List.of(Operator.LE, Operator.LT)), xEnd, y),
                  Expression.call(draw.oneOf(List.of(Operator.GE, Operator.GT)), x, yEnd));
          return draw.problem(
              List.of(
                  new Intension(apart),
                  new Extremum(
                      draw.chance(0.5),
                      List.of(xEnd, yEnd),
                      equalTo(draw.newVariable(draw.domain(40, 110, 5))))));
        });
  }

  @Test
  void oneMachine() {
    assertAgreesWithBruteForce(
        150,
        draw -> {
          List<List<Expression>> origins = new ArrayList<>();
          List<List<Expression>> lengths = new ArrayList<>();
          for (int task = 0; task < 42; task++) {
            boolean free = task % 14 == 3;
            origins.add(
                List.of(
                    free
                        ? draw.newVariable(draw.domain(0, 24, 5))
                        : Expression.constant(6L * task)));
            lengths.add(
                List.of(
                    free
                        ? draw.newVariable(draw.domain(-1, 4, 2))
                        : Expression.constant(draw.between(0, 3))));
          }
          return draw.problem(List.of(new NoOverlap(origins, lengths, draw.chance(0.5))));
        });
  }

  @Test
  void regular() {
    assertArcConsistent(
        60,
        draw -> {
          StringBuilder variables = new StringBuilder();
          StringBuilder list = new StringBuilder();
          for (int i = 0; i < 52; i++) {
            boolean free = i % 26 >= 22;
            variables.append(
                "<var id='x%d'>%s</var>".formatted(i, free ? draw.domain(0, 2, 3) : Domain.of(1)));
            list.append(" x").append(i);
          }
          StringBuilder transitions = new StringBuilder("(q0,1,q1)(q1,1,q2)(q2,1,q0)");
          for (int t = 0; t < 5; t++) {
            transitions.append(
                "(q%d,%d,q%d)"
                    .formatted(draw.between(0, 2), 2 * draw.between(0, 1), draw.between(0, 2)));
          }
          return InstanceFiles.parse(
              "<instance format='XCSP3' type='CSP'><variables>%s</variables><constraints><regular><list>%s</list><transitions>%s</transitions><start>q0</start><final>q1</final></regular></constraints></instance>"
                  .formatted(variables, list, transitions),
              "word");
        });
  }

  @Test
  void cardinalityWhoseFlowRests() {
    assertAgreesWithBruteForce(
        40,
        draw -> {
          List<Expression> terms =
              new ArrayList<>(draw.listOf(6, () -> draw.newVariable(draw.domain(0, 3, 4))));
          terms.addAll(draw.listOf(130, () -> draw.newVariable(Domain.of(9))));
          List<Expression> values =
              List.of(Expression.constant(0), Expression.constant(1), Expression.constant(2));
          List<Condition> occurs =
              draw.listOf(3, () -> new Condition.Membership(draw.domain(1, 3, 3), true));
          return draw.problem(List.of(new Cardinality(terms, values, occurs, false)));
        });
  }

  @Test
  void equalVariablesInOtherConstraints() {
    assertAgreesWithBruteForce(
        600,
        draw -> {
          draw.newVariables(4);
          List<Expression> terms = draw.terms(2, 4);
          return draw.problem(
              List.of(
                  draw.chance(0.5)
                      ? new Intension(draw.predicate(2))
                      : new AllDifferent(draw.terms(2, 2)),
                  new Intension(Expression.call(Operator.EQ, draw.variable(), draw.variable())),
                  new Sum(
                      List.of(draw.variable(), draw.variable()),
                      List.of(2L, -2L),
                      equalTo(Expression.constant(0))),
                  new Sum(
                      terms,
                      draw.listOf(terms.size(), () -> 2L * draw.between(-2, 2)),
                      new Condition.Comparison(
                          Operator.LE, Expression.constant(draw.between(-3, 9))))));
        });
  }

  @Test
  void logicOverComparisons() {
    assertAgreesWithBruteForce(
        250,
        draw -> {
          List<Expression> x =
              draw.listOf(3, () -> draw.newVariable(Domain.range(draw.between(-3, 0), 7)));
          Expression flag = draw.newVariable(Domain.range(0, draw.between(1, 2)));
          Expression one =
              Expression.call(
                  draw.comparison(),
                  Expression.call(Operator.ADD, x.get(0), Expression.constant(draw.between(-2, 2))),
                  x.get(1));
          Expression other =
              Expression.call(
                  draw.comparison(),
                  x.get(2),
                  draw.oneOf(List.of(x.get(0), Expression.constant(2))));
          Expression joined =
              Expression.call(
                  draw.oneOf(
                      List.of(Operator.OR, Operator.AND, Operator.IMP, Operator.XOR, Operator.LE)),
                  one,
                  other);
          return draw.problem(
              List.of(
                  new Intension(
                      Expression.call(
                          draw.oneOf(List.of(Operator.EQ, Operator.OR)), flag, joined))));
        });
  }

  @Test
  void reifiedComparisonAndDistance() {
    assertArcConsistent(
        40,
        draw -> {
          Expression x = draw.newVariable(Domain.range(draw.between(-3, 3), 19));
          Expression y = draw.newVariable(Domain.range(0, draw.between(17, 20)));
          boolean distance = draw.chance(0.4);
          Expression value =
              distance
                  ? Expression.call(Operator.DIST, x, y)
                  : Expression.call(
                      draw.comparison(),
                      x,
                      Expression.call(Operator.SUB, y, Expression.constant(draw.between(-4, 4))));
          Expression result =
              draw.newVariable(distance ? draw.domain(-2, 24, 8) : Domain.range(0, 1));
          return draw.problem(List.of(new Intension(Expression.call(Operator.EQ, result, value))));
        });
  }

  private static List<Expression> mostlyFixed(
      Draw draw, int length, int free, Supplier<Domain> domains) {
    List<Expression> list =
        new ArrayList<>(
            draw.listOf(length - free, () -> draw.newVariable(Domain.of(domains.get().max()))));
    for (int i = 0; i < free; i++) {
      list.add(draw.between(0, list.size()), draw.newVariable(domains.get()));
    }
    return list;
  }

  private static Condition equalTo(Expression term) {
    return new Condition.Comparison(Operator.EQ, term);
  }
}
