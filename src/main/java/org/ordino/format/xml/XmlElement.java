package org.ordino.format.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.TextScanner;

/**
 * An XML element that remembers which of its attributes, children and text were asked for, so that
 * {@link #checkAllRead} can refuse whatever a reader would otherwise drop.
 */
public final class XmlElement {
  private final String name;
  private final int line;
  private final Map<String, String> attributes;
  private final List<XmlElement> children = new ArrayList<>(0);
  private final List<String> attributesRead = new ArrayList<>(0);
  private String text = "";
  private int offsetInParent;
  private boolean read;
  private boolean textRead;

  XmlElement(String name, int line, Map<String, String> attributes) {
    this.name = name;
    this.line = line;
    this.attributes = attributes;
  }

  public void fill(String text, List<XmlElement> children) {
    this.text = text;
    if (!children.isEmpty()) {
      this.children.addAll(children);
    }
  }

  void placeAt(int offset) {
    offsetInParent = offset;
  }

  /** How much of the parent's text comes before this element. */
  public int offsetInParent() {
    return offsetInParent;
  }

  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  /** The tag as messages show it. */
  public String tag() {
    return "<" + name + ">";
  }

  public String text() {
    textRead = true;
    return text;
  }

  /** The text, without counting it as read. */
  public String peekText() {
    return text;
  }

  public TextScanner scanner() {
    return new TextScanner(text(), line);
  }

  /** The children, without counting them as read. */
  public List<XmlElement> peekChildren() {
    return children;
  }

  public void markTextRead() {
    textRead = true;
  }

  public void markRead() {
    read = true;
  }

  public List<XmlElement> children(String childName) {
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.name.equals(childName)) {
        child.markRead();
        found.add(child);
      }
    }
    return found;
  }

  public @Nullable String attribute(String key) {
    String value = attributes.get(key);
    if (value == null) {
      return null;
    }
    if (!attributesRead.contains(key)) {
      attributesRead.add(key);
    }
    return value.strip();
  }

  public List<String> unreadAttributes() {
    List<String> unread = new ArrayList<>(attributes.keySet());
    unread.removeAll(attributesRead);
    return unread;
  }

  public String requiredAttribute(String key) {
    String value = attribute(key);
    if (value == null) {
      throw malformed(tag() + " needs the attribute " + key + ".");
    }
    return value;
  }

  public int intAttribute(String key, int otherwise) {
    String value = attribute(key);
    try {
      return value == null ? otherwise : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw malformed(key + "=\"" + value + "\" must be an integer.");
    }
  }

  public boolean booleanAttribute(String key, boolean otherwise) {
    String value = attribute(key);
    if (value != null && !value.equals("true") && !value.equals("false")) {
      throw malformed(key + "=\"" + value + "\" must be true or false.");
    }
    return value == null ? otherwise : value.equals("true");
  }

  /** Refuses anything in or below this element that has a meaning and was not asked for. */
  public void checkAllRead() {
    if (!attributes.isEmpty()) {
      checkAttributesRead();
    }
    for (int i = 0; i < children.size(); i++) {
      XmlElement child = children.get(i);
      if (!child.read) {
        throw Vocabulary.refuseChild(this, child);
      }
      child.checkAllRead();
    }
    if (!textRead && TextScanner.leadingSpace(text) < text.length()) {
      throw scanner().expected("only elements inside " + tag());
    }
  }

  private void checkAttributesRead() {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String key = attribute.getKey();
      boolean isLabel = key.equals("id") || key.equals("note") || key.equals("class");
      if (!isLabel && !attributesRead.contains(key)) {
        throw Vocabulary.refuseAttribute(this, key, attribute.getValue());
      }
    }
  }

  public ReadFault malformed(String reason) {
    return ReadFault.malformed(line, reason);
  }

  public ReadFault unsupported(String reason) {
    return ReadFault.unsupported(line, reason);
  }
}
