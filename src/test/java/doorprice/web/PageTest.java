package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.PrintedPrice;
import doorprice.policy.BlindPolicy;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenarios;
import doorprice.support.Text;
import doorprice.testing.Cases;
import doorprice.testing.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The page in a real browser. */
class PageTest extends BrowserFixture {
  private static final PolicySource FLAT =
      new PolicySource(
          "flat", () -> (BlindPolicy) negotiation -> negotiation.post(feedstock -> 200));

  private static Path carolina;
  private static Path small;

  @BeforeEach
  void recordRuns() {
    if (carolina == null) {
      carolina =
          Fixtures.record(
              "south-carolina",
              shared.resolve("carolina"),
              "--set",
              "risk.samples=10",
              "--set",
              "equilibrium.work-limit=50");
      small = Fixtures.record(Fixtures.SMALL, shared.resolve("small"));
    }
  }

  @Test
  void aRecordedRunShowsTheNumbersOfItsSummary() {
    show(carolina);

    JsonNode summary = Fixtures.summary(carolina);
    expectDeal(".pane", summary);
    assertThat(browser.text(".heading .note")).isNotEmpty().isEqualTo(summary.get("note").asText());
    assertThat(browser.texts(".heading .informed")).hasSize(1);
    assertThat(browser.texts(".map path.supplier")).hasSize(46);
    long sellers =
        summary.at("/deal/purchases").findValuesAsText("supplier").stream().distinct().count();
    browser.expect(".map .title", ", " + sellers + " sell");
    assertThat(browser.texts(":is(.prices, .cost) canvas:first-child")).hasSize(2);
  }

