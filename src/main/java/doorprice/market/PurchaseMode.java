package doorprice.market;

/** Whether the refinery may buy part of an offer. */
public enum PurchaseMode {
  PARTIAL,
  TAKE_ALL
}
