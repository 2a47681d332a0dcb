package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import doorprice.support.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeasonsPageTest extends BrowserFixture {
  private static final Map<String, String> SEASONS =
      Map.of("refinery.backup-price", "12", "seasons.count", "3", "seasons.rounds", "2");

  private Path play() {
    return viewer
        .open(
            Scenarios.readBundled("tiny").with(SEASONS),
            BuiltInPolicies.find("explorer").orElseThrow())
        .getParent();
  }

  @Test
  void itPlaysSeasonAfterSeasonAndWritesTheReport() throws IOException {
    Path campaign = play();
    browser.open(viewer.serve(0));
    browser.expect(".heading", "season 1");
    browser.choose(".transport select", "1000");
    browser.expect(".heading", "season 2");
    browser.find(".seasons[data-state=finished]");

    JsonNode second =
        Json.MAPPER.readTree(campaign.resolve("result.json").toFile()).at("/seasons/1");
    browser.script(
        "document.querySelector('.seasons select').selectedIndex = 1; document.querySelector('.seasons select').dispatchEvent(new Event('change'))");
    browser.expect(".seasons .ways", Text.dollars(second.get("cost").asDouble()));
    assertThat(browser.texts(".seasons .ways td:nth-of-type(1)"))
        .isEqualTo(
            Stream.of("cost", "alone", "fixed", "normal_year")
                .map(way -> Text.dollars(second.get(way).asDouble()))
                .toList());
  }

  @Test
  void aSavedCampaignHasEverySeasonAndItsHarvest() {
    play();
    viewer.save(temp.resolve("saved.html"));
    browser.open(temp.resolve("saved.html").toUri());
    browser.expect(".heading", "season 1");
    // The middle of the strip.
    browser.click(".seasons .chart");
    browser.expect(".heading", "season 2");

    browser.hover(".map .supplier");
    browser.expect(".map .hover", "% of normal");
    String byHarvest = browser.find(".map .supplier").getDomAttribute("fill");
    browser.click(".map .harvest");
    browser.until(
        () -> "the colours of the sales",
        () -> !browser.find(".map .supplier").getDomAttribute("fill").equals(byHarvest));
  }

  @Test
  void aCampaignThatWasCutOffIsListedOnceAndShownAsFarAsItGoes() throws Exception {
    Path campaign = temp.resolve("logs/years");
    Cli.run(
        "campaign",
        "tiny",
        "--set=refinery.backup-price=12",
        "--set=seasons.count=3",
        "--out",
        campaign);
    Files.delete(campaign.resolve("result.json"));
    Files.move(campaign.resolve("season-3"), temp.resolve("lost"));

    browser.open(viewer.serve(0));
    browser.expect(".run-list", "years/season-1");
    assertThat(browser.texts(".run-list a")).hasSize(1);
    browser.click(".run-list a");
    browser.expect(".seasons .warnings", "Only 2 of the campaign's 3 seasons");
    assertThat(browser.texts(".seasons .ways td:nth-of-type(1)"))
        .hasSize(4)
        .allMatch(cost -> cost.startsWith("$"));
  }
}
