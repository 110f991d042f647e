package org.ordino.format.xcsp2;

import org.ordino.format.text.TextScanner;
import org.ordino.format.xml.XmlElement;

/** Rewrites XCSP 2's tagged notation as its abridged one, so that one scanner reads any mixture. */
final class Xcsp2Text {
  private Xcsp2Text() {}

  /** An atom such as {@code <nil/>}, which has no abridged form, becomes the word {@code <nil>}. */
  static TextScanner scanner(XmlElement element) {
    if (element.peekChildren().isEmpty()) {
      return element.scanner();
    }
    StringBuilder text = new StringBuilder();
    appendContent(element, text);
    return new TextScanner(text.toString(), element.line());
  }

  private static void appendContent(XmlElement element, StringBuilder text) {
    int copied = 0;
    for (XmlElement child : element.peekChildren()) {
      text.append(element.text(), copied, child.offsetInParent());
      copied = child.offsetInParent();
      append(child, text);
    }
    text.append(element.text(), copied, element.text().length());
  }

  private static void append(XmlElement element, StringBuilder text) {
    String opening =
        switch (element.name()) {
          case "i", "tuple" -> "";
          case "var" -> element.requiredAttribute("name");
          case "parameter" ->
              element.requiredAttribute("type") + " " + element.requiredAttribute("name");
          case "interval" ->
              element.requiredAttribute("min") + ".." + element.requiredAttribute("max");
          case "list" -> "[";
          case "dict" -> "{";
          case "entry" -> "/" + element.requiredAttribute("key");
          case "true" -> "1";
          case "false" -> "0";
          case "nil", "eq", "ne", "ge", "gt", "le", "lt" -> element.tag();
          default -> throw element.unsupported(element.tag() + " is not supported in XCSP 2.");
        };
    text.append(' ').append(opening).append(' ');
    appendContent(element, text);
    text.append(
        switch (element.name()) {
          case "list" -> " ] ";
          case "dict" -> " } ";
          case "tuple" -> " | ";
          default -> " ";
        });
  }
}
