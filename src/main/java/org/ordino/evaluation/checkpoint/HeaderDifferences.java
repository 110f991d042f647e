package org.ordino.evaluation.checkpoint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordino.evaluation.checkpoint.Header.Named;
import org.ordino.io.Json;

/** How the run that is asked for differs from the one that a checkpoint belongs to. */
record HeaderDifferences(Header then, Header now, boolean timed) {
  List<String> inWords() {
    List<String> differences = new ArrayList<>();
    Set<String> keys = new LinkedHashSet<>(then.settings().members().keySet());
    keys.addAll(now.settings().members().keySet());
    for (String key : keys) {
      if (differs(key)) {
        differences.add(
            "%s was %s and is now %s".formatted(key, setting(then, key), setting(now, key)));
      }
    }
    if (!fingerprints(then).equals(fingerprints(now))) {
      differences.add("the instances differ (" + otherInstances() + ")");
    }
    return differences;
  }

  /** Such a training takes this release's way of splitting its files, and of deriving settings. */
  private boolean beginsAgain() {
    return !timed && !then.isCurrent();
  }

  private boolean differs(String key) {
    Optional<Json> before = then.settings().find(key);
    Optional<Json> after = now.settings().find(key);
    if (before.isEmpty() || after.isEmpty()) {
      // Releases add and drop settings. One that the user never gave is no difference of theirs.
      return !(before.isEmpty() ? now : then).defaulted().contains(key);
    }
    if (beginsAgain() && then.defaulted().contains(key) && now.defaulted().contains(key)) {
      return false;
    }
    return !setting(then, key).equals(setting(now, key))
        && !(Header.isLines(before.get())
            && Header.isLines(after.get())
            && respelled(before.get()).equals(respelled(after.get())));
  }

  private static List<String> respelled(Json lines) {
    return Header.lines(lines).stream()
        .map(line -> Header.parsed(line).map(Object::toString).orElse(line))
        .toList();
  }

  private static String setting(Header header, String key) {
    return header.settings().find(key).map(Json::oneLine).orElse("not set");
  }

  private List<String> fingerprints(Header header) {
    Stream<String> inOrder = header.instances().stream().map(Named::fingerprint);
    return (beginsAgain() ? inOrder.sorted() : inOrder).toList();
  }

  private String otherInstances() {
    Optional<String> added = firstNotIn(then, now);
    if (added.isPresent()) {
      Set<String> names = then.instances().stream().map(Named::name).collect(Collectors.toSet());
      return added.get() + (names.contains(added.get()) ? " has changed" : " is new");
    }
    return firstNotIn(now, then)
        .map(name -> name + " is missing")
        .orElse("their names or places put them in another order");
  }

  private Optional<String> firstNotIn(Header other, Header header) {
    Set<String> known = new HashSet<>(fingerprints(other));
    return header.instances().stream()
        .filter(each -> !known.contains(each.fingerprint()))
        .map(Named::name)
        .findFirst();
  }
}
