package org.ordino.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ToolkitTest {
  private static final String HOSTILE = "</text><script>alert(\"&'\")</script>";

  @Test
  void ticksAreRound() {
    assertEquals("0 0.2 0.4 0.6 0.8 1", ticks(Axis.linear(""), 0.03, 0.97));
    assertEquals("2e-6 5e-6 1e-5 2e-5", ticks(Axis.log(""), 3e-6, 15e-6));
    assertEquals("1 2 3", ticks(Axis.counting(""), 1, 3));
    assertEquals("10 100 1k 10k 100k 1M", ticks(Axis.log(""), 0, 12, 400_000));
    assertEquals("2 5 10 20 50", ticks(Axis.log(""), 3, 42));
  }

  @Test
  void everyRangeIsCoveredByAFewTicksWithDistinctLabels() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double low = Math.pow(10, random.nextDouble(-9, 12));
      double high = i % 10 == 0 ? low : low * (1 + Math.pow(10, random.nextDouble(-4, 12)));
      Axis axis = List.of(Axis.log(""), Axis.linear(""), Axis.counting("")).get(i % 3);
      Scale scale = Scale.fit(axis, DoubleStream.of(low, high));
      int count = scale.ticks().size();
      assertTrue(count >= 2 && count <= 11, scale.toString());
      assertTrue(scale.low() <= low * 1.000001 && scale.high() >= high / 1.000001, "" + scale);
      assertEquals(count, scale.ticks().stream().map(scale::label).distinct().count());
    }
  }

  @Test
  void aChartIsWellFormedWhateverItsNamesAndValues() throws Exception {
    String name = HOSTILE.repeat(6);
    String svg =
        new Chart(HOSTILE, Axis.linear(HOSTILE), Axis.log("bell\u0007"))
            .add(Series.line(name).add(0, 0).add(1, Double.NaN).add(2, 5, 4, 9))
            .add(Series.steps("empty"))
            .add(Series.points("bars").add(1, 2, 1, Double.POSITIVE_INFINITY))
            .add(Series.horizontal("level", Double.NaN))
            .svg();
    Document parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals(0, parsed.getElementsByTagName("script").getLength());
    assertTrue(parsed.getDocumentElement().getTextContent().contains(name));
    assertFalse(svg.contains("NaN") || svg.contains("Infinity"), svg);
  }

  @Test
  void aTableEscapesForEachLanguage() {
    PageTable table =
        new PageTable("name", "n").row(List.of("[a_b]|<i>&--\\\n50%", "1"), List.of(1));
    assertEquals(
        "| name | n |\n|---|--:|\n| \\[a\\_b\\]\\|\\<i\\>\\&--\\\\ 50% | **1** |\n",
        table.markdown());
    assertTrue(
        table
            .latex()
            .contains(
                "{[}a\\_b]\\textbar{}\\textless{}i\\textgreater{}\\&-{}-\\textbackslash{} 50\\%"
                    + " & \\textbf{1} \\\\\n"),
        table.latex());
    assertTrue(table.html().contains("[a_b]|&lt;i&gt;&amp;"));
  }

  @Test
  void aPageEscapesAllText() {
    List<String> items = List.of(HOSTILE);
    Page page = new Page(HOSTILE).heading(HOSTILE).lead(HOSTILE).code(HOSTILE);
    page.alarm(HOSTILE, items).selector(HOSTILE, HOSTILE, items, 0).data(HOSTILE, HOSTILE);
    assertFalse(page.html().contains("<script"));
    assertTrue(page.html().contains("&lt;script&gt;alert(&quot;&amp;&#39;&quot;)"));
  }

  private static String ticks(Axis axis, double... values) {
    Scale scale = Scale.fit(axis, DoubleStream.of(values));
    return String.join(" ", scale.ticks().stream().map(scale::label).toList());
  }
}
