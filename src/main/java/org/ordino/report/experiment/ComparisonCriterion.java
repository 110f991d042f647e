package org.ordino.report.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordino.io.Spelling;
import org.ordino.problem.InputException;

/** What a comparison's conclusion judges strategies by: the values of {@code --measure}. */
public enum ComparisonCriterion {
  SECONDS,
  NODES,
  WORK,
  CHECKS,
  QUALITY;

  public static ComparisonCriterion named(String name) {
    int index = labels().indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException("unknown measure '" + name + "'. " + Spelling.hint(name, labels()));
    }
    return values()[index];
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
  }
}
