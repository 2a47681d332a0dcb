package doorprice.analysis;

import static doorprice.analysis.Column.data;
import static doorprice.analysis.Column.shown;

import com.fasterxml.jackson.databind.util.RawValue;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.EventReader.Entry;
import doorprice.journal.Lot;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Events in the log's order, a row each. */
public final class Timeline {
  private static final List<Column> COLUMNS =
      List.of(
          data("line"),
          shown("round", "round", Unit.PLAIN),
          shown("agent", "agent", Unit.PLAIN),
          shown("type", "type", Unit.PLAIN),
          data("feedstock"),
          data("door_price"),
          data("tons"),
          data("cost"),
          data("profit"),
          shown("description", "what happened", Unit.PLAIN),
          new Column("event", null, Unit.OBJECT));

  private record Figures(
      @Nullable String feedstock,
      @Nullable Double doorPrice,
      @Nullable Double tons,
      @Nullable Double cost,
      @Nullable Double profit) {}

  private final Filter filter;
  private final Answer answer;
  private Map<String, Double> prices = Map.of();
  private Map<String, Double> soldBefore = Map.of();

  private Timeline(Filter filter, Answer answer) {
    this.filter = filter;
    this.answer = answer;
    answer.columns(COLUMNS);
  }

  /** The events that pass the filter. */
  public static void events(RecordedRun run, Filter filter, Answer answer) {
    run.read(filter.roundsOrAll().last(), answer, new Timeline(filter, answer)::list);
  }

  /** The events of the filter's one agent; for a supplier, each change in its sales too. */
  public static void ofAgent(RecordedRun run, Filter filter, Answer answer) {
    if (filter.agents().size() != 1) {
      throw new BadInputException("a timeline is of one agent, as in: timeline refinery");
    }
    String agent = filter.agents().iterator().next();
    var timeline = new Timeline(filter, answer);
    run.read(
        filter.roundsOrAll().last(),
        answer,
        entry -> {
          timeline.list(entry);
          if (entry.event() instanceof Event.Purchase purchase) {
            timeline.listSales(agent, purchase, entry.position().line());
          }
        });
  }

  private void list(Entry entry) {
    Event event = entry.event();
    if (event instanceof Event.PricesPosted posted) {
      prices = posted.prices();
    }
    if (filter.accepts(event)) {
      var whole = new RawValue(entry.json());
      row(entry.position().line(), event, figures(event), Sentences.of(event, filter), whole);
    }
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
          double price = prices.getOrDefault(feedstock, 0.0);
          String sentence =
              Text.format(
                  "takes %s of its %s at %s",
                  tons == 0 ? "none" : Sentences.tons(tons), feedstock, Text.price(price));
          row(line, purchase, new Figures(feedstock, price, tons, null, null), sentence, null);
        }
      }
      soldBefore = sold;
    }
  }

  private Figures figures(Event event) {
    if (event instanceof Event.OfferChanged offer) {
      return new Figures(offer.feedstock(), offer.doorPrice(), offer.tons(), null, offer.profit());
    }
    Event.Purchase purchase = event instanceof Event.Purchase own ? own : null;
    if (filter.feedstocks().size() == 1) {
      String feedstock = filter.feedstocks().iterator().next();
      Double tons = purchase == null ? null : purchase.boughtTons().get(feedstock);
      return new Figures(feedstock, prices.get(feedstock), tons, null, null);
    }
    return purchase != null && filter.feedstocks().isEmpty()
        ? new Figures(null, null, purchase.tons(), purchase.cost(), null)
        : new Figures(null, null, null, null, null);
  }

  private void row(
      long line, Event event, Figures figures, String sentence, @Nullable RawValue whole) {
    answer.row(
        line,
        event.round(),
        event.agent(),
        EventTypes.of(event),
        figures.feedstock(),
        figures.doorPrice(),
        figures.tons(),
        figures.cost(),
        figures.profit(),
        sentence,
        whole);
  }
}
