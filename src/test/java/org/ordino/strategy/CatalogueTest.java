package org.ordino.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.modelfile.TermJson;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.syntax.TermParser;
import org.ordino.strategy.tree.Leaf;

/** The kinds of parameter, on a small catalogue whose entries build a description of themselves. */
class CatalogueTest {
  private static final Catalogue<String> TOYS =
      new Catalogue<>(
          "toy",
          List.of(
              Entry.of("a", "A", "", ""),
              Entry.of(
                      "b",
                      List.of(Parameter.real("alpha", 0.4, 0, 1, "")),
                      given -> "B" + given.real("alpha"),
                      "",
                      "")
                  .refusedWhen(
                      strategy -> strategy.part("restarts").name().equals("none"),
                      "it acts at restarts"),
              Entry.of(
                  "mix",
                  List.of(
                      Parameter.repeated("toys", CatalogueTest::toys, ""),
                      Parameter.nested("tie", "a", CatalogueTest::toys, "")),
                  given -> given.build("toys", toys()) + "/" + given.build("tie", toys()),
                  "",
                  "")));

  private static Catalogue<String> toys() {
    return TOYS;
  }

  @Test
  void nestedTermsAreCheckedAndBuilt() {
    Term term =
        TOYS.canonical(TermParser.parse("mix(b(alpha=.40), mix(a, a, tie=a), tie=b(alpha=1.0))"));
    assertEquals("mix(b,mix(a,a),tie=b(alpha=1))", term.toString());
    assertEquals("[B0.4, [A, A]/[A]]/[B1.0]", TOYS.build(term));
    for (String bad : List.of("mix(a)", "mix(a,c)", "mix(a,b(alpha=2))", "b(0.4)")) {
      assertThrows(InputException.class, () -> TOYS.canonical(TermParser.parse(bad)), bad);
    }
  }

  @Test
  void nestedTermsSurviveJson() {
    Term term =
        TermParser.parse(
            "switch(3,bandit(chs(alpha=0.25),linear(log-dom=1),policy=ucb1),formula(div(dom,2)))");
    assertEquals(term, TermJson.read(Json.parse(TermJson.write(term).pretty(), "test")));
  }

  @Test
  void aMeaninglessCombinationIsRefusedAtAnyDepth() {
    Term term = TermParser.parse("mix(a,mix(a,b))");
    TOYS.checkWithin((Leaf) Strategy.parse("dom; restarts=geometric").tree(), term);
    assertEquals(
        "b has no meaning here: it acts at restarts.",
        assertThrows(
                InputException.class,
                () -> TOYS.checkWithin((Leaf) Strategy.parse("dom").tree(), term))
            .getMessage());
  }
}
