package org.ordino.heuristic.descriptor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ordino.heuristic.custom.ExtensionDescriptor;
import org.ordino.search.Search;

/** A named number about each unfixed variable: a {@link Descriptor}, or a user's own. */
public interface VariableDescriptor {
  /** Its name in strategies and model files. */
  String key();

  String summary();

  /** What tells learners whether to draw it. */
  default Set<Trait> traits() {
    return Set.of();
  }

  Measure measure(Search search);

  /** Ordino's own, then those of extensions. */
  static List<VariableDescriptor> all() {
    List<VariableDescriptor> all = new ArrayList<>(List.of(Descriptor.values()));
    all.addAll(ExtensionDescriptor.all());
    return all;
  }

  /** Looks for extensions only if the name is not one of Ordino's own. */
  static Optional<VariableDescriptor> named(String key) {
    for (Descriptor descriptor : Descriptor.values()) {
      if (descriptor.key().equals(key)) {
        return Optional.of(descriptor);
      }
    }
    return ExtensionDescriptor.all().stream().filter(each -> each.key().equals(key)).findFirst();
  }
}
