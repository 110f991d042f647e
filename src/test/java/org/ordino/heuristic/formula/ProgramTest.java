package org.ordino.heuristic.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.engine.Network;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.descriptor.Measure;
import org.ordino.heuristic.order.Dom;
import org.ordino.heuristic.statistic.Logarithm;
import org.ordino.heuristic.statistic.UnfixedVariables;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.search.Solver;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.parts.Formulas;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomFormulas;
import org.ordino.testing.RandomProblems;

class ProgramTest {
  private static final int VARIABLES = 16;
  private static final Network NETWORK =
      Network.compile(RandomProblems.binary(1, VARIABLES, 12, 85, 0.3));

  private int compared;

  @Test
  void programsScoreExactlyAsTheTreeDoesSimplifiedOrNot() {
    Draw draw = new Draw(1);
    for (int i = 0; i < 300; i++) {
      compare(RandomFormulas.draw(draw, 1 + i % 5));
    }
    assertTrue(compared > 20_000, "only " + compared);
  }

  @Test
  void hugeResultsAreHeld() {
    String huge = "mul(exp(50),exp(50),exp(50),exp(50),exp(50),log-dom)";
    for (String shape : List.of("add(H,H)", "sub(mul(H,H,H,H),mul(9,H))", "div(H,1e-9)")) {
      compare(Formulas.parse(shape.replace("H", huge)));
    }
  }

  private void compare(Formula formula) {
    assertTrue(formula.simplified().size() <= formula.size());
    Solver.solve(
        NETWORK, Plan.of(search -> checking(search, formula)), Limits.NONE.withNodes(6), 0);
  }

  private VariableOrder checking(Search search, Formula formula) {
    Map<Descriptor, Measure> measures = new EnumMap<>(Descriptor.class);
    for (Descriptor descriptor : Descriptor.values()) {
      measures.put(descriptor, descriptor.measure(search));
    }
    List<Measure> programs =
        List.of(
            new Program(formula).measure(search),
            new Program(formula.simplified()).measure(search));
    UnfixedVariables unfixed = new UnfixedVariables(search);
    VariableOrder order = new Dom(search);
    return () -> {
      unfixed.refresh();
      Map<Descriptor, double[]> inputs = new EnumMap<>(Descriptor.class);
      measures.forEach((descriptor, measure) -> inputs.put(descriptor, column(measure, unfixed)));
      for (Measure program : programs) {
        double[] scores = column(program, unfixed);
        for (int k = 0; k < unfixed.count(); k++, compared++) {
          int x = unfixed.get(k);
          assertTrue(Double.isFinite(scores[x]));
          assertEquals(
              value(formula, inputs, x), scores[x], 0, () -> Formulas.order(formula).toString());
        }
      }
      return order.select();
    };
  }

  private static double[] column(Measure measure, UnfixedVariables unfixed) {
    double[] column = new double[VARIABLES];
    measure.compute(unfixed, column);
    return column;
  }

  private static double value(Formula formula, Map<Descriptor, double[]> inputs, int x) {
    if (formula instanceof Formula.Constant constant) {
      return constant.value();
    }
    if (formula instanceof Formula.Input input) {
      return inputs.get(input.descriptor())[x];
    }
    List<Formula> arguments = formula.arguments();
    double a = value(arguments.get(0), inputs, x);
    for (int i = 1; i < Math.max(2, arguments.size()); i++) {
      double b = i < arguments.size() ? value(arguments.get(i), inputs, x) : Double.NaN;
      double result =
          switch (((Formula.Call) formula).operation()) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> b > -1e-9 && b < 1e-9 ? 1 : a / b;
            case MIN -> a < b ? a : b;
            case MAX -> a > b ? a : b;
            case EXP -> Exponential.of(a);
            case LOG -> Logarithm.of(a);
          };
      a = Math.abs(result) > 1e100 ? Math.copySign(1e100, result) : result;
    }
    return a;
  }

  @Test
  void theTableOfPowersIsClose() {
    for (int i = -6000; i <= 6000; i++) {
      double exact = StrictMath.exp(Math.max(-50, Math.min(50, i / 100.0)));
      assertEquals(1, Exponential.of(i / 100.0) / exact, 1e-7);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "add(1,2,depth,0) | add(3,depth)",
        "add(log-dom,mul(0,log-tdeg)) | log-dom",
        "mul(exp(sub(kappa,kappa)),max(depth,depth)) | depth",
        "div(log-dom,div(kappa,0)) | log-dom",
        "add(add(depth,kappa),density) | add(depth,kappa,density)"
      })
  void identitiesApply(String given, String simple) {
    assertEquals(Formulas.parse(simple), Formulas.parse(given).simplified());
  }

  @Test
  void aRepeatedPartIsComputedOnce() {
    // Two inputs, their difference, its power, and the product.
    assertEquals(
        5, Flattener.flatten(Formulas.parse("mul(sub(kappa,depth),exp(sub(kappa,depth)))")).size());
  }
}
