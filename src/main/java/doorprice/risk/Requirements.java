package doorprice.risk;

import doorprice.market.Catalog;
import doorprice.market.Feedstock;

/** The refinery's two chance constraints: what it needs, and how often each may fail. */
public record Requirements(
    Catalog catalog,
    double energyMmbtu,
    double ashLimitPercent,
    VariesBy ashVariesBy,
    VariesBy heatVariesBy,
    double ashRisk,
    double energyRisk) {

  public VariesBy variesBy(Requirement requirement) {
    return requirement == Requirement.ASH ? ashVariesBy : heatVariesBy;
  }

  public double risk(Requirement requirement) {
    return requirement == Requirement.ASH ? ashRisk : energyRisk;
  }

  /** The right-hand side of a requirement's rows. */
  public double limit(Requirement requirement) {
    return requirement == Requirement.ASH ? 0 : -energyMmbtu;
  }

  /** A ton's coefficient in a row, given its ash or its heat. */
  public double coefficient(Requirement requirement, Feedstock feedstock, double quality) {
    return requirement == Requirement.ASH
        ? quality - ashLimitPercent
        : -feedstock.efficiency() * quality;
  }

  /** The same requirements with another ash limit. */
  public Requirements withAshLimit(double percent) {
    return new Requirements(
        catalog, energyMmbtu, percent, ashVariesBy, heatVariesBy, ashRisk, energyRisk);
  }
}
