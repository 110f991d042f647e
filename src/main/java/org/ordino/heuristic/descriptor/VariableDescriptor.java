package org.ordino.heuristic.descriptor;

import java.util.Set;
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
}
