package org.ordino.strategy.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordino.heuristic.bandit.Policy;
import org.ordino.heuristic.bandit.Prior;
import org.ordino.problem.InputException;
import org.ordino.strategy.Strategy;
import org.ordino.strategy.parts.BanditOrders;
import org.ordino.strategy.parts.BanditPolicies;
import org.ordino.strategy.parts.Part;
import org.ordino.strategy.syntax.Term;
import org.ordino.strategy.syntax.TermParser;

/**
 * Strategies that differ in their variable order alone, so that one bandit can play them all, and
 * the policy that chooses among them. Internal: not part of the Java API.
 */
public final class Arms {
  private static final String RESTARTS = "restarts";

  private final List<Term> orders;
  private final Map<String, Term> parts;
  private final Term policy;

  private Arms(List<Term> orders, Map<String, Term> parts, Term policy) {
    this.orders = orders;
    this.parts = parts;
    this.policy = policy;
  }

  /**
   * A part that any of the strategies sets holds for all. If none restarts, all are given restarts,
   * at which the bandit chooses.
   *
   * @throws InputException if they cannot be the arms of one bandit with this policy
   */
  public static Arms of(List<Strategy> strategies, String policyText) {
    if (strategies.stream().anyMatch(Strategy::isTree)) {
      throw new InputException(
          "a tree of whole strategies cannot be an arm: arms share one search and may differ only in their variable order. Give the orders of its leaves.");
    }
    Term policy = BanditPolicies.CATALOGUE.canonical(TermParser.parse(policyText));
    Map<String, Term> parts = sharedParts(strategies);
    boolean knockOut = policy.name().equals(BanditPolicies.TOURNAMENT);
    parts.putIfAbsent(RESTARTS, Term.of(knockOut ? "luby" : "geometric"));
    List<Term> orders = strategies.stream().map(strategy -> strategy.term(Strategy.ORDER)).toList();
    for (Term order : orders) {
      if (Collections.frequency(orders, order) > 1) {
        throw new InputException("two arms have the order " + order + ". Give each order once.");
      }
    }
    if (orders.size() < 2) {
      throw new InputException("a bandit needs two or more arms. Give --arm once for each.");
    }
    Arms arms = new Arms(orders, parts, policy);
    // What the catalogue refuses must be refused before any training.
    arms.strategies();
    arms.bandit(Collections.nCopies(orders.size(), new Prior(0, 1)), orders.size());
    return arms;
  }

  private static Map<String, Term> sharedParts(List<Strategy> strategies) {
    Map<String, Term> parts = new HashMap<>();
    for (Part<?> part : Part.ALL) {
      List<Term> set =
          strategies.stream()
              .map(strategy -> strategy.term(part.key()))
              .filter(value -> !value.equals(part.plain()))
              .distinct()
              .toList();
      if (set.size() > 1) {
        throw new InputException(
            "the arms differ in '%s' (%s and %s), but they share one search and may differ only in their variable order."
                .formatted(part.key(), set.get(0), set.get(1)));
      }
      set.forEach(value -> parts.put(part.key(), value));
    }
    return parts;
  }

  /** Each arm alone. */
  public List<Strategy> strategies() {
    return orders.stream().map(order -> Strategy.of(order, parts)).toList();
  }

  public String name(int arm) {
    return orders.get(arm).toString();
  }

  public String policyName() {
    return policy.toString();
  }

  public Policy.Factory policy() {
    return BanditPolicies.CATALOGUE.build(policy);
  }

  public Strategy rotation() {
    return Strategy.of(new Term(BanditOrders.ROTATE, orders, Map.of()), parts);
  }

  /** The bandit over the arms of greatest estimate, best first. Each arm has a prior, in order. */
  public Strategy bandit(List<Prior> priors, int count) {
    List<Integer> best =
        IntStream.range(0, orders.size())
            .boxed()
            .sorted(Comparator.comparingDouble(arm -> -priors.get(arm).estimate()))
            .limit(count)
            .toList();
    List<Term> informed = new ArrayList<>();
    for (int arm : best) {
      Prior prior = priors.get(arm);
      Map<String, Term> named =
          Map.of("estimate", Term.of(prior.estimate()), "weight", Term.of(prior.weight()));
      informed.add(new Term(BanditOrders.ARM, List.of(orders.get(arm)), named));
    }
    return Strategy.of(new Term(BanditOrders.BANDIT, informed, Map.of("policy", policy)), parts);
  }
}
