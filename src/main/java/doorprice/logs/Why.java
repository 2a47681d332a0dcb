package doorprice.logs;

import doorprice.columns.SaleColumns;
import doorprice.market.SupplyCurve;
import doorprice.replay.Explainer;
import doorprice.replay.LineState;
import doorprice.replay.RecordedRun;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Text;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Why each line did or did not sell in a round. */
final class Why {
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) ");

  private Why() {}

  private static Table<LineState> table(Settings settings) {
    boolean mayWithhold = settings.hasStrategy() || settings.suppliersPushBack();
    Table<LineState> table =
        Table.<LineState>empty()
            .column("round", line -> line.purchase().round())
            .column("supplier", line -> line.supplier().id())
            .data("name", line -> line.supplier().name())
            .column("feedstock", line -> line.feedstock().name())
            .data("price_key", line -> line.key().name())
            .column("door_price", "price", Unit.POSTED_PRICE, LineState::printedPrice)
            .data("available_tons", line -> line.curve().maxTons())
            .column(SaleColumns.OFFERED_TONS)
            .column(SaleColumns.WITHHELD_TONS.shownIf(mayWithhold))
            .column(SaleColumns.SOLD_TONS)
            .column(SaleColumns.OFFER_REASON)
            .column(SaleColumns.SALE_REASON)
            .column(
                "offers_more_at",
                "more at",
                Unit.POSTED_PRICE,
                line -> line.nextStep().map(SupplyCurve.Step::doorPrice).orElse(null))
            .data("handling_per_ton", line -> line.feedstock().handlingCost())
            .data("freight_per_ton", LineState::freight)
            .data(
                "ash_charge_per_ton",
                line -> line.declined() == null ? null : line.declined().ashChargePerTon())
            .data(
                "energy_value_per_ton",
                line -> line.declined() == null ? null : line.declined().energyValuePerTon())
            .data("explanation", line -> Explainer.explain(line, settings.place().buyer()))
            .column(
                "charges_per_ton",
                null,
                Unit.OBJECT,
                line -> line.declined() == null ? null : line.declined().chargesPerTon());
    return PaymentRule.of(settings).hasDockage()
        ? table.column("dock_per_ton", "dock", Unit.PRICE, LineState::dock)
        : table;
  }

  /** A row for each line; for one supplier in one round, the reasons in full sentences too. */
  static void answer(RecordedRun run, Filter filter, Answer answer) {
    Settings settings = run.scenario().settings();
    Consumer<LineState> rows = answer.table(table(settings));
    boolean inSentences = filter.agents().size() == 1 && filter.isOneRound();
    Consumer<LineState> each =
        inSentences ? rows.andThen(line -> say(line, settings.place().buyer(), answer)) : rows;
    filter.forEachRound(
        run,
        answer,
        read -> {
          List<LineState> lines = read.round().lines().stream().filter(filter::accepts).toList();
          if (settings.hasStrategy() && filter.isOneRound()) {
            sayWithheld(settings.get(Setting.STRATEGY), lines, answer);
          }
          lines.forEach(each);
        });
    if (inSentences && settings.hasRivals()) {
      HoldHistory.say(run, filter, answer);
    }
  }

  private static void sayWithheld(String strategy, List<LineState> lines, Answer answer) {

    double tons = LineState.sum(lines, Explainer::withheldByStrategy);
    answer.fact("strategy_withheld_tons", tons);
    answer.say(
        Text.format(
            "The strategy %s withholds %s, on %,d of %s.",
            strategy,
            Text.tons(tons),
            lines.stream().filter(line -> Explainer.withheldByStrategy(line) > 0).count(),
            Text.count(lines.size(), "line")));
    double others =
        LineState.sum(
            lines.stream().filter(LineState::followsStrategy).toList(),
            line -> line.withheldTons() - Explainer.withheldByStrategy(line));
    if (others > 0) {
      answer.say(
          "Its followers withhold another "
              + Text.tons(others)
              + " on lines that push-back cuts, whatever the strategy chose.");
    }
  }

  private static void say(LineState line, String buyer, Answer answer) {
    answer.say("");
    answer.say(
        Text.format(
            "%s, %s at %s:", line.supplier().name(), line.key().name(), line.printedPrice()));
    SENTENCE_END
        .splitAsStream(Explainer.explain(line, buyer))
        .forEach(part -> answer.say("  " + part));
  }
}
