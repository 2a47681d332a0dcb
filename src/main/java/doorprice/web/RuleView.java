package doorprice.web;

import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import java.util.List;

/**
 * A scenario's payment rule.
 *
 * @param zones as {@code pricing.zones} is written
 * @param roadFactor the miles of the rings' edges over the straight-line miles of the map
 * @param hasZoneColumn whether a new run may take its zones from suppliers.csv
 */
record RuleView(
    String description,
    boolean standard,
    String priceName,
    double freightShare,
    String zones,
    List<Double> ringEdges,
    double roadFactor,
    boolean hasZoneColumn) {

  static RuleView of(Scenario scenario) {
    PaymentRule rule = scenario.paymentRule();
    return new RuleView(
        rule.describe(),
        rule.equals(PaymentRule.DOOR_PRICE),
        rule.priceName(),
        rule.freightShare(),
        rule.zones(),
        rule.ringEdges(),
        scenario.roadFactor(),
        scenario.hasZoneColumn());
  }
}
