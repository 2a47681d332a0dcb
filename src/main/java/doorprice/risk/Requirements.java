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

  VariesBy variesBy(Requirement requirement) {
    return switch (requirement) {
      case ASH -> ashVariesBy;
      case ENERGY -> heatVariesBy;
    };
  }

  public double risk(Requirement requirement) {
    return switch (requirement) {
      case ASH -> ashRisk;
      case ENERGY -> energyRisk;
    };
  }

  /** The right-hand side of a requirement's rows. */
  public double limit(Requirement requirement) {
    return switch (requirement) {
      case ASH -> 0;
      case ENERGY -> -energyMmbtu;
    };
  }

  /** A ton's coefficient in a row, given its ash or its heat. */
  public double coefficient(Requirement requirement, Feedstock feedstock, double quality) {
    return slope(requirement, feedstock) * quality + offset(requirement);
  }

  /** How much a ton's coefficient changes with each unit of its ash or its heat. */
  double slope(Requirement requirement, Feedstock feedstock) {
    return switch (requirement) {
      case ASH -> 1;
      case ENERGY -> -feedstock.efficiency();
    };
  }

  double offset(Requirement requirement) {
    return switch (requirement) {
      case ASH -> -ashLimitPercent;
      case ENERGY -> 0;
    };
  }

  /** The same requirements, where each feedstock has one price. */
  public Requirements withoutZones() {
    return new Requirements(
        catalog.withoutZones(),
        energyMmbtu,
        ashLimitPercent,
        ashVariesBy,
        heatVariesBy,
        ashRisk,
        energyRisk);
  }

  /** The same requirements with another ash limit. */
  public Requirements withAshLimit(double percent) {
    return new Requirements(
        catalog, energyMmbtu, percent, ashVariesBy, heatVariesBy, ashRisk, energyRisk);
  }
}
