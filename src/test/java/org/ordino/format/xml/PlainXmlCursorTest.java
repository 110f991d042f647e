package org.ordino.format.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainXmlCursorTest {
  private static final String DOCUMENT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- a - b -->
      <instance format="XCSP3"
          type='CSP' >
        <variables><var id="x" note="a > b"/> <var id="y"> 0..<!-- c
        -->3 </var></variables>
        <none/>
        <group>
      \t<sum> x <list>%0</list> y[] <a/><b as="c" /></sum>
          <args> x[] y </args>
        </group>
      </instance>
      """;

  private static final List<String> INSERTS =
      List.of(
          "<",
          ">",
          "/",
          "-",
          "--",
          "\"",
          "'",
          "=",
          " ",
          "\n",
          "\t",
          "\r",
          "\f",
          "\0",
          "a",
          "1",
          ":",
          "é",
          "&lt;",
          "]]>",
          "<a>",
          "</a>",
          "<a/>",
          "<!---->",
          "<?a?>",
          "<![CDATA[a]]>",
          " id=\"z\"",
          " xmlns=\"z\"");

  @Test
  void readsAPlainDocumentItself() {
    assertEquals(walk(new StaxCursor(DOCUMENT), 0), walk(new PlainXmlCursor(DOCUMENT), 0));
  }

  @Test
  void whateverItAcceptsTheFullParserReadsAlike() {
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 6000; trial++) {
      String text = DOCUMENT;
      for (int edit = random.nextInt(2); edit < 2; edit++) {
        int at = random.nextInt(text.length() + 1);
        int removed = random.nextInt(30) == 0 ? text.length() : random.nextInt(3);
        String insert = random.nextInt(4) == 0 ? "" : INSERTS.get(random.nextInt(INSERTS.size()));
        text =
            text.substring(0, at) + insert + text.substring(Math.min(text.length(), at + removed));
      }
      String plain;
      try {
        plain = walk(new PlainXmlCursor(text), 0);
      } catch (PlainXmlCursor.NotPlain e) {
        continue;
      }
      accepted++;
      assertEquals(walk(new StaxCursor(text), 0), plain, text);
    }
    assertTrue(accepted > 300, "accepted " + accepted);
  }

  private static String walk(XmlCursor xml, int depth) {
    StringBuilder seen = new StringBuilder();
    for (XmlElement child = xml.nextChild(); child != null; child = xml.nextChild()) {
      seen.append(
          depth < 2 ? describe(child) + walk(xml, depth + 1) : describe(xml.complete(child)));
    }
    return "{" + seen + "}";
  }

  private static String describe(XmlElement element) {
    return List.of(
            element.name(),
            element.line(),
            element.offsetInParent(),
            element.unreadAttributes().stream().map(key -> key + element.attribute(key)).toList(),
            element.peekText(),
            element.peekChildren().stream().map(PlainXmlCursorTest::describe).toList())
        .toString();
  }
}
