package doorprice.report.terminal;

import doorprice.game.BlendFigures;
import doorprice.game.Rules;
import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.replay.LineIndex;
import doorprice.report.PriceList;
import doorprice.report.StopCause;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.risk.RiskMethod;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parts that these reports have in common. */
record ReportParts(Terminal terminal, Scenario scenario) {

  private static final int MOST_KEYS_SHOWN = 40;

  void heading(String details) {
    terminal.line(scenario.name() + ": " + details);
    terminal.paragraph(scenario.settings().get(Setting.NOTE));
    if (!scenario.paymentRule().equals(PaymentRule.DOOR_PRICE)) {
      terminal.line("Payment rule: " + scenario.paymentRule().describe());
    }
    terminal.line("");
  }

  /** Tons by feedstock. */
  void blend(Map<String, Double> tons) {
    terminal.table(withTons(Table.of(tons.keySet()).column("feedstock", name -> name), tons));
  }

  /** The prices by key, and the tons bought at each. */
  void blend(Map<String, Double> prices, List<Lot> purchases) {
    Catalog catalog = scenario.market().catalog();
    Map<String, Double> tons =
        BlendFigures.byKey(catalog, new LineIndex(catalog).tonsByLine(purchases));
    // All that buy, or the list would leave the refinery short when it is posted.
    long buying = tons.values().stream().filter(bought -> bought > 0).count();
    prices(prices, PriceList.of(scenario, prices), tons, buying, table -> withTons(table, tons));
  }

  /**
   * A table of prices with further columns. Of many keys it shows those with most tons, at least
   * {@code needed}, and says so.
   */
  void prices(
      Map<String, Double> prices,
      PriceList list,
      Map<String, Double> tons,
      long needed,
      UnaryOperator<Table<String>> columns) {
    boolean zoned = scenario.market().catalog().pricing().hasZones();
    var shown = new LinkedHashSet<>(prices.keySet());
    if (zoned && shown.size() > MOST_KEYS_SHOWN) {
      shown.retainAll(
          shown.stream()
              .sorted(Comparator.comparingDouble(key -> -tons.getOrDefault(key, 0.0)))
              .limit(Math.max(needed, MOST_KEYS_SHOWN / 2))
              .collect(Collectors.toSet()));
    }
    terminal.table(
        columns.apply(
            Table.of(shown)
                .column(zoned ? "feedstock@zone" : "feedstock", name -> name)
                .column(
                    scenario.paymentRule().priceName(),
                    key -> list.printed(prices.getOrDefault(key, 0.0)))));
    if (shown.size() < prices.size()) {
      terminal.line(
          Text.format(
              "  These are the %d with most tons, of %,d prices; --json gives them all.",
              shown.size(), prices.size()));
    }
  }

  private static Table<String> withTons(Table<String> table, Map<String, Double> tons) {
    double total = tons.values().stream().mapToDouble(value -> value).sum();
    return table
        .column("tons", Unit.TONS, tons::get)
        .column("share", Unit.SHARE, name -> 100 * tons.getOrDefault(name, 0.0) / total);
  }

  static String costOfTons(double cost, double tons) {
    return Text.format(
        "%s for %s t, %s a ton", Text.dollars(cost), Text.whole(tons), Text.price(cost / tons));
  }

  /** What is proved about a cost, in a few words. */
  static String proof(boolean proved, @Nullable Double bound) {
    if (proved) {
      return "proved optimal";
    }
    return bound == null ? "not proved" : "not proved: at least " + Text.dollars(bound);
  }

  /** Says why a search ended without a proof, if it did. */
  void stopCause(String subject, String status) {
    StopCause.of(status)
        .ifPresent(cause -> terminal.paragraph(subject + " is not proved: " + cause + "."));
  }

  /** Says how a purchase did on fresh samples, and what to try if it failed. */
  void risk(String purchase, Summary.@Nullable Risk risk) {
    if (risk == null) {
      return;
    }
    double askedAsh = scenario.settings().get(Setting.ASH_RISK);
    double askedEnergy = scenario.settings().get(Setting.ENERGY_RISK);

    terminal.paragraph(
        Text.format(
            "%s %s the risk check. Ash and heat vary, so it was tried on %,d fresh samples of them:",
            purchase, risk.passed() ? "passes" : "FAILS", risk.samples()));
    terminal.line(riskLine("too much ash", risk.ash(), askedAsh));
    terminal.line(riskLine("too little energy", risk.energy(), askedEnergy));
    if (risk.passed()) {
      return;
    }
    terminal.paragraph(
        risk.ash() <= askedAsh && risk.energy() <= askedEnergy
            ? tooClose(risk, askedAsh)
            : advice());
  }

  private static String riskLine(String failure, double found, double asked) {
    return Text.format(
        "  %s in %s of the samples; you accept up to %s", failure, share(found), share(asked));
  }

  // Two digits at least, so that a small risk never reads as none.
  private static String share(double probability) {
    int places = probability > 0 ? (int) Math.max(1, -Math.floor(Math.log10(probability)) - 1) : 1;
    return Text.format("%." + places + "f %%", 100 * probability);
  }

  private static String tooClose(Summary.Risk risk, double askedAsh) {
    return Text.format(
        "That is too close to call: with %.0f %% confidence, the true share is only known to be below %s. Try a larger risk.check-samples.",
        100 * risk.confidence(),
        share(risk.ashUpper() > askedAsh ? risk.ashUpper() : risk.energyUpper()));
  }

  private String advice() {
    if (scenario.settings().get(Setting.RISK_METHOD) == RiskMethod.EXACT) {
      return "Try a larger risk.check-samples, as this may be chance.";
    }
    String exactOr = ExactMethod.isAllowed(scenario) ? "--set risk.method=exact, or " : "";
    if (scenario.samples() != null) {
      return "It was chosen on samples.csv, and the fresh samples do not come from that file. Try "
          + (exactOr + "--set quality.samples-file=ignore.");
    }
    return new Rules(scenario).terms().allowsViolations()
        ? "For a safer purchase, try "
            + exactOr
            + "a lower risk.allowed-ash and risk.allowed-energy."
        : "It was chosen on too few samples to be that safe. Try " + exactOr + "more risk.samples.";
  }
}
