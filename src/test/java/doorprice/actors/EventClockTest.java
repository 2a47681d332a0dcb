package doorprice.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.policy.BuiltInPolicies;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.strategy.BuiltInStrategies;
import doorprice.strategy.StrategySource;
import doorprice.support.Json;
import doorprice.testing.Cases;
import doorprice.testing.Markets;
import doorprice.testing.SeenEvents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole games on the simulated clock. */
class EventClockTest {
  private static final double DEADLINE = 24;

  @TempDir Path temp;

  private static List<Event> play(Scenario scenario, StrategySource strategy) {
    var observer = new SeenEvents();
    try (Simulator simulator = Simulator.start()) {
      simulator
          .play(scenario, BuiltInPolicies.find("ladder").orElseThrow(), strategy, null, observer)
          .await();
    }
    return observer.all();
  }

  @Property(tries = 12, seed = "13")
  void everyReplyArrivesOnceAndInTheOrderOfTime(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int delay) {
    Scenario scenario =
        Markets.of(seed, 6, 1)
            .with(
                Map.of(
                    "market.reply-delay-hours",
                    "" + delay,
                    "negotiation.max-rounds",
                    "15",
                    "equilibrium.work-limit",
                    "0"));
    var missed = new ArrayList<String>();
    // A supplier hears that it missed a round when the next is posted.
    StrategySource reporter =
        StrategySource.of(
            "reporter",
            () ->
                turn -> {
                  if (turn.lines().get(0).last().missed()) {
                    missed.add(Agents.supplier(turn.supplier().id()) + " " + (turn.round() - 1));
                  }
                  return turn.offer(line -> line.tonsAt(line.price()));
                });

    List<Event> log = play(scenario, reporter);

    assertThat(log).map(Event::hours).isSorted();
    var posted = new ArrayList<Double>();
    var late = new ArrayList<String>();
    int last = log.get(log.size() - 1).round();
    for (Event event : log) {
      if (event instanceof Event.PricesPosted) {
        posted.add(event.hours());
      } else if (event instanceof Event.LateReply reply) {
        assertThat(reply.hours()).isGreaterThan(posted.get(reply.answers() - 1) + DEADLINE);
        late.add(reply.agent() + " " + reply.answers());
      } else if (event instanceof Event.Purchase) {
        assertThat(event.hours()).isLessThanOrEqualTo(posted.get(event.round() - 1) + DEADLINE);
      }
    }
    assertThat(late)
        .filteredOn(reply -> !reply.endsWith(" " + last))
        .containsExactlyInAnyOrderElementsOf(missed);
  }

  /**
   * The figures are the rounds, the sum of the feasible ones' costs and the hours, by commit
   * 6ff90f2.
   */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      reply-delay-hours=20, 31, 131639569.52311727, 741.4879470122385
      absent-chance=0.2, 31, 132575380.9903393, 576
      leave-chance=0.01, 31, 144891812.43332654, 0
      min-margin=2.5, 31, 138419885.32475093, 0
      hold-out-chance=0.5, 31, 141068741.14132297, 0
      reply-delay-hours=15 absent-chance=0.1 leave-chance=0.005 min-margin=1 hold-out-chance=0.6, \
          31, 128107111.58676562, 725.6002550053935
      """)
  void pushBackCostsWhatItDidInTheFirstReleaseAndTheClockAddsLittleToItsLog(
      String settings, int rounds, double costs, double hours) {
    Map<String, String> overrides =
        Stream.of(settings.split(" "))
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> "market." + pair[0], pair -> pair[1]));
    Scenario scenario = Scenarios.read(Cases.own("small"), overrides);

    List<Event> log = play(scenario, BuiltInStrategies.of(scenario));

    List<Event.Purchase> purchases =
        log.stream()
            .filter(Event.Purchase.class::isInstance)
            .map(Event.Purchase.class::cast)
            .toList();
    assertThat(purchases).hasSize(rounds).last().extracting(Event::hours).isEqualTo(hours);
    assertThat(
            purchases.stream()
                .filter(Event.Purchase::feasible)
                .mapToDouble(Event.Purchase::cost)
                .sum())
        .isCloseTo(costs, withinPercentage(1e-6));
    String withClock = Json.line(log);
    String without = withClock.replaceAll("\\{[^{}]*\"answers\"[^{}]*},|\"hours\":[^,]*,", "");
    assertThat(withClock.length()).isLessThan(without.length() * 3 / 2);
  }

  @Test
  void followersThatShareStateAreAskedInOneOrderSoRunsRepeat() {
    Scenario scenario =
        Markets.of(3, 25, 1)
            .with(
                Map.of(
                    "market.reply-delay-hours",
                    "20",
                    "market.absent-chance",
                    "0.1",
                    "suppliers.share",
                    "0.6",
                    "negotiation.max-rounds",
                    "30"));
    StrategySource dice =
        StrategySource.shared(
            "dice",
            () -> {
              var random = new Random(1);
              return turn -> turn.offer(line -> line.maxTons() * random.nextDouble());
            });

    assertThat(play(scenario, dice))
        .hasAtLeastOneElementOfType(Event.LateReply.class)
        .isEqualTo(play(scenario, dice));
  }

  @Test
  void aLogThatTimesOnlyItsPurchasesIsReadWithTheirTimesAndOneThatGoesBackIsCaught()
      throws IOException {
    Cli.run("negotiate", "tiny", "--set", "market.absent-chance=0.5", "--out", temp);
    Path file = temp.resolve("events.jsonl");
    List<String> lines = Files.readAllLines(file);
    JsonNode whole = Cli.run("logs", temp, "timeline", "refinery", "--json").json();

    Files.write(
        file,
        lines.stream()
            .map(
                line ->
                    line.startsWith("{\"type\":\"purchase")
                        ? line
                        : line.replaceFirst("\"hours\":[0-9.]+,", ""))
            .toList());
    JsonNode filledIn = Cli.run("logs", temp, "timeline", "refinery", "--json").json();
    Files.write(
        file,
        lines.stream()
            .map(line -> line.replaceFirst("(\"central\",\"hours\":)[0-9.]+", "$11"))
            .toList());

    assertThat(whole.get("rows"))
        .map(row -> row.get("hours").asDouble())
        .contains(DEADLINE)
        .isEqualTo(
            filledIn.get("rows").valueStream().map(row -> row.get("hours").asDouble()).toList());
    assertThat(Cli.run("logs", temp, "check").out()).contains("the time goes back");
  }
}
