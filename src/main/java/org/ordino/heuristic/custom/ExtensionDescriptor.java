package org.ordino.heuristic.custom;

import java.util.List;
import java.util.Set;
import org.ordino.extension.CustomDescriptor;
import org.ordino.extension.VariableScore;
import org.ordino.heuristic.descriptor.Measure;
import org.ordino.heuristic.descriptor.Trait;
import org.ordino.heuristic.descriptor.VariableDescriptor;
import org.ordino.search.Search;

/** A user's descriptor. */
record ExtensionDescriptor(Loaded<CustomDescriptor> loaded) implements VariableDescriptor {
  /** So that no weighted sum overflows. */
  private static final double LARGEST = 1e100;

  static List<VariableDescriptor> all() {
    return Extensions.of(CustomDescriptor.class).stream()
        .<VariableDescriptor>map(ExtensionDescriptor::new)
        .toList();
  }

  @Override
  public String key() {
    return loaded.name();
  }

  @Override
  public String summary() {
    return (loaded.summary() + " [extension]").strip();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.LEARNS);
  }

  @Override
  public Measure measure(Search search) {
    MeteredView view = new MeteredView(loaded, search);
    VariableScore scores = view.started(() -> loaded.extension().start(view));
    return (unfixed, values) -> {
      for (int k = 0; k < unfixed.count(); k++) {
        int x = unfixed.get(k);
        values[x] = view.score(scores, x);
        if (Math.abs(values[x]) > LARGEST) {
          throw loaded.error(
              "gave "
                  + values[x]
                  + " for "
                  + view.name(x)
                  + ". A descriptor must lie within 1e100 of 0: look for a division by 0 or the log of 0.");
        }
      }
    };
  }
}
