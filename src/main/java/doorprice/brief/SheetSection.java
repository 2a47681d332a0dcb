package doorprice.brief;

import static doorprice.report.Unit.PLAIN;
import static doorprice.report.Unit.PRICE;
import static doorprice.report.Unit.TONS;
import static java.util.Objects.requireNonNull;

import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.report.Column;
import doorprice.report.Definitions;
import doorprice.report.HtmlPage;
import doorprice.report.PurchaseWords;
import doorprice.report.Sale;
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

/** The base sheet: its totals, its prices, and where each dollar goes. */
final class SheetSection {
  private static final int MOST_PRICES_ON_PAPER = 24;

  /** The price is null in the row of totals. */
  record Priced(String key, @Nullable Double price, Sale sale) {}

  private final Scenario scenario;
  private final Summary.Equilibrium sheet;
  private final List<Priced> prices;
  private final Sale total;
  private final String whyOnlyBackup;

  SheetSection(Outcome base) {
    scenario = base.scenario();
    sheet = base.sheet();
    whyOnlyBackup = base.whyOnlyBackup();
    Market market = scenario.market();
    List<String> keys = market.catalog().pricing().keyNames();
    List<Sale> byKey = Sale.byKey(market, sheet);
    prices =
        IntStream.range(0, keys.size())
            .mapToObj(
                key -> new Priced(keys.get(key), sheet.prices().get(keys.get(key)), byKey.get(key)))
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
            Unit.WHOLE.show(sheet.purchases().stream().map(Lot::supplier).distinct().count()),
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
            whyOnlyBackup,
            Definitions.SHEET,
            sheet.proved()
                ? "It is proved optimal."
                : "This one is not proved: none costs less than "
                    + Text.dollars(requireNonNull(sheet.bound()))
                    + ".",
            requireNonNull(sheet.risk()).passed() ? "" : "Its blend FAILS the risk check below.",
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
}
