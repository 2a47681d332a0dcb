package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.policy.BuiltInPolicies;
import doorprice.report.Palette;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import doorprice.support.Text;
import doorprice.testing.RivalFixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RivalsPageTest extends BrowserFixture {
  private Path market(String settings) throws IOException {
    return RivalFixtures.tiny(temp.resolve("market"), settings);
  }

  private void open(int stop) {
    browser.find(".seasons option:nth-child(" + stop + ")");
    browser.script(
        "const list = document.querySelector('.seasons select'); list.selectedIndex = arguments[0]; list.dispatchEvent(new Event('change'))",
        stop - 1);
  }

  @Test
  void aSavedCampaignShowsCatchmentsAndWhoOutbidWhom() throws IOException {
    Scenario scenario =
        Scenarios.read(
            market(
                "rivals.mill { energy-mmbtu = 6000, policy = equilibrium }\ncompetition.turns = 4\n"),
            Map.of());
    Path campaign =
        viewer.open(scenario, BuiltInPolicies.find("equilibrium").orElseThrow()).getParent();
    viewer.save(temp.resolve("saved.html"));
    JsonNode result = Json.MAPPER.readTree(campaign.resolve("result.json").toFile());

    browser.open(temp.resolve("saved.html").toUri());
    browser.expect(".heading", "turn 1 of the refinery");
    browser.expect(".seasons .ways", Text.dollars(result.at("/seasons/1/cost").asDouble()));
    browser.expect(".map .title", "sell");
    assertThat(browser.texts(".map g.changed > *")).isEmpty();
    String ofMill = ".map .pies [fill='" + Palette.COLOURS.get(1) + "']";
    assertThat(browser.texts(ofMill)).isEmpty();

    open(2);
    browser.expect(
        ".transcript",
        "mill outbids the refinery for "
            + Text.tons(result.at("/turns/1/outbid/refinery").asDouble()));
    browser.find(".map g.changed > *");
    browser.find(ofMill);
    browser.choose(".map select", "C");
    browser.expect(".supplier-panel .verdict", "refinery holds");
  }

  @Test
  void aPersonTakesTurnsAgainstARivalWhoseTurnsKeepTheCostsSecret() throws IOException {
    Path market =
        market(
            "rivals.mill { energy-mmbtu = 6000, policy = equilibrium }\ncompetition.turns = 3\n");
    viewer.open(
        Scenarios.read(market, Map.of()), BuiltInPolicies.find("equilibrium").orElseThrow());
    browser.open(viewer.serve(0));
    browser.click("#be-refinery");
    browser.click("dialog .primary");
    browser.expect(".heading", "Your turn");

    browser.type(".hand [data-feedstock='0']", "70");
    browser.type(".hand [data-feedstock='1']", "30");
    browser.click(".hand .post[aria-disabled=false]");
    browser.expect(".hand .post", "Post round 2");
    browser.click(".hand .finish[aria-disabled=false]");
    open(2);
    browser.expect(".heading", "turn 2 of mill");
    browser.choose(".map select", "A");
    browser.expect(".supplier-panel .verdict", "Its costs stay hidden");
    browser.click(".seasons .your-turn:not([hidden])");

    browser.expect(".hand", "You have been outbid");
    browser.type(".hand [data-feedstock='0']", "10");
    browser.click(".hand .post[aria-disabled=false]");
    browser.expect(".transcript", "$70.00 for pine");
    browser.click(".hand .finish[aria-disabled=false]");
    browser.find(".seasons[data-state=finished]");
    assertThat(browser.texts(".seasons .ways td")).hasSize(6).doesNotContain("\u2013");
  }
}
