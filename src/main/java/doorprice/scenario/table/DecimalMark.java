package doorprice.scenario.table;

/** The sign between a number's whole part and its fraction. */
public enum DecimalMark {
  POINT,
  COMMA
}
