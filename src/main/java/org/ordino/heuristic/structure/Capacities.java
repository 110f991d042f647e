package org.ordino.heuristic.structure;

import java.util.Arrays;
import java.util.List;
import org.ordino.engine.Network;
import org.ordino.engine.store.Domains;
import org.ordino.engine.store.Meter;
import org.ordino.problem.Domain;
import org.ordino.problem.Problem;

/**
 * The sums that limit how much each variable can take, and those that demand some of it. A capacity
 * is an upper limit on a sum, and a demand is a lower limit on a sum of positive terms.
 */
public final class Capacities {
  private static final int NONE = -1;

  private final List<Inequality> rows;
  private final double[] rates;
  private final double[] shares;
  private final int[] tightest;
  private final int[] demands;

  private Capacities(Network network) {
    Problem problem = network.problem();
    rows =
        Inequality.of(problem).stream()
            .filter(row -> row.length() > 1 && !row.isDifference())
            .toList();
    rates = new double[problem.variables().size()];
    shares = new double[rates.length];
    tightest = new int[rates.length];
    demands = new int[rates.length];
    Arrays.fill(rates, 1);
    Arrays.fill(tightest, NONE);
    Arrays.fill(demands, NONE);
    for (int r = 0; r < rows.size(); r++) {
      if (Arrays.stream(rows.get(r).coefficients()).allMatch(coefficient -> coefficient < 0)) {
        addDemand(r);
      } else {
        addCapacity(r, network);
      }
    }
  }

  public static Capacities of(Network network) {
    return network.shared(Capacities.class, Capacities::new);
  }

  /** Of several, the one over most variables counts. */
  private void addDemand(int r) {
    for (int x : rows.get(r).variables()) {
      if (demands[x] == NONE || rows.get(demands[x]).length() < rows.get(r).length()) {
        demands[x] = r;
      }
    }
  }

  private void addCapacity(int r, Network network) {
    Inequality row = rows.get(r);
    double room = row.bound();
    double wanted = 0;
    for (int i = 0; i < row.length(); i++) {
      Domain domain = network.indexing(row.variables()[i]).domain();
      double coefficient = row.coefficients()[i];
      room -= coefficient * (double) (coefficient > 0 ? domain.min() : domain.max());
      wanted += Math.max(0, coefficient) * (double) (domain.max() - domain.min());
    }
    for (int i = 0; room > 0 && i < row.length(); i++) {
      int x = row.variables()[i];
      if (row.coefficients()[i] > 0 && room < rates[x] * wanted) {
        rates[x] = room / wanted;
        shares[x] = row.coefficients()[i] / room;
        tightest[x] = r;
      }
    }
  }

  public boolean limits(int x) {
    return tightest[x] != NONE;
  }

  /** The share of its tightest capacity that one more unit of x takes. */
  public double share(int x) {
    return shares[x];
  }

  /** How many sums there are, and so one more than any number that the next two give. */
  public int count() {
    return rows.size();
  }

  /** The number of the tightest capacity on x, or -1. */
  public int capacityOf(int x) {
    return tightest[x];
  }

  /** The number of the demand on x, or -1. */
  public int demandOf(int x) {
    return demands[x];
  }

  /** What a demand still needs, over what the capacities let its unfixed variables supply. */
  public double pressure(int demand, Domains domains, Meter meter) {
    Inequality row = rows.get(demand);
    double needed = -row.bound();
    double supply = 0;
    for (int i = 0; i < row.length(); i++) {
      int x = row.variables()[i];
      long min = domains.min(x);
      needed += row.coefficients()[i] * (double) min;
      supply -= row.coefficients()[i] * (double) (domains.max(x) - min) * rates[x];
    }
    meter.charge(5L * row.length());
    return needed <= 0 || supply <= 0 ? 0 : Math.min(2, needed / supply);
  }

  /** The room that a capacity has left, over what its variables could still take; at most 1. */
  public double slack(int capacity, Domains domains, Meter meter) {
    Inequality row = rows.get(capacity);
    double room = row.bound();
    double wanted = 0;
    for (int i = 0; i < row.length(); i++) {
      long min = domains.min(row.variables()[i]);
      long max = domains.max(row.variables()[i]);
      double coefficient = row.coefficients()[i];
      room -= coefficient * (double) (coefficient > 0 ? min : max);
      wanted += Math.abs(coefficient) * (double) (max - min);
    }
    meter.charge(5L * row.length());
    return room >= wanted ? 1 : Math.max(0, room) / Math.max(1, wanted);
  }
}
