package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.importing.Layout.Amount;
import java.util.List;
import java.util.Objects;

/** Tells a wide table whose headers end in years, as stover_22 may, from one of prices. */
final class YearsCheck {
  private YearsCheck() {}

  /** Records a fault, and says so, if the file's own points of these curves may well be by year. */
  static boolean refuses(Layout layout, ColumnHints hints, List<RawCurve> curves) {
    List<Amount> amounts = layout.amounts();
    if (hints.givesWideColumns(layout.table().header().names())
        || !amounts.stream().allMatch(YearsCheck::mayBeYear)) {
      return false;
    }
    int rises = 0;
    int falls = 0;
    for (RawCurve curve : curves) {
      List<RawCurve.Point> points = curve.pending();
      for (int at = 1; at < points.size(); at++) {
        rises += points.get(at).tons() > points.get(at - 1).tons() ? 1 : 0;
        falls += points.get(at).tons() < points.get(at - 1).tons() ? 1 : 0;
      }
    }
    boolean round =
        amounts.stream()
            .allMatch(
                amount -> Objects.requireNonNull(amount.price()) % OffersCheck.PRICE_STEP == 0);
    if (round && (falls == 0 || falls < rises)) {
      return false;
    }
    layout
        .table()
        .faultInHeader(
            ("the numbers in headers such as "
                    + quote(amounts.get(0).column().name())
                    + " may be years, as ")
                + (round ? "the tons fall as often as they rise" : "they are not round prices")
                + "\nif they are years, choose one with --column tons=HEADER or --resource-columns A,B, and give --price DOLLARS"
                + "\nif they are prices, give --cumulative");
    return true;
  }

  private static boolean mayBeYear(Amount amount) {
    Double price = amount.price();
    return price != null
        && price < 100
        && price % 1 == 0
        && !amount.priceUnit().isUnit()
        && !amount.column().name().contains("$");
  }
}
