package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordino.Ordino;
import org.ordino.engine.Network;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Expression;
import org.ordino.problem.Intension;
import org.ordino.problem.Operator;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Result;
import org.ordino.search.Solver;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.parts.Stagings;
import org.ordino.strategy.parts.ValueOrders;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.syntax.TermParser;
import org.ordino.testing.Draw;
import org.ordino.testing.RandomProblems;

/** Two names of one catalogue must search differently on at least one problem. */
class NoAliasTest {
  private static final List<Network> NETWORKS =
      Stream.of(
              RandomProblems.binary(1, 16, 12, 85, 0.3),
              RandomProblems.binary(6, 26, 14, 240, 0.24),
              RandomProblems.ternary(2, 11, 4, 50, 0.25),
              pigeons(),
              colouring(3),
              colouring(4),
              colouring(5),
              annotatedKnapsack(),
              Ordino.generate("jobshop", Map.of("jobs", "8", "machines", "8"), 1, 0).get(0))
          .map(Network::compile)
          .toList();

  /** Arguments for the names that mean little without any. */
  private static final Map<String, String> ORDER_EXAMPLES =
      Map.of(
          "linear",
          "(log-dom=1,log-promise=1)",
          "formula",
          "(sub(log-dom,mul(depth,log-wdeg)))",
          "erwa",
          "(random)",
          "bounds",
          "(2)");

  private static final Map<String, String> VALUE_EXAMPLES =
      Map.of(
          "linear",
          "(log-promise=1,position=1)",
          "rotate",
          "(min,max,patience=0)",
          "best",
          "(max)");

  private static final Map<String, String> STAGE_EXAMPLES =
      Map.of(
          "stage",
          "(@all,lex)",
          "sequence",
          "(stage(x3),stage(@all,lex,max))",
          "rotate",
          "(stage(@all,lex),none)",
          "opening",
          "(stage(@all,lex),none)");

  /** An objective, an array and decision variables, without which some names mean nothing. */
  private static Problem annotatedKnapsack() {
    Problem plain = Ordino.generate("knapsack", Map.of("items", "40"), 1, 0).get(0);
    return new Problem(
        plain.variables(),
        plain.constraints(),
        plain.objective(),
        plain.arrays(),
        plain.groups(),
        List.of(30, 31, 32));
  }

  /** Full of ties, which is where tie-breakers and set branching show. */
  private static Problem colouring(long seed) {
    Draw draw = new Draw(seed);
    draw.listOf(22, () -> draw.newVariable(Domain.range(0, seed == 3 ? 4 : draw.between(3, 5))));
    return draw.problem(
        draw.listOf(
            110,
            () ->
                new AllDifferent(Stream.of(draw.variable(), draw.variable()).distinct().toList())));
  }

  private static Problem pigeons() {
    Draw draw = new Draw(0);
    List<Constraint> apart = new ArrayList<>();
    for (int j = 0; j < 4; j++) {
      Expression pigeon = draw.newVariable(Domain.range(1, 3));
      for (int i = 0; i < j; i++) {
        apart.add(new Intension(Expression.call(Operator.NE, Expression.variable(i), pigeon)));
      }
    }
    return draw.problem(apart);
  }

  private static Term usual(Entry<?> entry, Catalogue<?> catalogue) {
    Map<String, String> examples =
        catalogue.equals(ValueOrders.CATALOGUE)
            ? VALUE_EXAMPLES
            : catalogue.equals(Stagings.CATALOGUE) ? STAGE_EXAMPLES : ORDER_EXAMPLES;
    if (examples.containsKey(entry.name())) {
      return TermParser.parse(entry.name() + examples.get(entry.name()));
    }
    boolean combines =
        entry.parameters().stream()
            .anyMatch(parameter -> parameter.form() == Parameter.Form.REPEATED);
    return TermParser.parse(
        entry.name().equals("N") ? "2" : entry.name() + (combines ? "(dom,wdeg)" : ""));
  }

  private static List<Long> fingerprint(Strategy strategy) {
    List<Long> marks = new ArrayList<>();
    for (Network network : NETWORKS) {
      Plan watched =
          strategy
              .plan()
              .withExtension(
                  search -> {
                    search
                        .events()
                        .afterPropagation(
                            (decision, consistent) ->
                                marks.add(100L * decision.variable() + decision.index()));
                    search.events().onRestart(() -> marks.add(-1L));
                  });
      Result result = Solver.solve(network, watched, Limits.NONE.withNodes(2000), 0);
      marks.add(result.checks().orElse(-1));
    }
    return marks;
  }

  private static void assertAllDiffer(
      Catalogue<?> catalogue, Function<Term, Stream<Strategy>> hosts) {
    Map<List<List<Long>>, String> seen = new HashMap<>();
    List<String> twins = new ArrayList<>();
    for (Entry<?> entry : catalogue.entries()) {
      String twin =
          seen.put(
              hosts.apply(usual(entry, catalogue)).map(NoAliasTest::fingerprint).toList(),
              entry.name());
      if (twin != null) {
        twins.add(entry.name() + " searches just as " + twin + " does");
      }
    }
    assertEquals(List.of(), twins);
  }

  @Test
  void variableOrdersDiffer() {
    assertAllDiffer(
        VariableOrders.CATALOGUE,
        order -> Stream.of(Strategy.of(order, Map.of("restarts", TermParser.parse("luby(3)")))));
  }

  @Test
  void theValuesOfEachPartDiffer() {
    for (Part<?> part : Part.ALL) {
      assertAllDiffer(
          part.catalogue(),
          value ->
              Stream.of(
                      "dom/wdeg; values=promise",
                      "dom/wdeg-aging(period=2); values=min-conflicts",
                      "chb; values=promise")
                  .map(
                      line ->
                          Strategy.parse(line + "; restarts=geometric(20,1.5)")
                              .withTerms(Map.of(part.key(), value))));
    }
  }
}
