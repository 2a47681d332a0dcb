package doorprice.risk;

/** Whether a quality is drawn for each line, or once for all lines of a feedstock. */
public enum VariesBy {
  SUPPLIER,
  FEEDSTOCK
}
