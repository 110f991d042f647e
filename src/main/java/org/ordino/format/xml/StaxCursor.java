package org.ordino.format.xml;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ordino.format.text.ReadFault;
import org.ordino.format.text.ReadLimits;
import org.ordino.format.text.TextScanner;

/** Walks any XML document with the JDK's parser, and says what is wrong with a malformed one. */
public final class StaxCursor implements XmlCursor {
  private final XMLStreamReader xml;
  private final String document;
  private final int linesSkipped;
  private int depth;

  public StaxCursor(String text) {
    // XML forbids the blank line that an editor or a script may leave before <?xml.
    int start = Doctype.skip(text, TextScanner.leadingSpace(text));
    linesSkipped = TextScanner.lineBreaks(text, start);
    document = text;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      StringReader reader = new StringReader(text);
      long unused = reader.skip(start);
      xml = factory.createXMLStreamReader(reader);
    } catch (XMLStreamException e) {
      throw notXml(e);
    } catch (IOException e) {
      throw new AssertionError("an open StringReader cannot fail", e);
    }
  }

  @Override
  public int length() {
    return document.length();
  }

  @Override
  public @Nullable XmlElement nextChild() {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return startTag();
      }
      if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
        return null;
      }
      if (isText(event) && !xml.isWhiteSpace()) {
        String text = xml.getText();
        TextScanner stray =
            new TextScanner(text, line() - TextScanner.lineBreaks(text, text.length()));
        if (!stray.atEnd()) {
          throw stray.expected("an element");
        }
      }
    }
  }

  @Override
  public XmlElement complete(XmlElement element) {
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        XmlElement child = complete(startTag());
        child.placeAt(text.length());
        children.add(child);
      } else if (isText(event)) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    element.fill(text.toString(), children);
    return element;
  }

  private XmlElement startTag() {
    Map<String, String> attributes =
        xml.getAttributeCount() == 0 ? Map.of() : new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      // One with a prefix, such as xsi:schemaLocation, is not XCSP's.
      String prefix = xml.getAttributePrefix(i);
      if (prefix == null || prefix.isEmpty()) {
        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      }
    }
    return new XmlElement(xml.getLocalName(), line(), attributes);
  }

  private int next() {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw notXml(e);
    }
    if (event == XMLStreamConstants.DTD) {
      throw ReadFault.malformed(line(), "a DOCTYPE is refused here. Delete it.");
    }
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > ReadLimits.XML_DEPTH) {
      throw ReadLimits.exceeded(line(), ReadLimits.XML_DEPTH, "levels of nested elements");
    }
    return event;
  }

  private static boolean isText(int event) {
    return event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
  }

  private int line() {
    return linesSkipped + xml.getLocation().getLineNumber();
  }

  private ReadFault notXml(XMLStreamException failure) {
    Location place = failure.getLocation();
    int line =
        place == null || place.getLineNumber() < 1
            ? ReadFault.NO_LINE
            : linesSkipped + place.getLineNumber();
    if (!document.contains("</instance>")) {
      return ReadFault.malformed(line, "the XML ends before </instance>. Was the file cut short?");
    }
    String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    return ReadFault.malformed(line, "not well-formed XML: " + cause.strip());
  }
}
