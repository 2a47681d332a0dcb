package doorprice.market;

/**
 * A line's answer to a door price.
 *
 * @param bracket the bracket offered, from 1; 0 for no offer
 */
public record Offer(int bracket, double tons, double marginPerTon) {
  /** No bracket breaks even. */
  public static final Offer NONE = new Offer(0, 0, 0);

  /** What the supplier earns if all of the offer is bought. */
  public double profit() {
    return marginPerTon * tons;
  }
}
