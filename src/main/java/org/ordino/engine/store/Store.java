package org.ordino.engine.store;

/** Everything that a propagator reads or writes during one search. */
public final class Store {
  private final Blame blame = new Blame();
  private final Cells cells = new Cells();
  private final Domains domains;
  private final Meter meter;
  private final boolean countsChecks;

  public Store(Layout layout, Meter meter, boolean countsChecks) {
    this.domains = new Domains(layout, blame);
    this.meter = meter;
    this.countsChecks = countsChecks;
  }

  public Domains domains() {
    return domains;
  }

  /** For whatever else must be undone on backtracking. */
  public Cells cells() {
    return cells;
  }

  public Blame blame() {
    return blame;
  }

  public Meter meter() {
    return meter;
  }

  /** Whether the search wants plain revisions that count their consistency checks. */
  public boolean countsChecks() {
    return countsChecks;
  }

  public void pushLevel() {
    domains.pushLevel();
    cells.pushLevel();
  }

  public void popLevel() {
    domains.popLevel();
    cells.popLevel();
  }
}
