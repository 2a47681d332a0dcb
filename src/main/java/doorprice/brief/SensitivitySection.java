package doorprice.brief;

import static doorprice.report.Unit.DOLLARS;
import static java.util.Objects.requireNonNull;

import doorprice.brief.Brief.Compared;
import doorprice.brief.Brief.Loosened;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.replay.LineIndex;
import doorprice.report.RiskShare;
import doorprice.report.Table;
import doorprice.risk.Limit;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the limits and the safety cost, and how fragile the sheet is. The base must have a sheet.
 */
record SensitivitySection(Brief brief) {
  private static final double CENT = 0.01;

  /** What is bought, and would no longer be offered at a cent less on every price. */
  record LastTons(double tons, int suppliers) {}

  private Outcome base() {
    return brief.base();
  }

  Table<Loosened> limitsTable() {
    return Table.of(brief.limits())
        .data("property", one -> one.limit().property())
        .data("side", one -> one.limit().side())
        .data("value", one -> one.limit().value())
        .data("loosened_to", Loosened::to)
        .data("cost", one -> one.outcome().cost())
        .data("saving", this::saving)
        .data("status", one -> one.outcome().sheet().status());
  }

  // The base sheet meets a looser limit too, so no saving is below 0.
  private @Nullable Double saving(Loosened loosened) {
    Double saving = base().costAbove(loosened.outcome());
    return saving == null ? null : Math.max(0, saving);
  }

  Part limits() {
    return new Part(
        "What a looser limit would save",
        List.of("Each saving is found by solving again."),
        Table.of(brief.limits())
            .column("Limit", one -> one.limit().property() + ", " + one.limit().side().word())
            .column("Now", one -> Limit.format(one.limit().property(), one.limit().value()))
            .column("Looser", one -> Limit.format(one.limit().property(), one.to()))
            .column("Saves", DOLLARS, this::saving));
  }

  Part fragility() {
    Compared less = brief.lessSupply();
    Double atSheet = less.costAtBaseSheet();
    Double cost = less.own().cost();
    LastTons last = lastTons();
    return new Part(
        "How fragile the sheet is",
        Text.format(
            "With %.0f %% less supply, this sheet %s.",
            100 * Brief.LESS_SUPPLY,
            atSheet == null ? "is " + less.shortOf() : "costs " + againstBase(atSheet)),
        cost == null
            ? "No sheet was found that would do there."
            : "A new sheet would cost " + againstBase(cost) + ".",
        last.suppliers == 0
            ? ""
            : Text.format(
                "The last suppliers earn nothing at these prices: at a cent less, %s would withdraw %s of what is bought.",
                Text.count(last.suppliers, "supplier"), Text.tons(last.tons)));
  }

  LastTons lastTons() {
    Market market = base().scenario().market();
    double[] prices = market.catalog().pricing().inKeyOrder(base().sheet().prices());
    double[] bought = new LineIndex(market.catalog()).tonsByLine(base().sheet().purchases());
    double[] left =
        market.offersAt(Arrays.stream(prices).map(price -> Math.max(0, price - CENT)).toArray());
    double tons = 0;
    var suppliers = new HashSet<Integer>();
    for (int line = 0; line < bought.length; line++) {
      if (bought[line] > left[line] * (1 + 1e-9)) {
        tons += bought[line] - left[line];
        suppliers.add(market.catalog().lines().get(line).supplier());
      }
    }
    return new LastTons(tons, suppliers.size());
  }

  Part safety() {
    Summary.Risk risk = requireNonNull(base().sheet().risk());
    String shares =
        RiskShare.of(risk, base().scenario().settings()).stream()
            .map(
                one ->
                    Text.format(
                        "%s in %s (you accept %s)",
                        one.failure(),
                        RiskShare.percent(one.found()),
                        RiskShare.percent(one.asked())))
            .collect(Collectors.joining(", "));
    return new Part(
        "How safe the blend is",
        Text.format(
            "It %s the risk check on %,d fresh samples: %s.",
            risk.passed() ? "passes" : "FAILS", risk.samples(), shares),
        besideExact());
  }

  private String besideExact() {
    Outcome exact = brief.exact();
    if (exact == null) {
      return "";
    }
    Double cost = exact.cost();
    String method = "risk.method = exact takes just the risks that you accept, and ";
    if (cost == null) {
      return "The setting " + method + "no sheet was found for it.";
    }
    double extra = requireNonNull(base().costAbove(exact));
    return extra > 0 && requireNonNull(base().sheet().risk()).passed()
        ? Text.format(
            "The extra safety costs %s a year: %sits sheet costs %s.",
            Text.dollars(extra), method, Text.dollars(cost))
        : "The setting " + method + "its sheet costs " + againstBase(cost) + ".";
  }

  private String againstBase(double cost) {
    double extra = cost - requireNonNull(base().cost());
    String change = Text.dollars(Math.abs(extra)) + (extra < 0 ? " less" : " more");
    return Text.dollars(cost) + " (" + (Math.abs(extra) < 0.5 ? "no change" : change) + ")";
  }
}
