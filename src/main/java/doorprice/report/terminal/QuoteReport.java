package doorprice.report.terminal;

import doorprice.game.Quote;
import doorprice.report.PriceList;
import doorprice.report.PurchaseWords;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.risk.Shortfall;
import doorprice.scenario.Scenario;

/** One round at the user's prices. */
public record QuoteReport(Terminal terminal, Scenario scenario) {
  public void print(Quote quote) {
    var parts = new ReportParts(terminal, scenario);
    parts.heading("one round at your prices");
    parts.prices(
        quote.prices(),
        PriceList.asGiven(quote.prices()),
        quote.offeredTonsByKey(),
        0,
        table ->
            table
                .column("tons offered", Unit.TONS, quote.offeredTonsByKey()::get)
                .column("tons bought", Unit.TONS, quote.boughtTonsByKey()::get));
    terminal.line("");
    Double cost = quote.cost();
    Shortfall shortfall = quote.shortfall();
    if (shortfall != null) {
      terminal.paragraph("The round is " + shortfall.describe() + ".");
    } else if (cost != null) {
      terminal.line("Feasible: " + ReportParts.costOfTons(cost, quote.tons(), quote));
      parts.remedies("That", quote);
      terminal.paragraph(PurchaseWords.shadowPrices(quote.limits(), quote.shadowPrices()));
      parts.risk("The purchase", quote.risk());
    }
  }
}
