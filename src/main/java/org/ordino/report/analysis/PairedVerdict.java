package org.ordino.report.analysis;

/** How a strategy stands to the baseline, as far as the statistics show. */
enum PairedVerdict {
  BETTER,
  WORSE,
  OPEN;

  /**
   * The ranks speak of the typical instance, and the other evidence of the total: both must agree.
   */
  static PairedVerdict of(PairedTests tests, boolean totalIsLess, boolean totalIsMore) {
    double lean = tests.ranks().positive() - tests.ranks().negative();
    if (tests.ranksP() < PairedTests.LEVEL && lean < 0 && totalIsLess) {
      return BETTER;
    }
    return tests.ranksP() < PairedTests.LEVEL && lean > 0 && totalIsMore ? WORSE : OPEN;
  }

  String choose(String better, String worse, String open) {
    return this == BETTER ? better : this == WORSE ? worse : open;
  }
}
