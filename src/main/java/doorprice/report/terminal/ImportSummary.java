package doorprice.report.terminal;

import doorprice.importing.ImportReport;
import doorprice.importing.LabReport;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.support.Text;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** What an import read, kept and left out. */
public record ImportSummary(ImportReport report, Terminal terminal) {
  private record Tally(String label, @Nullable Long rows, double tons) {}

  public void print() {
    sources();
    terminal.line("");
    feedstocks();
    terminal.line("");
    LabReport lab = report.labResults();
    if (lab != null) {
      new LabSummary(lab, terminal).print();
    }
    account();
    terminal.line("");
    terminal.line(
        Text.format(
            "Wrote %s. Suppliers: %,d; feedstocks: %,d.",
            report.scenario(), report.suppliers(), report.feedstocks()));
    terminal.line(
        Text.format(
            "It asks for %,.0f MMBtu a year with at most %s %% ash; set your own in scenario.conf.",
            report.energyMmbtu(), report.ashLimitPercent()));
  }

  static void describe(ImportReport.Source source, Terminal terminal) {
    String kind = source.layout().equals("lab") ? "lab results" : "a " + source.layout() + " table";
    terminal.line(Text.format("%s: %s; rows: %,d", source.file(), kind, source.rows()));
    var columns = new ArrayList<String>();
    source.columns().forEach((role, header) -> columns.add(role + " = " + header));
    terminal.line("  " + String.join("; ", columns));
    if (!source.unused().isEmpty()) {
      terminal.line("  not used: " + String.join("; ", source.unused()));
    }
  }

  private void sources() {
    report.files().forEach(source -> describe(source, terminal));
    if (!report.scenarios().isEmpty()) {
      terminal.line("Scenario: " + String.join("; ", report.scenarios()));
    }
    if (!report.years().isEmpty()) {
      terminal.line("Year: " + String.join("; ", report.years()));
    }
  }

  private void account() {
    var tallies = new ArrayList<Tally>();
    double supply = report.tons().values().stream().mapToDouble(tons -> tons).sum();
    tallies.add(new Tally("imported", report.kept().rows(), supply));
    if (report.kept().tons() > supply * (1 + 1e-6)) {
      tallies.add(
          new Tally("counted again at a higher price", null, report.kept().tons() - supply));
    }
    report
        .leftOut()
        .forEach(
            one -> tallies.add(new Tally("left out: " + one.reason(), one.rows(), one.tons())));
    tallies.add(new Tally("in the files", report.read().rows(), report.read().tons()));
    terminal.table(
        Table.of(tallies)
            .column("", Tally::label)
            .column("rows", Unit.WHOLE, Tally::rows)
            .column("tons", Unit.TONS, Tally::tons));
    if (report.files().stream().anyMatch(source -> source.layout().equals("wide"))) {
      terminal.line("Each cell of tons in a wide table counts as a row.");
    }
    ImportReport.Falling falling = report.falling();
    if (falling.curves() > 0) {
      terminal.line(
          Text.format(
              "Supply curves that fall as the price rises: %,d. Each keeps the most tons of any lower price,",
              falling.curves()));
      terminal.line(
          Text.format(
              "which raised %,d of their points by %,.1f tons in all.",
              falling.points(), falling.tons()));
    }
  }

  private void feedstocks() {
    terminal.table(
        Table.of(report.tons().keySet())
            .column("feedstock", name -> name)
            .column("tons", Unit.TONS, report.tons()::get)
            .column("ash, heat and costs", report.properties()::get));
    if (report.properties().values().stream()
        .anyMatch(basis -> basis.contains("guessed") || basis.contains("missing"))) {
      terminal.line("Replace the guessed and missing figures in feedstocks.csv with your own.");
    }
  }
}
