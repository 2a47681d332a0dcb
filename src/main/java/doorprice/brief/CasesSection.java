package doorprice.brief;

import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.OBJECT;
import static doorprice.report.Unit.PRICE;
import static doorprice.report.Unit.WHOLE;

import doorprice.brief.Brief.Compared;
import doorprice.journal.Summary;
import doorprice.report.Table;
import doorprice.scenario.CasesFile.Case;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The user's what-ifs in one table. */
record CasesSection(Brief brief) {
  private static final int MOST_PRICES_SHOWN = 8;

  /** For programs. */
  static Table<Compared> table(List<Compared> cases) {
    return Table.of(cases)
        .data("name", one -> one.whatIf().name())
        .column("settings", null, OBJECT, one -> one.whatIf().settings())
        .data("status", one -> one.own().sheet().status())
        .data("cost", one -> one.own().cost())
        .data("cost_at_base_sheet", Compared::costAtBaseSheet)
        .data(
            "obstacle_at_base_sheet",
            one -> one.atBaseSheet() == null ? null : one.atBaseSheet().obstacle())
        .data("note", one -> one.own().whyNone())
        .column("sheet", null, OBJECT, one -> one.own().sheet());
  }

  Table<Compared> withPrices() {
    return table(brief.cases()).columnPerKey("price_", PRICE, one -> one.own().sheet().prices());
  }

  Part part() {
    Outcome base = brief.base();
    var rows = new ArrayList<>(brief.cases());
    rows.add(0, new Compared(new Case("(base)", Map.of(), base.scenario()), base, null));
    boolean fewPrices =
        rows.stream()
                .flatMap(one -> one.own().sheet().prices().keySet().stream())
                .distinct()
                .count()
            <= MOST_PRICES_SHOWN;
    Table<Compared> table =
        Table.of(rows)
            .column("Case", one -> one.whatIf().name())
            .columnPerKey("", PRICE, one -> fewPrices ? one.own().sheet().prices() : Map.of())
            .column("Cost", DOLLARS, one -> one.own().cost())
            .column("Change", DOLLARS, one -> one.own().costAbove(base))
            .column(
                "At the base sheet",
                DOLLARS,
                one -> one.shortOf() == null ? one.costAtBaseSheet() : one.shortOf());
    return new Part(
        "Cases",
        List.of(
            "Each case has a sheet of its own. The last column is what the base sheet would cost there, or why it would bring no feasible blend.",
            fewPrices ? "" : "The cases' prices are in cases.csv."),
        table.remarks(CasesSection::remark));
  }

  private static String remark(Compared one) {
    Summary.Equilibrium sheet = one.own().sheet();
    var remark = new StringJoiner(" ").add(Part.listed("With ", one.whatIf().settings()));
    if (sheet.cost() == null) {
      remark.add(one.own().whyNone());
    }
    if (sheet.stoppedEarly() && sheet.bound() != null) {
      remark.add("Not proved: at least " + Text.dollars(sheet.bound()) + ".");
    }
    if (sheet.usesBackup()) {
      remark.add("Uses " + WHOLE.show(sheet.backupMmbtu()) + " MMBtu of backup.");
    }
    if (sheet.risk() != null && !sheet.risk().passed()) {
      remark.add("FAILS the risk check.");
    }
    return remark.toString().strip();
  }
}
