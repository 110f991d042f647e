package org.ordino.heuristic.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.descriptor.Measure;
import org.ordino.heuristic.descriptor.VariableDescriptor;
import org.ordino.search.Search;

/** The least weighted sum of descriptors. Those whose weight is zero are not computed. */
public final class LinearOrder extends MeasuredOrder {
  public LinearOrder(Search search, Map<? extends VariableDescriptor, Double> weights) {
    super(search, weightedSum(search, weights));
  }

  private static Measure weightedSum(
      Search search, Map<? extends VariableDescriptor, Double> weights) {
    // In a fixed order, so that rounding does not depend on how a model lists its weights.
    List<VariableDescriptor> used = new ArrayList<>();
    weights.forEach(
        (descriptor, weight) -> {
          if (weight != 0) {
            used.add(descriptor);
          }
        });
    used.sort(LinearOrder::ownFirst);
    Measure[] measures =
        used.stream().map(descriptor -> descriptor.measure(search)).toArray(Measure[]::new);
    double[] factors =
        used.stream().mapToDouble(descriptor -> weights.getOrDefault(descriptor, 0.0)).toArray();
    double[] terms = new double[search.graph().variableCount()];
    return (unfixed, sums) -> {
      for (int k = 0; k < unfixed.count(); k++) {
        sums[unfixed.get(k)] = 0;
      }
      for (int i = 0; i < measures.length; i++) {
        measures[i].compute(unfixed, terms);
        for (int k = 0; k < unfixed.count(); k++) {
          sums[unfixed.get(k)] += factors[i] * terms[unfixed.get(k)];
        }
      }
      search.meter().charge((1 + measures.length) * (10 + 2L * unfixed.count()));
    };
  }

  private static int ownFirst(VariableDescriptor a, VariableDescriptor b) {
    int places = Integer.compare(place(a), place(b));
    return places != 0 ? places : a.key().compareTo(b.key());
  }

  private static int place(VariableDescriptor descriptor) {
    return descriptor instanceof Descriptor own
        ? List.of(Descriptor.values()).indexOf(own)
        : Integer.MAX_VALUE;
  }

  @Override
  public boolean prefersLeast() {
    return true;
  }
}
