package org.ordino.format.xml;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks well-formed ASCII that has only elements, attributes and comments, because the JDK's parser
 * takes longer to warm up than most instances take to solve. Anything else, and so every error of
 * XML, is left to {@link StaxCursor}.
 */
public final class PlainXmlCursor implements XmlCursor {
  /** The document must be read again by the full parser. */
  public static final class NotPlain extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** A longer document repays the full parser's warm-up, and is not worth a copy. */
  private static final int LONGEST_DOCUMENT = 1 << 24;

  /** These are well within the full parser's own limits. */
  private static final int LONGEST_NAME = 100;

  private static final int MOST_ATTRIBUTES = 20;
  private static final int MOST_LEVELS = 20;

  private static final List<String> DECLARATIONS =
      List.of("<?xml version=\"1.0\"?>", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");

  private final String document;

  /** The document and a closing zero, which no loop passes. */
  private final byte[] bytes;

  private final String[] open = new String[MOST_LEVELS];
  private int depth;
  private int position;
  private int line = 1;
  private boolean closedItself;
  private boolean hasRoot;

  public PlainXmlCursor(String text) {
    require(text.length() <= LONGEST_DOCUMENT && text.indexOf('&') < 0);
    document = text;
    bytes = text.concat("\0").getBytes(StandardCharsets.UTF_8);
    require(bytes.length == text.length() + 1);
    for (String declaration : DECLARATIONS) {
      if (text.startsWith(declaration)) {
        position = declaration.length();
      }
    }
  }

  @Override
  public int length() {
    return document.length();
  }

  @Override
  public @Nullable XmlElement nextChild() {
    if (!closedItself) {
      do {
        skipSpace();
      } while (skipComment());
      if (position == document.length() && depth == 0 && hasRoot) {
        return null;
      }
    }
    return acceptEndTag() ? null : startTag();
  }

  @Override
  public XmlElement complete(XmlElement element) {
    String first = closedItself ? "" : text();
    if (acceptEndTag()) {
      element.fill(first, List.of());
      return element;
    }
    StringBuilder text = new StringBuilder(first);
    List<XmlElement> children = new ArrayList<>();
    do {
      if (!skipComment()) {
        XmlElement child = complete(startTag());
        child.placeAt(text.length());
        children.add(child);
      }
      text.append(text());
    } while (!acceptEndTag());
    element.fill(text.toString(), children);
    return element;
  }

  private XmlElement startTag() {
    require(depth < MOST_LEVELS && (depth > 0 || !hasRoot) && bytes[position++] == '<');
    hasRoot = true;
    String name = name();
    open[depth++] = name;
    Map<String, String> attributes = bytes[position] == '>' ? Map.of() : attributes();
    closedItself = bytes[position] == '/';
    position += closedItself ? 1 : 0;
    require(bytes[position++] == '>');
    return new XmlElement(name, line, attributes);
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (skipSpace() && bytes[position] != '>' && bytes[position] != '/') {
      String key = name();
      require(bytes[position++] == '=' && !key.equals("xmlns"));
      byte quote = bytes[position++];
      require(quote == '"' || quote == '\'');
      int start = position;
      for (; bytes[position] != quote; position++) {
        require(bytes[position] >= ' ' && bytes[position] != '<');
      }
      String value = document.substring(start, position++);
      require(attributes.put(key, value) == null && attributes.size() <= MOST_ATTRIBUTES);
    }
    return attributes;
  }

  private boolean acceptEndTag() {
    if (closedItself) {
      closedItself = false;
    } else if (bytes[position] == '<' && bytes[position + 1] == '/') {
      require(depth > 0 && document.startsWith(open[depth - 1], position + 2));
      position += 2 + open[depth - 1].length();
      require(bytes[position++] == '>');
    } else {
      return false;
    }
    depth--;
    return true;
  }

  private String name() {
    int end = position;
    for (byte c = bytes[end];
        (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'); ) {
      c = bytes[++end];
    }
    require(end > position && end - position <= LONGEST_NAME && bytes[position] > '9');
    String name = document.substring(position, end);
    position = end;
    return name;
  }

  /** Up to the next tag or comment. */
  private String text() {
    int start = position;
    skipTo('<');
    return document.substring(start, position);
  }

  private boolean skipComment() {
    if (bytes[position] != '<' || bytes[position + 1] != '!') {
      return false;
    }
    require(document.startsWith("<!--", position));
    position += "<!--".length();
    do {
      skipTo('-');
    } while (bytes[++position] != '-');
    require(bytes[position + 1] == '>');
    position += 2;
    return true;
  }

  private void skipTo(char stop) {
    int at = position;
    for (byte c = bytes[at]; c != stop; c = bytes[++at]) {
      if (c == '\n') {
        line++;
      } else if (c < ' ' ? c != '\t' : c == '>' && bytes[at - 1] == ']') {
        throw new NotPlain();
      }
    }
    position = at;
  }

  private boolean skipSpace() {
    int start = position;
    for (byte c = bytes[position]; c == ' ' || c == '\n' || c == '\t'; c = bytes[++position]) {
      line += c == '\n' ? 1 : 0;
    }
    return position > start;
  }

  private static void require(boolean plain) {
    if (!plain) {
      throw new NotPlain();
    }
  }
}
