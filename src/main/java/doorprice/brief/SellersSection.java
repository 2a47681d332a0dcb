package doorprice.brief;

import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.PLAIN;
import static doorprice.report.Unit.TONS;

import doorprice.market.Supplier;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Figure;
import doorprice.report.Sale;
import doorprice.report.SeriesStyle;
import doorprice.report.SupplierMap;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Who supplies at the base sheet. */
final class SellersSection {
  private static final String LARGEST = "The largest suppliers";

  record Seller(Supplier supplier, Sale sale) {}

  private final Scenario scenario;
  private final List<Seller> sellers;

  SellersSection(Outcome base) {
    scenario = base.scenario();
    List<Supplier> suppliers = scenario.market().catalog().suppliers();
    List<Sale> sales = Sale.bySupplier(scenario.market(), base.sheet());
    sellers =
        IntStream.range(0, sales.size())
            .mapToObj(i -> new Seller(suppliers.get(i), sales.get(i)))
            .filter(seller -> seller.sale.tons() > 0)
            .sorted(Comparator.comparingDouble(seller -> -seller.sale.tons()))
            .toList();
  }

  /** The largest first. */
  Table<Seller> table() {
    return table(sellers);
  }

  Part inTerminal() {
    return new Part(
        LARGEST, List.of(sellers.isEmpty() ? "Nothing is bought." : ""), table(largest()));
  }

  private static Table<Seller> table(List<Seller> rows) {
    return Table.of(rows)
        .data("supplier", one -> one.supplier.id())
        .column("name", "Supplier", PLAIN, one -> one.supplier.name())
        .column("miles", "Miles", Unit.WHOLE, one -> one.supplier.miles())
        .column("tons", "Tons", TONS, one -> one.sale.tons())
        .column("margin", "Margin", DOLLARS, one -> one.sale.profit());
  }

  /** A map, or a bar chart if some suppliers have no position. */
  Figure figure() {
    List<Supplier> all = scenario.market().catalog().suppliers();
    if (all.stream().anyMatch(supplier -> supplier.site() == null)) {
      return barsOfLargest();
    }
    // In a national market, a small plant's suppliers would be a speck.
    double reach =
        1.2
            * sellers.stream()
                .mapToDouble(one -> one.supplier.miles())
                .max()
                .orElse(Double.MAX_VALUE);
    var map =
        new SupplierMap(
            "Who supplies, in tons a year",
            TONS,
            all.stream().filter(one -> one.miles() <= reach).toList(),
            scenario.refinery());
    sellers.forEach(one -> map.add(one.supplier, one.sale.tons()));
    return map;
  }

  private Chart barsOfLargest() {
    List<Seller> largest = largest();
    Axis names = Axis.categories("", largest.stream().map(one -> one.supplier.name()).toList());
    var chart = new Chart(LARGEST, names, Axis.fromZero("Dry tons a year"));
    for (int x = 0; x < largest.size(); x++) {
      double tons = largest.get(x).sale.tons();
      chart.bar(LARGEST, SeriesStyle.solid(0), x, 0, tons, Text.tons(tons));
    }
    return chart;
  }

  private List<Seller> largest() {
    return sellers.stream().limit(SupplierMap.NAMED).toList();
  }
}
