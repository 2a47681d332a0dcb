package doorprice.cli;

import doorprice.journal.Summary;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import java.util.Map;

/** The exact answers, for a reader. */
final class SolutionReport {
  private final Terminal terminal;
  private final Findings findings;

  SolutionReport(Terminal terminal, Scenario scenario) {
    this.terminal = terminal;
    findings = new Findings(terminal, scenario);
  }

  void print(SolveCommand.Solution solution) {
    findings.heading("purchase " + solution.purchase() + ", method " + solution.method());
    if (solution.central() != null) {
      central(solution.central());
    }
    if (solution.equilibrium() != null) {
      equilibrium(solution.equilibrium());
    }
    if (solution.decentralizationPercent() != null) {
      String qualifier =
          solution.status().equals("optimal") ? "" : ", between the best answers found";
      terminal.line(
          Text.format(
              "Cost of decentralization%s: %.3f %%",
              qualifier, solution.decentralizationPercent()));
    }
    if (solution.certificate() != null) {
      terminal.line("Certificate, for 'doorprice verify': " + solution.certificate());
    }
  }

  private void central(Summary.Central central) {
    if (central.cost() != null && central.tons() != null) {
      terminal.line(
          "A single owner: "
              + Findings.bill(central.cost(), central.tons())
              + "; "
              + Findings.proof(central.status(), central.bound()));
      findings.blend(Map.of(), central.blend());
    }
    if (central.linearBound() != null && central.recostedCost() != null) {
      terminal.line(
          "The paper's linear model: "
              + Text.dollars(central.linearBound())
              + "; its purchase really costs "
              + Text.dollars(central.recostedCost()));
    }
    findings.paragraph(central.note());
    findings.risk("The plan", central.risk());
    terminal.line("");
  }

  private void equilibrium(Summary.Equilibrium best) {
    if (best.cost() != null && best.tons() != null && best.supplierProfit() != null) {
      terminal.line(
          "The best prices: "
              + Findings.bill(best.cost(), best.tons())
              + "; "
              + Findings.proof(best.status(), best.bound()));
      findings.blend(best.prices(), best.blend());
      terminal.line("Suppliers' profit: " + Text.dollars(best.supplierProfit()));
    } else if (best.bound() != null) {
      terminal.line("No door prices cost less than " + Text.dollars(best.bound()));
    }
    findings.paragraph(best.note());
    findings.risk("The purchase", best.risk());
    terminal.line("");
  }
}
