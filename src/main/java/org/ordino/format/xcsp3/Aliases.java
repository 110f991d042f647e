package org.ordino.format.xcsp3;

import java.util.HashMap;
import java.util.Map;
import org.ordino.format.xml.XmlElement;

/** Gives a constraint's child with {@code as} the content of the earlier child with that id. */
final class Aliases {
  private final Map<String, XmlElement> byId = new HashMap<>();

  void resolveIn(XmlElement parent) {
    for (XmlElement child : parent.peekChildren()) {
      resolveIn(child);
      String alias = child.attribute("as");
      if (alias != null) {
        XmlElement original = byId.get(alias);
        if (original == null) {
          throw child.malformed("as=\"" + alias + "\" names no part of a constraint above it.");
        }
        if (!child.peekText().isBlank() || !child.peekChildren().isEmpty()) {
          throw child.malformed(
              child.tag() + " has both as=\"" + alias + "\" and content. Keep one.");
        }
        child.fill(original.peekText(), original.peekChildren());
      }
      String id = child.attribute("id");
      if (id != null) {
        byId.put(id, child);
      }
    }
  }
}
