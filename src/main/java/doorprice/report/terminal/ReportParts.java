package doorprice.report.terminal;

import doorprice.journal.Summary;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts that these reports have in common. */
record ReportParts(Terminal terminal, Scenario scenario) {

  void heading(String details) {
    terminal.line(scenario.name() + ": " + details);
    terminal.paragraph(scenario.settings().get(Setting.NOTE));
    terminal.line("");
  }

  /** Tons by feedstock, with their door prices if there are any. */
  void blend(Map<String, Double> prices, Map<String, Double> tons) {
    double total = tons.values().stream().mapToDouble(value -> value).sum();
    Table<String> table = Table.of(tons.keySet()).column("feedstock", name -> name);
    table = prices.isEmpty() ? table : table.column("door price", Unit.PRICE, prices::get);
    terminal.table(
        table
            .column("tons", Unit.TONS, tons::get)
            .column("share", Unit.SHARE, name -> 100 * tons.getOrDefault(name, 0.0) / total));
  }

  static String bill(double cost, double tons) {
    return Text.dollars(cost)
        + " for "
        + Text.whole(tons)
        + " t, "
        + Text.price(cost / tons)
        + " a ton";
  }

  /** What is proved about a cost, in a few words. */
  static String proof(boolean proved, @Nullable Double bound) {
    if (proved) {
      return "proved optimal";
    }
    return bound == null ? "not proved" : "not proved: at least " + Text.dollars(bound);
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
            "%s %s the risk check. Ash and heat vary, so it was tried on %,d new samples of them:",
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
    return switch (scenario.settings().get(Setting.RISK_METHOD)) {
      case EXACT -> "Try a larger risk.check-samples, as this may be chance.";
      case PENALTY_SEARCH ->
          "For a safer purchase, try --set risk.method=exact, or lower risk.allowed-ash and risk.allowed-energy.";
      case ALL_SAMPLES ->
          "It was chosen on too few samples to be that safe. Try --set risk.method=exact, or more risk.samples.";
    };
  }
}
