package org.ordino.report.experiment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ordino.io.Numbers;
import org.ordino.report.page.Figures;
import org.ordino.search.Limits;

/** What each run of a comparison is allowed. It ends at the first limit that it meets. */
public record RunLimits(Optional<Duration> timeout, OptionalLong work, OptionalLong nodes) {
  public static final RunLimits NONE = of(Optional.empty());

  public static RunLimits of(Optional<Duration> timeout) {
    return new RunLimits(timeout, OptionalLong.empty(), OptionalLong.empty());
  }

  Limits counts() {
    return Limits.NONE
        .withWork(work.orElse(Long.MAX_VALUE))
        .withNodes(nodes.orElse(Long.MAX_VALUE));
  }

  /** The timeout as a number of seconds. */
  Optional<String> secondsText() {
    return timeout.map(time -> Numbers.text(Numbers.decimal(Figures.seconds(time))));
  }

  /** Such as "a timeout of 1 s and a limit of 500 nodes". */
  public String inWords() {
    List<String> parts = new ArrayList<>();
    secondsText().ifPresent(seconds -> parts.add("a timeout of " + seconds + " s"));
    work.ifPresent(limit -> parts.add("a work limit of " + Figures.count((double) limit)));
    nodes.ifPresent(limit -> parts.add("a limit of " + Figures.many(limit, "node")));
    return parts.isEmpty() ? "no timeout" : String.join(" and ", parts);
  }
}
