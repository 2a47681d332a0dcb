package doorprice.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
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
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunViewTest {
  @TempDir static Path shared;
  private static Path whole;

  @TempDir Path temp;

  @BeforeAll
  static void recordARun() {
    whole = Fixtures.record(Fixtures.SMALL, shared.resolve("whole"));
  }

  @Test
  void everyRoundHasTheOffersAndPurchasesOfTheLog() {
    RunView view = RunView.of(ServedRun.at(whole));
    ProgressView progress = readAll(view);
    List<String> names = lineNames(view.setup());
    List<JsonNode> purchases = Fixtures.events(whole, "purchase");

    assertThat(progress.state()).isEqualTo(ProgressView.State.FINISHED);
    assertThat(progress.rounds()).hasSameSizeAs(purchases).hasSizeGreaterThan(5);
    for (JsonNode purchase : purchases) {
      int round = purchase.get("round").asInt();
      Map<String, Float> bought = tonsByLine(purchase.get("purchases"));
      Map<String, Float> offered =
          tonsByLine(
              Fixtures.events(whole, "offer").stream()
                  .filter(offer -> offer.get("round").asInt() <= round)
                  .toList());
      RoundHistory.Lines lines = view.lines(round);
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
      RunView view = RunView.of(ServedRun.at(run));
      ProgressView progress = readAll(view);
      // A line that lacks only its line break is whole too.
      int wholeRounds = Fixtures.events(run, "purchase").size();
      assertThat(progress.rounds().size())
          .isBetween(wholeRounds, wholeRounds + (log[cut] == '\n' ? 1 : 0));
      assertThat(progress.state()).isEqualTo(ProgressView.State.CUT_OFF);
      assertThat(progress.warnings()).anyMatch(warning -> warning.contains("cut off"));

      Files.write(file, Arrays.copyOfRange(log, cut, log.length), StandardOpenOption.APPEND);
      assertThat(readAll(view).rounds()).hasSize(rounds);
      assertThat(readAll(view).state()).isEqualTo(ProgressView.State.FINISHED);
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

    ProgressView progress = readAll(RunView.of(ServedRun.at(run)));

    assertThat(progress.rounds()).hasSize(3);
    assertThat(String.join("\n", progress.warnings())).contains("events.jsonl:" + (damaged + 1));
  }

  @Test
  void aLongRunIsReadAndSentAPieceAtATime() {
    RunView view = RunView.of(ServedRun.at(whole));

    view.read(Duration.ZERO);
    assertThat(view.progress(0, 100, null).state()).isEqualTo(ProgressView.State.READING);
    assertThat(view.progress(0, 100, null).shareRead()).isStrictlyBetween(0.0, 0.5);

    readAll(view);
    ProgressView piece = view.progress(2, 3, null);
    assertThat(piece.rounds()).extracting(RoundHistory.Digest::round).containsExactly(3, 4, 5);
    assertThat(piece.state()).isEqualTo(ProgressView.State.READING);
  }

  @Test
  void everyLineOfEveryRoundHasTheReasonsThatLogsGives() {
    Path run =
        Fixtures.record(
            Fixtures.SMALL,
            temp.resolve("run"),
            "--set",
            "market.hold-out-chance=0.3",
            "--set",
            "market.reply-delay-hours=9");
    RunView view = RunView.of(ServedRun.at(run));
    readAll(view);
    List<LineHistory> lines =
        IntStream.range(0, view.setup().suppliers().size())
            .boxed()
            .flatMap(supplier -> view.supplier(supplier, false).lines().stream())
            .map(SupplierView.Line::history)
            .toList();

    JsonNode rows = Cli.run("logs", run, "why", "--rounds", "1-", "--json").json().get("rows");

    assertThat(rows.findValuesAsText("offer_reason"))
        .contains("late", "holding-out", "offered-all");
    assertThat(rows.findValuesAsText("sale_reason")).contains("sold-all", "too-much-ash");
    for (int row = 0; row < rows.size(); row++) {
      LineHistory.Entry shown = lines.get(row % lines.size()).in(1 + row / lines.size());
      assertThat(shown.offer().word()).isEqualTo(rows.get(row).get("offer_reason").asText());
      assertThat(shown.sale().word()).isEqualTo(rows.get(row).get("sale_reason").asText());
    }
  }

  @Test
  void aLinkOutOfTheRunIsRefused() throws IOException {
    Path run = Fixtures.copy(whole, temp.resolve("linked"));
    Path outside = Files.move(run.resolve("events.jsonl"), temp.resolve("outside.jsonl"));
    Files.createSymbolicLink(run.resolve("events.jsonl"), outside);

    assertThatThrownBy(() -> RunView.of(ServedRun.at(run)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("leads out of the run's folder");
  }

  private static ProgressView readAll(RunView view) {
    view.read(Duration.ofMinutes(1));
    return view.progress(0, Integer.MAX_VALUE, null);
  }

  private static List<String> lineNames(SetupView setup) {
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
