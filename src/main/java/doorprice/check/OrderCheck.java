package doorprice.check;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.replay.EventTypes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that no event is missing or out of place. */
final class OrderCheck {
  private static final String START = "the start of the log";
  private static final String LATE_REPLY = "late-reply";

  /**
   * For each type, those that may come next. A late reply does not change that. A run may also be
   * stopped at any point.
   */
  private static final Map<String, List<String>> NEXT =
      Map.ofEntries(
          Map.entry(START, List.of("run-started")),
          Map.entry("run-started", List.of("probe", "prices-posted", "negotiation-ended")),
          Map.entry(
              "probe", List.of("probe", "prices-posted", "negotiation-ended", "central-result")),
          Map.entry("prices-posted", List.of("offer", LATE_REPLY, "purchase")),
          Map.entry("offer", List.of("offer", LATE_REPLY, "purchase")),
          Map.entry("purchase", List.of("prices-posted", "negotiation-ended")),
          Map.entry("negotiation-ended", List.of(LATE_REPLY, "hold", "probe", "central-result")),
          Map.entry("hold", List.of("hold", "outbid", "probe", "central-result")),
          Map.entry("outbid", List.of("hold", "outbid", "probe", "central-result")),
          Map.entry("central-result", List.of("equilibrium-result")),
          Map.entry("equilibrium-result", List.of("comparison")),
          Map.entry("comparison", List.of("run-finished")));

  private final CheckFaults faults;
  private String previous = START;
  private @Nullable Event last;
  private int round;

  OrderCheck(CheckFaults faults) {
    this.faults = faults;
  }

  /** {@code number} counts the log's events from 1, those of unknown types too. */
  void accept(Event event, long number) {
    String type = EventTypes.of(event);
    if (last != null && !(event.hours() >= last.hours())) {
      faults.add("the time goes back from " + last.hours() + " to " + event.hours() + " hours");
    }
    last = event;
    if (event instanceof Event.RunStopped stopped) {
      faults.add("the run stopped early: " + stopped.message());
      return;
    }
    if (!NEXT.getOrDefault(previous, List.of()).contains(type)) {
      faults.add(type + " cannot follow " + previous + ": an event is missing or out of place");
    }
    int due = event instanceof Event.PricesPosted ? round + 1 : round;
    if (event.round() != due) {
      faults.add("the round is " + event.round() + " where " + due + " was due");
    }
    if (event instanceof Event.OfLine offer
        && !offer.agent().equals(Agents.supplier(offer.supplier()))) {
      faults.add(
          offer.agent()
              + (offer instanceof Event.OfferChanged ? " makes an offer for " : " speaks for ")
              + offer.supplier());
    }
    if (event instanceof Event.RunFinished finished && finished.events() != number) {
      faults.add("the run wrote " + finished.events() + " events, but the log has " + number);
    }
    if (event instanceof Event.LateReply late) {
      checkLateness(late);
    } else {
      previous = type;
    }
    round = event.round();
  }

  private void checkLateness(Event.LateReply late) {
    int lastClosed = previous.equals("negotiation-ended") ? round : round - 1;
    faults.require(
        late.answers() >= 1 && late.answers() <= lastClosed,
        "a late reply answers round " + late.answers() + ", which has not closed");
  }

  void end() {
    faults.require(
        last instanceof Event.RunFinished || last instanceof Event.RunStopped,
        "the log has no end: the run is still going, was killed, or lost its last lines");
  }
}
