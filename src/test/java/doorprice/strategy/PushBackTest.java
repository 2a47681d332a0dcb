package doorprice.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.scenario.Scenarios;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PushBackTest {
  @TempDir Path temp;

  /** Supplier A of tiny, whose first pine bracket breaks even at 50. */
  private static SupplierState supplier(String... settings) {
    var overrides = new HashMap<String, String>();
    Stream.of(settings)
        .map(setting -> setting.split("=", -1))
        .forEach(pair -> overrides.put("market." + pair[0], pair[1]));
    return new SupplierState(Scenarios.readBundled("tiny").with(overrides), 0, line -> null);
  }

  private static Reply reply(SupplierState supplier, int round, double price, boolean missed) {
    Reply reply = supplier.reply(new Posting(round, 0, new double[] {price}), null);
    supplier.take(new Award(new double[1], missed));
    return reply;
  }

  private static boolean offers(SupplierState supplier, int round, double price) {
    Reply reply = reply(supplier, round, price, false);
    return reply.tons()[0] > 0 && reply.delayHours() <= 24;
  }

  private static long roundsWithAnOffer(SupplierState supplier) {
    return IntStream.rangeClosed(1, 2_000).filter(round -> offers(supplier, round, 55)).count();
  }

  @Test
  void aMinimumMarginRaisesThePriceThatIsNeeded() {
    assertThat(offers(supplier(), 1, 50)).isTrue();
    assertThat(offers(supplier("min-margin=3"), 1, 52.9)).isFalse();
    assertThat(offers(supplier("min-margin=3"), 1, 53)).isTrue();
  }

  @Test
  void absenceAndLatenessHappenAsOftenAsAsked() {
    assertThat(roundsWithAnOffer(supplier("absent-chance=0.25"))).isBetween(1_430L, 1_570L);
    // A delay is exponential, so 1 - 1/e of them are within their mean.
    assertThat(roundsWithAnOffer(supplier("reply-delay-hours=24"))).isBetween(1_190L, 1_340L);
  }

  @Test
  void oneWhoLeavesNeverComesBack() {
    SupplierState supplier = supplier("leave-chance=0.05");
    List<Boolean> away =
        IntStream.rangeClosed(1, 500).mapToObj(round -> !offers(supplier, round, 55)).toList();

    assertThat(away).isSorted().endsWith(true);
  }

  @Test
  void aHoldOutGivesInToARiseOrToTime() {
    SupplierState patient = supplier("hold-out-chance=1", "hold-out-rounds=2");
    SupplierState greedy = supplier("hold-out-chance=1", "hold-out-rounds=2");

    assertThat(List.of(offers(patient, 1, 55), offers(patient, 2, 55), offers(patient, 3, 55)))
        .containsExactly(false, false, true);
    assertThat(List.of(offers(greedy, 1, 55), offers(greedy, 2, 56))).containsExactly(false, true);
  }

  @Test
  void aReplyThatCameLateStartsNoHoldOut() {
    SupplierState supplier = supplier("hold-out-chance=1", "hold-out-rounds=1");
    assertThat(reply(supplier, 1, 55, true).tons()).containsExactly(0);

    Reply again = reply(supplier, 2, 55, false);

    assertThat(again.reasons()).containsExactly(Withholding.HOLDING_OUT);
    assertThat(offers(supplier, 3, 55)).isTrue();
  }

  @Test
  void theCostOfRoundsCountsInTheRegretButNotInTheBill() {
    JsonNode run =
        Cli.run("negotiate", "tiny", "--set", "market.round-cost=1500", "--json", "--out", temp)
            .json();

    assertThat(run.at("/deal/cost").asDouble()).isCloseTo(67_500, within(1e-6));
    assertThat(run.get("regret_percent").asDouble())
        .isCloseTo(100 * ((67_500 + 4 * 1_500) / 60_000.0 - 1), within(1e-9));
  }
}
