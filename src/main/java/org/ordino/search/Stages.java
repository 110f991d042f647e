package org.ordino.search;

import java.util.List;

/** The stages of one search. Whatever they leave unfixed goes to the strategy's own orders. */
@FunctionalInterface
public interface Stages {
  Stages NONE = List::of;

  /** Those in force now, first to last. They may change from one node to the next. */
  List<Stage> current();

  /** The decision variables that the instance names, if it names any. */
  static Stages annotated(Search search) {
    List<Integer> decision = search.engine().network().problem().decision();
    if (decision.isEmpty()) {
      return NONE;
    }
    int[] members = decision.stream().mapToInt(Integer::intValue).toArray();
    List<Stage> only = List.of(new Stage(search, members, null, null));
    return () -> only;
  }
}
