package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.BALAFOUTIS;

import java.util.List;
import java.util.function.Function;
import org.ordino.heuristic.statistic.FullyAssignedWeights;
import org.ordino.heuristic.statistic.WeightedDegrees;
import org.ordino.heuristic.weighting.DomOverWeights;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;

/** The entry of the fully-assigned order, which its source defines in two ways. */
final class FullyAssigned {
  private static final Catalogue<Function<Search, WeightedDegrees>> CREDITS =
      new Catalogue<>(
          "credit",
          List.of(
              Entry.of("wipe-outs", FullyAssignedWeights::byWipeOuts, BALAFOUTIS, "Section 3.4.6."),
              Entry.of(
                  "fruitful",
                  FullyAssignedWeights::byFruitfulRevisions,
                  BALAFOUTIS,
                  "Section 5.5.")));

  private FullyAssigned() {}

  static Entry<Function<Search, VariableOrder>> entry() {
    return Entry.of(
        "fully-assigned",
        List.of(
            Parameter.nested(
                "credit",
                "wipe-outs",
                () -> CREDITS,
                "Either wipe-outs: finish the waiting revisions, and credit each constraint that fails (section 3.4.6); or fruitful: credit each that pruned on the way (5.5).")),
        arguments -> {
          Function<Search, WeightedDegrees> weights = arguments.build("credit", CREDITS).get(0);
          return search -> new DomOverWeights(search, weights.apply(search));
        },
        BALAFOUTIS,
        "As dom/wdeg, but one failure can add weight to several constraints.",
        UNDRAWN);
  }
}
