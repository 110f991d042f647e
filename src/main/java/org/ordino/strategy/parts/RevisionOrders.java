package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.BALAFOUTIS;
import static org.ordino.strategy.parts.Papers.NONE;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ordino.engine.revision.RevisionOrder;
import org.ordino.engine.revision.RevisionWeights;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.heuristic.statistic.OrderWeights;
import org.ordino.search.Plan;
import org.ordino.search.Search;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;

/** The names of the orders in which propagation revises. */
public final class RevisionOrders {
  public static final Catalogue<UnaryOperator<Plan>> CATALOGUE =
      Catalogue.ledBy(
          "revision order",
          Entry.of(
              "auto",
              plan -> plan,
              NONE,
              "The consistency's own. Under ac, small domains first, with propagators put off until the binary relations are done; otherwise the oldest arc."),
          () ->
              List.of(
                  entry("fifo", RevisionOrder.FIFO, "The variable that has waited longest."),
                  entry(
                      "dom",
                      RevisionOrder.DOM,
                      "The variable with the smallest domain, and all of its constraints at once, propagators too.",
                      UNDRAWN),
                  entry(
                      "v-wdeg",
                      RevisionOrder.V_WDEG,
                      "The variable with the greatest weighted degree; its heaviest constraint first.",
                      UNDRAWN),
                  entry(
                      "v-dom/wdeg",
                      RevisionOrder.V_DOM_WDEG,
                      "The variable with the least domain size over weighted degree; its heaviest constraint first."),
                  entry(
                      "a-wcon",
                      RevisionOrder.A_WCON,
                      "The arc of the heaviest constraint.",
                      UNDRAWN),
                  entry(
                      "a-wdeg",
                      RevisionOrder.A_WDEG,
                      "The arc that prunes the variable with the greatest weighted degree.",
                      UNDRAWN),
                  entry(
                      "a-dom/wdeg",
                      RevisionOrder.A_DOM_WDEG,
                      "The arc that prunes the variable with the least domain size over weighted degree."),
                  entry(
                      "a-dom/wcon",
                      RevisionOrder.A_DOM_WCON,
                      "The arc with the least size of the domain that it prunes over the weight of its constraint.",
                      UNDRAWN),
                  entry(
                      "a-dom/wdeg-inverse",
                      RevisionOrder.A_DOM_WDEG_INVERSE,
                      "As a-dom/wdeg, but by the variable in which supports are sought.",
                      UNDRAWN),
                  entry(
                      "a-dom/wcon-inverse",
                      RevisionOrder.A_DOM_WCON_INVERSE,
                      "As a-dom/wcon, but by the variable in which supports are sought.",
                      UNDRAWN),
                  entry(
                      "c-wcon",
                      RevisionOrder.C_WCON,
                      "The heaviest constraint, with all of its waiting arcs.",
                      UNDRAWN)));

  private RevisionOrders() {}

  private static Entry<UnaryOperator<Plan>> entry(
      String name, RevisionOrder order, String summary, Trait... traits) {
    return Entry.of(
        name,
        plan -> plan.withExtension(search -> attach(order, search)),
        BALAFOUTIS,
        summary,
        traits);
  }

  private static void attach(RevisionOrder order, Search search) {
    search
        .engine()
        .orderRevisions(
            order, () -> order.usesWeights() ? OrderWeights.borrow(search) : RevisionWeights.EQUAL);
  }
}
