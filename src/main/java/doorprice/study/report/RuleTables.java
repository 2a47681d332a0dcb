package doorprice.study.report;

import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.OBJECT;
import static doorprice.report.Unit.PERCENT;
import static doorprice.report.Unit.PLAIN;
import static doorprice.report.Unit.TONS;
import static doorprice.report.Unit.WHOLE;

import doorprice.columns.UsedFeatures;
import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.report.Table;
import doorprice.scenario.Setting;
import doorprice.study.RuleComparison;
import doorprice.study.RuleOutcome;
import doorprice.study.report.SupplierEffects.Band;
import doorprice.study.report.SupplierEffects.Effect;
import doorprice.study.report.SupplierEffects.Group;
import doorprice.study.report.SupplierEffects.Party;
import doorprice.support.Shell;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The tables of a comparison of payment rules, for people and for programs. */
final class RuleTables {
  record Price(RuleOutcome outcome, String key) {}

  private static final List<Column<RuleOutcome>> DOCKAGE =
      List.of(
          new Column<>("ash_dockage", null, PLAIN, one -> one.rule().ashDockage()),
          new Column<>(
              "ash_dockage_above",
              null,
              PLAIN,
              one -> one.rule().hasDockage() ? one.rule().ashDockageAbove() : null));

  private static final List<Column<Group>> OF_GROUP =
      List.of(
          new Column<>("tons", "Tons sold", TONS, Group::tons),
          new Column<>("profit", "Profit", DOLLARS, Group::profit),
          new Column<>("profit_change", "Change", DOLLARS, Group::profitChange),
          new Column<>("gainers", "Gain", WHOLE, Group::gainers),
          new Column<>("losers", "Lose", WHOLE, Group::losers),
          new Column<>("suppliers", "Out of", WHOLE, group -> group.members().size()));

  private final RuleComparison comparison;
  private final SupplierEffects effects;
  private final UsedFeatures used;
  private final boolean docks;

  RuleTables(RuleComparison comparison) {
    this.comparison = comparison;
    effects = new SupplierEffects(comparison);
    used = new UsedFeatures(List.of(comparison.scenario().settings()));
    docks = comparison.outcomes().stream().anyMatch(one -> one.rule().hasDockage());
  }

  private Table<RuleOutcome> numbered() {
    return Table.of(comparison.outcomes())
        .column("#", one -> comparison.outcomes().indexOf(one) + 1)
        .column("Rule", RuleOutcome::name);
  }

  Table<RuleOutcome> costs() {
    return numbered()
        .column("Refinery's cost", DOLLARS, one -> one.best().cost())
        .column("Proved", RuleTables::proof)
        .column("Decentralization", PERCENT, comparison::decentralizationPercent)
        .column(
            "Risk check",
            one -> risk(one).map(risk -> risk.passed() ? "passes" : "FAILS").orElse(null))
        .columns(Column.allWithin(used.remedies(), RuleOutcome::best));
  }

  private static String proof(RuleOutcome outcome) {
    Double bound = outcome.best().bound();
    if (outcome.stoppedEarly()) {
      return bound == null ? "no" : "no: at least " + Text.dollars(bound);
    }
    return outcome.best().proved() ? "yes" : outcome.best().status();
  }

  Table<RuleOutcome> savings() {
    return numbered()
        .column("Refinery saves", DOLLARS, comparison::saving)
        .column("Suppliers lose", DOLLARS, comparison::supplierLoss)
        .column("Suppliers' profit", DOLLARS, one -> one.best().supplierProfit());
  }

  Table<RuleOutcome> options() {
    return numbered().column("Options", this::optionsOf);
  }

  // Defaults too, so that the options also replace a rule that the scenario sets.
  private String optionsOf(RuleOutcome outcome) {
    var values = new HashMap<>(outcome.rule().overrides());
    if (!outcome.rule().hasDockage() && !comparison.scenario().paymentRule().hasDockage()) {
      values.remove(Setting.ASH_DOCKAGE.key());
      values.remove(Setting.ASH_DOCKAGE_ABOVE.key());
    }
    return String.join(" ", setOptions(values).stream().map(Shell::quote).toList());
  }

