package org.ordino.strategy.parts;

/** The papers that catalogue entries cite. */
final class Papers {
  static final String NONE = "";
  static final String BALAFOUTIS = "Balafoutis 2011";
  static final String HABET_TERRIOUX = "Habet and Terrioux 2019";
  static final String ORTIZ_BAYLISS = "Ortiz-Bayliss et al. 2013";

  private Papers() {}
}
