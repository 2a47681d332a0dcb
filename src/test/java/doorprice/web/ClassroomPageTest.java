package doorprice.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.plugin.PluginLoader;
import doorprice.scenario.Scenarios;
import doorprice.support.Io;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What a presenter relies on: bookmarks, keys, and text that the back row can read. */
class ClassroomPageTest extends BrowserFixture {
  private static final String UNREADABLE =
      new String(
          Io.read(Objects.requireNonNull(ClassroomPageTest.class.getResource("unreadable.js"))),
          UTF_8);

  @Test
  void aBookmarkOfALiveRunKeepsItsRoundAndPhaseWhileTheRunGoesOn() {
    viewer.open(Scenarios.read(Fixtures.SMALL, Map.of()), PluginLoader.builtInPolicy("fixed-step"));
    browser.open(viewer.serve(0));
    browser.find(".map[data-round='1']");
    browser.press(Keys.SPACE, Keys.END, Keys.ARROW_RIGHT);
    String newest = addressWith("round=2&speed");
    browser.press(Keys.PAGE_DOWN, Keys.PAGE_DOWN, "s", Keys.ARROW_DOWN, Keys.ESCAPE);
    browser.press("s", Keys.ARROW_DOWN);
    addressWith("round=3&phase=2");
    addressWith("line=");
    browser.click(".lines button[aria-pressed=false]");
    String line = browser.text(".lines [aria-pressed=true]");
    String inPhase = addressWith("line=" + line.replace(' ', '_'));

    browser.press(Keys.END, Keys.ARROW_RIGHT, Keys.SPACE);
    addressWith("playing");
    browser.open(newest);
    expectPlace(2, 3);
    browser.open(inPhase);
    expectPlace(3, 2);
    browser.expect(".lines [aria-pressed=true]", line);
    browser.script("history.back()");
    expectPlace(2, 3);

    browser.press("d");
    browser.find(".story.is-deal");
    browser.script("history.forward()");
    expectPlace(3, 2);
  }

  @Test
  void noControlKeepsThePresentersKeysButANameCanBeTyped() {
    show(Fixtures.record("tiny", temp.resolve("run")));
    browser.find(".story.is-deal");
    // A name ends with a pause, which a busy machine must not make.
    browser.script("const now = performance.now(); performance.now = () => now");
    browser.press("s", "Ced");
    browser.expect(".supplier-panel .title", "Cedar");

    List<Runnable> touches =
        List.of(
            () -> browser.press(Keys.ESCAPE),
            () -> browser.choose("#speed", "2"),
            () -> browser.choose(".transcript select", "refinery"),
            () -> browser.click(".transcript .scroll"),
            () -> browser.click("#scrubber"),
            () -> browser.press("?", Keys.ESCAPE),
            () -> browser.press("s", Keys.ARROW_DOWN));
    for (Runnable touch : touches) {
      touch.run();
      browser.press(Keys.PAGE_UP, Keys.HOME, Keys.PAGE_DOWN);
      expectPlace(2, 1);
      touch.run();
      browser.press("d");
      browser.find(".story.is-deal");
    }
    assertThat(browser.find("#speed").getDomProperty("value")).isEqualTo("2");

    browser.click("#be-refinery");
    browser.click("dialog .primary");
    browser.find(".hand:not([hidden]) .post[aria-disabled=false]");
    browser.type(".hand input", "1.5" + Keys.HOME + "7" + Keys.ENTER);
    expectPlace(1, 3);
    assertThat(browser.text(".posted")).startsWith("$71.50");
    browser.press(Keys.PAGE_UP);
    expectPlace(1, 2);
  }

  @Test
  void allTextCanBeReadOnAProjectorInBothThemesAndOnAPhone() {
    browser.resize(1280, 720);
    show(withZonesAndDelays());
    browser.find(".pane[data-state=finished]");
    String run = addressWith("speed");

    for (String theme : List.of("dark", "light")) {
      browser.theme(theme);
      browser.open(run + "&round=1");
      expectPlace(1, 3);
      for (int phase = 1; phase <= 3; phase++) {
        browser.press(Keys.PAGE_DOWN);
        expectPlace(2, phase);
        expectReadable();
      }
      browser.choose(".map select", "45085");
      browser.find(".curve canvas");
      expectReadable();
      assertThat(browser.find(".map").getCssValue("background-color").contains("255"))
          .isEqualTo(theme.equals("light"));
    }

    browser.resize(390, 664);
    expectReadable();
    browser.press(Keys.ESCAPE, Keys.PAGE_UP);
    expectPlace(2, 2);
    String room =
        """
        scrollTo(0, 0);
        const box = (name) => document.querySelector(name).getBoundingClientRect();
        return Math.round(box(".transport").top - box(".sentence.now").bottom);
        """;
    assertThat((Long) browser.script(room)).isPositive();
  }

  private Path withZonesAndDelays() {
    return Fixtures.record(
        "south-carolina",
        temp.resolve("run"),
        "--policy=explorer",
        "--set=market.reply-delay-hours=8",
        "--set=market.deadline-hours=20",
        "--set=pricing.zones=40/80",
        "--set=negotiation.max-rounds=3",
        "--set=risk.samples=5",
        "--set=equilibrium.work-limit=5");
  }

  private static String addressWith(String part) {
    browser.until(browser::address, () -> browser.address().contains(part));
    return browser.address();
  }

  private static void expectPlace(int round, int phase) {
    String place = "[data-round='" + round + "'][data-phase='" + phase + "']";
    browser.find(".pane" + place + " .map" + place);
  }

  private static void expectReadable() {
    browser.awaitDrawing();
    assertThat((List<?>) browser.script(UNREADABLE)).isEmpty();
  }
}
