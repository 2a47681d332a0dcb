package doorprice.importing;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.importing.Layout.Amount;
import doorprice.support.Text;
import java.util.List;
import java.util.Objects;

/** Tells a wide table whose headers end in years, as stover_22 may, from one of prices. */
final class YearsCheck {
  private static final String QUESTION =
      """
      the numbers in headers such as %s may be years, as %s
      if they are years, choose one with --column tons=HEADER or --resource-columns A,B, and give --price DOLLARS
      if they are prices, give --cumulative""";

  private YearsCheck() {}

  /** Records a fault, and says so, if the file's own points of these curves may well be by year. */
  static boolean refuses(Layout layout, ColumnHints hints, List<RawCurve> curves) {
    List<Amount> amounts = layout.amounts();
    if (hints.givesWideColumns(layout.header())
        || !amounts.stream().allMatch(YearsCheck::mayBeYear)) {
      return false;
    }
    long rises = curves.stream().mapToLong(curve -> curve.steps(1)).sum();
    long falls = curves.stream().mapToLong(curve -> curve.steps(-1)).sum();
    boolean round = amounts.stream().allMatch(YearsCheck::isRoundPrice);
    if (round && (falls == 0 || falls < rises)) {
      return false;
    }
    String sign = round ? "the tons fall as often as they rise" : "they are not round prices";
    layout
        .table()
        .faultInHeader(Text.format(QUESTION, quote(amounts.get(0).column().name()), sign));
    return true;
  }

  private static boolean isRoundPrice(Amount amount) {
    boolean saysYear = amount.column().name().matches("(?i)(.*[ _])?(f?y|yr|year)[ _]?\\d+");
    return !saysYear && Objects.requireNonNull(amount.price()) % OffersCheck.PRICE_STEP == 0;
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
