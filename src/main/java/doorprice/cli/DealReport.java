package doorprice.cli;

import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.market.Supplier;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A negotiation's result, for a buyer. */
final class DealReport {
  private static final int MAIN_SUPPLIERS = 5;

  private final Terminal terminal;
  private final Scenario scenario;
  private final Findings findings;

  DealReport(Terminal terminal, Scenario scenario) {
    this.terminal = terminal;
    this.scenario = scenario;
    findings = new Findings(terminal, scenario);
  }

  void print(Summary summary) {
    String knowledge = summary.informed() ? "informed: it is told the suppliers' costs" : "blind";
    findings.heading("policy " + summary.policy() + " (" + knowledge + "), seed " + summary.seed());
    Summary.Deal deal = summary.deal();
    if (deal == null) {
      noAgreement(summary);
    } else {
      terminal.line(
          "Deal in round "
              + deal.round()
              + " of "
              + summary.rounds()
              + ": "
              + Findings.bill(deal.cost(), deal.tons()));
      findings.paragraph("The rounds stopped: " + summary.stopReason() + ".");
      terminal.line("");
      findings.blend(deal.prices(), deal.blend());
      terminal.line("");
      mainSuppliers(deal);
      terminal.line("");
      comparison(summary, deal);
      terminal.line("");
      risks(summary);
    }
    terminal.line("");
    terminal.line("Recorded in " + summary.run());
  }

  private void noAgreement(Summary summary) {
    findings.paragraph(
        "No agreement after "
            + Text.count(summary.rounds(), "round")
            + ": "
            + summary.stopReason()
            + ".");
    Double possible = summary.equilibrium().cost();
    if (summary.central().cost() == null) {
      findings.paragraph(summary.central().note());
    } else if (possible == null) {
      findings.paragraph(
          "A single owner could meet the requirements. " + summary.equilibrium().note());
    } else {
      findings.paragraph(
          (scenario.settings().suppliersPushBack()
                  ? "With no push-back, the best prices give a deal for "
                  : "Other prices would have given a deal, for ")
              + Text.dollars(possible)
              + ".");
    }
  }

  private void mainSuppliers(Summary.Deal deal) {
    var tons = new HashMap<String, Double>();
    var paid = new HashMap<String, Double>();
    for (Lot lot : deal.purchases()) {
      tons.merge(lot.supplier(), lot.tons(), Double::sum);
      paid.merge(
          lot.supplier(),
          lot.tons() * deal.prices().getOrDefault(lot.feedstock(), 0.0),
          Double::sum);
    }
    List<Supplier> largest =
        scenario.market().catalog().suppliers().stream()
            .filter(supplier -> tons.containsKey(supplier.id()))
            .sorted(Comparator.comparingDouble(supplier -> -tons.getOrDefault(supplier.id(), 0.0)))
            .limit(MAIN_SUPPLIERS)
            .toList();
    var table = new TextTable("main suppliers, of " + tons.size(), "miles", "tons", "paid");
    for (Supplier supplier : largest) {
      table.row(
          supplier.name() + " (" + supplier.id() + ")",
          Text.whole(supplier.miles()),
          Text.whole(tons.getOrDefault(supplier.id(), 0.0)),
          Text.dollars(paid.getOrDefault(supplier.id(), 0.0)));
    }
    terminal.table(table);
  }

  private void comparison(Summary summary, Summary.Deal deal) {
    Summary.Central central = summary.central();
    Summary.Equilibrium best = summary.equilibrium();
    var table = new TextTable("compared with", "refinery's bill", "suppliers' profit", "");
    table.row("this deal", Text.dollars(deal.cost()), Text.dollars(deal.supplierProfit()), "");
    table.row(
        "the best prices",
        dollars(best.cost()),
        dollars(best.supplierProfit()),
        Findings.proof(best.status(), best.bound()));
    table.row(
        "a single owner",
        dollars(central.cost()),
        "-",
        Findings.proof(central.status(), central.bound()));
    table.row(
        "its linear model",
        dollars(central.linearBound()),
        "-",
        "error gap " + percent(central.errorGapPercent()));
    terminal.table(table);
    terminal.line("");
    if (deal.roundsCost() > 0) {
      terminal.line(
          "The rounds cost a further "
              + Text.dollars(deal.roundsCost())
              + ", which the gap and the regret include.");
    }
    Summary.Comparison gaps = summary.comparison();
    terminal.line("Gap to the central plan: " + percent(gaps.gapPercent()));
    if (gaps.regretHighPercent() != null) {
      boolean proved = summary.regretPercent() != null;
      terminal.line(
          "  cost of decentralization, which no prices avoid: "
              + (proved ? "" : "at most ")
              + percent(gaps.decentralizationPercent()));
      terminal.line(
          "  the policy's regret: "
              + percent(gaps.regretLowPercent())
              + (proved
                  ? ""
                  : " to "
                      + percent(gaps.regretHighPercent())
                      + " (equilibrium.work-limit was reached)"));
    }
    findings.paragraph(best.note());
    findings.paragraph(central.note());
  }

  private void risks(Summary summary) {
    findings.risk("The deal", summary.risk());
    mentionIfFailed("The purchase at the best prices", summary.equilibrium().risk());
    mentionIfFailed("The single owner's plan", summary.central().risk());
  }

  private void mentionIfFailed(String purchase, Summary.@Nullable Risk risk) {
    if (risk != null && !risk.passed()) {
      terminal.line(
          Text.format(
              "%s fails the check: ash %.1f %%, energy %.1f %%.",
              purchase, 100 * risk.ash(), 100 * risk.energy()));
    }
  }

  private static String dollars(@Nullable Double amount) {
    return amount == null ? "-" : Text.dollars(amount);
  }

  private static String percent(@Nullable Double percent) {
    return percent == null ? "-" : Text.format("%.3f %%", percent);
  }
}
