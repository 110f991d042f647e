package org.ordino.strategy.parts;

import java.util.List;
import org.ordino.heuristic.bandit.Erwa;
import org.ordino.heuristic.bandit.Exp3;
import org.ordino.heuristic.bandit.Moss;
import org.ordino.heuristic.bandit.Policy;
import org.ordino.heuristic.bandit.Thompson;
import org.ordino.heuristic.bandit.Tournament;
import org.ordino.heuristic.bandit.Ucb1;
import org.ordino.strategy.catalogue.Catalogue;
import org.ordino.strategy.catalogue.Entry;
import org.ordino.strategy.catalogue.Parameter;

/** The names of the ways in which a bandit chooses. */
public final class BanditPolicies {
  public static final String TOURNAMENT = "tournament";

  public static final Catalogue<Policy.Factory> CATALOGUE =
      new Catalogue<>(
          "bandit policy", List.of(erwa(), ucb1(), thompson(), moss(), exp3(), tournament()));

  private BanditPolicies() {}

  private static Entry<Policy.Factory> erwa() {
    return Entry.of(
        "erwa",
        List.of(
            Parameter.real("alpha", 0.4, 0.001, 1, "The share of each reward in the average."),
            Parameter.real("epsilon", 0.1, 0, 1, "The chance of playing a random arm.")),
        given ->
            (priors, random) ->
                new Erwa(priors, random, given.real("alpha"), given.real("epsilon")),
        Papers.NONE,
        "Greatest exponential recency weighted average of the rewards, or now and then a random arm.");
  }

  private static Entry<Policy.Factory> ucb1() {
    return Entry.of(
        "ucb1",
        List.of(exploration(2)),
        given -> (priors, random) -> new Ucb1(priors, given.real("exploration")),
        Papers.NONE,
        "Greatest mean + sqrt(exploration * ln(t) / n), for an arm with n of the t plays so far.");
  }

  private static Entry<Policy.Factory> thompson() {
    return Entry.of(
        "thompson",
        List.of(
            Parameter.real(
                "evidence", 1, 0.001, 1e6, "How many plays each counts as; more explores less.")),
        given -> (priors, random) -> new Thompson(priors, random, given.real("evidence")),
        Papers.NONE,
        "Greatest draw from Beta(1 + s, 1 + n - s), for an arm that earned s in n plays.");
  }

  private static Entry<Policy.Factory> moss() {
    return Entry.of(
        "moss",
        List.of(exploration(1)),
        given -> (priors, random) -> new Moss(priors, given.real("exploration")),
        Papers.NONE,
        "Greatest mean + sqrt(exploration * max(0, ln(t / Kn)) / n), among K arms.");
  }

  private static Entry<Policy.Factory> exp3() {
    return Entry.of(
        "exp3",
        List.of(
            Parameter.real("gamma", 0.1, 0.001, 1, "The share of plays that is spread evenly.")),
        given -> (priors, random) -> new Exp3(priors, random, given.real("gamma")),
        Papers.NONE,
        "Draws an arm by weight; a reward r at probability p multiplies the weight by exp(gamma * r / Kp).");
  }

  private static Entry<Policy.Factory> tournament() {
    Policy.Factory factory = (priors, random) -> new Tournament(priors);
    return Entry.of(
            TOURNAMENT,
            factory,
            Papers.NONE,
            "A knock-out over the Luby sequence: the shortest runs go to the arms in turn, and each longer run to the better of the two half as long before it.")
        .refusedWhen(
            strategy -> !strategy.part("restarts").name().equals("luby"),
            "its rounds are the runs of the Luby sequence, so add '; restarts=luby'");
  }

  private static Parameter exploration(double fallback) {
    return Parameter.real("exploration", fallback, 0, 1000, "The weight of doubt; 0 is greedy.");
  }
}