  @Test
  void keysAndTheScrubberMoveThroughTheRoundsAndAReloadComesBack() {
    show(small);
    browser.find(".story.is-deal");

    browser.press(Keys.HOME, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
    browser.expect("#position", "Round 3 of");
    JsonNode third = Fixtures.events(small, "prices-posted").get(2);
    assertThat(posted(".pane")).isEqualTo(prices(third.get("prices")));
    assertThat(browser.texts(".sentence").get(0)).matches("\\d prices rose by up to .*");
    browser.expect(".sentence.now", "The round is still short of energy");

    browser.script("scrubber.value = 5; scrubber.dispatchEvent(new Event('input'))");
    browser.choose(".map select", Fixtures.events(small, "offer").get(0).get("supplier").asText());
    browser.until(browser::address, () -> browser.address().contains("supplier="));
    browser.reload();
    browser.expect("#position", "Round 5 of");
    browser.find(".with-supplier");

    browser.press(Keys.ESCAPE, "++++", Keys.SPACE);
    browser.until(() -> "playback", () -> !browser.text("#position").contains("Round 5 of"));
    assertThat(browser.find("#speed").getDomProperty("value")).isEqualTo("2");
    browser.press("d");
    expectDeal(".pane", Fixtures.summary(small));
    assertThat(browser.texts(".with-supplier")).isEmpty();
  }

  @Test
  void aSupplierShowsItsBracketsAndThePriceAtWhichItWouldOfferMore() throws IOException {
    // With 5 a ton of haulage, the second bracket breaks even at 35 but pays best only from 45.
    show(Fixtures.record(oneSupplier("Ann", "pine", "miles\n", "0\n"), temp.resolve("run")));
    browser.find(".map[data-kind=distance]");
    browser.press(Keys.HOME, Keys.ARROW_RIGHT, "s", Keys.ARROW_DOWN);

    browser.expect(
        ".supplier-panel .verdict", "It offers 100 t, which would earn $1,000 if all sold");
    browser.expect(
        ".supplier-panel .verdict", "From $45.00 it would offer 200 t. The refinery takes all");
    assertThat(browser.texts(".brackets td:last-child")).containsExactly("$1,000", "$0");
    browser.until(() -> "two charts", () -> browser.texts(".supplier-panel canvas").size() == 2);
  }

  @Test
  void theManualsExampleIsExplainedInTheWordsOfLogsAndTheRegretNamesTheRoundsCost() {
    Path run = Fixtures.record("tiny", temp.resolve("run"), "--set", "market.round-cost=1500");
    String explanation =
        Cli.run("logs", run, "why", "Cedar", "--json").json().at("/rows/0/explanation").asText();
    show(run);
    browser.find(".story.is-deal");

    browser.choose(".map select", "C");

    assertThat(explanation).contains("The refinery leaves 300 t, for its ash.");
    browser.expect(
        ".supplier-panel .verdict", explanation.substring(0, explanation.indexOf(" A ton costs")));
    browser.expect(".figure.regret", "includes $6,000 for rounds");
  }

  @Test
  void namesAreShownAsTextOnThePageAndInASavedFile() throws IOException {
    String name = "</script><script>window.ran=1</script><!--";
    String feedstock = "<img src=x onerror=window.ran=1>";
    Path scenario = oneSupplier(name, feedstock, "lat,lon\n", "47,2\n");
    show(Fixtures.record(scenario, temp.resolve("run"), "--set", "note=" + name));
    viewer.save(temp.resolve("saved.html"));

    for (Object address : List.of(browser.address(), temp.resolve("saved.html").toUri())) {
      browser.open(address);
      browser.find(".map[data-kind=points][data-round]");
      browser.hover(".prices canvas");
      browser.expect(".prices .tip", feedstock);
      browser.click(".map .supplier");
      browser.expect(".supplier-panel .title", name);
      browser.expect(".hover", name);
      browser.expect(".heading .note", name);
      assertThat(browser.script("return window.ran ?? document.querySelector('main img')"))
          .isNull();
    }
  }

  @Test
  void aLiveRunPausesResumesAfterAReloadAndEndsOnItsDeal() throws Exception {
    Map<String, String> longRun = Map.of("negotiation.patience", "300");
    Path run = viewer.open(Scenarios.read(Fixtures.SMALL, longRun), FLAT);
    browser.open(viewer.serve(0));
    browser.find(".map[data-round]");
    browser.click("#play");
    browser.expect(".heading .state", "paused");
    browser.reload();
    browser.expect(".heading .state", "paused");
    int played = Fixtures.events(run, "prices-posted").size();
    browser.expect("#position", "Round " + played + " of " + played);

    browser.click("#step");
    browser.find(".pane[data-phase='3']");
    browser.click("#step");
    browser.expect("#position", "Round " + (played + 1) + " of");
    assertThat(Fixtures.events(run, "prices-posted")).hasSize(played + 1);

    browser.click("#deal");
    browser.expect(".heading .state", "Deal");
    expectDeal(".pane", Fixtures.summary(run));
  }

  @Test
  void aPersonCanBeTheRefineryAndThenStartARunThatShowsNothingOfIt() throws IOException {
    show(small);
    browser.click("#be-refinery");
    browser.click("dialog .primary");
    browser.find(".hand:not([hidden]) .post[aria-disabled=false]");
    int field = 0;
    for (JsonNode price : Fixtures.summary(small).at("/deal/prices")) {
      browser.type(".hand label:nth-child(" + ++field + ") input", price.asText());
    }
    browser.press(Keys.ENTER);
    browser.expect(
        ".regret .value", Text.percent(Fixtures.summary(small).get("regret_percent").asDouble()));
    browser.click(".hand .finish[aria-disabled=false]");
    browser.expect(".heading .state", "Deal, 1 round");
    Path mine = Fixtures.list(temp.resolve("logs")).get(0);
    expectDeal(".pane", Fixtures.summary(mine));
    assertThat(browser.texts(".heading .informed")).isEmpty();

    browser.click(".brand");
    browser.expect(".run-list", mine.getFileName().toString());
    browser.click("[data-scenario=south-carolina] button:nth-child(2)");
    browser.expect(".heading h1", "south-carolina");
    assertThat(browser.texts(".figure.round .value, .best .value, .regret .value, .posted"))
        .containsOnly("–");
    assertThat(browser.texts(".pies > *")).isEmpty();
  }

  @Test
  void twoRunsStandSideBySideAndReplayFromOneFileWithNoServer() throws Exception {
    viewer.offer(FLAT, FLAT.name());
    show(small);
    browser.click("#compare");
    browser.click("dialog .primary");
    browser.choose("[name=policy]", "flat");
    browser.type("[name=seed]", "7");
    browser.type("[name=demand]", "1000");
    browser.click("dialog form .primary");
    browser.expect(".pane + .pane .facts", "flat · seed 7");
    browser.click("#deal");
    browser.expect(".pane + .pane .state", "Deal");
    Path second = Fixtures.list(temp.resolve("logs")).get(0);
    assertThat(Fixtures.events(second, "run-started").get(0).get("energy_mmbtu").asInt())
        .isEqualTo(1000);

    browser.click("#save");
    Path saved = downloads.path().resolve("small.html");
    Client.await(() -> Files.exists(saved), exists -> exists);
    viewer.close();
    browser.open(saved.toUri());

    expectDeal(".pane:first-child", Fixtures.summary(small));
    expectDeal(".pane:last-child", Fixtures.summary(second));
    browser.press(Keys.HOME, Keys.ARROW_RIGHT);
    browser.find(".map[data-round='2']");
    assertThat(browser.texts("#new-run")).isEmpty();
  }

  @Test
  void aRunWithNoDealOrCutOffSaysSo() throws IOException {
    Path cut = Fixtures.copy(small, temp.resolve("cut"));
    String log = Files.readString(cut.resolve("events.jsonl"));
    Files.writeString(cut.resolve("events.jsonl"), log.substring(0, log.indexOf("\"round\":4,")));
    show(Fixtures.record(Cases.own("too-much-ash"), temp.resolve("none")), cut);

    browser.expect(".pane:first-child .state", "No deal");
    browser.expect(".pane:first-child .figure.round", "Short");
    browser.expect(".pane:first-child .sentence.now", "blocked by ash");
    assertThat(browser.texts(".pane:first-child .gauge.unmet"))
        .singleElement()
        .asString()
        .startsWith("Ash");
    browser.expect(".pane:last-child .warnings", "cut off");
    browser.expect(".pane:last-child .round", "Round 3");
  }

  @Test
  void aLargeMapFindsTheSupplierUnderThePointerWhenZoomed() {
    Path scenario = temp.resolve("scenario");
    Cli.run("generate", "--suppliers", 160, "--out", scenario);
    show(
        Fixtures.record(
            scenario, temp.resolve("run"), "--policy", "equilibrium", "--set", "risk.samples=5"));
    browser.find(".map[data-round] canvas.bodies");
    browser.click("[aria-label='Zoom in']");
    String name = browser.text(".map .name");
    String id =
        browser
            .script(
                "return [...document.querySelectorAll('.map option')].find(e => e.text == arguments[0]).value",
                name)
            .toString();
    browser.choose(".map select", id);

    browser.hover(".chosen circle");
    browser.expect(".hover", name + ", ");
  }

  @Test
  void thePageFitsAProjectorAndAPhone() {
    show(carolina);
    browser.find(".map[data-round]");
    String overflow = "const e = document.documentElement; return e.scroll%1$s - e.client%1$s";

    for (int width : new int[] {1280, 1920}) {
      browser.resize(width, width * 9 / 16);
      assertThat(browser.script(overflow.formatted("Height"))).isEqualTo(0L);
    }
    browser.resize(360, 640);
    String lowestEdge = "return document.querySelector('.map').getBoundingClientRect().bottom";
    assertThat(((Number) browser.script(lowestEdge)).intValue())
        .isLessThan(browser.find(".transport").getRect().y);
    browser.choose(".map select", "45001");
    browser.expect(".supplier-panel .title", "Abbeville");
    browser.until(
        () -> "no sideways scroll", () -> browser.script(overflow.formatted("Width")).equals(0L));
  }

  private void expectDeal(String pane, JsonNode summary) {
    browser.expect(pane + " .state", "Deal, " + summary.get("rounds") + " round");
    browser.expect(pane + " .round", "The deal: round " + summary.at("/deal/round"));
    assertThat(browser.texts(pane + " .figure .value"))
        .containsExactly(
            Text.dollars(summary.at("/deal/cost").asDouble()),
            Text.dollars(summary.at("/deal/cost").asDouble()),
            Text.dollars(summary.at("/equilibrium/cost").asDouble()),
            Text.dollars(summary.at("/central/cost").asDouble()),
            regret(summary.get("comparison")));
    assertThat(posted(pane)).isEqualTo(prices(summary.at("/deal/prices")));
    var tons = new ArrayList<String>();
    summary.at("/deal/blend").forEach(bought -> tons.add(Text.whole(bought.asDouble())));
    assertThat(browser.texts(pane + " .bought")).isEqualTo(tons);
  }

  private static String regret(JsonNode comparison) {
    String low = Text.percent(comparison.get("regret_low_percent").asDouble());
    String high = Text.percent(comparison.get("regret_high_percent").asDouble());
    return low.equals(high) ? low : low.replace("%", "to ") + high;
  }

  private List<String> posted(String pane) {
    return browser.texts(pane + " .posted").stream()
        .map(text -> text.replaceAll("[▲▼]", ""))
        .toList();
  }

  private static List<String> prices(JsonNode byFeedstock) {
    return byFeedstock.valueStream().map(price -> PrintedPrice.of(price.asDouble())).toList();
  }

  /** A market in which 150 t are needed, of 100 t at $20 or 200 t at $30. */
  private Path oneSupplier(String name, String feedstock, String columns, String place)
      throws IOException {
    Path folder = Files.createDirectory(temp.resolve("scenario"));
    String site = columns.contains("lat") ? ", lat = 47.5, lon = 2.5" : "";
    Map<String, String> files =
        Map.of(
            "scenario.conf",
            "format = 1\nrefinery { energy-mmbtu = 2400, ash-limit-percent = 1" + site + " }\n",
            "feedstocks.csv",
            "feedstock,ash_min,ash_mode,ash_max,heat_min,heat_max,efficiency,processing_cost,"
                + ("storage_cost,haul_fixed,haul_per_mile\n"
                    + feedstock
                    + ",.1,.2,.3,16,16,1,1,1,5,0\n"),
            "suppliers.csv",
            "supplier,name," + columns + "a," + name + "," + place,
            "supply.csv",
            "supplier,feedstock,price,tons\na,"
                + feedstock
                + ",20,100\na,"
                + feedstock
                + ",30,200\n");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }
}
