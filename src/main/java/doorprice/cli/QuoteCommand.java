package doorprice.cli;

import doorprice.game.PostedPrices;
import doorprice.game.Quote;
import doorprice.game.Rules;
import doorprice.report.terminal.QuoteReport;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "quote",
    description = "Play one round at your own prices.",
    footer = {
      "  doorprice quote south-carolina --price pine=96.5 --price poplar=104",
      "  doorprice quote my-market --price pine=80 --set penalty.energy=2 --json"
    })
final class QuoteCommand implements Runnable {

  @Option(
      names = "--price",
      paramLabel = "FEEDSTOCK=DOLLARS",
      description =
          "A price a ton. Repeatable; a feedstock not named gets 0. With zones, pine@1 sets the price in zone 1, and pine sets it in the other zones.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private ScenarioArgument source;
  @Mixin private CommandTerminal terminal;

  @Override
  public void run() {
    Scenario scenario = source.openWithoutRounds(terminal);
    Quote quote = Quote.of(new Rules(scenario), scenario.market(), prices(scenario));
    terminal.computed(quote, () -> new QuoteReport(terminal, scenario).print(quote));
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
      return PostedPrices.of(scenario.market().catalog(), named).byKey();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--price gives " + e.getMessage());
    }
  }
}
