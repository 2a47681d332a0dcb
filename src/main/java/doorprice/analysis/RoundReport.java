package doorprice.analysis;

import static doorprice.analysis.Column.data;
import static doorprice.analysis.Column.shown;

import doorprice.journal.Event;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.List;

/** One round: what was posted, offered and bought, by feedstock. */
public final class RoundReport {
  private static final List<Column> COLUMNS =
      List.of(
          data("round"),
          shown("feedstock", "feedstock", Unit.PLAIN),
          shown("door_price", "door price", Unit.PRICE),
          shown("offered_tons", "offered, t", Unit.WHOLE),
          shown("bought_tons", "bought, t", Unit.WHOLE),
          shown("offers", "offers", Unit.WHOLE),
          shown("offers_changed", "changed", Unit.WHOLE),
          shown("sellers", "sellers", Unit.WHOLE));

  private RoundReport() {}

  public static void answer(RecordedRun run, Filter filter, Answer answer) {
    if (!filter.isOneRound()) {
      throw new BadInputException("round shows one round; for several, ask for events --rounds");
    }
    Replay.rounds(
        run,
        filter,
        answer,
        round -> {
          describe(round, answer);
          answer.columns(COLUMNS);
          run.scenario().market().catalog().feedstockNames().stream()
              .filter(filter::hasFeedstock)
              .forEach(feedstock -> row(run.lines(), filter, round, feedstock, answer));
        });
  }

  private static void describe(RoundState round, Answer answer) {
    Event.Purchase purchase = round.purchase();
    answer.say("In round " + round.number() + " the refinery " + Sentences.of(purchase) + ".");
    answer.say(
        Text.format(
            "Its blend has %.3f %% ash and %s MMBtu, in the worst case that must hold.",
            purchase.quality().ashPercent(), Text.whole(purchase.quality().energyMmbtu())));
    answer.say(
        Text.format(
            "Shadow prices: %s a percent-ton of ash, %s an MMBtu%s.",
            Text.price(purchase.shadowPrices().ash()),
            Text.price(purchase.shadowPrices().energy()),
            round.feasible() ? "" : " (set by the penalties, as the round is short)"));
    answer.fact("round", round.number());
    answer.fact("status", purchase.status());
    answer.fact("best", purchase.best());
    answer.fact("cost", purchase.cost());
    answer.fact("tons", purchase.tons());
    answer.fact("quality", purchase.quality());
    answer.fact("shadow_prices", purchase.shadowPrices());
  }

  private static void row(
      Lines lines, Filter filter, RoundState round, String feedstock, Answer answer) {
    double offered = 0;
    double bought = 0;
    int offers = 0;
    int changed = 0;
    int sellers = 0;
    for (int line = 0; line < lines.count(); line++) {
      Event.OfferChanged offer = round.offers()[line];
      if (offer != null && offer.feedstock().equals(feedstock) && lines.passes(line, filter)) {
        offered += offer.tons();
        bought += round.soldTons()[line];
        offers += offer.tons() > 0 ? 1 : 0;
        changed += offer.round() == round.number() ? 1 : 0;
        sellers += round.soldTons()[line] > 0 ? 1 : 0;
      }
    }
    Double price = round.prices().get(feedstock);
    answer.row(round.number(), feedstock, price, offered, bought, offers, changed, sellers);
  }
}
