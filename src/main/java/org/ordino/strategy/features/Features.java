package org.ordino.strategy.features;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ordino.engine.ConstraintGraph;
import org.ordino.engine.Network;
import org.ordino.problem.AllDifferent;
import org.ordino.problem.Clause;
import org.ordino.problem.Constraint;
import org.ordino.problem.Domain;
import org.ordino.problem.Intension;
import org.ordino.problem.Problem;
import org.ordino.problem.Sum;
import org.ordino.problem.Table;
import org.ordino.problem.Variable;

/** Every {@link Feature} of one instance. Internal: not part of the Java API. */
public final class Features implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLED_CONSTRAINTS = 256;
  private static final int SAMPLES_EACH = 16;
  private static final Map<Class<?>, Feature> KINDS =
      Map.of(
          Table.class, Feature.TABLE_SHARE,
          Intension.class, Feature.INTENSION_SHARE,
          AllDifferent.class, Feature.ALL_DIFFERENT_SHARE,
          Sum.class, Feature.SUM_SHARE,
          Clause.class, Feature.CLAUSE_SHARE);

  private final Map<Feature, Double> values = new EnumMap<>(Feature.class);

  private Features(Network network) {
    Problem problem = network.problem();
    measureDomains(problem.variables());
    measureKinds(problem.constraints());
    measureDegrees(network.graph());
    measureScopes(network.graph());
    set(Feature.CONSTRAINTS_PER_VARIABLE, ratio(get(Feature.CONSTRAINTS), get(Feature.VARIABLES)));
    set(Feature.TIGHTNESS, tightness(problem));
    set(Feature.OPTIMISES, problem.objective().isPresent() ? 1 : 0);
    set(Feature.TABLE_VARIETY, TableVariety.of(network).share());
  }

  /** Measured once for each network. Like compiling, that counts as no search's work. */
  public static Features of(Network network) {
    return network.shared(Features.class, Features::new);
  }

  /** One feature. The default asks for two, and should not wait for the rest. */
  public static double one(Feature feature, Network network) {
    return switch (feature) {
      case TABLE_VARIETY -> network.shared(TableVariety.class, TableVariety::of).share();
      case OPTIMISES -> network.problem().objective().isPresent() ? 1 : 0;
      default -> of(network).get(feature);
    };
  }

  /** Finite, and never negative. */
  public double get(Feature feature) {
    return values.getOrDefault(feature, 0.0);
  }

  private void measureDomains(List<Variable> variables) {
    double total = 0;
    double space = 0;
    long largest = 0;
    int fixed = 0;
    int twoValued = 0;
    for (Variable variable : variables) {
      long size = variable.domain().size();
      total += (double) size;
      space += log2(size);
      largest = Math.max(largest, size);
      fixed += size == 1 ? 1 : 0;
      twoValued += size == 2 ? 1 : 0;
    }
    set(Feature.VARIABLES, variables.size());
    set(Feature.LOG_VARIABLES, log2(variables.size()));
    set(Feature.MEAN_DOMAIN, ratio(total, variables.size()));
    set(Feature.MAX_DOMAIN, (double) largest);
    set(Feature.LOG_SPACE, space);
    set(Feature.FIXED_SHARE, ratio(fixed, variables.size()));
    set(Feature.BOOLEAN_SHARE, ratio(twoValued, variables.size()));
  }

  private void measureKinds(List<Constraint> constraints) {
    Map<Feature, Integer> counts = new EnumMap<>(Feature.class);
    for (Constraint constraint : constraints) {
      counts.merge(KINDS.getOrDefault(constraint.getClass(), Feature.OTHER_SHARE), 1, Integer::sum);
    }
    counts.forEach((kind, count) -> set(kind, ratio(count, constraints.size())));
    set(Feature.CONSTRAINTS, constraints.size());
    set(Feature.LOG_CONSTRAINTS, log2(constraints.size()));
  }

  private void measureDegrees(ConstraintGraph graph) {
    double total = 0;
    double squares = 0;
    int largest = 0;
    for (int x = 0; x < graph.variableCount(); x++) {
      int degree = graph.constraintsOf(x).length;
      total += degree;
      squares += (double) degree * degree;
      largest = Math.max(largest, degree);
    }
    double mean = ratio(total, graph.variableCount());
    double variance = Math.max(0, ratio(squares, graph.variableCount()) - mean * mean);
    set(Feature.MEAN_DEGREE, mean);
    set(Feature.MAX_DEGREE, largest);
    set(Feature.DEGREE_SPREAD, ratio(Math.sqrt(variance), mean));
  }

  private void measureScopes(ConstraintGraph graph) {
    double total = 0;
    double pairs = 0;
    int largest = 0;
    int links = 0;
    int binary = 0;
    for (int c = 0; c < graph.constraintCount(); c++) {
      int arity = graph.scope(c).length;
      if (arity > 1) {
        links++;
        total += arity;
        pairs += arity * (arity - 1.0);
        largest = Math.max(largest, arity);
        binary += arity == 2 ? 1 : 0;
      }
    }
    double variables = graph.variableCount();
    set(Feature.MEAN_ARITY, ratio(total, links));
    set(Feature.MAX_ARITY, largest);
    set(Feature.BINARY_SHARE, ratio(binary, links));
    set(Feature.DENSITY, Math.min(1, ratio(pairs, variables * (variables - 1))));
  }

  /** By {@link Random}, whose numbers the Java specification fixes. */
  private static double tightness(Problem problem) {
    List<Constraint> constraints = problem.constraints();
    int count = Math.min(SAMPLED_CONSTRAINTS, constraints.size());
    long[] assignment = new long[problem.variables().size()];
    Random random = new Random(0);
    int violations = 0;
    for (int i = 0; i < count; i++) {
      Constraint constraint =
          constraints.get(count == constraints.size() ? i : random.nextInt(constraints.size()));
      int[] scope = constraint.scope();
      for (int sample = 0; sample < SAMPLES_EACH; sample++) {
        boolean holds =
            draw(problem, scope, assignment, random) && constraint.isSatisfiedBy(assignment);
        violations += holds ? 0 : 1;
      }
    }
    return ratio(violations, count * SAMPLES_EACH);
  }

  /** False if a domain is empty. */
  private static boolean draw(Problem problem, int[] scope, long[] assignment, Random random) {
    for (int x : scope) {
      Domain domain = problem.variables().get(x).domain();
      if (domain.isEmpty()) {
        return false;
      }
      assignment[x] = domain.valueAt((long) (random.nextDouble() * (double) domain.size()));
    }
    return true;
  }

  private void set(Feature feature, double value) {
    values.put(feature, value);
  }

  private static double ratio(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }

  private static double log2(long count) {
    return count < 2 ? 0 : StrictMath.log((double) count) / StrictMath.log(2);
  }
}
