package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.market.PrintedPrice;
import doorprice.scenario.Scenarios;
import doorprice.support.Json;
import doorprice.support.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What the page says of each round, against the raw events. */
class EveryRoundPageTest extends BrowserFixture {
  private static final String READ_EVERY_ROUND =
      """
      const texts = (selector) => [...document.querySelectorAll(selector)]
          .map((element) => element.textContent.replaceAll("\\u00a0", " "));
      return (async () => {
        const rounds = [null];
        for (let round = 1; round <= scrubber.max; round++) {
          scrubber.value = round;
          scrubber.dispatchEvent(new Event("input"));
          while (!document.querySelector(`.map[data-round='${round}']`))
            await new Promise((resolve) => setTimeout(resolve, 5));
          const [prices, offers] = texts(".sentence");
          rounds.push({ prices, offers, labels: texts(".name") });
        }
        return rounds;
      })();
      """;
  private static final Pattern PART =
      Pattern.compile("([\\d,.]+) t (more|less),? from (?:\\d+ )?(the price|back|that \\w+|with)");
  private static final Pattern NAME = Pattern.compile("Alder|Birch|Cedar|Farm\\d+");

  private static Path market;
  private static Path pushBack;

  @BeforeEach
  void recordARunWithEveryKindOfPushBack() throws IOException {
    if (pushBack != null) {
      return;
    }
    market = shared.resolve("market");
    Scenarios.copyBundled("tiny", market);
    Files.delete(market.resolve("samples.csv"));
    for (int farm = 1; farm <= 14; farm++) {
      String id = "Farm" + farm;
      append("suppliers.csv", id + "," + id + "," + (100 + 3 * farm));
      append("supply.csv", id + ",pine," + (25 + 2 * farm) + "," + (30 + 7 * farm));
      append("supply.csv", id + ",residue," + (40 - 2 * farm) + "," + (90 - 3 * farm));
    }
    pushBack =
        record(
            "push-back",
            "market.reply-delay-hours=8",
            "market.deadline-hours=20",
            "market.absent-chance=0.08",
            "market.leave-chance=0.02",
            "market.hold-out-chance=0.3",
            "pricing.zones=120",
            "negotiation.max-rounds=16");
  }

  private static void append(String file, String row) throws IOException {
    Files.write(market.resolve(file), List.of(row), StandardOpenOption.APPEND);
  }

  private static Path record(String name, String... settings) {
    var options = new ArrayList<>(List.of("--policy", "explorer"));
    Stream.of(settings).forEach(setting -> options.addAll(List.of("--set", setting)));
    return Fixtures.record(market, shared.resolve(name), options.toArray());
  }

  private JsonNode readEveryRound(Path run) {
    show(run);
    browser.find(".story.is-deal");
    return Json.MAPPER.valueToTree(browser.script(READ_EVERY_ROUND));
  }

  @Test
  void everyRoundsSentencesAgreeWithTheLog() {
    List<LoggedRound> log = LoggedRound.readAll(pushBack);
    JsonNode page = readEveryRound(pushBack);
    var causes = new HashSet<String>();

    for (int number = 1; number < log.size(); number++) {
      LoggedRound round = log.get(number);
      LoggedRound before = log.get(number - 1);
      String offers = page.get(number).get("offers").asText();
      assertMissingAreTold(offers, before, round);
      assertThat(page.get(number).get("labels")).map(JsonNode::asText).containsAll(names(offers));
      if (number > 1) {
        assertMovesAreCounted(page.get(number).get("prices").asText(), before, round);
        Map<String, Double> parts = expectedParts(before, round);
        assertThat(partsIn(offers)).as(offers).isEqualTo(parts);
        causes.addAll(parts.keySet());
      }
    }
    assertThat(causes).contains("the price", "back", "that stopped", "with", "that left");
    assertThat(log).anyMatch(round -> !round.suppliersWithReason("late").equals(round.late()));
    assertThat(browser.text(".heading .facts"))
        .contains("mean delay 8 h", "deadline 20 h", "8 % absent", "2 % leave", "30 % hold out");
  }

