import doorprice.market.*;
import doorprice.policy.*;

/** Posts the lowest single price that brings out all supply. */
public class Everything implements InformedPolicy {
  public Move next(Negotiation talks, Market market) {
    double top = market.curves().stream().flatMap(curve -> curve.steps().stream())
        .mapToDouble(SupplyCurve.Step::doorPrice).max().orElse(0);
    return talks.round() == 1 ? talks.post(feedstock -> top) : Move.stop("nothing is left");
  }
}
