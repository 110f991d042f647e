package org.ordino.report.experiment;

import java.util.Map;
import java.util.Optional;

/**
 * How finished runs are judged. It changes no run, so a resumed comparison may choose afresh.
 *
 * @param criterion empty to let the runs decide
 * @param bestKnown by instance name; empty if no file of best known costs was given
 */
public record Judging(
    Optional<ComparisonCriterion> criterion, Optional<Map<String, BestKnown.Entry>> bestKnown) {
  public static final Judging DEFAULT = new Judging(Optional.empty(), Optional.empty());
}
