package doorprice.web;

import doorprice.market.SupplyCurve;
import java.util.List;
import java.util.stream.IntStream;

/** All that the page shows of one supplier. */
record SupplierView(List<Line> lines) {
  /** One of its feedstocks. Brackets and steps are empty while its costs are kept secret. */
  record Line(
      int feedstock, List<Bracket> brackets, List<SupplyCurve.Step> steps, LineHistory history) {

    static Line of(int feedstock, SupplyCurve curve, LineHistory history) {
      List<Bracket> brackets =
          IntStream.range(0, curve.brackets().size())
              .mapToObj(
                  at ->
                      new Bracket(
                          curve.brackets().get(at).tons(),
                          curve.brackets().get(at).farmgateCost(),
                          curve.breakEven(at + 1)))
              .toList();
      return new Line(feedstock, brackets, curve.steps(), history.copy(false));
    }

    static Line secret(int feedstock, LineHistory history) {
      return new Line(feedstock, List.of(), List.of(), history.copy(true));
    }
  }

  record Bracket(double tons, double farmgateCost, double breakEven) {}
}
