package doorprice.logs;

import doorprice.columns.RoundColumns;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.replay.KeyState;
import doorprice.replay.LineState;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundReader;
import doorprice.replay.RoundState;
import doorprice.report.Answer;
import doorprice.report.PriceList;
import doorprice.report.PurchaseWords;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.risk.Shortfall;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import doorprice.support.Text;

/** One round: what was posted, offered and bought, by price key. */
final class RoundReport {

  private RoundReport() {}

  private static Table<KeyState> table(Scenario scenario, RoundState round) {
    PriceList list = PriceList.of(scenario, round.prices());
    return Table.<KeyState>empty()
        .data("round", key -> round.number())
        .column(RoundColumns.FEEDSTOCK)
        .column(RoundColumns.ZONE.shownIf(scenario.market().catalog().pricing().hasZones()))
        .column(RoundColumns.KEY.shownIf(false))
        .column(
            "door_price",
            scenario.paymentRule().priceName(),
            Unit.POSTED_PRICE,
            key -> list.printed(key.price()))
        .column(RoundColumns.OFFERED)
        .column(RoundColumns.SOLD.named("bought_tons").shown("bought, t", Unit.TONS))
        .column("offers", Unit.WHOLE, key -> key.count(line -> line.offeredTons() > 0))
        .column("offers_changed", "changed", Unit.WHOLE, key -> key.count(RoundReport::changed))
        .column("sellers", Unit.WHOLE, key -> key.count(line -> line.soldTons() > 0));
  }

  static void answer(RecordedRun run, Filter filter, Answer answer) {
    if (!filter.isOneRound()) {
      throw new BadInputException("round shows one round; for several, ask for events --rounds");
    }
    filter.forEachRound(run, answer, read -> answer(run, read, filter, answer));
  }

  private static void answer(
      RecordedRun run, RoundReader.Transition read, Filter filter, Answer answer) {
    Scenario scenario = run.scenario();
    Catalog catalog = scenario.market().catalog();
    describe(run, read.round(), answer);
    new NewOffers(run, read, filter).tell(answer);
    KeyState.of(catalog, read.round(), filter::accepts).stream()
        .filter(key -> filter.hasFeedstock(key.feedstock()))
        .forEach(answer.table(table(scenario, read.round())));
  }

  private static void describe(RecordedRun run, RoundState round, Answer answer) {
    Event.Purchase purchase = round.purchase();
    answer.say(
        "In round " + round.number() + " the refinery " + EventSentences.of(purchase, run) + ".");
    boolean remedied = purchase.backupMmbtu() != null;
    answer.say(
        purchase.tons() > 0
            ? Text.format(
                "Its blend has %s%s, in the worst sample that must hold.",
                PurchaseWords.quality(purchase), remedied ? " after the remedies" : "")
            : remedied ? "It takes no feedstock." : "It takes nothing.");
    answer.say(
        PurchaseWords.shadowPrices(purchase.limits(), purchase.shadowPrices())
            + (purchase.feasible() ? "." : " (set by the penalties, as the round is short)."));
    answer.fact("round", round.number());
    answer.fact("status", purchase.status());
    Shortfall shortfall = purchase.shortfall();
    answer.fact("obstacle", Shortfall.obstacleOf(shortfall));
    answer.fact("shortfall", shortfall);
    answer.fact("best", purchase.best());
    answer.fact("cost", purchase.cost());
    answer.fact("tons", purchase.tons());
    answer.fact("quality", purchase.quality());
    answer.fact("shadow_prices", purchase.shadowPrices());
    answer.fact("limits", purchase.limits());
    if (remedied) {
      answer.fact("backup_mmbtu", purchase.backupMmbtu());
      answer.fact("cleaned_percent_tons", purchase.cleanedPercentTons());
    }
    if (round.reason() != null) {
      answer.say("Why these prices: " + round.reason());
    }
    answer.fact("reason", round.reason());
  }

  private static boolean changed(LineState line) {
    return line.offer() != null && line.offer().round() == line.purchase().round();
  }
}
