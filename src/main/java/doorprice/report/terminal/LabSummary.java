package doorprice.report.terminal;

import doorprice.importing.LabReport;
import doorprice.report.Table;
import doorprice.report.Terminal;
import doorprice.report.Unit;
import doorprice.support.Text;
import java.util.LinkedHashMap;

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
    terminal.line("");
    terminal.line("Wrote " + report.file() + ".");
  }
}