  /** The arguments that set these values, in the order of their keys. */
  static List<String> setOptions(Map<String, String> values) {
    var options = new ArrayList<String>();
    new TreeMap<>(values)
        .forEach((key, value) -> options.addAll(List.of("--set", key + "=" + value)));
    return options;
  }

  /** For programs: a row for each rule. */
  Table<RuleOutcome> rules() {
    List<RuleOutcome> possiblyLowest = comparison.possiblyLowest();
    return Table.of(comparison.outcomes())
        .data("rule", RuleOutcome::name)
        .data("freight_share", one -> one.rule().freightShare())
        .data("zones", one -> one.rule().zones())
        .data("status", RuleOutcome::status)
        .data("cost", one -> one.best().cost())
        .data("bound", one -> one.best().bound())
        .data("possibly_lowest", possiblyLowest::contains)
        .data("central_cost", one -> comparison.centralCost())
        .data("decentralization_percent", comparison::decentralizationPercent)
        .data("saving", comparison::saving)
        .data("saving_low", comparison::leastSaving)
        .data("saving_high", comparison::mostSaving)
        .data("saving_percent", comparison::savingPercent)
        .data("supplier_loss", comparison::supplierLoss)
        .data("supplier_profit", one -> one.best().supplierProfit())
        .data("gainers", one -> effects.under(one).gainers())
        .data("losers", one -> effects.under(one).losers())
        .data("tons", one -> one.best().tons())
        .columns(Column.allWithin(used.risks(), one -> one.best().risk()))
        .data("risk_passed", one -> risk(one).map(Summary.Risk::passed).orElse(null))
        .data("note", one -> one.best().cost() == null ? one.best().note() : "")
        .columns(Column.allWithin(used.remedies(), RuleOutcome::best))
        .columns(docks ? DOCKAGE : List.of())
        .column("options", null, OBJECT, this::optionsOf)
        .column("prices", null, OBJECT, one -> one.best().prices());
  }

  private static Optional<Summary.Risk> risk(RuleOutcome outcome) {
    return Optional.ofNullable(outcome.best().risk());
  }

  Table<Band> bands() {
    List<String> labels = effects.bands().labels();
    return rowsByRule(effects::byBand)
        .column("rule", "Rule", PLAIN, band -> band.outcome().name())
        .column("band", "Miles", PLAIN, band -> labels.get(band.index()))
        .data("miles_above", band -> effects.bands().above(band.index()))
        .data("miles_up_to", band -> effects.bands().upTo(band.index()))
        .columns(Column.allWithin(OF_GROUP, Band::group));
  }

  Table<Party> byAsh() {
    return rowsByRule(effects::byAsh)
        .column("rule", "Rule", PLAIN, party -> party.outcome().name())
        .column("who", "Who", PLAIN, Party::name)
        .columns(Column.allWithin(OF_GROUP, Party::group));
  }

  Table<Effect> suppliers() {
    List<String> labels = effects.bands().labels();
    return rowsByRule(one -> effects.under(one).members())
        .data("rule", one -> one.outcome().name())
        .data("supplier", one -> one.supplier().id())
        .data("name", one -> one.supplier().name())
        .data("miles", one -> one.supplier().miles())
        .data("band", one -> labels.get(effects.bands().indexOf(one.supplier().miles())))
        .data("tons", one -> one.sale().tons())
        .data("tons_change", Effect::tonsChange)
        .data("profit", one -> one.sale().profit())
        .data("profit_change", Effect::profitChange)
        .columns(
            docks ? List.of(new Column<>("extra_ash", null, PLAIN, Effect::extraAsh)) : List.of());
  }

  Table<Price> prices() {
    return rowsByRule(
            one -> one.best().prices().keySet().stream().map(key -> new Price(one, key)).toList())
        .data("rule", price -> price.outcome.name())
        .data("key", Price::key)
        .data("price", price -> price.outcome.best().prices().get(price.key));
  }

  private <T> Table<T> rowsByRule(Function<RuleOutcome, List<T>> rows) {
    return Table.of(comparison.outcomes().stream().map(rows).flatMap(List::stream).toList());
  }
}
