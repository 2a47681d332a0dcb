package doorprice.cli;

import doorprice.journal.Summary;
import doorprice.risk.RiskMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts that the reports of negotiate, solve and quote have in common. */
record Findings(Terminal terminal, Scenario scenario) {
  private static final int WIDTH = 100;

  void heading(String details) {
    terminal.line(scenario.name() + ": " + details);
    paragraph(scenario.settings().get(Setting.NOTE));
    terminal.line("");
  }

  /** Prints text wrapped at spaces; nothing if it is empty. */
  void paragraph(String text) {
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int cut = rest.length() <= WIDTH ? -1 : rest.lastIndexOf(' ', WIDTH);
      terminal.line(cut < 0 ? rest : rest.substring(0, cut));
      rest = cut < 0 ? "" : rest.substring(cut + 1);
    }
  }

  /** Tons by feedstock, with their door prices if there are any. */
  void blend(Map<String, Double> prices, Map<String, Double> tons) {
    double total = tons.values().stream().mapToDouble(value -> value).sum();
    var table =
        prices.isEmpty()
            ? new TextTable("feedstock", "tons", "share")
            : new TextTable("feedstock", "door price", "tons", "share");
    tons.forEach(
        (feedstock, bought) -> {
          String share = Text.format("%.1f %%", 100 * bought / total);
          if (prices.isEmpty()) {
            table.row(feedstock, Text.whole(bought), share);
          } else {
            table.row(
                feedstock,
                Text.price(prices.getOrDefault(feedstock, 0.0)),
                Text.whole(bought),
                share);
          }
        });
    terminal.table(table);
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
  static String proof(String status, @Nullable Double bound) {
    if (status.equals("optimal")) {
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
    paragraph(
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
