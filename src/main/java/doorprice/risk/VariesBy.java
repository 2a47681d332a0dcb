package doorprice.risk;

import doorprice.support.Keyword;

/** Whether a quality is drawn for each line, or once for all lines of a feedstock. */
public enum VariesBy implements Keyword {
  SUPPLIER,
  FEEDSTOCK
}