  private static void assertMissingAreTold(String offers, LoggedRound before, LoggedRound round) {
    assertThat(count(offers, " suppliers? missed the deadline"))
        .as(offers)
        .isEqualTo(round.late().size());
    assertThat(count(offers, " suppliers? did not answer"))
        .as(offers)
        .isEqualTo(round.absent().size());
    assertThat(round.absent()).containsAll(round.suppliersWithReason("absent"));
    assertThat(round.gone()).containsAll(round.suppliersWithReason("left"));
    String leavers = found(offers, "([^.]*) left the market");
    assertThat(names(leavers).size() + count(leavers, " other"))
        .as(offers)
        .isEqualTo(round.gone().size() - before.gone().size());
    assertThat(names(found(offers, "The (?:move|prices) ([^.]*)")))
        .map(name -> name.startsWith("Farm") ? name : name.substring(0, 1))
        .as(offers)
        .noneMatch(id -> round.missed(id) || before.missed(id) || round.gone().contains(id));
  }

  private static void assertMovesAreCounted(String prices, LoggedRound before, LoggedRound round) {
    long moved =
        round.prices().properties().stream()
            .filter(
                price ->
                    !PrintedPrice.of(price.getValue().asDouble())
                        .equals(PrintedPrice.of(before.prices().get(price.getKey()).asDouble())))
            .count();
    String move = prices.substring(0, prices.indexOf(" Why:"));
    int told = count(move, " prices? (?:rose|fell)") + count(move, " fell,");
    assertThat(move.startsWith("The price of") ? 1 : told).as(prices).isEqualTo(moved);
    assertThat(count(prices, " other prices? ")).as(prices).isLessThanOrEqualTo((int) moved);
  }

  /** By the words that follow "from". Empty if the price alone changed the tons. */
  private static Map<String, Double> expectedParts(LoggedRound before, LoggedRound round) {
    var parts = new HashMap<String, Double>();
    for (List<String> line : round.offers().keySet()) {
      double added = round.tons(line) - before.tons(line);
      String cause = "the price";
      if (round.gone().contains(line.get(0))) {
        cause = "that left";
      } else if (round.missed(line.get(0))) {
        cause = "with";
      } else if (before.missed(line.get(0))) {
        cause = "back";
      } else if (added > 0 && before.reason(line).equals("holding-out")) {
        cause = "that stopped";
      }
      parts.merge(cause, added, Double::sum);
    }
    parts.values().removeIf(tons -> tons == 0);
    return parts.keySet().equals(Set.of("the price")) ? Map.of() : parts;
  }

  /** Checks too that they add up to the total that the sentence begins with. */
  private static Map<String, Double> partsIn(String offers) {
    var parts = new HashMap<String, Double>();
    PART.matcher(offers).results().forEach(part -> parts.put(part.group(3), signed(part)));
    if (!parts.isEmpty()) {
      double total =
          Pattern.compile("^Suppliers offered ([\\d,.]+) t (more|less)")
              .matcher(offers)
              .results()
              .mapToDouble(EveryRoundPageTest::signed)
              .sum();
      assertThat(parts.values().stream().mapToDouble(tons -> tons).sum())
          .as(offers)
          .isEqualTo(total);
    }
    return parts;
  }

  private static double signed(MatchResult tons) {
    return Double.parseDouble(tons.group(1).replace(",", ""))
        * (tons.group(2).equals("more") ? 1 : -1);
  }

  private static String found(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(one -> one.group(1))
        .findFirst()
        .orElse("");
  }

  private static int count(String text, String wordsAfter) {
    return Integer.parseInt("0" + found(text, "(\\d+)" + wordsAfter));
  }

  private static List<String> names(String text) {
    return NAME.matcher(text).results().map(MatchResult::group).toList();
  }

