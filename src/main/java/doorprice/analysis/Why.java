package doorprice.analysis;

import static doorprice.analysis.Column.data;
import static doorprice.analysis.Column.shown;

import doorprice.journal.Event;
import doorprice.market.SupplyCurve;
import doorprice.support.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Why each line did or did not sell in a round: the supplier's reason, then the refinery's. */
public final class Why {
  private static final List<Column> COLUMNS =
      List.of(
          shown("round", "round", Unit.PLAIN),
          shown("supplier", "supplier", Unit.PLAIN),
          data("name"),
          shown("feedstock", "feedstock", Unit.PLAIN),
          shown("door_price", "price", Unit.PRICE),
          data("available_tons"),
          shown("offered_tons", "offered, t", Unit.WHOLE),
          shown("sold_tons", "sold, t", Unit.WHOLE),
          shown("offer_reason", "offer", Unit.PLAIN),
          shown("sale_reason", "sale", Unit.PLAIN),
          shown("offers_more_at", "more at", Unit.PRICE),
          data("handling_per_ton"),
          data("ash_charge_per_ton"),
          data("energy_value_per_ton"),
          data("explanation"));

  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) ");

  private Why() {}

  /** A row for each line; for one supplier in one round, the reasons in full sentences too. */
  public static void answer(RecordedRun run, Filter filter, Answer answer) {
    boolean spelledOut = filter.agents().size() == 1 && filter.isOneRound();
    Lines lines = run.lines();
    answer.columns(COLUMNS);
    Replay.rounds(
        run,
        filter,
        answer,
        round -> {
          for (int line = 0; line < lines.count(); line++) {
            if (lines.passes(line, filter)) {
              explain(lines, round, line, spelledOut, answer);
            }
          }
        });
  }

  private static void explain(
      Lines lines, RoundState round, int line, boolean spelledOut, Answer answer) {
    double price = lines.doorPrice(line, round.prices());
    SupplyCurve curve = lines.curve(line);
    double handling = lines.feedstock(line).handlingCost();
    Event.Declined declined = round.declined().get(line);
    Reason offer = Reason.ofOffer(curve, price, round.offers()[line]);
    Reason sale = Reason.ofSale(round, line, price + handling);
    String explanation = (offer.sentence() + " " + sale.sentence()).strip();
    if (spelledOut) {
      answer.say("");
      answer.say(
          Text.format(
              "%s, %s at %s:",
              lines.supplier(line).name(), lines.feedstock(line).name(), Text.price(price)));
      SENTENCE_END.splitAsStream(explanation).forEach(sentence -> answer.say("  " + sentence));
    }
    answer.row(
        round.number(),
        lines.supplier(line).id(),
        lines.supplier(line).name(),
        lines.feedstock(line).name(),
        price,
        curve.maxTons(),
        round.offeredTons(line),
        round.soldTons()[line],
        offer.code(),
        sale.code(),
        Reason.nextStep(curve, price).map(SupplyCurve.Step::doorPrice).orElse(null),
        handling,
        declined == null ? null : declined.ashChargePerTon(),
        declined == null ? null : declined.energyValuePerTon(),
        explanation);
  }
}
