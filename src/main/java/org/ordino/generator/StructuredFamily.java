package org.ordino.generator;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordino.problem.Problem;

/** A structured model with a range for each of its sizes. */
record StructuredFamily(StructuredModel model, Map<String, Range> ranges) implements Family {
  static StructuredFamily parse(StructuredModel model, Map<String, String> given) {
    Parameters.requireKnown(model.label(), model.parameters(), given.keySet());
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (StructuredModel.Size size : model.sizes()) {
      String text = given.getOrDefault(size.name(), Integer.toString(size.usual()));
      ranges.put(
          size.name(), Parameters.within(size.name(), text, true, size.least(), size.greatest()));
    }
    return new StructuredFamily(model, ranges);
  }

  @Override
  public String label() {
    return model.label();
  }

  @Override
  public Map<String, String> spellings() {
    Map<String, String> spellings = new LinkedHashMap<>();
    ranges.forEach((name, range) -> spellings.put(name, range.toString()));
    return spellings;
  }

  @Override
  public Problem instance(Dice dice) {
    List<BigDecimal> sizes = List.copyOf(sizes(dice).values());
    return model.maker().draw(sizes.get(0).intValueExact(), sizes.get(1).intValueExact(), dice);
  }

  @Override
  public Map<String, BigDecimal> sizes(Dice dice) {
    Map<String, BigDecimal> sizes = new LinkedHashMap<>();
    ranges.forEach((name, range) -> sizes.put(name, range.draw(dice)));
    return sizes;
  }
}
