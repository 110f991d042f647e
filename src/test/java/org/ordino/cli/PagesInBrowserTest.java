package org.ordino.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.ordino.evaluation.SmallInstances;
import org.ordino.io.Json;
import org.ordino.problem.InputException;
import org.ordino.report.ComparisonFolder;
import org.ordino.report.MadeUp;
import org.ordino.report.Setting;
import org.ordino.report.experiment.Comparison;
import org.ordino.search.Status;

/**
 * To test another page, write it and call {@link #check}. With -Dordino.screenshots, each is
 * pictured in target/screenshots.
 */
@EnabledIfSystemProperty(named = "ordino.chromium", matches = ".+")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PagesInBrowserTest {
  private static final String HOSTILE =
      "</script></text></select><img src=x onerror=\"console.error(1)\"><!-- &amp; '\\ %s 名前";

  private static final String TEXT_OUTSIDE_ITS_CHART =
      """
      [...document.querySelectorAll('svg text')].filter(text => {
        const inner = text.getBoundingClientRect(), outer = text.ownerSVGElement.getBoundingClientRect();
        return inner.left < outer.left || inner.right > outer.right || inner.top < outer.top || inner.bottom > outer.bottom;
      }).map(text => text.textContent)""";

  private static final String POINTS =
      "[...document.querySelectorAll('figure:not([hidden]) .series title')]";

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  static void start(@TempDir Path scratch) throws IOException {
    browser = new Browser(System.getProperty("ordino.chromium"), scratch);
  }

  @AfterAll
  static void quit() throws IOException, InterruptedException {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void twoStrategiesFromTheCommand() throws IOException {
    Path recipe = SmallInstances.recipe(folder);
    CommandRun.ok(
        "compare", "--instances", recipe, "--strategy=lex", "--strategy=dom/wdeg", "--out", folder);
    check("two", folder.resolve("report.html"));
    assertTrue(text().contains("ordino compare --instances"));
    assertEquals(5, browser.evaluate(POINTS + ".length").asInt());
  }

  @Test
  void theScatterFollowsItsSelectorsAmongTwelveLongNames() throws IOException {
    List<String> names =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    "pareto(abs,dom/wdeg); restarts=geometric(100,1.1); values=min-conflicts; last-conflict="
                        + i)
            .toList();
    Comparison comparison = MadeUp.comparison(names, 60, "x");
    check("twelve", written(comparison, MadeUp.SETTING));
    Json places = browser.evaluate(POINTS + ".map(tip => tip.parentNode.getAttribute('d'))");
    choose("up", 11);
    assertNotEquals(
        places, browser.evaluate(POINTS + ".map(tip => tip.parentNode.getAttribute('d'))"));
    choose("across", 4);
    choose("measure", 1);
    long across = comparison.rows().get(4).outcome().result().nodes();
    long up = comparison.rows().get(11).outcome().result().nodes();
    assertEquals(
        "x0: " + across + " across, " + up + " up",
        browser.evaluate(POINTS + "[0].textContent").asString());
    assertEquals(60, browser.evaluate(POINTS + ".length").asInt());

    choose("across", 0);
    String label = "document.querySelector('#scatter-nodes .up').textContent";
    assertTrue(browser.evaluate(label).asString().matches("nodes: S12: pareto.*conflict=11"));
    assertEquals(List.of(), browser.errors());
    check("scatter", folder.resolve("plots/scatter-nodes-12.svg"), 800);
  }

  @Test
  void withFiveThousandRunsTheScriptPutsEachPointWhereTheSavedPlotDoes() throws IOException {
    check(
        "5000-runs",
        written(MadeUp.comparison(List.of("dom/wdeg", "model.json"), 2500, "x"), MadeUp.SETTING));
    String places =
        ".map(point => point.getAttribute('d').match(/^M([^m]*)/)[1].split(' ').map(Number)).flat()";
    List<Json> drawn = browser.evaluate(POINTS + ".map(tip => tip.parentNode)" + places).elements();
    browser.open(folder.resolve("plots/scatter-seconds-2.svg"), 800);
    List<Json> saved =
        browser
            .evaluate("[...document.querySelectorAll('.series path[opacity]')]" + places)
            .elements();
    assertEquals(5000, drawn.size());
    for (int i = 0; i < drawn.size(); i++) {
      assertEquals(saved.get(i).asDouble(), drawn.get(i).asDouble(), 0.06);
    }
  }

  @Test
  void hostileNamesStayTextAndTroubleComesFirst() throws IOException {
    List<String> names = List.of(HOSTILE, "b");
    Comparison sound = MadeUp.comparison(names, 8, HOSTILE);
    List<Comparison.Row> rows = new ArrayList<>(sound.rows());
    rows.set(1, MadeUp.answer(HOSTILE + 0, "b", Status.SATISFIABLE, OptionalLong.empty()));
    Comparison.LeftOut leftOut = new Comparison.LeftOut(HOSTILE, new InputException("cut short"));
    Comparison comparison =
        new Comparison(names, rows, sound.limits(), sound.subjects(), List.of(leftOut));
    check("hostile", written(comparison, new Setting(List.of(HOSTILE), Map.of())));
    assertEquals(1, browser.evaluate("document.querySelectorAll('img, script').length").asInt());
    for (String selector : List.of("td", "option", ".legend")) {
      String shown =
          browser.evaluate("document.querySelector('" + selector + "').textContent").asString();
      assertTrue(shown.endsWith(HOSTILE), shown);
    }
    assertTrue(browser.evaluate(POINTS + "[0].textContent").asString().startsWith(HOSTILE + "0: "));
    assertTrue(
        browser
            .evaluate("document.querySelector('h1 + .alarm').innerText")
            .asString()
            .contains(HOSTILE + 0));
    assertTrue(text().contains(HOSTILE + ": cut short"));
  }

  @Test
  void aTrainingsReport() throws IOException {
    Path recipe = SmallInstances.recipe(folder);
    CommandRun.ok(
        "train",
        "--instances",
        recipe,
        "--learner=cmaes",
        "--generations=4",
        "--out",
        folder.resolve("model.json"));
    check("train", folder.resolve("model.html"));
  }

  @Test
  void aSweep() throws IOException {
    CommandRun.ok(
        "sweep",
        "b",
        "-n=12",
        "-d=6",
        "--density=0.5",
        "--vary=tightness",
        "--at=0.2..0.6",
        "--step=0.05",
        "--count=20",
        "--strategy=lex",
        "--strategy=dom/wdeg",
        "--out",
        folder);
    check("sweep", folder.resolve("sweep.html"));
  }

  @Test
  void theReportOfATrainingShowsItsCurvesAndWeights() throws IOException {
    String name = "<img src=x> &amp;";
    CommandRun.ok(
        "train",
        "--instances",
        SmallInstances.recipe(folder),
        "--objective=nodes",
        "--generations=3",
        "--keep-learned",
        "--out",
        folder.resolve(name + ".json"));
    check("training", folder.resolve(name + ".html"));
    assertEquals(3, browser.evaluate("document.querySelectorAll('svg').length").asInt());
    assertTrue(text().contains(name) && text().contains("ordino train --instances"));
  }

  @Test
  void aSweepShowsItsUnsolvedRuns() throws IOException {
    String line =
        "sweep b -n 20 -d 8 --density 0.5 --vary tightness --at 0.25..0.45 --step 0.025 --count 12 --node-limit 70 --out";
    CommandRun.ok(Stream.concat(Stream.of(line.split(" ")), Stream.of(folder)).toArray());
    check("sweep", folder.resolve("sweep.html"));
    assertTrue(text().contains("unsolved)") && text().contains("crosses a half"));
    check("sweep-cost", folder.resolve("cost.svg"), 800);
  }

  /** What every page must do, in a narrow window and in a wide one, in which it stays open. */
  private static void check(String name, Path page) throws IOException {
    check(name + "-narrow", page, 400);
    check(name, page, 1200);
    assertFalse(text().contains("NaN") || text().contains("undefined"));
  }

  private static void check(String name, Path page, int width) throws IOException {
    browser.open(page, width);
    if (System.getProperty("ordino.screenshots") != null) {
      browser.screenshot(Path.of("target/screenshots", name + ".png"));
    }
    assertEquals(List.of(), browser.errors());
    assertEquals(List.of(page.toUri().toString()), browser.requests());
    assertTrue(
        browser.evaluate("document.querySelectorAll('svg .series path').length").asInt() > 0);
    assertEquals(List.of(), browser.evaluate(TEXT_OUTSIDE_ITS_CHART).elements());
    assertTrue(browser.evaluate("document.documentElement.scrollWidth").asInt() <= width);
  }

  private static void choose(String id, int index) throws IOException {
    browser.evaluate(
        "(select => { select.selectedIndex = %s; return select.dispatchEvent(new Event('change')); })(document.getElementById('%s'))"
            .formatted(index, id));
  }

  private static String text() throws IOException {
    return browser.evaluate("document.body.innerText").asString();
  }

  private Path written(Comparison comparison, Setting setting) {
    ComparisonFolder out = new ComparisonFolder(folder);
    out.write(comparison, setting);
    return out.page();
  }
}
