package org.ordino.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** One HTML file that needs no other. Every string given to it is plain text. */
public final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <main>
      <h1>%1$s</h1>
      %3$s</main>
      </body>
      </html>
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Page(String title) {
    this.title = title;
  }

  public Page heading(String text) {
    return element("h2", "", text);
  }

  public Page subheading(String text) {
    return element("h3", "", text);
  }

  public Page paragraph(String text) {
    return element("p", "", text);
  }

  /** The conclusion, set apart. */
  public Page lead(String text) {
    return element("p", " class=\"lead\"", text);
  }

  /** Small print, such as how to read a table. */
  public Page note(String text) {
    return element("p", " class=\"note\"", text);
  }

  /** A command or a formula, with its line breaks. */
  public Page code(String text) {
    return element("pre", "", text);
  }

  public Page list(List<String> items) {
    body.append("<ul>\n");
    items.forEach(item -> element("li", "", item));
    return markup("</ul>\n");
  }

  /** A red box, for what makes the results wrong. */
  public Page alarm(String headline, List<String> items) {
    return box("alarm", headline, items);
  }

  /** A yellow box, for what the reader must know before trusting the results. */
  public Page warning(String headline, List<String> items) {
    return box("warning", headline, items);
  }

  public Page table(PageTable table) {
    return markup("<div class=\"scroll\">\n" + table.html() + "</div>\n");
  }

  public Page chart(Chart chart) {
    return markup("<figure class=\"scroll\">\n" + chart.svg() + "</figure>\n");
  }

  public Page bars(Bars bars) {
    return markup("<figure class=\"scroll\">\n" + bars.svg() + "</figure>\n");
  }

  /** A chart that a script finds by {@code id}. */
  public Page chart(String id, Chart chart) {
    return markup(
        "<figure class=\"scroll\" id=\"" + Escape.xml(id) + "\">\n" + chart.svg() + "</figure>\n");
  }

  /** A drop-down list that a script finds by {@code id}. */
  public Page selector(String id, String label, List<String> options, int selected) {
    markup("<label>" + Escape.xml(label) + " <select id=\"" + Escape.xml(id) + "\">\n");
    for (int i = 0; i < options.size(); i++) {
      element("option", i == selected ? " selected" : "", options.get(i));
    }
    return markup("</select></label>\n");
  }

  /** Text that is not shown, which a script reads as the {@code textContent} of {@code id}. */
  public Page data(String id, String text) {
    return element("div", " hidden id=\"" + Escape.xml(id) + "\"", text);
  }

  /** Inlines a script that lies beside {@code owner} in the jar. */
  public Page script(Class<?> owner, String name) {
    return markup("<script>\n" + resource(owner, name) + "</script>\n");
  }

  public String html() {
    return FRAME.formatted(Escape.xml(title), resource(Page.class, "page.css"), body);
  }

  private Page box(String kind, String headline, List<String> items) {
    markup("<div class=\"" + kind + "\" role=\"alert\">\n");
    return element("strong", "", headline).list(items).markup("</div>\n");
  }

  private Page element(String tag, String attributes, String text) {
    return markup("<" + tag + attributes + ">" + Escape.xml(text) + "</" + tag + ">\n");
  }

  private Page markup(String html) {
    body.append(html);
    return this;
  }

  private static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
