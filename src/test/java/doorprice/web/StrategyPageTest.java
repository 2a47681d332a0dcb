package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.support.Text;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Suppliers' strategies in a real browser. */
class StrategyPageTest extends BrowserFixture {
  @Test
  void thePageSaysHowManyTonsAStrategyWithheldInTheWordsOfLogs() {
    Path run =
        Fixtures.record(
            "tiny",
            temp.resolve("run"),
            "--strategy",
            "markup",
            "--set",
            "suppliers.named=C",
            "--set",
            "strategy.margin=25");
    JsonNode why = Cli.run("logs", run, "why", "Cedar", "--json").json();
    String withheld = Text.tons(why.get("strategy_withheld_tons").asDouble());

    show(run);

    browser.expect(".heading .rule", "markup, followed by 1 of 3 suppliers");
    browser.expect(".story", "strategy withheld " + withheld);
    browser.choose(".map select", "C");
    browser.expect(".supplier-panel .title", "follows markup");
    browser.expect(".supplier-panel .verdict", "Its strategy withholds " + withheld);
  }

  @Test
  void aPersonWhoPlaysAgainstAStrategyIsNotToldWhatItWithheld() {
    show(Fixtures.record("tiny", temp.resolve("run")));

    browser.click("#be-refinery");
    browser.choose("[name=strategy]", "conceder");
    browser.click("dialog .primary");
    browser.expect(".heading .rule", "conceder, followed by every supplier");
    browser.find(".hand:not([hidden]) .post[aria-disabled=false]");
    browser.type(".hand label[title=pine] input", "55");
    browser.type(".hand label[title=residue] input", "0");
    browser.click(".hand .post");
    browser.expect(".hand .post[aria-disabled=false]", "Post round 2");
    browser.expect(".story", "Nobody offered");
    assertThat(browser.texts(".sentence, .transcript li"))
        .noneMatch(text -> text.contains("strategy"));
  }
}
