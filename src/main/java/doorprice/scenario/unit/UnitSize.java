package doorprice.scenario.unit;

/**
 * How large one word of a unit is.
 *
 * @param below whether it stands after "per"
 */
record UnitSize(String word, double value, Certainty certainty, boolean below) {
  static final double TONNE = 1000 / 907.18474;

  /** How far a word can be taken at its usual meaning. */
  enum Certainty {
    /** As mt, which may be one tonne or a million. */
    UNCLEAR,
    /** As dt in a metric table, which only the user can settle. */
    DISPUTED,
    /** As t, which is a short ton or a tonne. */
    EITHER_TON,
    /** As in "per unit": whatever the amounts are in. */
    AMOUNTS_OWN,
    /** As tons in a header, which may be only the column's name. */
    USUAL,
    FIRM
  }

  boolean firm() {
    return certainty == Certainty.FIRM;
  }

  boolean open() {
    return certainty != Certainty.USUAL && certainty != Certainty.FIRM;
  }

  UnitSize as(double size, Certainty sure) {
    return new UnitSize(word, size, sure, below);
  }
}
