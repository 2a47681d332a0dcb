package doorprice.cli;

import doorprice.game.Rules;
import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Market;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.plugin.PolicyLoader;
import doorprice.risk.RiskMethod;
import doorprice.risk.Samples;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Reads a scenario and says what it understood. */
@Command(
    name = "check",
    description = {
      "Validate a scenario, and say what it understood.",
      "It reports every fault at once, with its file and line, and warns of likely unit slips."
    },
    footer = {
      "  doorprice check my-scenario",
      "  doorprice check south-carolina --set refinery.lat=34 --set refinery.lon=-81"
    })
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Words.BundledScenarios.class,
      description = "A folder, or a bundled scenario's name.")
  private String source;

  @Mixin private ScenarioOptions options;
  @Mixin private Terminal terminal;

  /** What --json prints. */
  record Understood(
      String scenario,
      int suppliers,
      int feedstocks,
      int lines,
      long brackets,
      Map<String, Double> tons,
      double availableMmbtu,
      @Nullable Site refinery,
      int samples,
      boolean samplesFromFile,
      Map<String, Object> settings,
      List<String> warnings) {

    static Understood of(Scenario scenario) {
      Market market = scenario.market();
      Catalog catalog = market.catalog();
      Samples samples = scenario.samples();
      return new Understood(
          scenario.name(),
          catalog.suppliers().size(),
          catalog.feedstocks().size(),
          catalog.lines().size(),
          market.curves().stream().mapToLong(curve -> curve.brackets().size()).sum(),
          catalog.named(catalog.sumByFeedstock(market.maxTons())),
          scenario.availableMmbtu(),
          scenario.refinery(),
          samples == null ? scenario.settings().get(Setting.SAMPLES) : samples.count(),
          samples != null,
          scenario.settings().resolved(),
          warningsOf(scenario));
    }

    // Not a fault: the folder of a run with the user's own policy names that policy.
    private static List<String> warningsOf(Scenario scenario) {
      var warnings = new ArrayList<>(scenario.warnings());
      try {
        PolicyLoader.builtIn(scenario.settings().get(Setting.POLICY));
      } catch (BadInputException e) {
        warnings.add(Setting.POLICY.key() + ": " + e.getMessage());
      }
      return warnings;
    }
  }

  @Override
  public Integer call() {
    Scenario scenario = Scenarios.open(source, options.overrides());
    Rules.validate(scenario.settings());
    var understood = Understood.of(scenario);
    understood.warnings().forEach(terminal::warn);
    terminal.result(understood, () -> report(scenario, understood));
    return Exit.DONE;
  }

  private void report(Scenario scenario, Understood understood) {
    Settings settings = scenario.settings();
    terminal.line(
        Text.format(
            "%s is valid. Suppliers: %,d; feedstocks: %,d; supply curves: %,d; brackets: %,d.",
            scenario.name(),
            understood.suppliers(),
            understood.feedstocks(),
            understood.lines(),
            understood.brackets()));
    if (!settings.get(Setting.NOTE).isEmpty()) {
      terminal.line(settings.get(Setting.NOTE));
    }
    terminal.line("");
    terminal.table(feedstocks(scenario.market(), understood.tons()));
    terminal.line("");
    double demand = settings.get(Setting.ENERGY_MMBTU);
    terminal.line(
        Text.format(
            "Demand    %s MMBtu a year (%.1f %% of the supply), with at most %s %% ash",
            Text.whole(demand),
            100 * demand / understood.availableMmbtu(),
            settings.get(Setting.ASH_LIMIT_PERCENT)));
    terminal.line("Refinery  " + place(scenario));
    terminal.line("Quality   " + quality(settings, understood));
    terminal.line(
        ("Policy    " + settings.get(Setting.POLICY))
            + ("; purchase " + Text.word(settings.get(Setting.PURCHASE))));
  }

  private static String quality(Settings settings, Understood understood) {
    RiskMethod method = settings.get(Setting.RISK_METHOD);
    if (method == RiskMethod.EXACT) {
      return "the ranges of feedstocks.csv; risk method exact";
    }
    String source =
        understood.samplesFromFile()
            ? "from samples.csv"
            : "drawn with seed " + settings.get(Setting.SEED);
    return Text.format(
        "%,d samples, %s; risk method %s", understood.samples(), source, Text.word(method));
  }

  private static TextTable feedstocks(Market market, Map<String, Double> tons) {
    Catalog catalog = market.catalog();
    int[] sellers = new int[catalog.feedstocks().size()];
    var prices = catalog.feedstocks().stream().map(one -> new DoubleSummaryStatistics()).toList();
    for (int line = 0; line < catalog.lines().size(); line++) {
      int feedstock = catalog.lines().get(line).feedstock();
      sellers[feedstock]++;
      for (Bracket bracket : market.curves().get(line).brackets()) {
        prices.get(feedstock).accept(bracket.farmgateCost());
      }
    }
    var table =
        new TextTable("feedstock", "suppliers", "tons", "farmgate from", "to", "ash %", "MMBtu/t");
    for (int index = 0; index < sellers.length; index++) {
      Feedstock feedstock = catalog.feedstocks().get(index);
      table.row(
          feedstock.name(),
          Text.whole(sellers[index]),
          Text.whole(tons.getOrDefault(feedstock.name(), 0.0)),
          sellers[index] == 0 ? "-" : Text.price(prices.get(index).getMin()),
          sellers[index] == 0 ? "-" : Text.price(prices.get(index).getMax()),
          Text.format("%.2f", feedstock.meanAshPercent()),
          Text.format("%.2f", (feedstock.heatMin() + feedstock.heatMax()) / 2));
    }
    return table;
  }

  private static String place(Scenario scenario) {
    DoubleSummaryStatistics miles =
        scenario.market().catalog().suppliers().stream()
            .mapToDouble(Supplier::miles)
            .summaryStatistics();
    String reach =
        Text.format("%,.0f to %,.0f miles from its suppliers", miles.getMin(), miles.getMax());
    Site site = scenario.refinery();
    if (site == null) {
      return reach;
    }
    String how = scenario.settings().isSet(Setting.REFINERY_LAT) ? "as set" : "the best site";
    return Text.format("at %.4f, %.4f (%s), %s", site.lat(), site.lon(), how, reach);
  }
}
