package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.plugin.PluginLoader;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenarios;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Phases, the transcript and the advice to a person who plays, in a real browser. */
class ConversationPageTest extends BrowserFixture {
  private static final String SAID = ".transcript section:last-child > ol > li:not([hidden])";
  private static final String MARKS = "return document.querySelector('.messages').toDataURL()";

  private static Path tiny;

  @BeforeEach
  void recordARun() {
    if (tiny == null) {
      tiny = Fixtures.record("tiny", shared.resolve("tiny"));
    }
  }

  @Test
  void aRoundIsToldPhaseByPhaseOnThePageAndInASavedFile() {
    String reason = Fixtures.events(tiny, "prices-posted").get(1).get("reason").asText();
    show(tiny);
    viewer.save(temp.resolve("saved.html"));

    for (Object address : List.of(browser.address(), temp.resolve("saved.html").toUri())) {
      browser.open(address);
      browser.find(".story.is-deal");
      browser.press(Keys.HOME, ".");
      browser.find(".map[data-round='2'][data-phase='1']");
      browser.expect(".sentence.now", "Why: " + reason + ".");
      assertThat(browser.texts(SAID))
          .singleElement()
          .asString()
          .startsWith("The refinery posts $60.00 for pine and $35.00 for residue.");

      browser.press(Keys.PAGE_DOWN);
      browser.expect(".sentence.now", "Suppliers offered 400 t more. The move brought in Birch.");
      browser.expect(".map .title", "3 of 3 offer");
      assertThat(browser.texts(SAID))
          .endsWith(
              "2 suppliers keep their offers from the round before.",
              "Birch offers 400 t of residue at $35.00.");
      assertThat(browser.texts(".figure.round .value, .bought")).containsOnly("–");
      assertThat(browser.texts(".pies > *")).isEmpty();
      assertThat(browser.texts(".name.news")).containsExactly("Birch", "Alder");

      browser.until(browser::address, () -> browser.address().contains("round=2&phase=2"));
      browser.reload();
      browser.find(".map[data-phase='2']");
      browser.press(Keys.ARROW_RIGHT);
      browser.expect(".figure.round .value", "Short");
      browser.expect("#position", "Round 2 of");

      browser.press("d");
      browser.choose(".transcript select", "supplier:B");
      browser.expect(SAID, "Birch offers 300 t of pine at $70.00.");
      assertThat(browser.texts(".transcript li")).noneMatch(text -> text.contains("Alder"));
      browser.choose(".transcript select", "central");
      browser.expect(".transcript li", "one owner would pay $52,000.");
      assertThat(browser.texts(".transcript li")).hasSize(1);
    }
  }

  @Test
  void repliesComeInTheOrderOfTheirTimesAndEveryLateOneIsTold() {
    Path run =
        Fixtures.record(
            Fixtures.SMALL,
            temp.resolve("run"),
            "--set",
            "market.reply-delay-hours=90",
            "--set",
            "negotiation.max-rounds=5");
    List<JsonNode> late = Fixtures.events(run, "late-reply");
    show(run);
    browser.find(".map[data-round]");
    browser.press(Keys.END);
    browser.choose(".transcript select", "suppliers");
    browser.expect(".transcript section:last-child h3", "After round 5");
    assertThat(browser.texts(".transcript details")).as("grouped replies").isNotEmpty();

    browser.script("document.querySelectorAll('.transcript details').forEach(e => e.open = true)");
    Supplier<List<String>> told =
        () ->
            browser.texts(".transcript li:not(:has(details))").stream()
                .filter(text -> text.contains(" too late"))
                .toList();
    browser.until(
        () -> late.size() + " late replies, not " + told.get(),
        () -> told.get().size() == late.size());
    for (int section = 1; section <= 6; section++) {
      assertThat(
              browser.texts(".transcript section:nth-of-type(" + section + ") > ol > li > .time"))
          .map(time -> Double.parseDouble(time.replaceAll("[^0-9.]", "")))
          .isSorted();
    }
    assertThat(late).hasSizeGreaterThan(5);
  }

