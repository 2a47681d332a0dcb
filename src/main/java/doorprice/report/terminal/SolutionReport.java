package doorprice.report.terminal;

import doorprice.comparison.ExactSolution;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.report.Definitions;
import doorprice.report.Terminal;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import org.jspecify.annotations.Nullable;

/** The exact answers, for a reader. */
public final class SolutionReport {
  private final Terminal terminal;
  private final ReportParts parts;

  public SolutionReport(Terminal terminal, Scenario scenario) {
    this.terminal = terminal;
    parts = new ReportParts(terminal, scenario);
  }

  public void print(ExactSolution solution) {
    parts.heading("purchase " + solution.purchase() + ", method " + solution.method().word());
    if (solution.central() != null) {
      central(solution.central());
    }
    if (solution.equilibrium() != null) {
      equilibrium(solution.equilibrium(), solution.sheet());
    }
    if (solution.decentralizationPercent() != null) {
      String qualifier =
          solution.status() == SolveStatus.OPTIMAL ? "" : ", between the cheapest answers found";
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
    terminal.line(Definitions.CENTRAL_PLAN);
    if (central.cost() != null && central.tons() != null) {
      terminal.line(
          "Central plan: "
              + ReportParts.costOfTons(central.cost(), central.tons(), central)
              + "; "
              + ReportParts.proof(central.proved(), central.bound()));
      parts.remedies("That", central);
      parts.blend(central.blend());
    }
    if (central.linearBound() != null && central.recostedCost() != null) {
      terminal.line(
          "The paper's linear bound: "
              + Text.dollars(central.linearBound())
              + "; its purchase really costs "
              + Text.dollars(central.recostedCost()));
    }
    terminal.paragraph(central.note());
    parts.stopCause("The central plan", central.status());
    parts.risk("The central plan", central.risk());
    terminal.line("");
  }

  private void equilibrium(Summary.Equilibrium best, Summary.@Nullable Equilibrium sheet) {
    terminal.line(Definitions.EQUILIBRIUM);
    cost(best.proved() ? "Equilibrium: " : "Cheapest prices found: ", best);
    if (best.cost() == null && best.bound() != null) {
      terminal.line("No prices cost less than " + Text.dollars(best.bound()));
    }
    terminal.paragraph(best.note());
    parts.stopCause("The equilibrium", best.status());
    Summary.Equilibrium posted = best;
    if (sheet != null && sheet.cost() != null) {
      posted = sheet;
      terminal.line(Definitions.SHEET);
      cost(sheet.proved() ? "Sheet: " : "Cheapest sheet found: ", sheet);
      if (best.proved()) {
        parts.stopCause("The sheet", sheet.status());
      }
    } else if (sheet != null && best.cost() != null) {
      terminal.line("No sheet in whole cents was found, so these are the equilibrium's prices.");
    }
    if (posted.supplierProfit() != null) {
      parts.blend(posted.prices(), posted.purchases());
      terminal.line("Suppliers' profit at these prices: " + Text.dollars(posted.supplierProfit()));
    }
    parts.risk("The purchase", posted.risk());
    terminal.line("");
  }

  private void cost(String label, Summary.Equilibrium found) {
    if (found.cost() != null && found.tons() != null) {
      terminal.line(
          label
              + ReportParts.costOfTons(found.cost(), found.tons(), found)
              + "; "
              + ReportParts.proof(found.proved(), found.bound()));
      parts.remedies("That", found);
    }
  }
}
