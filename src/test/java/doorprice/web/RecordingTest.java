package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  @TempDir static Path shared;
  private static Path whole;

  @TempDir Path temp;

  @BeforeAll
  static void recordARun() {
    whole = Fixtures.record(Fixtures.SMALL, shared.resolve("whole"));
  }

  @Test
  void everyRoundHasTheOffersAndPurchasesOfTheLog() {
    Recording recording = Recording.of(RunFolder.at(whole));
    Progress progress = readAll(recording);
    List<String> names = lineNames(recording.setup());
    List<JsonNode> purchases = Fixtures.events(whole, "purchase");

    assertThat(progress.state()).isEqualTo("finished");
    assertThat(progress.rounds()).hasSameSizeAs(purchases).hasSizeGreaterThan(5);
    for (JsonNode purchase : purchases) {
      int round = purchase.get("round").asInt();
      Map<String, Float> bought = tonsByLine(purchase.get("purchases"));
      Map<String, Float> offered =
          tonsByLine(
              Fixtures.events(whole, "offer").stream()
                  .filter(offer -> offer.get("round").asInt() <= round)
                  .toList());
      Ledger.Lines lines = recording.lines(round);
      for (int line = 0; line < names.size(); line++) {
        assertThat(lines.bought()[line]).isEqualTo(bought.getOrDefault(names.get(line), 0f));
        assertThat(lines.offered()[line]).isEqualTo(offered.getOrDefault(names.get(line), 0f));
      }
      assertThat(progress.rounds().get(round - 1).cost())
          .isEqualTo(purchase.get("cost").asDouble());
    }
  }

  @Test
  void aLogCutAtAnyByteOpensUpToTheCutAndGoesOnIfItGrows() throws IOException {
    Path run = Fixtures.copy(whole, temp.resolve("cut"));
    Files.delete(run.resolve("summary.json"));
    Path file = run.resolve("events.jsonl");
    byte[] log = Files.readAllBytes(file);
    int firstLine = Files.readAllLines(file).get(0).length() + 1;
    int rounds = Fixtures.summary(whole).get("rounds").asInt();

    for (int cut : new Random(1).ints(25, firstLine, log.length - 2).toArray()) {
      Files.write(file, Arrays.copyOf(log, cut));
      Recording recording = Recording.of(RunFolder.at(run));
      Progress progress = readAll(recording);
      // A line that lacks only its line break is whole too.
      int wholeRounds = Fixtures.events(run, "purchase").size();
      assertThat(progress.rounds().size())
          .isBetween(wholeRounds, wholeRounds + (log[cut] == '\n' ? 1 : 0));
      assertThat(progress.state()).isEqualTo("cut-off");
      assertThat(progress.warnings()).anyMatch(warning -> warning.contains("cut off"));

      Files.write(file, Arrays.copyOfRange(log, cut, log.length), StandardOpenOption.APPEND);
      assertThat(readAll(recording).rounds()).hasSize(rounds);
      assertThat(readAll(recording).state()).isEqualTo("finished");
    }
  }

  @Test
  void aDamagedLineIsNamedAndTheRoundsBeforeItAreShown() throws IOException {
    Path run = Fixtures.copy(whole, temp.resolve("damaged"));
    List<String> lines = Files.readAllLines(run.resolve("events.jsonl"));
    int damaged = 0;
    while (!lines.get(damaged).contains("\"round\":4,")) {
      damaged++;
    }
    lines.set(damaged, "{\"round\": four");
    Files.write(run.resolve("events.jsonl"), lines);

    Progress progress = readAll(Recording.of(RunFolder.at(run)));

    assertThat(progress.rounds()).hasSize(3);
    assertThat(String.join("\n", progress.warnings())).contains("events.jsonl:" + (damaged + 1));
  }

  @Test
  void aLongRunIsReadAndSentAPieceAtATime() {
    Recording recording = Recording.of(RunFolder.at(whole));

    recording.read(Duration.ZERO);
    assertThat(recording.progress(0, 100, null).state()).isEqualTo("reading");
    assertThat(recording.progress(0, 100, null).shareRead()).isStrictlyBetween(0.0, 0.5);

    readAll(recording);
    Progress piece = recording.progress(2, 3, null);
    assertThat(piece.rounds()).extracting(Ledger.Digest::round).containsExactly(3, 4, 5);
    assertThat(piece.state()).isEqualTo("reading");
  }

  @Test
  void saysWhyAnOfferWasTurnedDown() {
    assertThat(outcome(10, 15)).isEqualTo(Outcome.TOO_MUCH_ASH);
    assertThat(outcome(10, 10)).isEqualTo(Outcome.MARGINAL);
    assertThat(outcome(25, -1)).isEqualTo(Outcome.TOO_DEAR);
    assertThat(outcome(25, -5)).isEqualTo(Outcome.MARGINAL);
  }

  @Test
  void aLinkOutOfTheRunIsRefused() throws IOException {
    Path run = Fixtures.copy(whole, temp.resolve("linked"));
    Files.delete(run.resolve("events.jsonl"));
    Files.createSymbolicLink(run.resolve("events.jsonl"), whole.resolve("events.jsonl"));

    assertThatThrownBy(() -> Recording.of(RunFolder.at(run)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("leads out of the run's folder");
  }

  /**
   * Of a declined ton whose energy is worth $20, at this cost with handling and this ash charge.
   */
  private static Outcome outcome(double cost, double ashCharge) {
    Catalog catalog = RunFolder.at(whole).scenario().market().catalog();
    Feedstock feedstock = catalog.feedstockOf(0);
    var declined =
        new Event.Declined(catalog.supplierOf(0).id(), feedstock.name(), 5, ashCharge, 20);
    var ledger = new Ledger(catalog);
    ledger.post(
        new Event.PricesPosted(
            1, "refinery", Map.of(feedstock.name(), cost - feedstock.handlingCost())));
    ledger.buy(
        new Event.Purchase(
            1,
            "refinery",
            "short",
            false,
            0,
            0,
            0,
            0,
            Map.of(),
            Map.of(),
            new Event.Quality(0, 0, 0, 0, 1, 1),
            new Event.ShadowPrices(1, 1),
            List.of(),
            List.of(declined)));
    return ledger.history(0).outcomes().get(0);
  }

  private static Progress readAll(Recording recording) {
    recording.read(Duration.ofMinutes(1));
    return recording.progress(0, Integer.MAX_VALUE, null);
  }

  private static List<String> lineNames(Setup setup) {
    return setup.suppliers().stream()
        .flatMap(
            seller ->
                seller.feedstocks().stream().map(at -> seller.id() + setup.feedstocks().get(at)))
        .toList();
  }

  private static Map<String, Float> tonsByLine(Iterable<JsonNode> entries) {
    var tons = new HashMap<String, Float>();
    for (JsonNode entry : entries) {
      String name = entry.get("supplier").asText() + entry.get("feedstock").asText();
      tons.put(name, (float) entry.get("tons").asDouble());
    }
    return tons;
  }
}
