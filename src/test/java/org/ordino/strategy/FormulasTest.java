package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordino.engine.Network;
import org.ordino.heuristic.formula.Formula;
import org.ordino.problem.InputException;
import org.ordino.search.Limits;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.strategy.modelfile.TermJson;
import org.ordino.strategy.parts.Formulas;
import org.ordino.strategy.words.Infix;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomFormulas;
import org.ordino.testing.RandomProblems;

class FormulasTest {
  private static final Network NETWORK =
      Network.compile(RandomProblems.binary(6, 26, 14, 240, 0.24));

  @Test
  void aFormulaSurvivesTheLineAndTheModelFile() {
    Draw draw = new Draw(2);
    for (int i = 0; i < 200; i++) {
      Formula formula = RandomFormulas.draw(draw, 4);
      Strategy strategy = Strategy.parse("switch(" + Formulas.order(formula) + ",dom,0.5)");
      assertEquals(
          List.of(formula),
          Formulas.within(Strategy.parse(strategy.toString()).term(Strategy.ORDER)));
      assertEquals(
          strategy.term(Strategy.ORDER),
          TermJson.read(TermJson.write(strategy.term(Strategy.ORDER))));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"X", "switch(X,dom,0.6)", "then(dom,X)", "pareto(X,wdeg)", "product(X,wdeg)"})
  void aWeightedSumSearchesAsLinearDoesForAboutTheSameWork(String host) {
    Result linear = solve(host.replace("X", "linear(log-dom=1,log-ddeg=-0.3,log-wdeg=-0.7)"));
    Result formula =
        solve(host.replace("X", "formula(add(log-dom,mul(-0.3,log-ddeg),mul(-0.7,log-wdeg)))"));
    assertTrue(linear.nodes() > 20);
    assertEquals(linear.nodes(), formula.nodes());
    assertEquals(1, formula.work() / (double) linear.work(), 0.15);
  }

  @Test
  void aDescriptorThatCancelsCostsNothing() {
    assertEquals(
        solve("formula(log-dom)").work(),
        solve("formula(add(log-dom,mul(sub(1,1),log-belief-dom)))").work());
  }

  private static Result solve(String line) {
    return Solver.solve(NETWORK, Strategy.parse(line).plan(), Limits.NONE, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "add(log-dom,mul(-0.8,log-wdeg),mul(-1,kappa),-2) | log-dom - 0.8 * log-wdeg - kappa - 2",
        "sub(depth,sub(kappa,mul(-2,density))) | depth - (kappa + 2 * density)",
        "div(add(depth,1),mul(kappa,2)) | (depth + 1) / (kappa * 2)",
        "mul(-1,max(depth,exp(sub(kappa,1)))) | -1 * max(depth, exp(kappa - 1))"
      })
  void infixHasTheBracketsThatItNeeds(String expression, String infix) {
    assertEquals(infix, Infix.of(Formulas.parse(expression)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "add(log-dum,1) | unknown descriptor 'log-dum'",
        "log-dum | log-dom",
        "NaN | unknown descriptor",
        "pow(depth,2) | unknown operation 'pow'",
        "sub(1,2,3) | sub in formula takes two arguments, not 3",
        "add(1) | two or more arguments, not 1",
        "exp | one argument, not 0",
        "depth(1) | depth in formula takes no arguments",
        "add(1,2,x=3) | no named arguments",
        "1e999 | from -1e9 to 1e9",
        "depth,kappa | no place for 'kappa'"
      })
  void aMistakeIsNamed(String expression, String reason) {
    assertRefused(expression, reason);
  }

  @Test
  void depthAndSizeAreLimited() {
    Formulas.parse("exp(".repeat(30) + "depth" + ")".repeat(30));
    assertRefused("exp(".repeat(31) + "depth" + ")".repeat(31), "too deep");
    solve("formula(sub(log-dom,add(" + "depth,".repeat(496) + "1)))");
    assertRefused("add(" + "depth,".repeat(499) + "1)", "too large");
  }

  private static void assertRefused(String expression, String reason) {
    String message =
        assertThrows(InputException.class, () -> Strategy.parse("formula(" + expression + ")"))
            .getMessage();
    assertTrue(message.contains(reason), message);
  }
}
