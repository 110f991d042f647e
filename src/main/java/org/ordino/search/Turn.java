package org.ordino.search;

/** What the search does at a dead end. Where parts disagree, the later in this list wins. */
public enum Turn {
  REFUTE,
  RESTART,
  STOP
}
