package org.ordino.strategy.syntax;

/** The words, besides names in the catalogue, that a strategy line may start with. */
public final class Keywords {
  public static final String DEFAULT = "default";
  public static final String IF = "if";

  private Keywords() {}
}
