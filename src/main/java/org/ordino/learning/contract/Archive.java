package org.ordino.learning.contract;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest few distinct things, the newest first. */
public final class Archive<T> {
  private final Deque<T> things = new ArrayDeque<>();
  private final int most;

  public Archive(int most) {
    this.most = most;
  }

  public void add(T thing) {
    things.remove(thing);
    things.addFirst(thing);
    if (things.size() > most) {
      things.removeLast();
    }
  }

  public List<T> list() {
    return List.copyOf(things);
  }
}
