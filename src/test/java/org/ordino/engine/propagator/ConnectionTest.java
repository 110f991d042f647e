package org.ordino.engine.propagator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ordino.testing.SolverChecks.assertAgreesWithBruteForce;
import static org.ordino.testing.SolverChecks.assertArcConsistent;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordino.engine.Network;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.problem.Channel;
import org.ordino.problem.Condition;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Element;
import org.ordino.problem.Expression;
import org.ordino.problem.Extremum;
import org.ordino.problem.ExtremumIndex;
import org.ordino.problem.MatrixElement;
import org.ordino.problem.Member;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.problem.Rank;
import org.ordino.problem.ValueChannel;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.testing.Draw;

class ConnectionTest {
  private static void assertAgrees(int seeds, Function<Draw, Constraint> constraint) {
    assertAgreesWithBruteForce(
        seeds, draw -> AwkwardScopes.problem(draw, () -> constraint.apply(draw)));
  }

  @Test
  void extremumAgreesWithBruteForce() {
    assertAgrees(150, draw -> new Extremum(draw.chance(0.5), draw.terms(0, 4), draw.condition()));
  }

  @Test
  void extremumIndexAgreesWithBruteForce() {
    assertAgrees(
        250,
        draw ->
            new ExtremumIndex(
                draw.chance(0.5),
                draw.terms(0, 4),
                start(draw),
                draw.oneOf(List.of(Rank.values())),
                condition(draw)));
  }

  @Test
  void elementAgreesWithBruteForce() {
    assertAgrees(
        300,
        draw ->
            new Element(
                items(draw, draw.between(0, 4), draw.chance(0.3)),
                start(draw),
                draw.term(),
                draw.oneOf(List.of(Rank.values())),
                condition(draw)));
  }

  @Test
  void memberAgreesWithBruteForce() {
    assertAgrees(150, draw -> new Member(draw.terms(0, 4), draw.condition()));
  }

  @Test
  void matrixElementAgreesWithBruteForce() {
    assertAgrees(
        250,
        draw -> {
          int width = draw.between(0, 4);
          boolean constant = draw.chance(0.3);
          return new MatrixElement(
              draw.listOf(draw.between(1, 3), () -> items(draw, width, constant)),
              start(draw),
              draw.term(),
              start(draw),
              draw.term(),
              condition(draw));
        });
  }

  @Test
  void valueChannelAgreesWithBruteForce() {
    assertAgrees(150, draw -> new ValueChannel(draw.terms(0, 3), start(draw), draw.term()));
  }

  @Test
  void channelOverRepeatsAndExpressionsAgreesWithBruteForce() {
    assertAgrees(
        300,
        draw -> {
          List<Expression> first = draw.terms(0, 2);
          long start = start(draw);
          return draw.chance(0.3)
              ? new Channel(first, start, first, start)
              : new Channel(first, start, draw.terms(first.size(), 3), start(draw));
        });
  }

  @Test
  void channelOverDistinctVariablesAgreesWithBruteForce() {
    assertAgreesWithBruteForce(
        150,
        draw -> {
          List<Expression> first = pointers(draw, draw.between(2, 4), 0);
          return draw.problem(
              List.of(
                  first.size() == 4
                      ? new Channel(first, 0, first, 0)
                      : new Channel(first, 1, pointers(draw, 3, 1), 0)));
        });
  }

  @Test
  void aChannelOfMoreThan64ItemsInvertsEveryPermutation() {
    int length = 70;
    Draw draw = new Draw(0);
    // Five items are free, on both sides of the end of a word.
    List<Expression> first =
        IntStream.range(0, length)
            .mapToObj(i -> draw.newVariable(i < 62 || i > 66 ? Domain.of(i) : Domain.range(0, 69)))
            .toList();
    List<Expression> second = draw.listOf(length, () -> draw.newVariable(Domain.range(-5, 80)));
    Problem problem = draw.problem(List.of(new Channel(first, 1, second, 0)));
    Result result =
        Solver.enumerate(
            Network.compile(problem), Plan.of(LexOrder::new), Limits.NONE, 0, found -> {});
    assertEquals(120, result.solutions());
  }

  @Test
  void channelOfEqualListsIsArcConsistent() {
    assertArcConsistent(
        100,
        draw ->
            draw.problem(List.of(new Channel(pointers(draw, 3, -1), 1, pointers(draw, 3, 1), -1))));
  }

  @Test
  void valueChannelIsArcConsistent() {
    assertArcConsistent(
        100,
        draw -> {
          List<Expression> flags = draw.listOf(4, () -> draw.newVariable(draw.domain(0, 1, 3)));
          return draw.problem(
              List.of(new ValueChannel(flags, start(draw), draw.newVariables(1).get(0))));
        });
  }

  @Test
  void elementIsArcConsistent() {
    assertArcConsistent(
        200,
        draw -> {
          List<Expression> all = draw.newVariables(5);
          List<Expression> list = draw.chance(0.3) ? items(draw, 3, true) : all.subList(2, 5);
          Expression limit = draw.chance(0.3) ? Expression.constant(1) : all.get(1);
          Condition condition = new Condition.Comparison(draw.comparison(), limit);
          return draw.problem(List.of(new Element(list, start(draw), all.get(0), condition)));
        });
  }

  @Test
  void matrixElementIsArcConsistent() {
    assertArcConsistent(
        100,
        draw -> {
          Supplier<Expression> variable = () -> draw.newVariable(draw.domain(0, 2, 3));
          List<List<Expression>> rows = draw.listOf(2, () -> draw.listOf(2, variable));
          Condition equal = new Condition.Comparison(Operator.EQ, variable.get());
          return draw.problem(
              List.of(new MatrixElement(rows, 0, variable.get(), 1, variable.get(), equal)));
        });
  }

  private static List<Expression> pointers(Draw draw, int count, int start) {
    return draw.listOf(count, () -> draw.newVariable(draw.domain(start, start + 3, 6)));
  }

  private static List<Expression> items(Draw draw, int count, boolean constant) {
    return draw.listOf(
        count, () -> constant ? Expression.constant(draw.between(-2, 3)) : draw.term());
  }

  private static long start(Draw draw) {
    return draw.between(-1, 1);
  }

  private static Condition condition(Draw draw) {
    return draw.chance(0.5) ? new Condition.Comparison(Operator.EQ, draw.term()) : draw.condition();
  }
}
