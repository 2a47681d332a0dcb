package doorprice.market;

/**
 * A kind of biomass. Ash is triangular, in percent of dry weight; heat is uniform, in MMBtu a ton;
 * costs are in dollars a ton.
 */
public record Feedstock(
    String name,
    double ashMin,
    double ashMode,
    double ashMax,
    double heatMin,
    double heatMax,
    double efficiency,
    double processingCost,
    double storageCost,
    double haulFixed,
    double haulPerMile) {

  /** What the refinery pays for each ton on top of the door price. */
  public double handlingCost() {
    return processingCost + storageCost;
  }

  /** What a supplier pays to bring one ton this far. */
  public double haulage(double miles) {
    return haulFixed + haulPerMile * miles;
  }

  public double meanAshPercent() {
    return (ashMin + ashMode + ashMax) / 3;
  }

  /** The mean energy that the refinery gets from a ton, after conversion. */
  public double meanUsableMmbtu() {
    return efficiency * (heatMin + heatMax) / 2;
  }
}
