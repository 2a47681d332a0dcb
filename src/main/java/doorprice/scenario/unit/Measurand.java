package doorprice.scenario.unit;

import java.util.EnumSet;
import java.util.Set;

/** A kind of figure that has a unit, and the unit that doorprice keeps it in. */
public enum Measurand {
  AMOUNT("dry short tons a year"),
  PRICE("dollars a dry short ton"),
  PRICE_PER_MILE("dollars a dry short ton a mile"),
  DISTANCE("miles"),
  HEAT("MMBtu a dry short ton"),
  ENERGY("MMBtu"),
  PERCENT("percent of dry weight");

  private final String ownUnit;

  Measurand(String ownUnit) {
    this.ownUnit = ownUnit;
  }

  public String ownUnit() {
    return ownUnit;
  }

  /** The dimensions that a unit of it may have. */
  Set<Dimension> dimensions() {
    return switch (this) {
      case AMOUNT, HEAT -> EnumSet.of(Dimension.MASS, Dimension.ENERGY);
      case PRICE -> EnumSet.of(Dimension.MONEY, Dimension.MASS, Dimension.ENERGY);
      case PRICE_PER_MILE -> EnumSet.of(Dimension.MONEY, Dimension.MASS, Dimension.DISTANCE);
      case ENERGY -> EnumSet.of(Dimension.ENERGY);
      case DISTANCE -> EnumSet.of(Dimension.DISTANCE);
      case PERCENT -> EnumSet.of(Dimension.SHARE);
    };
  }
}
