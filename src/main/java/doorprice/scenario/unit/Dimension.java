package doorprice.scenario.unit;

/** What a unit measures. Sizes are in dollars, short tons, MMBtu, miles and percent. */
public enum Dimension {
  MONEY,
  MASS,
  ENERGY,
  DISTANCE,
  SHARE,
  /** Area, volume, a count or a time: nothing that can be turned into dry tons a year. */
  OTHER
}
