package org.ordino.search;

import java.util.List;
import java.util.stream.Stream;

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

  default Stages then(Stages later) {
    if (this == NONE || later == NONE) {
      return this == NONE ? later : this;
    }
    return new Stages() {
      private List<Stage> first = List.of();
      private List<Stage> second = List.of();
      private List<Stage> both = List.of();

      @Override
      public List<Stage> current() {
        List<Stage> head = Stages.this.current();
        List<Stage> tail = later.current();
        if (!head.equals(first) || !tail.equals(second)) {
          first = head;
          second = tail;
          both = Stream.concat(head.stream(), tail.stream()).toList();
        }
        return both;
      }
    };
  }
}
