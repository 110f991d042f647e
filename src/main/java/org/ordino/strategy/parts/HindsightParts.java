package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.BALAFOUTIS;
import static org.ordino.strategy.parts.Papers.NONE;

import java.util.List;
import java.util.Map;
import org.ordino.search.Probing;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.syntax.Term;

/** The settings of last-conflict, nogoods and probing. */
public final class HindsightParts {
  static final Catalogue<Integer> LAST_CONFLICT =
      new Catalogue<>(
          "last-conflict",
          List.of(
              Entry.of(
                  Catalogue.NUMBER,
                  List.of(
                      Parameter.whole(
                              Catalogue.NUMBER,
                              0,
                              0,
                              1000,
                              "How many variables may be put first; 0 for none.")
                          .tunedEvenly(0, 4)
                          .positional()),
                  arguments -> arguments.whole(Catalogue.NUMBER),
                  "Lecoutre et al. 2009",
                  "Choose the variable of a failed decision first until it is fixed, then those whose refutation allowed that.")));

  static final Catalogue<Boolean> NOGOODS =
      new Catalogue<>(
          "nogoods setting",
          List.of(
              Entry.of(
                  "off",
                  false,
                  NONE,
                  "A restart forgets the run, but for its refutations at the root."),
              Entry.of(
                      "on",
                      true,
                      "Lecoutre et al. 2007",
                      "At each restart, record what the run has refuted, so that no later run searches it again.")
                  .refusedWhen(
                      strategy ->
                          neverRestarts(strategy.part("restarts"), strategy.part("probing")),
                      "nogoods are recorded at restarts, and there are none. Add restarts=luby(100), say")));

  static final Catalogue<Probing> PROBING =
      new Catalogue<>(
          "probing scheme",
          List.of(
              Entry.of("none", Probing.NONE, NONE, "The order steers from the start."),
              Entry.of(
                      "random",
                      List.of(
                          Parameter.whole(
                                  "failures",
                                  40,
                                  1,
                                  1_000_000_000,
                                  "Failures allowed in each probe.")
                              .positional(),
                          Parameter.whole("runs", 50, 1, 1_000_000, "How many probes.")
                              .positional()),
                      arguments ->
                          new Probing(arguments.whole("failures"), arguments.whole("runs")),
                      BALAFOUTIS,
                      "Begin with short runs on variables chosen at random, from which the order learns its first weights.",
                      UNDRAWN)
                  .refusedWhen(
                      strategy -> !VariableOrders.CATALOGUE.learns(strategy.order()),
                      "this variable order learns nothing from probing. Use one that does, such as dom/wdeg")));

  private HindsightParts() {}

  /**
   * Nogoods that a strategy inherits lapse with its restarts, as in {@code default; restarts=none}.
   */
  public static void dropIdleNogoods(Map<String, Term> parts, Map<String, Term> changes) {
    Term none = Term.of("none");
    if (!changes.containsKey("nogoods")
        && neverRestarts(
            parts.getOrDefault("restarts", none), parts.getOrDefault("probing", none))) {
      parts.remove("nogoods");
    }
  }

  private static boolean neverRestarts(Term restarts, Term probing) {
    return restarts.name().equals("none") && probing.name().equals("none");
  }
}
