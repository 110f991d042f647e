package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.BALAFOUTIS;
import static org.ordino.strategy.parts.Papers.NONE;
import static org.ordino.strategy.parts.Papers.ORTIZ_BAYLISS;

import java.util.List;
import org.ordino.engine.Consistency;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;

/** The names of the consistencies that search can maintain. */
final class Consistencies {
  static final Catalogue<Consistency> CATALOGUE =
      new Catalogue<>(
          "consistency",
          List.of(
              Entry.of(
                  "ac",
                  Consistency.AC,
                  NONE,
                  "Arc consistency, by the fastest means for the instance."),
              Entry.of(
                  "ac3",
                  Consistency.AC3,
                  ORTIZ_BAYLISS,
                  "Plain AC-3, which counts its consistency checks. Far slower.",
                  UNDRAWN),
              Entry.of(
                  "maxrpc",
                  Consistency.MAX_RPC,
                  BALAFOUTIS,
                  "Max restricted path consistency: a support on a binary constraint must extend to every third variable. Other constraints propagate as under ac.",
                  UNDRAWN)));

  static final Catalogue<Boolean> CLIQUES =
      new Catalogue<>(
          "cliques setting",
          List.of(
              Entry.of("off", false, NONE, "Propagate the constraints as they were given."),
              Entry.of(
                  "on",
                  true,
                  NONE,
                  "Add an allDifferent where binary constraints keep variables pairwise different and leave them few values to spare. Orders see it as one more constraint.")));

  private Consistencies() {}
}
