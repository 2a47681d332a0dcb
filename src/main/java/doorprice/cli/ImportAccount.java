package doorprice.cli;

import doorprice.scenario.importing.ImportReport;
import doorprice.support.Text;
import java.util.ArrayList;

/** The account of an import, for a person to read. */
record ImportAccount(ImportReport report, Terminal terminal) {
  void print() {
    sources();
    terminal.line("");
    rows();
    terminal.line("");
    feedstocks();
    terminal.line("");
    terminal.line(
        Text.format(
            "Wrote %s. Suppliers: %,d; feedstocks: %,d.",
            report.scenario(), report.suppliers(), report.feedstocks()));
    terminal.line(
        Text.format(
            "It asks for %,.0f MMBtu a year with at most %s %% ash; set your own in scenario.conf.",
            report.energyMmbtu(), report.ashLimitPercent()));
    terminal.line(Commands.nextStep(report.scenario(), report.suppliers()));
  }

  private void sources() {
    for (ImportReport.Source source : report.files()) {
      terminal.line(
          Text.format("%s: a %s table; rows: %,d", source.file(), source.layout(), source.rows()));
      var columns = new ArrayList<String>();
      source.columns().forEach((role, header) -> columns.add(role + " = " + header));
      terminal.line("  " + String.join("; ", columns));
    }
    if (!report.scenarios().isEmpty()) {
      terminal.line("Scenario: " + String.join("; ", report.scenarios()));
    }
    if (!report.years().isEmpty()) {
      terminal.line("Year: " + String.join("; ", report.years()));
    }
  }

  private void rows() {
    var table = new TextTable("", "rows", "tons, summed over prices");
    row(table, "read", report.read().rows(), report.read().tons());
    row(table, "kept", report.kept().rows(), report.kept().tons());
    report
        .leftOut()
        .forEach(one -> row(table, "left out: " + one.reason(), one.rows(), one.tons()));
    terminal.table(table);
    if (report.files().stream().anyMatch(source -> source.layout().equals("wide"))) {
      terminal.line("Each cell of tons in a wide table counts as a row.");
    }
    ImportReport.Falling falling = report.falling();
    if (falling.curves() > 0) {
      terminal.line(
          Text.format(
              "Curves that fall as the price rises: %,d. Each keeps the most tons of any lower price,",
              falling.curves()));
      terminal.line(
          Text.format(
              "which raised %,d of their points by %,.1f tons in all.",
              falling.points(), falling.tons()));
    }
  }

  private static void row(TextTable table, String label, long rows, double tons) {
    table.row(label, Text.format("%,d", rows), Text.whole(tons));
  }

  private void feedstocks() {
    var table = new TextTable("feedstock", "tons", "ash, heat and costs");
    report
        .tons()
        .forEach(
            (name, tons) ->
                table.row(name, Text.whole(tons), report.properties().getOrDefault(name, "")));
    terminal.table(table);
    if (report.properties().values().stream().anyMatch(basis -> !basis.startsWith("paper"))) {
      terminal.line("Replace the guessed and missing figures in feedstocks.csv with your own.");
    }
  }
}
