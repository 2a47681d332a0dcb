package doorprice.equilibrium;

import doorprice.market.PurchaseMode;
import doorprice.purchase.Blend;
import doorprice.purchase.RefineryLp;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a price search found and proved. */
public final class Equilibrium {
  private final PriceProblem problem;
  private final PriceSearch.@Nullable Best best;
  private final double bound;
  private final boolean proved;
  private final ProofNode proof;

  Equilibrium(
      PriceProblem problem,
      PriceSearch.@Nullable Best best,
      double bound,
      boolean proved,
      ProofNode proof) {
    this.problem = problem;
    this.best = best;
    this.bound = bound;
    this.proved = proved;
    this.proof = proof;
  }

  /** The best prices found. */
  public Optional<PriceSearch.Best> best() {
    return Optional.ofNullable(best);
  }

  /** No prices give a feasible blend for less; infinite if none give one at all. */
  public double bound() {
    return bound;
  }

  /** Whether the gap is closed: the best prices are optimal, or there are none. */
  public boolean proved() {
    return proved;
  }

  /**
   * The same result with the purchase that the refinery makes at the best prices, in place of
   * whichever equally cheap one the search met.
   */
  public Equilibrium purchasedBy(RefineryLp refinery) {
    if (best == null || problem.purchase() == PurchaseMode.TAKE_ALL) {
      return this;
    }
    Blend blend = refinery.buy(best.prices(), problem.supply().offersAt(best.prices()));
    // Tangent rows hold only to a tolerance, so a second purchase can cost more than the proof
    // allows.
    if (!blend.feasible() || blend.cost() > best.cost() * (1 + 0.9 * PriceSearch.GAP)) {
      return this;
    }
    var bought = new PriceSearch.Best(best.prices(), blend.tons(), blend.cost());
    return new Equilibrium(problem, bought, Math.min(bound, blend.cost()), proved, proof);
  }

  /** The evidence for the best prices and the bound, if prices were found. */
  public Optional<Certificate> certificate() {
    return best().map(found -> new CertificateWriter(problem).write(found, bound, proof));
  }
}
