package doorprice.scenario.unit;

import doorprice.scenario.unit.StatedUnit.Basis;
import doorprice.scenario.unit.StatedUnit.HeatKind;

/**
 * What a unit says besides its sizes.
 *
 * @param currency empty for US dollars
 */
record Qualifiers(Basis basis, HeatKind heatKind, String currency) {
  static final Qualifiers NONE = new Qualifiers(Basis.UNSTATED, HeatKind.UNSTATED, "");

  /** These, and the other's where these say nothing. */
  Qualifiers or(Qualifiers other) {
    return new Qualifiers(
        basis == Basis.UNSTATED ? other.basis : basis,
        heatKind == HeatKind.UNSTATED ? other.heatKind : heatKind,
        currency.isEmpty() ? other.currency : currency);
  }

  boolean agreeWith(Qualifiers other) {
    return or(other).equals(other.or(this));
  }
}
