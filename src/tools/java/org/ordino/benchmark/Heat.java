package org.ordino.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Every solver's attempt at one instance, Ordino's first. */
record Heat(Sample sample, List<Attempt> attempts) {
  Attempt ours() {
    return attempts.get(0);
  }

  boolean disagrees() {
    return attempts.stream()
        .anyMatch(
            one ->
                attempts.stream()
                    .anyMatch(other -> one.claim().refutes(other.claim(), sample.maximises())));
  }

  static Map<String, List<Heat>> byFamily(List<Heat> heats) {
    return heats.stream()
        .collect(
            Collectors.groupingBy(
                heat -> heat.sample.family(), LinkedHashMap::new, Collectors.toList()));
  }
}
