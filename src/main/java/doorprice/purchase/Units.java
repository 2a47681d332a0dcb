package doorprice.purchase;

import doorprice.risk.Requirement;
import doorprice.risk.Rows;

/** The units in which a solver is given the refinery's LP, since its tolerances are absolute. */
final class Units {
  /** A typical purchase is this many units, at about this cost each. */
  static final double TYPICAL = 100;

  private Units() {}

  /** Of a requirement's rows. */
  static double of(Requirement requirement) {
    return requirement.scale() / TYPICAL;
  }

  static double ofTons(Rows rows) {
    return rows.requirements().typicalTons() / TYPICAL;
  }

  /** Dollars a ton. */
  static double ofCost(Columns columns) {
    return columns.typicalCost() / TYPICAL;
  }

  /** The share of an offer that is bought. Scaled, a whole one comes out a few ulps from 1. */
  static double share(double bought, double offered) {
    double share = bought / offered;
    return share > 1 - 1e-13 ? 1 : share < 1e-13 ? 0 : share;
  }
}
