package doorprice.policy;

import doorprice.risk.Shortfall;

/** Why a round was short, as the built-in policies cite it in the next one. */
final class ShortfallWords {
  private ShortfallWords() {}

  static String of(Round last) {
    Shortfall shortfall = last.shortfall();
    Shortfall.MissedLimit missed = shortfall == null ? null : shortfall.limit();
    if (missed != null) {
      return "the last offers had " + missed.side().failure(missed.property());
    }
    boolean lacksEnergy = shortfall != null && shortfall.lackingMmbtu() > 0;
    return lacksEnergy ? "the last offers had too little energy" : "the last blend fell short";
  }
}
