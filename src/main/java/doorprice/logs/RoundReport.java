package doorprice.logs;

import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.replay.LineGroup;
import doorprice.replay.LineState;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundReader;
import doorprice.replay.RoundState;
import doorprice.replay.ShortRound;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.risk.Shortfall;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.List;
import java.util.Map;

/** One round: what was posted, offered and bought, by price key. */
final class RoundReport {
  private record Row(RoundState round, String feedstock, PriceKey key, LineGroup lines) {}

  private RoundReport() {}

  private static Table<Row> table(Scenario scenario) {
    boolean zoned = scenario.market().catalog().pricing().hasZones();
    return Table.<Row>empty()
        .data("round", row -> row.round.number())
        .column("feedstock", Row::feedstock)
        .column("zone", zoned ? "zone" : null, Unit.PLAIN, row -> row.key.zone())
        .data("price_key", row -> row.key.name())
        .column(
            "door_price",
            scenario.paymentRule().priceName(),
            Unit.PRICE,
            row -> row.round.prices().get(row.key.name()))
        .column(
            "offered_tons", "offered, t", Unit.TONS, row -> row.lines.sum(LineState::offeredTons))
        .column("bought_tons", "bought, t", Unit.TONS, row -> row.lines.sum(LineState::soldTons))
        .column("offers", Unit.WHOLE, row -> row.lines.count(line -> line.offeredTons() > 0))
        .column(
            "offers_changed", "changed", Unit.WHOLE, row -> row.lines.count(RoundReport::changed))
        .column("sellers", Unit.WHOLE, row -> row.lines.count(line -> line.soldTons() > 0));
  }

  static void answer(RecordedRun run, Filter filter, Answer answer) {
    if (!filter.isOneRound()) {
      throw new BadInputException("round shows one round; for several, ask for events --rounds");
    }
    filter.forEachRound(
        run,
        answer,
        selected -> {
          RoundState round = selected.round();
          describe(round, answer);
          Catalog catalog = run.scenario().market().catalog();
          describeMove(catalog, selected, filter, answer);
          Map<PriceKey, LineGroup> groups = LineGroup.by(round, filter::accepts, LineState::key);
          catalog.pricing().keys().stream()
              .map(
                  key ->
                      new Row(
                          round,
                          catalog.feedstocks().get(key.feedstock()).name(),
                          key,
                          groups.getOrDefault(key, new LineGroup(List.of()))))
              .filter(row -> filter.hasFeedstock(row.feedstock))
              .forEach(answer.table(table(run.scenario())));
        });
  }

  private static void describe(RoundState round, Answer answer) {
    Event.Purchase purchase = round.purchase();
    answer.say("In round " + round.number() + " the refinery " + EventSentences.of(purchase) + ".");
    answer.say(
        purchase.tons() > 0
            ? Text.format(
                "Its blend has %.3f %% ash and %s MMBtu, in the worst sample that must hold.",
                purchase.quality().ashPercent(), Text.whole(purchase.quality().energyMmbtu()))
            : "It takes nothing.");
    answer.say(
        Text.format(
            "Shadow prices: %s a percent-ton of ash, %s an MMBtu%s.",
            Text.price(purchase.shadowPrices().ash()),
            Text.price(purchase.shadowPrices().energy()),
            purchase.feasible() ? "" : " (set by the penalties, as the round is short)"));
    answer.fact("round", round.number());
    answer.fact("status", purchase.status());
    Shortfall shortfall = ShortRound.shortfall(purchase);
    answer.fact("obstacle", Shortfall.obstacleOf(shortfall));
    answer.fact("shortfall", shortfall);
    answer.fact("best", purchase.best());
    answer.fact("cost", purchase.cost());
    answer.fact("tons", purchase.tons());
    answer.fact("quality", purchase.quality());
    answer.fact("shadow_prices", purchase.shadowPrices());
  }

  private static void describeMove(
      Catalog catalog, RoundReader.Transition selected, Filter filter, Answer answer) {
    String reason = selected.round().reason();
    if (reason != null) {
      answer.say("Why these prices: " + reason);
    }
    answer.fact("reason", reason);
    NewOffers.in(catalog, selected, filter).tell(answer);
  }

  private static boolean changed(LineState line) {
    return line.offer() != null && line.offer().round() == line.purchase().round();
  }
}
