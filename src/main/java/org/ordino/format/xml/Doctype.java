package org.ordino.format.xml;

import org.ordino.format.text.ReadFault;
import org.ordino.format.text.TextScanner;

/**
 * Finds a DOCTYPE, so that the XML parser can start after it. A parser that never sees one cannot
 * be made to open another file or to expand entities.
 */
final class Doctype {
  private static final String OPENING = "<!DOCTYPE";

  private Doctype() {}

  /** The position after the DOCTYPE of the document that begins at start; start if it has none. */
  static int skip(String text, int start) {
    int end = start;
    int at = start;
    while (at < text.length()) {
      if (text.regionMatches(true, at, OPENING, 0, OPENING.length())) {
        end = endOf(text, at);
        at = end;
      } else if (TextScanner.isSpace(text.charAt(at)) || isRemark(text, at)) {
        at = afterToken(text, at);
      } else {
        break;
      }
    }
    return end;
  }

  private static int endOf(String text, int start) {
    boolean inSubset = false;
    for (int at = start; at < text.length(); at = afterToken(text, at)) {
      char c = text.charAt(at);
      if (c == '%' || text.startsWith("<!ENTITY", at) || givesDefault(text, at)) {
        throw fault(
            text,
            start,
            "a DOCTYPE with entities or default attributes is refused, since it can pull in other"
                + " files or change the instance. Delete it, and write out what it stood for.");
      }
      if (c == '>' && !inSubset) {
        return at + 1;
      }
      inSubset = c == '[' || (inSubset && c != ']');
    }
    throw fault(text, start, "the DOCTYPE never ends. Delete it.");
  }

  /** In an attribute list, only a default value is quoted. */
  private static boolean givesDefault(String text, int start) {
    if (!text.startsWith("<!ATTLIST", start)) {
      return false;
    }
    int at = start + 1;
    while (at < text.length() && "<>'\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at < text.length() && isQuote(text.charAt(at));
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  private static boolean isRemark(String text, int at) {
    return text.startsWith("<?", at) || text.startsWith("<!--", at);
  }

  /** Passes a whole comment, instruction or quotation, or else one character. */
  private static int afterToken(String text, int at) {
    if (isRemark(text, at)) {
      return text.startsWith("<?", at) ? after(text, "?>", at + 2) : after(text, "-->", at + 4);
    }
    char c = text.charAt(at);
    return isQuote(c) ? after(text, String.valueOf(c), at + 1) : at + 1;
  }

  private static int after(String text, String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }

  private static ReadFault fault(String text, int at, String reason) {
    return ReadFault.malformed(1 + TextScanner.lineBreaks(text, at), reason);
  }
}
