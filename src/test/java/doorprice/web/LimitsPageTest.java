package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Other limits than ash, remedies and dockage in a real browser. */
class LimitsPageTest extends BrowserFixture {
  private Path record(Object scenario, String... settings) {
    Stream<String> options = Stream.of(settings).map(setting -> "--set=" + setting);
    return Fixtures.record(scenario, temp.resolve("run"), options.toArray());
  }

  private void beTheRefinery() {
    browser.click("#be-refinery");
    browser.click("dialog .primary");
    browser.find(".hand:not([hidden]) .post[aria-disabled=false]");
  }

  private void post(int round, String pine, String residue) {
    browser.type(".hand label[title=pine] input", pine);
    browser.type(".hand label[title=residue] input", residue);
    browser.click(".hand .post");
    browser.expect(".hand .post[aria-disabled=false]", "Post round " + (round + 1));
  }

  @Test
  void eitherEndOfABandCanBeTheObstacle() throws IOException {
    Path scenario = Fixtures.tinyWith("sugar", temp.resolve("scenario"));
    show(record(scenario, "limits.sugar.min=38", "limits.sugar.max=40"));
    beTheRefinery();
    assertThat(browser.texts(".feedstock-facts .over"))
        .containsExactly("sugar 45", "ash 1.30 %", "sugar 20", "ash 3.00 %");
    assertThat(browser.text(".hand label[title=straw]")).doesNotContain("sugar");

    // The 700 t of pine are 70 % of a blend, which is enough for ash but holds 37.5 of sugar.
    post(1, "72", "50");
    browser.expect(".advice", "too little sugar for the limit of 38. Try 10 % more for pine,");
    browser.expect(".figure.round .detail", "too little sugar");
    assertThat(browser.texts(".gauge.unmet"))
        .containsExactly("Sugar, low0.5 under37.5 at bestat least 38");

    post(2, "90", "50");
    browser.expect(".story", "a blend meets all the requirements");
    assertThat(browser.texts(".gauge .verdict"))
        .containsExactly("0.220 points under", "2 under", "at the limit", "just enough");
  }

  @Test
  void aRoundOnBackupAloneHasACostAndNoTons() {
    show(record("tiny", "refinery.backup-price=7", "refinery.cleaning-price=2"));
    browser.expect(".heading .facts", "backup $7.00 an MMBtu · cleaning $2.00 a percent-ton");
    beTheRefinery();

    post(1, "10", "10");
    browser.expect(".figure.round", "$84,000no tons + $84,000 backup");
    browser.expect(".advice", "$84,000 for 12,000 MMBtu of backup energy. Try 10 % more for pine");
    assertThat(browser.text(".pane")).doesNotContain("NaN", "∞", "undefined");

    // Cedar's 600 t give 7,200 MMBtu, and have half a point of ash too much.
    post(2, "10", "30");
    browser.expect(
        ".figure.round", "$58,200600 t at $40.00 a ton + $33,600 backup + $600 cleaning");
    browser.expect(
        ".transcript", "That includes $33,600 for 4,800 MMBtu of backup energy and $600");
  }

  @Test
  void aDockIsNotHaulageAndAnotherRuleKeepsIt() throws IOException {
    Path scenario = Fixtures.tinyWith("moisture", temp.resolve("scenario"));
    Path run = record(scenario, "pricing.ash-dockage=10", "limits.moisture.min=38");
    JsonNode why = Cli.run("logs", run, "why", "Cedar", "--json").json().at("/rows/0/explanation");
    assertThat(why.asText()).contains("dock", "for its moisture");
    show(run);

    browser.choose(".map select", "C");
    browser.expect(".supplier-panel .verdict", why.asText());
    browser.expect(".supplier-panel .terms", "less a dock of $3.50, and pays $20.00 haulage");

    browser.click("#be-refinery");
    browser.type("[name=freight-share]", "1");
    browser.click("dialog .primary");
    browser.expect(".heading .rule", "farmgate price, less $10 a point of ash");
  }
}
