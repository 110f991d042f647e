package org.ordino.strategy.parts;

import static org.ordino.heuristic.descriptor.Trait.UNDRAWN;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordino.heuristic.bandit.NodeBandit;
import org.ordino.heuristic.bandit.Policy;
import org.ordino.heuristic.bandit.Prior;
import org.ordino.heuristic.bandit.RestartBandit;
import org.ordino.heuristic.bandit.Rotation;
import org.ordino.problem.InputException;
import org.ordino.search.Search;
import org.ordino.search.VariableOrder;
import org.ordino.strategy.catalogue.Arguments;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;
import org.ordino.strategy.syntax.Term;

/** The orders that choose among others as the search goes. */
public final class BanditOrders {
  public static final String ROTATE = "rotate";
  public static final String BANDIT = "bandit";
  public static final String ARM = "arm";

  /** Whether the choice is made at each node. */
  public static final Catalogue<Boolean> MOMENTS =
      new Catalogue<>(
          "moment of choice",
          List.of(
              Entry.of(
                      "restart",
                      false,
                      Papers.NONE,
                      "One order for each run. A bandit's reward is ln(pruned) / ln(whole space), where pruned sums the product of the domain sizes over the run's dead ends.")
                  .refusedWhen(
                      strategy -> strategy.part("restarts").name().equals("none"),
                      "rotate and bandit change order at restarts, and there are none. Add '; restarts=luby', or give them per=node"),
              Entry.of(
                  "node",
                  true,
                  Papers.NONE,
                  "One order for each choice of a variable. A bandit's reward is 1 - nodes tried below that choice / the most below any so far.")));

  public static final Catalogue<Function<Search, VariableOrder>> INFORMED_ARM =
      new Catalogue<>(
          ARM,
          List.of(
              Entry.of(
                  ARM,
                  List.of(
                      Parameter.nested("order", "dom/wdeg", BanditOrders::orders, "What it plays.")
                          .positional(),
                      Parameter.real("estimate", 1, 0, 1, "Its expected reward."),
                      Parameter.real(
                          "weight",
                          1,
                          0.001,
                          1e9,
                          "How many plays the estimate counts as. erwa and tournament use the estimate alone.")),
                  given -> given.build("order", orders()).get(0),
                  Papers.NONE,
                  "An arm of a bandit that starts with an estimate, which its rewards then correct.")));

  private BanditOrders() {}

  static List<Entry<Function<Search, VariableOrder>>> entries() {
    Parameter per =
        Parameter.nested("per", "restart", () -> MOMENTS, "When to choose: restart or node.")
            .fixed();
    return List.of(
        Entry.of(
                ROTATE,
                List.of(
                    Parameter.repeated("orders", BanditOrders::orders, "The orders, in turn."),
                    per),
                BanditOrders::rotation,
                Papers.NONE,
                "The next order at each restart or node. All keep learning while one plays.")
            .withoutScores("it takes turns among orders whose scores have different scales"),
        Entry.of(
                BANDIT,
                List.of(
                    Parameter.repeated(
                        "arms",
                        BanditOrders::arms,
                        "The orders to choose among, each bare or within arm(...)."),
                    Parameter.nested(
                        "policy", "ucb1", () -> BanditPolicies.CATALOGUE, "How to choose."),
                    per),
                BanditOrders::bandit,
                Papers.NONE,
                "Learns which order to play, at each restart or node. All keep learning while one plays.",
                UNDRAWN)
            .withoutScores("it chooses among orders whose scores have different scales")
            .learningWhen(given -> !given.build("per", MOMENTS).get(0)));
  }

  private static Catalogue<Function<Search, VariableOrder>> orders() {
    return VariableOrders.CATALOGUE;
  }

  private static Catalogue<Function<Search, VariableOrder>> arms() {
    return new Catalogue<>(
            orders().noun(),
            Stream.concat(orders().ownEntries().stream(), INFORMED_ARM.entries().stream()).toList())
        .extendedBy(CustomNames::variableOrders);
  }

  private static Function<Search, VariableOrder> rotation(Arguments given) {
    List<Function<Search, VariableOrder>> orders = given.build("orders", orders());
    boolean perNode = given.build("per", MOMENTS).get(0);
    return search -> new Rotation(search, attach(orders, search), perNode);
  }

  private static Function<Search, VariableOrder> bandit(Arguments given) {
    List<Function<Search, VariableOrder>> arms = given.build("arms", arms());
    List<Prior> priors = given.terms("arms").stream().map(BanditOrders::prior).toList();
    Policy.Factory factory = given.build("policy", BanditPolicies.CATALOGUE).get(0);
    boolean perNode = given.build("per", MOMENTS).get(0);
    if (perNode && given.terms("policy").get(0).name().equals(BanditPolicies.TOURNAMENT)) {
      throw new InputException(
          "tournament has no meaning here: its rounds are runs between restarts, so leave out per=node.");
    }
    return search -> {
      Policy policy = factory.start(priors, search.random());
      return perNode
          ? new NodeBandit(search, attach(arms, search), policy)
          : new RestartBandit(search, attach(arms, search), policy);
    };
  }

  private static Prior prior(Term arm) {
    if (!arm.name().equals(ARM)) {
      return Prior.NONE;
    }
    Arguments given = new Arguments(INFORMED_ARM.entries().get(0), arm);
    return new Prior(given.real("estimate"), given.real("weight"));
  }

  private static List<VariableOrder> attach(
      List<Function<Search, VariableOrder>> orders, Search search) {
    return orders.stream().map(order -> order.apply(search)).toList();
  }
}
