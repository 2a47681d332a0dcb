package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.plugin.PluginLoader;
import doorprice.scenario.Scenarios;
import doorprice.testing.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The start page, New run, Compare and the end of a game by hand, in a real browser. */
class StartingRunsPageTest extends BrowserFixture {
  private static final String READY = ".hand .post[aria-disabled=false]";

  @Test
  void compareNamesEveryDifferenceAndTheListsTellRunsApartWithWholeFigures() throws IOException {
    String rule = "pricing.zones=120";
    Path door = record("door");
    Path rings = record("rings", rule);
    Path edited = temp.resolve("edited");
    Scenarios.copyBundled("tiny", edited);
    Files.writeString(edited.resolve("suppliers.csv"), "supplier,miles\nA,50\nB,100\nC,140\n");
    Path more =
        Fixtures.record(
            edited,
            temp.resolve("logs/20250101-120000-a-long-name-of-a-scenario-and-of-its-policy"),
            "--strategy=markup",
            "--set=" + rule,
            "--set=strategy.margin=2",
            "--set=market.round-cost=1500",
            "--seed=9007199254740993");
    browser.resize(1280, 720);
    show(door, more);

    browser.expect(".rules p", "In the second run");
    browser.expect(".rules .causes", "More than the payment rule differs");
    assertThat(browser.texts(".differences tbody tr"))
        .containsExactly(
            "seed19007199254740993",
            "pricing.zonesnone120",
            "suppliers.strategytruthfulmarkup",
            "market.round-cost01500",
            "strategy.marginnot set2",
            "suppliers.csvthe contents differ");
    assertThat(browser.texts(".deals tbody th")).containsExactly("First run", "Second run");
    assertThat(browser.text(".rules p")).containsPattern("earn \\$[\\d,]+ (more|less)\\.");

    browser.click("#show-one");
    browser.click("#compare");
    expectNothingCutOff(1280);
    browser.click("dialog a[href$='" + ServedRun.at(rings).id() + "']");
    browser.expect(".rules .causes", "The payment rule is the only setting that differs.");

    browser.click(".brand");
    expectNothingCutOff(1280, 390, 1920);
    assertThat(browser.text(".run-list .settings"))
        .startsWith("edited · seed 9007199254740993 · ")
        .endsWith(" MMBtu · market.round-cost = 1500 · strategy.margin = 2");
  }

  @Test
  void aGameByHandStartsOnceWaitsAndWarnsBeforeItEnds() throws IOException {
    viewer.open(
        Scenarios.open("tiny", Map.of("negotiation.patience", "2")),
        PluginLoader.builtInPolicy("ladder"));
    browser.open(viewer.serve(0) + "#home");
    browser.expect("[data-scenario=tiny] .facts", "negotiation.patience = 2");
    assertThat(browser.texts("[data-scenario=tiny] h3"))
        .containsExactly("tiny, as given", "tiny, bundled");

    browser.script(
        "const b = document.querySelector('.scenario button + button'); b.click(); b.click()");
    browser.click(".hand .finish[aria-disabled=false]");
    browser.expect("dialog h2", "Finish with no deal?");
    browser.press(Keys.ENTER);
    browser.click(".brand");
    browser.click(".waiting a");
    assertThat(Fixtures.list(temp.resolve("logs"))).hasSize(2);

    browser.find(READY);
    browser.type(".hand label[title=pine] input", "70");
    browser.click("#keys");
    browser.script("document.querySelector('.pane').className = 'before'");
    browser.theme("dark");
    assertThat(browser.find(".pane label[title=pine] input").getDomProperty("value"))
        .isEqualTo("70");
    browser.click("dialog .close");

    browser.click(READY);
    browser.expect(".hand .limit", "You have 2 rounds left, unless you beat the cost of round 1.");
    Object secondClickPosts =
        browser.script(
            "return document.querySelector('.post').dispatchEvent("
                + "new MouseEvent('click', {detail: 2, bubbles: true, cancelable: true}))");
    assertThat(secondClickPosts).isEqualTo(false);
    browser.click(READY);
    browser.expect(".hand .limit", "This is your last round");
    browser.click(READY);
    browser.expect(".hand-ending", "no better round in the last 2. The cheapest round, 1, is");

    browser.click("#be-refinery");
    // The game that has ended stays on screen until the new one is there.
    browser.script("document.querySelector('.pane').remove()");
    browser.click("dialog .primary");
    browser.find(READY);
    String name = browser.find(".heading h1").getDomAttribute("title");
    viewer.close();
    // The page may hear of the end just before the server goes, and then it says so itself.
    browser.expect("body", "Its rounds are kept in the run " + name);
    browser.open("about:blank");
    browser.theme("light");
    assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("/api/"));
  }

  @Test
  void newRunKeepsWhatWasTypedAndItsErrorsNameLabelsUntilMended() throws Exception {
    var client = new Client(viewer.serve(0));
    browser.open(client.address());
    browser.click("[data-scenario=south-carolina] button:last-child");
    browser.type("[name=seed]", "7");
    browser.choose("[name=policy]", "explorer");
    browser.choose("[name=zones]", "rings");
    browser.type("[name=edges]", "80/40");
    browser.choose("[name=from]", "tiny");
    assertThat(Stream.of("seed", "policy", "zones", "edges").map(this::valueOf))
        .containsExactly("7", "explorer", "rings", "80/40");
    assertThat(Double.parseDouble(valueOf("demand")))
        .isEqualTo(client.get("api/library").at("/scenarios/2/energy_mmbtu").asDouble());

    browser.type("[name=demand]", "0");
    browser.click("dialog .primary");
    browser.expect("dialog .problem", "The rings' edges, miles: '80/40' has edges that do not");
    browser.type("[name=edges]", "40/80");
    assertThat(browser.text("dialog .problem")).startsWith("Demand, MMBtu a year: '0' is out of");
    browser.type("[name=demand]", "1000");
    assertThat(browser.text("dialog .problem")).isEmpty();
    assertThat(browser.complaints()).singleElement().asString().contains("400");
  }

  private String valueOf(String field) {
    return String.valueOf(browser.find("[name=" + field + "]").getDomProperty("value"));
  }

  private Path record(String name, String... settings) {
    Object[] options = Stream.of(settings).map(setting -> "--set=" + setting).toArray();
    return Fixtures.record("tiny", temp.resolve("logs/" + name), options);
  }

  private void expectNothingCutOff(int... widths) {
    browser.find(".run-list");
    for (int width : widths) {
      browser.resize(width, width == 390 ? 844 : width * 9 / 16);
      Object cut =
          browser.script(
              "return [...document.querySelectorAll('.run-list, .run-list :is(td, a, .settings)')]"
                  + ".filter(e => e.scrollWidth > e.clientWidth + 1 && e.clientWidth > 0).length");
      assertThat(cut).as("at " + width).isEqualTo(0L);
    }
  }
}