  @Test
  void messagesMoveAcrossTheMapUnlessTheReaderPrefersThemStill() {
    show(tiny);
    browser.find(".story.is-deal");
    assertThat(browser.find("#speed").getDomProperty("value")).isEqualTo("0.1");
    // The page's clock moves only when the test says, so a busy machine cannot miss the phase.
    browser.script("window.now = performance.now(); performance.now = () => window.now");
    browser.press(Keys.HOME, Keys.SPACE);
    browser.script("window.now += 200");
    browser.find(".map[data-round='2'][data-phase='1']");
    Object early = browser.script(MARKS);

    browser.press(".");
    browser.until(
        browser::address,
        () ->
            browser.address().contains("phase=1&speed=0.1")
                && !browser.address().contains("playing"));
    assertThat(browser.script(MARKS)).isEqualTo(early);

    browser.reduceMotion(false);
    browser.click(".phase[data-phase='1']");
    browser.until(() -> "marks on their way", () -> !browser.script(MARKS).equals(early));
    browser.until(
        () -> "marks that arrived",
        () -> browser.script("window.now += 200; " + MARKS).equals(early));
  }

  @Test
  void stepsGoForwardBesideALiveRunThatIsBehindAndStopAtTheEnd() {
    viewer.open(tiny);
    viewer.open(Scenarios.readBundled("tiny"), PluginLoader.builtInPolicy("fixed-step"));
    browser.open(viewer.serve(0));
    browser.find(".pane + .pane .map[data-round='1']");
    browser.press(Keys.SPACE, Keys.END, Keys.ARROW_LEFT, Keys.ARROW_RIGHT);
    browser.expect("#position", "Round 4 of 4");

    browser.click("#show-one");
    browser.find(".one .story.is-deal");
    browser.press(".....");
    browser.until(browser::address, () -> browser.address().contains("round=4&speed"));
  }

  @Test
  void theMapsTooltipFollowsTheRoundUnderAPointerThatDoesNotMove() {
    show(tiny);
    browser.find(".story.is-deal");
    browser.press(Keys.HOME);
    browser.find(".map[data-round='1']");
    browser.hover("[data-supplier='1']");
    browser.expect(".hover", "Birch, 100 miles: no offer");

    browser.press("d");
    browser.expect(".hover", "214 of 300 t");
  }

  @Test
  void aChartCatchesUpWithALiveRunAfterOneVerySlowDrawing() {
    viewer.open(
        Scenarios.read(Fixtures.SMALL, Map.of("negotiation.patience", "300")),
        new PolicySource(
            "flat", () -> (BlindPolicy) negotiation -> Move.post(Map.of(), "<b>flat</b>")));
    browser.open(viewer.serve(0));
    browser.expect(".why", "<b>flat</b>");
    // The page's clock jumps by a minute during the next drawing.
    browser.script(
        """
        window.prices = echarts.getInstanceByDom(document.querySelector(".prices .canvas"));
        const [now, setOption] = [performance.now.bind(performance), prices.setOption];
        prices.setOption = (...options) => {
          performance.now = () => now() + 60000;
          window.wasSlow = true;
          setOption.apply(prices, options);
        };
        """);
    browser.choose("#speed", "25");
    browser.until(() -> "a slow drawing", () -> browser.script("return window.wasSlow"));
    browser.until(() -> "round 20", () -> Integer.parseInt(browser.text("#position b")) >= 20);
    browser.click("#play");

    String end = "return prices.getOption().xAxis[0].max == scrubber.max";
    browser.until(
        () -> "the chart to reach the last round", () -> browser.script(end).equals(true));
  }

  @Test
  void aPersonWhoTakesThePagesAdviceReachesABlend() {
    show(tiny);
    browser.click("#be-refinery");
    browser.click("dialog .primary");
    browser.find(".hand:not([hidden]) .post[aria-disabled=false]");
    assertThat(browser.texts("[title=pine] .feedstock-facts b"))
        .containsExactly("0.40 %", "12.8 MMBtu", "$10.00");

    browser.click(".hand .post");
    browser.expect(".advice", "too much ash for the limit of 1.00 %. Try 10 % more for pine,");
    for (int round = 2;
        round < 9 && browser.text(".figure.round .value").equals("Short");
        round++) {
      browser.click(".hand .fill-in");
      browser.click(".hand .post[aria-disabled=false]");
      browser.find(".pane[data-round='" + round + "'][data-phase='3']");
    }
    assertThat(browser.text(".figure.round .value")).startsWith("$");
  }

  @Test
  void aReleasedRunIsToldWithoutReasonsOrTimesOfReplies() {
    show(Path.of("src/test/resources/released/6ff90f2/run"));
    browser.find(".map[data-round]");
    browser.press(Keys.HOME, "..");

    browser.expect(".sentence.now", "The move brought in Alder");
    browser.find(".map[data-round='2'][data-phase='2']");
    assertThat(browser.texts(SAID)).contains("Alder offers 400 t of pine at $60.00.");
    assertThat(browser.texts(".why, .time")).isEmpty();
    assertThat(browser.text(".clock")).isEmpty();
  }
}