  @Test
  void logsRoundAndTimelineNameTheSameMissingSuppliers() {
    List<LoggedRound> log = LoggedRound.readAll(pushBack);
    for (int number : List.of(2, 11, log.size() - 1)) {
      JsonNode answer = Cli.run("logs", pushBack, "round", number, "--json").json();
      LoggedRound round = log.get(number);
      assertThat(answer.get("late")).map(JsonNode::asText).hasSameElementsAs(round.late());
      assertThat(answer.get("absent")).map(JsonNode::asText).hasSameElementsAs(round.absent());
      assertThat(answer.get("back").findValuesAsText("supplier"))
          .allMatch(log.get(number - 1)::missed);
    }

    String late =
        log.stream().flatMap(round -> round.late().stream()).sorted().findFirst().orElseThrow();
    assertThat(Cli.run("logs", pushBack, "timeline", late).out().lines())
        .filteredOn(row -> row.contains("closes the round without it (late)"))
        .hasSize((int) log.stream().filter(round -> round.late().contains(late)).count());
  }

  @Test
  void anOlderLogGivesItsLateByTheirRepliesAndNoMoreAbsencesThanItShows() throws IOException {
    Path older = Fixtures.copy(pushBack, temp.resolve("older"));
    Path events = older.resolve("events.jsonl");
    Files.writeString(events, Files.readString(events).replaceAll(",\"missing\":\\{[^}]*}", ""));
    List<LoggedRound> log = LoggedRound.readAll(pushBack);
    JsonNode page = readEveryRound(older);

    for (int number = 1; number < log.size(); number++) {
      String offers = page.get(number).get("offers").asText();
      LoggedRound round = log.get(number);
      LoggedRound before = log.get(number - 1);
      Set<String> shown = round.suppliersWithReason("absent");
      round.offers().keySet().stream()
          .filter(line -> round.absent().contains(line.get(0)))
          .filter(line -> round.offers().get(line) != before.offers().get(line))
          .forEach(line -> shown.add(line.get(0)));
      assertThat(count(offers, " suppliers? missed")).isEqualTo(round.late().size());
      assertThat("0" + found(offers, "t least (\\d+) suppliers? did not answer"))
          .as(offers)
          .asInt()
          .isEqualTo(shown.size());
    }
  }

  @Test
  void aPanelGivesTheLedgersProfitAndTheReasonsOfLogsWhyAndFollowsThePhase() {
    Path run =
        record(
            "strategy",
            "suppliers.strategy=markup",
            "pricing.freight-share=0.5",
            "negotiation.max-rounds=6");
    Predicate<JsonNode> soldAPart =
        row -> row.get("sold_tons").asDouble() > 0 && !row.get("ash_charge_per_ton").isNull();
    JsonNode why =
        Cli.run("logs", run, "why", "--json")
            .json()
            .get("rows")
            .valueStream()
            .filter(soldAPart)
            .findFirst()
            .orElseThrow();
    String id = why.get("supplier").asText();
    String feedstock = why.get("feedstock").asText();
    JsonNode sold =
        Cli.run("logs", run, "suppliers", "--agent", id, "--feedstock", feedstock, "--json").json();
    show(run);
    viewer.save(temp.resolve("saved.html"));

    for (Object address : List.of(browser.address(), temp.resolve("saved.html").toUri())) {
      browser.open(address);
      browser.find(".story.is-deal");
      browser.click(".blend [title^='Show only " + feedstock + "']");
      browser.choose(".map select", id);
      browser.expect(".supplier-panel .verdict", why.get("explanation").asText());
      browser.expect(".earned", Text.dollars(sold.at("/rows/0/profit").asDouble()));

      browser.click(".phase[data-phase='1']");
      browser.expect(".supplier-panel .verdict", "It has not answered yet.");
      assertThat(browser.texts(".lines td:is(:nth-child(3), :nth-child(4))")).containsOnly("–");
      assertThat(browser.texts(".brackets .offered, .earned")).isEmpty();
      browser.press(Keys.PAGE_DOWN);
      browser.expect(".supplier-panel .verdict", " offers ");
      assertThat(browser.text(".supplier-panel .verdict")).doesNotContain("refinery", "sold.");
      assertThat(browser.texts(".lines td:nth-child(4)")).containsOnly("–");
    }
  }
}
