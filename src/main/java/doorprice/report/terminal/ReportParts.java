package doorprice.report.terminal;

import doorprice.game.BlendFigures;
import doorprice.game.Rules;
import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.replay.LineIndex;
import doorprice.replay.Tolerance;
import doorprice.report.PriceList;
import doorprice.report.PurchaseWords;
import doorprice.report.RiskShare;
import doorprice.report.StopCause;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.risk.Remedies;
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
import java.util.StringJoiner;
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
    terminal.paragraph(scenario.describeRivals());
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
        .column(
            "share", Unit.SHARE, name -> Tolerance.percent(tons.getOrDefault(name, 0.0), total));
  }

  static String costOfTons(double cost, double tons, Remedies.Use use) {
    // Backup is in the cost but not in the tons, so a cost a ton would mislead.
    if (use.usesBackup()) {
      return Text.dollars(cost)
          + " for "
          + (tons > 0 ? Text.tons(tons) + " and backup energy" : "backup energy alone");
    }
    return Text.format(
        "%s for %s t, %s a ton", Text.dollars(cost), Text.whole(tons), Text.price(cost / tons));
  }

  /** Says what part of a cost went on each remedy, if there are any. */
  void remedies(String cost, Remedies.Use use) {
    terminal.paragraph(PurchaseWords.includes(cost, scenario.settings().remedies(), use));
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
    String varying =
        risk.limits().stream()
            .map(Summary.LimitRisk::property)
            .distinct()
            .collect(Collectors.joining(", "));
    terminal.paragraph(
        Text.format(
            "%s %s the risk check. %S%s and heat vary, so it was tried on %,d fresh samples of them:",
            purchase,
            risk.passed() ? "passes" : "FAILS",
            varying.charAt(0),
            varying.substring(1),
            risk.samples()));
    List<RiskShare> misses = RiskShare.of(risk, scenario.settings());
    for (RiskShare miss : misses) {
      terminal.line(
          Text.format(
              "  %s in %s of the samples; you accept up to %s",
              miss.failure(), RiskShare.percent(miss.found()), RiskShare.percent(miss.asked())));
    }
    if (!risk.passed()) {
      terminal.paragraph(
          misses.stream().allMatch(RiskShare::met) ? tooClose(risk, misses) : advice(misses));
    }
  }

  /** The same in one sentence, and only if it failed. */
  void riskIfFailed(String purchase, Summary.@Nullable Risk risk) {
    if (risk != null && !risk.passed()) {
      var shares = new StringJoiner(", ", purchase + " fails the risk check: ", ".");
      String whole = " of the samples";
      for (RiskShare miss : RiskShare.of(risk, scenario.settings())) {
        shares.add(Text.format("%s in %.1f %%%s", miss.failure(), 100 * miss.found(), whole));
        whole = "";
      }
      terminal.paragraph(shares.toString());
    }
  }

  private static String tooClose(Summary.Risk risk, List<RiskShare> misses) {
    double upper =
        misses.stream()
            .filter(miss -> miss.upper() > miss.asked())
            .findFirst()
            .map(RiskShare::upper)
            .orElse(risk.energyUpper());
    return Text.format(
        "That is too close to call: with %.0f %% confidence, the true share is only known to be below %s. Try a larger risk.check-samples.",
        100 * risk.confidence(), RiskShare.percent(upper));
  }

  private String advice(List<RiskShare> misses) {
    if (scenario.settings().get(Setting.RISK_METHOD) == RiskMethod.EXACT) {
      return "Try a larger risk.check-samples, as this may be chance.";
    }
    String exactOr = ExactMethod.isAllowed(scenario) ? "--set risk.method=exact, or " : "";
    if (scenario.samples() != null) {
      return "It was chosen on samples.csv, and the fresh samples do not come from that file. Try "
          + (exactOr + "--set quality.samples-file=ignore.");
    }
    // Only the first limit and energy, which comes last, can be allowed to fail in some samples.
    boolean othersMet = misses.subList(1, misses.size() - 1).stream().allMatch(RiskShare::met);
    return othersMet && new Rules(scenario).terms().allowsViolations()
        ? "For a safer purchase, try "
            + exactOr
            + "a lower risk.allowed-ash and risk.allowed-energy."
        : "It was chosen on too few samples to be that safe. Try " + exactOr + "more risk.samples.";
  }
}
