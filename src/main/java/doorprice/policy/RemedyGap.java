package doorprice.policy;

import static java.util.Objects.requireNonNullElse;

/**
 * What a round leaves to the remedies. They can make a round feasible before anyone has offered, so
 * a policy that raises prices until it has a deal must not take such a round for one.
 */
final class RemedyGap {
  private RemedyGap() {}

  /** Whether the round pays for a remedy, while some ton is worth more than its price. */
  static boolean mayNarrow(Round round) {
    return requireNonNullElse(round.backupMmbtu(), 0.0)
                + requireNonNullElse(round.cleanedPercentTons(), 0.0)
            > 0
        && round.byPriceKey().values().stream().anyMatch(key -> key.worthPerTon() > key.price());
  }

  /** The share of the demand that a round's blend lacks, or takes from the backup. */
  static double missingShare(Negotiation negotiation, Round round) {
    double missing = round.energyShortfallMmbtu() + requireNonNullElse(round.backupMmbtu(), 0.0);
    return Math.min(1, missing / negotiation.energyMmbtu());
  }
}
