package doorprice.campaign;

import doorprice.comparison.PlayedRun;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.market.Hold;
import doorprice.market.Holds;
import doorprice.market.Pricing;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.replay.LineIndex;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One season among rivals who react: whose turn it is, who holds what, and each buyer's floors. It
 * gives a scenario for each turn, and then one for each buyer's final purchase.
 */
final class SeasonTurns {
  /** A buyer who has lost no more than this share of its tons sits its turn out. */
  private static final double SMALL_LOSS = 0.001;

  /** Fewer tons of a price key are a solver's rounding, and set no floor. */
  private static final double SOME_TONS = 1e-6;

  private static final class Buyer {
    final String name;
    final Scenario alone;
    final Map<String, Double> floors = new HashMap<>();
    Map<String, Double> lastPrices = Map.of();
    double lastTons;
    int turns;

    Buyer(String name, Scenario alone) {
      this.name = name;
      this.alone = alone;
    }
  }

  private final Scenario season;
  private final LineIndex lines;
  private final Map<String, Buyer> buyers = new LinkedHashMap<>();
  private final Deque<Buyer> order;
  private final Deque<Buyer> yetToBuy;

  /** By line. The standing bids are left out, as they are worked out afresh for each turn. */
  private final List<Holds> holds;

  private int turns;

  SeasonTurns(Scenario season) {
    this.season = season;
    Settings settings = season.settings();
    lines = new LineIndex(season.market().catalog());
    settings.buyers().forEach(name -> buyers.put(name, new Buyer(name, season.aloneAs(name))));
    yetToBuy = new ArrayDeque<>(buyers.values());
    var first = new ArrayList<>(buyers.values());
    Collections.rotate(first, 1 - settings.season());
    order = new ArrayDeque<>(first);
    holds =
        new ArrayList<>(
            Collections.nCopies(
                season.market().curves().size(),
                new Holds(List.of(), settings.get(Setting.OUTBID_STEP))));
  }

  boolean hasNext() {
    return !yetToBuy.isEmpty();
  }

  /** The last turn must have been {@link #record}ed. */
  Scenario next() {
    boolean isOver = isSettled() || turns == season.settings().get(Setting.MOST_TURNS);
    Buyer buyer = isOver ? yetToBuy.remove() : nextToMove();
    var place =
        new CampaignPlace(
            season.settings().season(),
            buyer.name,
            isOver ? CampaignPlace.FINAL_PURCHASE : ++turns);
    var met = new ArrayList<Holds>();
    for (int line = 0; line < holds.size(); line++) {
      Holds all = season.standingBids().beside(holds.get(line).without(buyer.name), line);
      for (Hold hold : holds.get(line).all()) {
        all = isOver && hold.buyer().equals(buyer.name) ? all.listing(hold) : all;
      }
      met.add(all);
    }
    return isOver
        ? buyer.alone.with(Map.of(Setting.ROUND_COST.key(), "")).at(place, met, Map.of())
        : buyer.alone.at(place, met, buyer.floors);
  }

  private Buyer nextToMove() {
    Buyer buyer;
    do {
      buyer = order.remove();
      order.add(buyer);
    } while (sitsOut(buyer));
    buyer.turns++;
    return buyer;
  }

  boolean isSettled() {
    return order.stream().allMatch(this::sitsOut);
  }

  private boolean sitsOut(Buyer buyer) {
    double held = holds.stream().mapToDouble(line -> line.tonsOf(buyer.name)).sum();
    return buyer.turns > 0 && buyer.lastTons - held <= SMALL_LOSS * buyer.lastTons;
  }

  /** Takes the outcome of a turn, with what the suppliers said of its deal. */
  void record(PlayedRun turn, List<Event.OfLine> answers) {
    Buyer buyer = named(turn.place().buyer());
    Summary.Deal deal = turn.bought();
    buyer.lastPrices = deal.prices();
    buyer.lastTons = deal.tons();
    Pricing pricing = buyer.alone.market().catalog().pricing();
    pricing
        .named(pricing.sumByKey(lines.tonsByLine(deal.purchases())))
        .forEach(
            (key, tons) -> {
              if (tons > SOME_TONS) {
                buyer.floors.put(key, Objects.requireNonNull(deal.prices().get(key)));
              }
            });
    holds.replaceAll(line -> line.without(buyer.name));
    for (Event.OfLine answer : answers) {
      if (answer instanceof Event.Held held) {
        int line = lines.of(held.supplier(), held.feedstock());
        holds.set(
            line,
            holds
                .get(line)
                .serving(new Hold(buyer.name, held.netback(), held.tons(), held.offered())));
      }
    }
  }

  /** Stands in for a buyer's policy in its final purchase. */
  BlindPolicy lastPricesOf(String buyer) {
    Map<String, Double> prices = named(buyer).lastPrices;
    return negotiation ->
        negotiation.round() == 1
            ? Move.post(prices, "its last prices, for the tons that it still holds")
            : Move.stop(isSettled() ? "the season has settled" : "the season has run out of turns");
  }

  /** How many it has begun. */
  int turnsOf(String buyer) {
    return named(buyer).turns;
  }

  Scenario alone(String buyer) {
    return named(buyer).alone;
  }

  private Buyer named(String buyer) {
    return Objects.requireNonNull(buyers.get(buyer));
  }
}
