package doorprice.strategy;

import doorprice.market.SupplyCurve;
import java.util.Arrays;
import java.util.List;

/** The paper's supplier: it answers at once, with the bracket of each line that pays it most. */
record TruthfulStrategy(List<SupplyCurve> curves) implements SupplierStrategy {
  @Override
  public Reply answer(Posting posting) {
    double[] tons = new double[curves.size()];
    Arrays.setAll(tons, line -> curves.get(line).offerAt(posting.doorPrices()[line]).tons());
    return new Reply(tons, new Withholding[tons.length], 0);
  }
}
