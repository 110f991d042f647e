package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordino.Ordino;
import org.ordino.engine.Network;
import org.ordino.problem.InputException;
import org.ordino.problem.Problem;
import org.ordino.search.Limits;
import org.ordino.search.Plan;
import org.ordino.search.Solver;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.parts.VariableOrders;
import org.ordino.strategy.space.Ablations;
import org.ordino.strategy.words.PlainWords;

class StagesTest {
  @TempDir Path folder;

  private Problem read(String annotations) throws Exception {
    return Ordino.read(
        Files.writeString(
            folder.resolve("two.xml"),
            """
            <instance format="XCSP3" type="CSP">
              <variables>
                <array id="a" size="[2]"> 0..9 </array>
                <array id="b" size="[2][2]"> 0..9 </array>
                <var id="z"> 0..9 </var>
              </variables>
              <constraints><allDifferent> a[] b[][] z </allDifferent></constraints>
              %s
            </instance>
            """
                .formatted(annotations)));
  }

  /** Under allDifferent, the values show in which order the variables were decided. */
  private static List<Long> solution(Problem problem, String line) {
    return Ordino.solve(problem, Strategy.parse(line)).solution().orElseThrow();
  }

  @Test
  void eachStageHasItsOwnOrdersAndTheRestComesAfter() throws Exception {
    assertEquals(
        List.of(1L, 2L, 9L, 7L, 8L, 6L, 0L),
        solution(read(""), "lex; stages=sequence(stage(b[][],linear(column=1),max),stage(z))"));
  }

  @Test
  void annotatedDecisionVariablesComeFirstUnlessTheStrategySaysOtherwise() throws Exception {
    Problem problem = read("<annotations><decision> z b[1][] </decision></annotations>");
    assertEquals(List.of(3L, 4L, 5L, 6L, 0L, 1L, 2L), solution(problem, "lex"));
    assertEquals(List.of(0L, 1L, 5L, 6L, 2L, 3L, 4L), solution(problem, "lex; stages=stage(a)"));
    assertEquals(List.of(0L, 1L, 2L, 3L, 4L, 5L, 6L), solution(problem, "lex; stages=none"));
  }

  @Test
  void anArrayThatTheInstanceLacksIsNamedAndSkipped() throws Exception {
    Problem problem = read("");
    String line = "lex; stages=stage(q+z,lex,max); lns=erwa(random(r),run(@tasks))";
    assertEquals(List.of("q[]", "r[]"), Strategy.parse(line).missingArrays(problem));
    assertEquals(List.of(0L, 1L, 2L, 3L, 4L, 5L, 9L), solution(problem, line));
  }

  @Test
  void everyOrderKeepsToItsStage() throws Exception {
    Network network = Network.compile(read(""));
    for (Entry<?> order : VariableOrders.CATALOGUE.entries()) {
      boolean combines =
          order.parameters().stream().anyMatch(each -> each.form() == Parameter.Form.REPEATED);
      String name = order.name() + (combines ? "(dom,wdeg)" : "");
      List<Integer> decided = new ArrayList<>();
      Plan plan =
          Strategy.parse(name + "; restarts=luby; stages=sequence(stage(z),stage(b))")
              .plan()
              .withExtension(
                  search ->
                      search.events().beforeDecision(decision -> decided.add(decision.variable())));
      Solver.solve(network, plan, Limits.NONE, 0);
      assertEquals(6, decided.get(0), name);
      assertEquals(Set.of(2, 3, 4, 5), Set.copyOf(decided.subList(1, 5)), name);
    }
  }

  @Test
  void aLineAndAModelFileKeepStagesAndNeighbourhoods() {
    Strategy strategy =
        Strategy.parse(
            "default; stages=rotate(stage(s+t[],linear(slack=1),best(max)),none); lns=erwa(window(s,keep=order),values=random)");
    assertEquals(strategy, Strategy.parse(strategy.toString()));
    Ordino.save(strategy, folder.resolve("model.json"));
    assertEquals(strategy, Ordino.load(folder.resolve("model.json")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lex; stages=stage(x[0])|whole arrays",
        "lex; stages=stage(@task)|@tasks",
        "lex; stages=stage(x,erliest)|earliest",
        "lex; stages=rotate(stage(x),none)|restarts",
        "lex; lns=erwa(windw(x))|window",
        "lex; lns=erwa(window(x,share=2))|share"
      })
  void mistakesAreNamed(String line, String word) {
    String message = assertThrows(InputException.class, () -> Strategy.parse(line)).getMessage();
    assertTrue(message.substring(message.indexOf("': ")).contains(word), message);
  }

  @Test
  void wordsAndAblationsSpeakOfTheUsersArrays() {
    Strategy strategy =
        DefaultStrategy.forStructure(true)
            .with("stages", "sequence(stage(s,earliest,min),stage(m))")
            .with("lns", "erwa(window(s,share=0.15,keep=order),random(m))");
    String words = String.join("\n", PlainWords.of(strategy).lines());
    assertTrue(words.contains("1. Branch on s[] by earliest start"), words);
    assertTrue(
        words.contains("Free a window of values: about 15% of s[]. The rest keep their order."),
        words);
    Map<String, Strategy> reduced = Ablations.of(strategy);
    assertEquals(
        List.of(
            "the stage on s[]",
            "the stage on m[]",
            "the neighbourhood search",
            "the window neighbourhood on s[]",
            "the random neighbourhood on m[]"),
        List.copyOf(reduced.keySet()));
    assertEquals(strategy.with("stages", "sequence(stage(m))"), reduced.get("the stage on s[]"));
    assertEquals(
        strategy.with("lns", "erwa(random(m))"), reduced.get("the window neighbourhood on s[]"));
  }
}
