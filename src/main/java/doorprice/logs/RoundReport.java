package doorprice.logs;

import doorprice.journal.Event;
import doorprice.replay.LineState;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundState;
import doorprice.replay.ShortRound;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.risk.Shortfall;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.List;
import java.util.Map;

/** One round: what was posted, offered and bought, by feedstock. */
final class RoundReport {
  private record Row(RoundState round, String feedstock, LineGroup lines) {}

  private static final Table<Row> FEEDSTOCKS =
      Table.<Row>empty()
          .data("round", row -> row.round.number())
          .column("feedstock", Row::feedstock)
          .column(
              "door_price", "door price", Unit.PRICE, row -> row.round.prices().get(row.feedstock))
          .column(
              "offered_tons", "offered, t", Unit.TONS, row -> row.lines.sum(LineState::offeredTons))
          .column("bought_tons", "bought, t", Unit.TONS, row -> row.lines.sum(LineState::soldTons))
          .column("offers", Unit.WHOLE, row -> row.lines.count(line -> line.offeredTons() > 0))
          .column(
              "offers_changed", "changed", Unit.WHOLE, row -> row.lines.count(RoundReport::changed))
          .column("sellers", Unit.WHOLE, row -> row.lines.count(line -> line.soldTons() > 0));

  private RoundReport() {}

  static void answer(RecordedRun run, Filter filter, Answer answer) {
    if (!filter.isOneRound()) {
      throw new BadInputException("round shows one round; for several, ask for events --rounds");
    }
    RoundSelection.forEach(
        run,
        filter,
        answer,
        round -> {
          describe(round, answer);
          Map<String, LineGroup> groups =
              LineGroup.by(round, filter::accepts, line -> line.feedstock().name());
          run.scenario().market().catalog().feedstockNames().stream()
              .filter(filter::hasFeedstock)
              .map(
                  name -> new Row(round, name, groups.getOrDefault(name, new LineGroup(List.of()))))
              .forEach(answer.table(FEEDSTOCKS));
        });
  }

  private static void describe(RoundState round, Answer answer) {
    Event.Purchase purchase = round.purchase();
    answer.say("In round " + round.number() + " the refinery " + EventSentences.of(purchase) + ".");
    answer.say(
        purchase.tons() > 0
            ? Text.format(
                "Its blend has %.3f %% ash and %s MMBtu, in the worst case that must hold.",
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

  private static boolean changed(LineState line) {
    return line.offer() != null && line.offer().round() == line.purchase().round();
  }
}
