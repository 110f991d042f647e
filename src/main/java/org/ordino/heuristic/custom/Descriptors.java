package org.ordino.heuristic.custom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ordino.heuristic.descriptor.Descriptor;
import org.ordino.heuristic.descriptor.VariableDescriptor;

/** Every variable descriptor that a strategy can name. */
public final class Descriptors {
  private Descriptors() {}

  /** Ordino's own, then those of extensions. */
  public static List<VariableDescriptor> all() {
    List<VariableDescriptor> all = new ArrayList<>(List.of(Descriptor.values()));
    all.addAll(ExtensionDescriptor.all());
    return all;
  }

  /** Looks for extensions only if the name is not one of Ordino's own. */
  public static Optional<VariableDescriptor> named(String key) {
    for (Descriptor descriptor : Descriptor.values()) {
      if (descriptor.key().equals(key)) {
        return Optional.of(descriptor);
      }
    }
    return ExtensionDescriptor.all().stream().filter(each -> each.key().equals(key)).findFirst();
  }
}
