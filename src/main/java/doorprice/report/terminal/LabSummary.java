package doorprice.report.terminal;

import doorprice.importing.LabReport;
import doorprice.market.Feedstock;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.support.Text;
import java.util.LinkedHashMap;
import java.util.Map;

/** The lab results that an import kept and left out. */
public record LabSummary(LabReport report, Terminal terminal) {
  public void print() {
    report.files().forEach(source -> ImportSummary.describe(source, terminal));
    var rows = new LinkedHashMap<>(report.kept());
    report.leftOut().forEach((reason, count) -> rows.put("left out: " + reason, count));
    terminal.line("");
    terminal.table(
        Table.of(rows.keySet())
            .column("lab results", name -> name)
            .column("rows", Unit.WHOLE, rows::get));
    if (report.blanks() > 0) {
      terminal.line(
          "Rows with only ash or only heat: "
              + Text.whole(report.blanks())
              + ". The blank is skipped, and the other value counts.");
    }
    if (!report.properties().isEmpty()) {
      properties(report.properties());
    }
    terminal.line("");
    terminal.line("Wrote " + report.file() + ".");
  }

  private void properties(Map<String, LabReport.Property> properties) {
    terminal.line("");
    terminal.table(
        Table.of(properties.entrySet())
            .column("property", Map.Entry::getKey)
            .column(
                "unit",
                one -> one.getValue().unit().isEmpty() ? "not stated" : one.getValue().unit())
            .column("basis", one -> one.getKey().equals(Feedstock.MOISTURE) ? "wet" : "dry")
            .column("results", Unit.WHOLE, one -> one.getValue().results()));
    terminal.line(
        "To limit one, run with --set limits.PROPERTY.max=VALUE or .min=VALUE, in its unit.");
  }
}
