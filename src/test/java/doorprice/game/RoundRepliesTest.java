package doorprice.game;

import static doorprice.game.TinyRounds.close;
import static doorprice.game.TinyRounds.prices;
import static doorprice.game.TinyRounds.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import doorprice.strategy.Reply;
import doorprice.strategy.Withholding;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RoundRepliesTest {
  private static final PostedPrices PRICES = prices(70, 45);

  @Test
  void aRoundClosesAtItsLastReply() {
    RoundOffers offers = close(1, PRICES, reply(3, 400), reply(7, 300, 400), reply(1, 600));

    assertThat(offers.hours()).isEqualTo(7);
    assertThat(offers.tons()).containsExactly(400, 300, 400, 600);
    assertThat(offers.reasons()).containsOnlyNulls();
    assertThat(offers.received())
        .extracting(one -> one.arrival().supplier())
        .containsExactly(2, 0, 1);
  }

  @Test
  void aReplyAtTheVeryDeadlineCountsAndOneJustAfterDoesNot() {
    RoundOffers offers =
        close(1, PRICES, reply(24, 400), reply(Math.nextUp(24.0), 300, 400), reply(0, 600));

    assertThat(offers.hours()).isEqualTo(24);
    assertThat(offers.tons()).containsExactly(400, 0, 0, 600);
    assertThat(offers.reasons()).containsExactly(null, Withholding.LATE, Withholding.LATE, null);
  }

  @Test
  void anAbsentSupplierIsAwaitedUntilTheDeadlineAndIsNotCalledLate() {
    Reply absent = Reply.nothing(1, Withholding.ABSENT, Double.POSITIVE_INFINITY);
    RoundOffers offers = close(1, PRICES, absent, reply(1, 300, 400), reply(2, 600));

    assertThat(offers.hours()).isEqualTo(24);
    assertThat(offers.counted().stream()).containsExactly(1, 2);
    assertThat(offers.reasons()).containsExactly(Withholding.ABSENT, null, null, null);
  }

  @Test
  void aLateReplyIsReceivedInTheNextRoundButDoesNotAnswerIt() {
    var clock = new SimulatedClock();
    close(clock, 1, PRICES, reply(30, 400), reply(0, 300, 400), reply(0, 600));
    RoundOffers offers = close(clock, 2, PRICES, reply(99, 600), reply(0, 300, 400), reply(0, 600));

    assertThat(offers.hours()).isEqualTo(48);
    assertThat(offers.tons()).containsExactly(0, 300, 400, 600);
    assertThat(offers.received())
        .extracting(one -> one.arrival().round(), RoundOffers.Received::hours)
        .containsExactly(tuple(2, 24.0), tuple(2, 24.0), tuple(1, 30.0));
  }

  @Property(seed = "1")
  void inEveryRoundJustTheRepliesWithinItsDeadlineCount(@ForAll long seed) {
    var random = new Random(seed);
    var clock = new SimulatedClock();
    for (int round = 1; round <= 5; round++) {
      double start = clock.hours();
      int[] delays = random.ints(3, 0, 7).map(steps -> 6 * steps).toArray();
      int[] counts = Arrays.stream(delays).map(delay -> delay <= 24 ? 1 : 0).toArray();
      RoundOffers offers =
          close(
              clock,
              round,
              PRICES,
              reply(delays[0], 1),
              reply(delays[1], 1, 1),
              reply(delays[2], 1));

      assertThat(offers.tons()).containsExactly(counts[0], counts[1], counts[1], counts[2]);
      assertThat(offers.hours())
          .isEqualTo(start + Math.min(24, Arrays.stream(delays).max().orElseThrow()));
    }
  }
}
