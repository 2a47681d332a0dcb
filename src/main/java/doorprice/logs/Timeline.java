package doorprice.logs;

import com.fasterxml.jackson.databind.util.RawValue;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.EventReader.Entry;
import doorprice.journal.Lot;
import doorprice.market.Catalog;
import doorprice.market.PrintedPrice;
import doorprice.replay.EventTypes;
import doorprice.replay.LineIndex;
import doorprice.replay.OfferReason;
import doorprice.replay.RecordedRun;
import doorprice.replay.RunState;
import doorprice.replay.Tolerance;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Events in the log's order, a row each. */
final class Timeline {
  private record Row(
      long line, Event event, Figures figures, String sentence, @Nullable RawValue json) {}

  private static Table<Row> table(boolean timePasses) {
    return Table.<Row>empty()
        .data("line", Row::line)
        .column("round", row -> row.event.round())
        .column("hours", timePasses ? "hours" : null, Unit.DECIMAL, row -> row.event.hours())
        .column("agent", row -> row.event.agent())
        .column("type", row -> EventTypes.of(row.event))
        .data("feedstock", row -> row.figures.feedstock)
        .data("door_price", row -> row.figures.doorPrice)
        .data("tons", row -> row.figures.tons)
        .data("cost", row -> row.figures.cost)
        .data("profit", row -> row.figures.profit)
        .column("description", "what happened", Unit.PLAIN, Row::sentence)
        .column("event", null, Unit.OBJECT, Row::json);
  }

  private record Figures(
      @Nullable String feedstock,
      @Nullable Double doorPrice,
      @Nullable Double tons,
      @Nullable Double cost,
      @Nullable Double profit) {
    static final Figures NONE = new Figures(null, null, null, null, null);
  }

  private final RecordedRun run;
  private final Filter filter;
  private final Consumer<Row> rows;
  private final RunState state = new RunState();
  private Map<String, Double> soldBefore = Map.of();
  private boolean gone;
  private @Nullable LineIndex index;

  private Timeline(RecordedRun run, Filter filter, Answer answer) {
    this.run = run;
    this.filter = filter;
    rows = answer.table(table(run.hasScenario() && run.scenario().settings().timePasses()));
  }

  /** The events that pass the filter. */
  static void events(RecordedRun run, Filter filter, Answer answer) {
    run.read(filter.roundsOrAll().last(), answer::warn, new Timeline(run, filter, answer)::list);
  }

  /** The events of the filter's one agent; for a supplier, its sales and missed rounds too. */
  static void ofAgent(RecordedRun run, Filter filter, Answer answer) {
    if (filter.agents().size() != 1) {
      throw new BadInputException("a timeline is of one agent, as in: timeline refinery");
    }
    String agent = filter.agents().iterator().next();
    var timeline = new Timeline(run, filter, answer);
    run.read(
        filter.roundsOrAll().last(),
        answer::warn,
        entry -> {
          timeline.list(entry);
          if (entry.event() instanceof Event.Purchase purchase) {
            timeline.listMissing(agent, purchase, entry.position().line());
            timeline.listSales(agent, purchase, entry.position().line());
          }
        });
  }

  private void list(Entry entry) {
    Event event = entry.event();
    state.accept(event);
    if (filter.accepts(event)) {
      var whole = new RawValue(entry.json());
      String sentence = EventSentences.of(event, run, filter);
      rows.accept(new Row(entry.position().line(), event, figures(event), sentence, whole));
    }
  }

  private void listMissing(String agent, Event.Purchase purchase, long line) {
    String why =
        purchase.missing() == null || !agent.startsWith(Agents.supplier(""))
            ? null
            : purchase.missing().get(idOf(agent));
    if (why == null || gone) {
      return;
    }
    gone = why.equals(OfferReason.LEFT.word());
    if (filter.roundsOrAll().contains(purchase.round()) && filter.hasType(purchase)) {
      rows.accept(
          new Row(line, purchase, Figures.NONE, "closes the round without it (" + why + ")", null));
    }
  }

  private static String idOf(String supplierAgent) {
    return supplierAgent.substring(Agents.supplier("").length());
  }

  private void listSales(String agent, Event.Purchase purchase, long line) {
    var sold = new TreeMap<String, Double>();
    for (Lot lot : purchase.purchases()) {
      if (Agents.supplier(lot.supplier()).equals(agent) && filter.hasFeedstock(lot.feedstock())) {
        sold.put(lot.feedstock(), lot.tons());
      }
    }
    if (filter.roundsOrAll().contains(purchase.round()) && filter.hasType(purchase)) {
      var feedstocks = new TreeSet<>(sold.keySet());
      feedstocks.addAll(soldBefore.keySet());
      for (String feedstock : feedstocks) {
        double tons = sold.getOrDefault(feedstock, 0.0);
        if (!Tolerance.same(tons, soldBefore.getOrDefault(feedstock, 0.0))) {
          double price = state.prices().getOrDefault(keyOf(agent, feedstock), 0.0);
          String sentence =
              Text.format(
                  "takes %s of its %s at %s",
                  tons == 0 ? "none" : Text.tons(tons), feedstock, PrintedPrice.of(price));
          rows.accept(
              new Row(
                  line, purchase, new Figures(feedstock, price, tons, null, null), sentence, null));
        }
      }
      soldBefore = sold;
    }
  }

  private String keyOf(String agent, String feedstock) {
    if (state.prices().containsKey(feedstock)) {
      return feedstock;
    }
    Catalog catalog = run.scenario().market().catalog();
    index = index == null ? new LineIndex(catalog) : index;
    return catalog.pricing().keyNameOf(index.of(idOf(agent), feedstock));
  }

  private Figures figures(Event event) {
    if (event instanceof Event.OfferChanged offer) {
      return new Figures(offer.feedstock(), offer.doorPrice(), offer.tons(), null, offer.profit());
    } else if (event instanceof Event.OfLine ofLine) {
      return new Figures(ofLine.feedstock(), null, ofLine.tons(), null, null);
    }
    Event.Purchase purchase = event instanceof Event.Purchase bought ? bought : null;
    if (filter.feedstocks().size() == 1) {
      String feedstock = filter.feedstocks().iterator().next();
      Double tons = purchase == null ? null : purchase.boughtTons().get(feedstock);
      return new Figures(feedstock, state.prices().get(feedstock), tons, null, null);
    }
    return purchase != null && filter.feedstocks().isEmpty()
        ? new Figures(null, null, purchase.tons(), purchase.cost(), null)
        : Figures.NONE;
  }
}
