package doorprice.scenario.table;

/** The sign between a number's whole part and its fraction. */
public enum DecimalMark {
  POINT,
  COMMA;

  char sign() {
    return this == POINT ? '.' : ',';
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }
}
