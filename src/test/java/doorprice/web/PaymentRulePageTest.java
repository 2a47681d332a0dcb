package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.support.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Freight shares and zones in a real browser. */
class PaymentRulePageTest extends BrowserFixture {
  @Test
  void zonesNamesStayTextAndASupplierIsExplainedWithTheSumsOfLogs() throws IOException {
    String zone = "<img src=x onerror=window.ran=1>";
    Path scenario = Fixtures.tinyWithZones(temp.resolve("scenario"), "west", zone);
    Path run =
        Fixtures.record(
            scenario,
            temp.resolve("run"),
            "--set",
            "pricing.zones=column",
            "--set",
            "pricing.freight-share=0.25");
    String[] explanation =
        Cli.run("logs", run, "why", "Cedar", "--json")
            .json()
            .at("/rows/0/explanation")
            .asText()
            .split(" A ton costs |, its ash ");
    show(run);

    browser.expect(".heading .rule", "price plus 25 % of the freight, named zones");
    browser.expect(".prices h2", "Posted prices");
    browser.expect(".blend th.zone", zone);
    browser.find(".map[data-round]");
    browser.hover("[data-supplier='2']");
    browser.expect(".hover", zone);
    browser.choose(".map select", "C");
    browser.expect(".supplier-panel .title", zone);
    browser.expect(".supplier-panel .verdict", explanation[0]);
    browser.expect(".supplier-panel .terms", "A ton costs the refinery " + explanation[1]);
    assertThat(explanation[1]).endsWith("of haulage");
    assertThat(browser.script("return window.ran ?? document.querySelector('main img')")).isNull();
  }

  @Test
  void aPersonChoosesRingsAndPricesThemSeparately() {
    show(Fixtures.record("tiny", temp.resolve("run")));
    browser.click("#be-refinery");
    browser.choose("[name=zones]", "rings");
    assertThat(browser.texts("[name=zones] [value=column]")).isEmpty();
    browser.type("[name=edges]", "120");
    browser.click("dialog .primary");
    browser.find(".hand:not([hidden]) .post[aria-disabled=false]");
    assertThat(browser.texts(".zone-name")).containsExactly("120 miles");

    browser.type(".hand label[title=pine] input", "70");
    browser.type(".hand label[title=residue] input", "35");
    browser.click(".hand .post");
    browser.expect(".hand .post[aria-disabled=false]", "Post round 2");
    browser.click("[name=separate]");
    browser.type("[aria-label^='residue in zone 2']", "30");
    browser.press(Keys.ENTER);

    browser.expect(
        ".sentence", "The price of residue in zone 2 (over 120 mi) fell by $5.00 to $30.00");
    assertThat(browser.texts(".posted")).containsExactly("$70.00", "$35.00", "$30.00▼");
  }

  @Test
  void ringsStayOnTheMapUnderARoadFactor() {
    show(
        Fixtures.record(
            "south-carolina",
            temp.resolve("run"),
            "--set",
            "pricing.zones=80",
            "--set",
            "haulage.road-factor=1.3",
            "--set",
            "equilibrium.work-limit=0",
            "--set",
            "negotiation.max-rounds=2"));

    browser.expect(".zone-name", "80 road miles");
  }

  @Test
  void aSavedFileComparesTwoRulesAndHoldsEachSuppliersPrices() throws IOException {
    Path scenario = Fixtures.withManySuppliers(temp.resolve("scenario"));
    Path door = Fixtures.record(scenario, temp.resolve("door"));
    Path own = Fixtures.record(scenario, temp.resolve("own"), "--set", "pricing.zones=supplier");
    List.of(door, own).forEach(viewer::open);
    viewer.save(temp.resolve("saved.html"));
    browser.open(temp.resolve("saved.html").toUri());

    browser.expect(".rules", "In the second run the refinery pays");
    JsonNode first = Fixtures.summary(door).get("deal");
    JsonNode second = Fixtures.summary(own).get("deal");
    assertThat(browser.texts(".rules .deals td"))
        .containsExactly(
            dollars(first, "cost"),
            dollars(first, "supplier_profit"),
            dollars(second, "cost"),
            dollars(second, "supplier_profit"));

    JsonNode lot = second.at("/purchases/0");
    String supplier = lot.get("supplier").asText();
    browser.choose(".map select", supplier);
    JsonNode price = second.get("prices").get(lot.get("feedstock").asText() + "@" + supplier);
    browser.expect(".pane + .pane .lines", Text.price(price.asDouble()));
  }

  private static String dollars(JsonNode deal, String field) {
    return Text.dollars(deal.get(field).asDouble());
  }
}
