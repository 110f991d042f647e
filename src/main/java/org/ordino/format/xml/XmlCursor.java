package org.ordino.format.xml;

import org.jspecify.annotations.Nullable;

/** Walks an XML document once, so that only the constraint being read is held as a tree. */
public interface XmlCursor {
  /** The length of the whole document. */
  int length();

  /**
   * The start tag of the next child of the open element, or null once that has closed. The caller
   * goes on with {@link #complete}, or with this method for the child's own children.
   */
  @Nullable XmlElement nextChild();

  /** Reads the text and the children of the element that {@link #nextChild} just gave. */
  XmlElement complete(XmlElement element);
}
