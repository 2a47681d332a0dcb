package doorprice.report.terminal;

import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.market.Pricing;
import doorprice.market.Supplier;
import doorprice.policy.BuiltInPolicies;
import doorprice.replay.LineIndex;
import doorprice.report.Definitions;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A negotiation's result, for a buyer. */
public final class DealReport {
  private static final int MAIN_SUPPLIERS = 5;
  private static final String LINEAR_BOUND =
      "The linear bound is the paper's estimate of that plan's cost.";

  private record Row(String label, @Nullable Double cost, @Nullable Double profit, String remark) {}

  private final Terminal terminal;
  private final Scenario scenario;
  private final ReportParts parts;

  public DealReport(Terminal terminal, Scenario scenario) {
    this.terminal = terminal;
    this.scenario = scenario;
    parts = new ReportParts(terminal, scenario);
  }

  public void print(Summary summary) {
    String knowledge = summary.informed() ? "informed: it is told the suppliers' costs" : "blind";
    parts.heading("policy " + summary.policy() + " (" + knowledge + "), seed " + summary.seed());
    if (summary.policy().equals("ladder")) {
      terminal.explain(Definitions.LADDER);
    }
    if (scenario.settings().hasStrategy()) {
      terminal.line("Strategy: " + scenario.followers().describe());
      terminal.line("");
    }
    Summary.Deal deal = summary.deal();
    if (deal == null) {
      noAgreement(summary);
      stopCauses(summary);
    } else {
      String cost = ReportParts.costOfTons(deal.cost(), deal.tons(), deal);
      terminal.line(
          Text.format("Deal in round %d of %d: %s", deal.round(), summary.rounds(), cost));
      parts.remedies("That", deal);
      terminal.explain("The rounds stopped: " + stopReason(summary));
      parts.blend(deal.prices(), deal.purchases());
      terminal.line("");
      if (!deal.purchases().isEmpty()) {
        mainSuppliers(deal);
        terminal.line("");
      }
      comparison(summary, deal);
      stopCauses(summary);
      terminal.line("");
      risks(summary);
    }
    terminal.line("");
    terminal.line("Recorded in " + summary.run());
  }

  private static String stopReason(Summary summary) {
    return BuiltInPolicies.explainStop(summary.stopReason()) + ".";
  }

  private void stopCauses(Summary summary) {
    parts.stopCause("The equilibrium", summary.equilibrium().status());
    parts.stopCause("The central plan", summary.central().status());
  }

  private void noAgreement(Summary summary) {
    String rounds = Text.count(summary.rounds(), "round");
    terminal.paragraph("No deal after " + rounds + ": " + stopReason(summary));
    Double possible = summary.equilibrium().cost();
    if (summary.central().cost() == null) {
      terminal.paragraph(summary.central().note());
    } else if (possible == null) {
      terminal.paragraph(
          "The central plan, in which one owner has all supply, meets the requirements. "
              + summary.equilibrium().note());
    } else {
      terminal.paragraph(whenADealExists() + Text.dollars(possible) + ".");
    }
  }

  private String whenADealExists() {
    if (scenario.settings().hasStrategy()) {
      return "With truthful suppliers, the equilibrium prices give a deal for ";
    }
    return scenario.settings().suppliersPushBack()
        ? "With no push-back, the equilibrium prices give a deal for "
        : "Other prices would have given a deal, for ";
  }

