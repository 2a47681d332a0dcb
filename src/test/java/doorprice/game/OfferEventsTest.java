package doorprice.game;

import static doorprice.game.TinyRounds.TINY;
import static doorprice.game.TinyRounds.close;
import static doorprice.game.TinyRounds.prices;
import static doorprice.game.TinyRounds.reply;
import static doorprice.game.TinyRounds.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.strategy.Reply;
import doorprice.strategy.Withholding;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OfferEventsTest {
  private static final Reply ABSENT =
      Reply.nothing(2, Withholding.ABSENT, Double.POSITIVE_INFINITY);

  private static List<Event.OfferChanged> changes(List<Event> events) {
    return events.stream().map(Event.OfferChanged.class::cast).toList();
  }

  @Test
  void onlyALineWhoseOfferChangedGetsAnEvent() {
    var events = new OfferEvents(TINY.market());
    events.of(truthful(1, 70, 45));

    assertThat(events.of(truthful(2, 75, 50))).isEmpty();
    assertThat(events.of(truthful(3, 80, 50)))
        .containsExactly(
            new Event.OfferChanged(
                3, Agents.supplier("A"), 0, "A", "pine", 80, 2, 600, 20, 12_000, null));
  }

  @Test
  void partOfABracketHasThatBracketsMargin() {
    RoundOffers offers = close(1, prices(70, 0), reply(0, 500), reply(0, 0, 0), reply(0, 0));

    assertThat(changes(new OfferEvents(TINY.market()).of(offers)))
        .extracting(Event.OfferChanged::bracket, Event.OfferChanged::profit)
        .containsExactly(tuple(2, 5_000.0));
  }

  @Test
  void anAbsenceIsLoggedAtTheCloseAndOnlyWhereAnOfferWouldHavePaid() {
    RoundOffers offers = close(1, prices(60, 45), reply(5, 400), ABSENT, reply(2, 600));

    assertThat(changes(new OfferEvents(TINY.market()).of(offers)))
        .extracting(
            Event.OfferChanged::supplier,
            Event.OfferChanged::feedstock,
            Event.OfferChanged::hours,
            Event.OfferChanged::reason)
        .containsExactly(
            tuple("C", "residue", 2.0, null),
            tuple("A", "pine", 5.0, null),
            tuple("B", "residue", 24.0, "absent"));
  }

  @Test
  void aLateReplyIsLoggedInTheRoundThatReceivesIt() {
    var events = new OfferEvents(TINY.market());
    var clock = new SimulatedClock();
    events.of(close(clock, 1, prices(70, 45), reply(0, 400), reply(30, 300, 400), reply(0, 600)));

    assertThat(
            events.of(
                close(clock, 2, prices(70, 45), reply(0, 400), reply(99, 300, 400), reply(0, 600))))
        .containsExactly(new Event.LateReply(2, Agents.supplier("B"), 30, 1, 700));
  }

  @Property(seed = "1", tries = 50)
  void theChangesAddUpToEveryRoundsOffers(@ForAll long seed) {
    var random = new Random(seed);
    var events = new OfferEvents(TINY.market());
    List<String> lines = List.of("A pine", "B pine", "B residue", "C residue");
    double[] tons = new double[lines.size()];
    for (int round = 1; round <= 10; round++) {
      RoundOffers offers = truthful(round, random.nextInt(40, 90), random.nextInt(20, 80));
      for (Event.OfferChanged change : changes(events.of(offers))) {
        tons[lines.indexOf(change.supplier() + " " + change.feedstock())] = change.tons();
      }

      assertThat(tons).isEqualTo(offers.tons());
    }
  }
}
