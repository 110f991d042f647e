package org.ordino.search;

/** What a search established. */
public enum Status {
  /** A solution has been found. If there is an objective, a better one may exist. */
  SATISFIABLE,
  /** There is no solution. */
  UNSATISFIABLE,
  /** A solution has been found, and there is none better. */
  OPTIMUM,
  /** A limit stopped the search before it had a solution or a proof. */
  UNKNOWN;

  /** The XCSP3 competition's spelling. */
  public String label() {
    return this == OPTIMUM ? "OPTIMUM FOUND" : name();
  }
}
