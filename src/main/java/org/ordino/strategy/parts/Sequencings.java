package org.ordino.strategy.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ordino.heuristic.branching.PairSequencing;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.search.Search;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;

/** The names that say whether to branch on the order of tasks. */
final class Sequencings {
  private static final String PAPER = "Grimes and Hebrard 2015";

  static final Catalogue<Optional<Consumer<Search>>> CATALOGUE =
      Catalogue.ledBy(
          "sequencing setting",
          Entry.of(
              "off",
              Optional.empty(),
              Papers.NONE,
              "Branch on the starts of tasks as on any variable."),
          () ->
              List.of(
                  Entry.of(
                      "pairs",
                      Optional.of(PairSequencing::always),
                      PAPER,
                      "Decide the order of each two tasks of a machine before anything else, the pair with least room over weight first.",
                      Trait.NEEDS_TASKS),
                  Entry.of(
                      "alternate",
                      Optional.of(PairSequencing::inTurns),
                      PAPER,
                      "At each restart, pairs or off, whichever has had less work. It starts as off. Where nine variables in ten are tasks, it is pairs from the first solution on.",
                      Trait.NEEDS_TASKS)));

  private Sequencings() {}
}