  private void mainSuppliers(Summary.Deal deal) {
    var tons = new HashMap<String, Double>();
    var paid = new HashMap<String, Double>();
    Pricing pricing = scenario.market().catalog().pricing();
    var index = new LineIndex(scenario.market().catalog());
    for (Lot lot : deal.purchases()) {
      int line = index.of(lot.supplier(), lot.feedstock());
      double perTon =
          deal.prices().getOrDefault(pricing.keyNameOf(line), 0.0) + pricing.adjustment(line);
      tons.merge(lot.supplier(), lot.tons(), Double::sum);
      paid.merge(lot.supplier(), lot.tons() * perTon, Double::sum);
    }
    List<Supplier> largest =
        scenario.market().catalog().suppliers().stream()
            .filter(supplier -> tons.containsKey(supplier.id()))
            .sorted(Comparator.comparingDouble(supplier -> -tons.getOrDefault(supplier.id(), 0.0)))
            .limit(MAIN_SUPPLIERS)
            .toList();
    terminal.table(
        Table.of(largest)
            .column(
                "main suppliers, of " + tons.size(),
                supplier ->
                    supplier.name()
                        + (supplier.name().equals(supplier.id()) ? "" : " (" + supplier.id() + ")"))
            .column("miles", Unit.WHOLE, Supplier::miles)
            .column("tons", Unit.TONS, supplier -> tons.get(supplier.id()))
            .column("paid", Unit.DOLLARS, supplier -> paid.get(supplier.id())));
  }

  private void comparison(Summary summary, Summary.Deal deal) {
    Summary.Central central = summary.central();
    Summary.Equilibrium best = summary.equilibrium();
    String bestProof = ReportParts.proof(best.proved(), best.bound());
    String centralProof = ReportParts.proof(central.proved(), central.bound());
    String errorGap = "error gap " + Unit.PERCENT.show(central.errorGapPercent());
    List<Row> rows =
        List.of(
            new Row("this deal", deal.cost(), deal.supplierProfit(), ""),
            new Row("equilibrium", best.cost(), best.supplierProfit(), bestProof),
            new Row("central plan", central.cost(), null, centralProof),
            new Row("linear bound", central.linearBound(), null, errorGap));
    terminal.table(
        Table.of(rows)
            .column("compared with", Row::label)
            .column("refinery's cost", Unit.DOLLARS, Row::cost)
            .column("suppliers' profit", Unit.DOLLARS, Row::profit)
            .column("", Row::remark));
    parts.remedies("The equilibrium's cost", best);
    parts.remedies("The central plan's cost", central);
    terminal.line("");
    terminal.explain(Definitions.EQUILIBRIUM, Definitions.CENTRAL_PLAN, LINEAR_BOUND);
    gaps(summary, deal);
    terminal.paragraph(best.note());
    terminal.paragraph(central.note());
  }

  private void gaps(Summary summary, Summary.Deal deal) {
    Summary.Equilibrium best = summary.equilibrium();
    if (deal.roundsCost() > 0) {
      terminal.line(
          "The rounds cost a further "
              + Text.dollars(deal.roundsCost())
              + ", which the gap and the regret include.");
    }
    Summary.Comparison gaps = summary.comparison();

    terminal.line("Gap to the central plan: " + Unit.PERCENT.show(gaps.gapPercent()));
    if (gaps.decentralizationPercent() != null) {
      terminal.line(
          "  cost of decentralization, which no prices avoid"
              + (scenario.paymentRule().equals(PaymentRule.DOOR_PRICE)
                  ? ": "
                  : " under this rule: ")
              + (best.proved() ? "" : "at most ")
              + Unit.PERCENT.show(gaps.decentralizationPercent()));
    }
    if (gaps.regretHighPercent() != null) {
      terminal.line(
          "  regret, which is how much more the deal costs than the equilibrium: "
              + Unit.PERCENT.show(gaps.regretLowPercent())
              + (best.proved() ? "" : " to " + Unit.PERCENT.show(gaps.regretHighPercent())));
    }
    Summary.Strategy strategy = summary.strategy();
    if (strategy != null && scenario.settings().hasStrategy()) {
      terminal.paragraph(
          Text.format(
              "The strategy's followers earn %s.%s",
              Unit.DOLLARS.show(strategy.followersProfit()),
              gaps.regretHighPercent() == null
                  ? ""
                  : " The equilibrium is that of truthful suppliers, so regret includes what the strategy costs."));
    }
  }

  private void risks(Summary summary) {
    parts.risk("The deal", summary.risk());
    parts.riskIfFailed("The equilibrium's purchase", summary.equilibrium().risk());
    parts.riskIfFailed("The central plan", summary.central().risk());
  }
}
