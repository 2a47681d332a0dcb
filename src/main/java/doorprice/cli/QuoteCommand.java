package doorprice.cli;

import doorprice.game.Accounts;
import doorprice.game.DoorPrices;
import doorprice.game.Quote;
import doorprice.game.Rules;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "quote",
    description = "Play one round at your own door prices.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  doorprice quote south-carolina --price pine=96.5 --price poplar=104",
      "  doorprice quote my-market --price pine=80 --set penalty.energy=2 --json"
    })
final class QuoteCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      completionCandidates = Words.BundledScenarios.class,
      description = "A scenario's folder, or a bundled one's name.")
  private String source;

  @Option(
      names = "--price",
      paramLabel = "FEEDSTOCK=DOLLARS",
      description = "A door price a ton. Repeatable; a feedstock not named gets 0.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private ScenarioOptions options;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    Scenario scenario = Scenarios.open(source, options.overrides());
    terminal.warnWithoutRounds(scenario);
    Quote quote = Quote.of(new Rules(scenario), scenario.market(), prices(scenario));
    terminal.result(quote, () -> report(scenario, quote));
    return Exit.DONE;
  }

  private double[] prices(Scenario scenario) {
    var named = new LinkedHashMap<String, Double>();
    for (String assignment : assignments) {
      if (assignment.matches(".*=[\\d.]+ *,.*=.*")) {
        throw new BadInputException(
            "--price '" + assignment + "': give each feedstock a --price of its own");
      }
      int equals = assignment.lastIndexOf('=');
      String feedstock = assignment.substring(0, Math.max(0, equals)).strip();
      try {
        double price = new BigDecimal(assignment.substring(equals + 1).strip()).doubleValue();
        if (named.put(feedstock, price) != null) {
          throw new BadInputException("--price: '" + feedstock + "' has two prices; give one");
        }
      } catch (NumberFormatException e) {
        throw new BadInputException(
            "--price '" + assignment + "': write FEEDSTOCK=DOLLARS, as in pine=76.5");
      }
    }
    try {
      return DoorPrices.of(scenario.market().catalog(), named);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--price gives " + e.getMessage());
    }
  }

  private void report(Scenario scenario, Quote quote) {
    var findings = new Findings(terminal, scenario);
    findings.heading("one round at your prices");
    var table = new TextTable("feedstock", "door price", "tons offered", "tons bought");
    quote
        .prices()
        .forEach(
            (feedstock, price) ->
                table.row(
                    feedstock,
                    Text.price(price),
                    Text.whole(quote.offeredTons().getOrDefault(feedstock, 0.0)),
                    Text.whole(quote.boughtTons().getOrDefault(feedstock, 0.0))));
    terminal.table(table);
    terminal.line("");
    Double cost = quote.cost();
    if (cost == null) {
      findings.paragraph(
          "Short: the best blend of these offers is " + Accounts.shortfall(quote.quality()) + ".");
      return;
    }
    terminal.line("Feasible: " + Findings.bill(cost, quote.tons()));
    terminal.line(
        Text.format(
            "Shadow prices: %s a percent-ton of ash, %s an MMBtu",
            Text.price(quote.shadowPrices().ash()), Text.price(quote.shadowPrices().energy())));
    findings.risk("The purchase", quote.risk());
  }
}
