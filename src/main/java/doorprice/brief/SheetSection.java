package doorprice.brief;

import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.PLAIN;
import static doorprice.report.Unit.PRICE;
import static doorprice.report.Unit.TONS;
import static java.util.Objects.requireNonNull;

import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.market.Supplier;
import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Column;
import doorprice.report.Definitions;
import doorprice.report.Figure;
import doorprice.report.HtmlPage;
import doorprice.report.PurchaseWords;
import doorprice.report.Sale;
import doorprice.report.SeriesStyle;
import doorprice.report.SupplierMap;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.scenario.Scenario;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The base sheet: its prices, where each dollar goes, and who supplies. */
final class SheetSection {
  private static final int MOST_PRICES_ON_PAPER = 24;
  private static final String LARGEST = "The largest suppliers";

  /** The price is null in the row of totals. */
  record Priced(String key, @Nullable Double price, Sale sale) {}

  record Seller(Supplier supplier, Sale sale) {}

  private final Scenario scenario;
  private final Summary.Equilibrium sheet;
  private final List<Priced> prices;
  private final List<Seller> sellers;
  private final Sale total;

  SheetSection(Outcome base) {
    scenario = base.scenario();
    sheet = base.sheet();
    Market market = scenario.market();
    List<String> keys = market.catalog().pricing().keyNames();
    List<Sale> byKey = Sale.byKey(market, sheet);
    prices =
        IntStream.range(0, keys.size())
            .mapToObj(
                key -> new Priced(keys.get(key), sheet.prices().get(keys.get(key)), byKey.get(key)))
            .toList();
    List<Sale> bySupplier = Sale.bySupplier(market, sheet);
    sellers =
        IntStream.range(0, bySupplier.size())
            .mapToObj(i -> new Seller(market.catalog().suppliers().get(i), bySupplier.get(i)))
            .filter(seller -> seller.sale.tons() > 0)
            .sorted(Comparator.comparingDouble(seller -> -seller.sale.tons()))
            .toList();
    total = byKey.stream().reduce(Sale.NONE, Sale::plus);
  }

  List<HtmlPage.Tile> tiles() {
    double cost = requireNonNull(sheet.cost());
    return List.of(
        new HtmlPage.Tile(Text.dollars(cost), "a year"),
        new HtmlPage.Tile(TONS.show(total.tons()), "tons bought"),
        sheet.usesBackup()
            ? new HtmlPage.Tile(Text.whole(requireNonNull(sheet.backupMmbtu())), "MMBtu of backup")
            : new HtmlPage.Tile(Text.price(cost / total.tons()), "a ton"),
        new HtmlPage.Tile(
            Text.whole(sellers.size()),
            Text.format("of %,d suppliers sell", scenario.market().catalog().suppliers().size())));
  }

  /** For programs: every price key. */
  Table<Priced> prices() {
    return table(prices);
  }

  Part onPaper() {
    return part(MOST_PRICES_ON_PAPER);
  }

  Part inTerminal() {
    return part(prices.size());
  }

  private Part part(int mostPrices) {
    List<Priced> buying = prices.stream().filter(one -> one.sale.tons() > 0).toList();
    var rows =
        new ArrayList<>(
            prices.size() > mostPrices || scenario.market().catalog().pricing().hasZones()
                ? buying
                : prices);
    String unlisted = rows.size() < prices.size() ? "Every other price is $0." : "";
    if (rows.size() > mostPrices) {
      rows.retainAll(
          rows.stream()
              .sorted(Comparator.comparingDouble(one -> -one.sale.tons()))
              .limit(mostPrices)
              .toList());
      unlisted =
          Text.format(
              "These are the %d with most tons, of %,d prices; sheet.csv has them all.",
              mostPrices, prices.size());
    }
    rows.add(new Priced("all", null, total));
    return new Part(
        "The sheet, and where each dollar of a ton goes",
        List.of(
            Definitions.SHEET,
            sheet.proved()
                ? "It is proved optimal."
                : "This one is not proved: none costs less than "
                    + Text.dollars(requireNonNull(sheet.bound()))
                    + ".",
            "Farmgate is the suppliers' cost before haulage, and handling is the refinery's processing and storage.",
            PurchaseWords.includes("The year's cost", scenario.settings().remedies(), sheet),
            unlisted),
        table(rows));
  }

  private Table<Priced> table(List<Priced> rows) {
    String price = scenario.paymentRule().priceName();
    return Table.of(rows)
        .column(
            "key",
            scenario.market().catalog().pricing().hasZones() ? "Feedstock@zone" : "Feedstock",
            PLAIN,
            Priced::key)
        .column(
            "price", Text.format("%S%s", price.charAt(0), price.substring(1)), PRICE, Priced::price)
        .column("tons", "Tons", TONS, one -> one.sale.tons())
        .column(perTon("farmgate", "Farmgate", Sale::farmgate))
        .column(perTon("haulage", "Haulage", Sale::haulage))
        .column(perTon("margin", "Suppliers' margin", Sale::profit))
        .column(perTon("handling", "Handling", Sale::handling))
        .column(perTon("cost", "Cost a ton", Sale::cost));
  }

  /** For programs: the row of totals. */
  Map<String, @Nullable Object> total() {
    return prices().json(new Priced("all", null, total));
  }

  private static Column<Priced> perTon(
      String name, String heading, ToDoubleFunction<Sale> dollars) {
    return new Column<>(
        name + "_per_ton",
        heading,
        PRICE,
        one -> one.sale.tons() > 0 ? dollars.applyAsDouble(one.sale) / one.sale.tons() : null);
  }

  /** The largest first. */
  Table<Seller> sellers() {
    return sellers(sellers);
  }

  Part largestSellers() {
    return new Part(LARGEST, List.of(), sellers(largest()));
  }

  private static Table<Seller> sellers(List<Seller> rows) {
    return Table.of(rows)
        .data("supplier", one -> one.supplier.id())
        .column("name", "Supplier", PLAIN, one -> one.supplier.name())
        .column("miles", "Miles", Unit.WHOLE, one -> one.supplier.miles())
        .column("tons", "Tons", TONS, one -> one.sale.tons())
        .column("margin", "Margin", DOLLARS, one -> one.sale.profit());
  }

  /** A map, or a bar chart if some suppliers have no position. */
  Figure whoSupplies() {
    List<Supplier> all = scenario.market().catalog().suppliers();
    if (all.stream().anyMatch(supplier -> supplier.site() == null)) {
      return barsOfLargest();
    }
    // In a national market, a small plant's suppliers would be a speck.
    double reach =
        2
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
