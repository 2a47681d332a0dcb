package doorprice.game;

import static doorprice.game.TinyRounds.reply;
import static doorprice.game.TinyRounds.truthful;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.game.SimulatedClock.Arrival;
import doorprice.game.SimulatedClock.Awards;
import doorprice.game.SimulatedClock.Deadline;
import doorprice.game.SimulatedClock.Postings;
import doorprice.game.SimulatedClock.Timed;
import doorprice.strategy.Reply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimulatedClockTest {
  private record Delivery(Timed message, double hours) {}

  private static final Reply REPLY = reply(0, 1);

  private static List<Delivery> drain(SimulatedClock clock) {
    var taken = new ArrayList<Delivery>();
    while (!clock.isEmpty()) {
      taken.add(new Delivery(clock.next(), clock.hours()));
    }
    return taken;
  }

  private static List<Delivery> delivered(List<Delivery> scheduled) {
    var clock = new SimulatedClock();
    scheduled.forEach(one -> clock.schedule(one.message, one.hours));
    return drain(clock);
  }

  @Property(seed = "1", tries = 50)
  void equalTimesGoAwardsThenPostingsThenRepliesThenTheDeadline(@ForAll long seed) {
    RoundOffers last = truthful(2, 70, 45);
    List<Delivery> expected =
        Stream.of(
                new Awards(last, new Purchasing.Bought(null, last.tons())),
                new Postings(3, last.prices(), null),
                new Arrival(1, 2, REPLY),
                new Arrival(3, 0, REPLY),
                new Arrival(3, 1, REPLY),
                new Deadline(3))
            .map(message -> new Delivery(message, 5))
            .toList();
    var scheduled = new ArrayList<>(expected);
    Collections.shuffle(scheduled, new Random(seed));

    assertThat(delivered(scheduled)).isEqualTo(expected);
  }

  @Property(seed = "2")
  void timeOnlyAdvancesAndTheOrderOfSchedulingHasNoEffect(@ForAll long seed) {
    var random = new Random(seed);
    var scheduled = new ArrayList<Delivery>();
    for (int round = 1; round <= 3; round++) {
      scheduled.add(new Delivery(new Deadline(round), random.nextInt(4)));
      for (int supplier = 0; supplier < 5; supplier++) {
        scheduled.add(new Delivery(new Arrival(round, supplier, REPLY), random.nextInt(4)));
      }
    }
    List<Delivery> first = delivered(scheduled);
    Collections.shuffle(scheduled, random);

    assertThat(delivered(scheduled))
        .isEqualTo(first)
        .containsExactlyInAnyOrderElementsOf(scheduled);
    assertThat(first).isSortedAccordingTo(Comparator.comparingDouble(Delivery::hours));
  }

  @Test
  void aDelayCountsFromTheLastMessageTaken() {
    var clock = new SimulatedClock();
    clock.schedule(new Deadline(1), 24);
    clock.next();
    clock.schedule(new Deadline(2), 6);

    assertThat(drain(clock)).containsExactly(new Delivery(new Deadline(2), 30));
  }

  @Test
  void cancellingTheDeadlineKeepsRepliesThatAreOnTheirWay() {
    var clock = new SimulatedClock();
    var late = new Arrival(1, 0, REPLY);
    clock.schedule(new Deadline(2), 24);
    clock.schedule(late, 30);
    clock.cancelDeadline();

    assertThat(drain(clock)).containsExactly(new Delivery(late, 30));
  }
}
