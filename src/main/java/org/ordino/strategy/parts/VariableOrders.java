package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.COSTLY;
import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;
import static org.ordino.strategy.parts.Papers.BALAFOUTIS;
import static org.ordino.strategy.parts.Papers.NONE;
import static org.ordino.strategy.parts.Papers.ORTIZ_BAYLISS;

import java.util.List;
import java.util.function.Function;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.heuristic.order.BoundOrder;
import org.ordino.heuristic.order.Brelaz;
import org.ordino.heuristic.order.Ddeg;
import org.ordino.heuristic.order.Deg;
import org.ordino.heuristic.order.Dom;
import org.ordino.heuristic.order.DomOverDdeg;
import org.ordino.heuristic.order.DomOverDeg;
import org.ordino.heuristic.order.DomOverTdeg;
import org.ordino.heuristic.order.DomOverWdeg;
import org.ordino.heuristic.order.LexOrder;
import org.ordino.heuristic.order.MaxDensity;
import org.ordino.heuristic.order.MaxKappa;
import org.ordino.heuristic.order.MaxTightness;
import org.ordino.heuristic.order.MinWidth;
import org.ordino.heuristic.order.NeighbourOrder;
import org.ordino.heuristic.order.RandomOrder;
import org.ordino.heuristic.weighting.Efficiency;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;

/** The names of variable orders. */
public final class VariableOrders {

  public static final Catalogue<Function<Search, VariableOrder>> CATALOGUE = catalogue();

  private VariableOrders() {}

  private static Catalogue<Function<Search, VariableOrder>> catalogue() {
    var structural = new Catalogue.Group<>(VariableOrders::structural);
    var learned = new Catalogue.Group<>(LearnedOrders::entries);
    var weighting = new Catalogue.Group<>(WeightingOrders::entries);
    var propagation = new Catalogue.Group<>(PropagationOrders::entries);
    var combined = new Catalogue.Group<>(CombinedOrders::entries);
    var bandit = new Catalogue.Group<>(BanditOrders::entries);
    // The default strategy draws on the likely groups alone.
    return new Catalogue<>(
            "variable order",
            List.of(structural, learned, weighting, propagation, combined, bandit),
            List.of(weighting, bandit))
        .extendedBy(CustomNames::variableOrders);
  }

  private static List<Entry<Function<Search, VariableOrder>>> structural() {
    return List.of(
        Entry.of("lex", LexOrder::new, BALAFOUTIS, "The first variable declared."),
        Entry.of(
            "random", RandomOrder::new, NONE, "Any unfixed variable, drawn by the seed.", UNDRAWN),
        Entry.of("deg", Deg::new, BALAFOUTIS, "Most neighbours at the start.", UNDRAWN),
        Entry.of(
            "ddeg",
            Ddeg::new,
            BALAFOUTIS,
            "Most unfixed neighbours. Where all constraints are binary, max-density chooses the same.",
            UNDRAWN),
        Entry.of(
            "min-width",
            MinWidth::new,
            BALAFOUTIS,
            "A static order that minimises the most earlier neighbours that any variable has.",
            UNDRAWN),
        Entry.of(
            "brelaz",
            Brelaz::new,
            BALAFOUTIS,
            "Smallest domain, with ties to the most unfixed neighbours."),
        neighbourhood(),
        Entry.of(
            "earliest",
            search -> new BoundOrder(search, false),
            NONE,
            "Least lower bound, which for a task is its earliest start; ties to the least upper bound.",
            Trait.NEEDS_ARRAYS),
        Entry.of(
            "efficiency",
            Efficiency::new,
            "Dantzig 1957",
            "Greatest gain in the objective over the share that the variable takes of its tightest capacity.",
            Trait.NEEDS_OBJECTIVE),
        Entry.of(
            "latest",
            search -> new BoundOrder(search, true),
            NONE,
            "Greatest upper bound; ties to the greatest lower bound.",
            Trait.NEEDS_ARRAYS),
        Entry.of("dom", Dom::new, BALAFOUTIS, "Smallest domain."),
        Entry.of("dom/deg", DomOverDeg::new, BALAFOUTIS, "Least domain size over initial degree."),
        Entry.of(
            "dom/ddeg", DomOverDdeg::new, BALAFOUTIS, "Least domain size over current degree."),
        Entry.<Function<Search, VariableOrder>>of(
                "dom/wdeg",
                DomOverWdeg::new,
                BALAFOUTIS,
                "Least domain size over weighted degree; a constraint gains weight at each wipe-out that it causes.")
            .learning(),
        Entry.of(
            "dom/tdeg",
            DomOverTdeg::new,
            NONE,
            "Least domain size over the summed current tightness of the constraints with another unfixed variable.",
            COSTLY),
        Entry.of(
            "max-density",
            MaxDensity::new,
            ORTIZ_BAYLISS,
            "Most constraints with other unfixed variables.",
            UNDRAWN),
        Entry.of(
            "max-tightness",
            MaxTightness::new,
            ORTIZ_BAYLISS,
            "Greatest mean current tightness of the variable's constraints.",
            UNDRAWN),
        Entry.of(
            "max-kappa", MaxKappa::new, ORTIZ_BAYLISS, "Greatest constrainedness, kappa.", COSTLY));
  }

  private static Entry<Function<Search, VariableOrder>> neighbourhood() {
    Catalogue<Boolean> overDegree =
        new Catalogue<>(
            "property",
            List.of(
                Entry.of("dom", false, BALAFOUTIS, "Domain size."),
                Entry.of("dom/ddeg", true, BALAFOUTIS, "Domain size over unfixed neighbours.")));
    Catalogue<Boolean> multiplies =
        new Catalogue<>(
            "operator",
            List.of(
                Entry.of("sum", false, BALAFOUTIS, "Add the two properties."),
                Entry.of("product", true, BALAFOUTIS, "Multiply the two properties.")));
    return Entry.of(
        "neighbourhood",
        List.of(
            Parameter.nested(
                "property",
                "dom/ddeg",
                () -> overDegree,
                "Either dom (domain size) or dom/ddeg (that over unfixed neighbours)."),
            Parameter.nested("operator", "product", () -> multiplies, "Either sum or product.")),
        arguments -> {
          boolean divides = arguments.build("property", overDegree).get(0);
          boolean product = arguments.build("operator", multiplies).get(0);
          return search -> new NeighbourOrder(search, divides, product);
        },
        BALAFOUTIS,
        "Least sum, over the unfixed neighbours, of the variable's property combined with theirs, divided by their number squared.",
        UNDRAWN);
  }
}
