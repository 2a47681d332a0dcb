package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import java.util.Optional;

/**
 * What a price search found and proved.
 *
 * @param bound no prices give a feasible blend for less; infinite if none give one at all
 * @param proved whether the gap is closed: the best prices are optimal, or there are none
 */
public record Equilibrium(
    PriceProblem problem,
    Optional<PriceSearch.Best> best,
    double bound,
    boolean proved,
    ProofNode proof) {
  /**
   * The same result with the purchase that the refinery makes at the best prices, in place of
   * whichever equally cheap one the search met.
   */
  public Equilibrium purchasedBy(RefineryLp refinery) {
    if (best.isEmpty() || problem.purchase() == PurchaseMode.TAKE_ALL) {
      return this;
    }
    PriceSearch.Best found = best.get();
    Blend blend = refinery.buy(found.prices(), problem.supply().offersAt(found.prices()));
    // Tangent rows hold only to a tolerance, so the new purchase can fall outside the proved gap.
    if (!blend.feasible() || blend.cost() > found.costPlus(0.9 * PriceSearch.GAP)) {
      return this;
    }
    var bought = new PriceSearch.Best(found.prices(), blend.tons(), blend.cost());
    return new Equilibrium(
        problem,
        Optional.of(bought),
        Math.min(bound, blend.cost()),
        proved || bound >= bought.costPlus(-PriceSearch.GAP),
        proof);
  }

  /** The evidence for the best prices and the bound, if prices were found. */
  public Optional<Certificate> certificate() {
    return best().map(found -> new CertificateWriter(problem).write(found, bound, proof));
  }
}
