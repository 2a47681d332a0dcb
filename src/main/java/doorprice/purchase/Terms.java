package doorprice.purchase;

import doorprice.market.PurchaseMode;
import doorprice.risk.Requirement;
import doorprice.risk.Requirements;

/** The rules of a purchase: its mode, its penalties, and how many samples it may violate. */
public record Terms(PurchaseMode purchase, Penalties penalties, int allowedAsh, int allowedEnergy) {
  /** No sample may be violated. */
  public static Terms strict(PurchaseMode purchase) {
    return new Terms(purchase, Penalties.HARD, 0, 0);
  }

  public boolean allowsViolations() {
    return allowedAsh > 0 || allowedEnergy > 0;
  }

  /** How many samples a requirement may violate. Only the paper's two may violate any. */
  int allowed(Requirement requirement) {
    return switch (requirement.index()) {
      case Requirements.ASH -> allowedAsh;
      case Requirements.ENERGY -> allowedEnergy;
      default -> 0;
    };
  }

  public Terms with(PurchaseMode other) {
    return new Terms(other, penalties, allowedAsh, allowedEnergy);
  }

  public Terms with(Penalties other) {
    return new Terms(purchase, other, allowedAsh, allowedEnergy);
  }
}
