package doorprice.report.terminal;

import doorprice.journal.Summary;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.risk.RiskMethod;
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
            "%s %s the risk check. On %,d fresh samples it has too much ash in %.1f %% (at most %.1f"
                + " %%; %.1f %% accepted) and too little energy in %.1f %% (at most %.1f %%; %.1f %%"
                + " accepted), with %.0f %% confidence.%s",
            purchase,
            risk.passed() ? "passes" : "FAILS",
            risk.samples(),
            100 * risk.ash(),
            100 * risk.ashUpper(),
            100 * askedAsh,
            100 * risk.energy(),
            100 * risk.energyUpper(),
            100 * askedEnergy,
            100 * risk.confidence(),
            risk.passed()
                ? ""
                : " " + advice(risk.ash() <= askedAsh && risk.energy() <= askedEnergy)));
  }

  private String advice(boolean onlyTheLimitsFail) {
    RiskMethod method = scenario.settings().get(Setting.RISK_METHOD);
    if (method == RiskMethod.EXACT || onlyTheLimitsFail) {
      return "Try a larger risk.check-samples, to narrow the limits.";
    }
    return method == RiskMethod.PENALTY_SEARCH
        ? "Try --set risk.method=exact, or lower risk.allowed-ash and risk.allowed-energy."
        : "Try --set risk.method=exact, or more samples.";
  }
}
