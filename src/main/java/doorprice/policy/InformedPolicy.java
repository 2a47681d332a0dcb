package doorprice.policy;

import doorprice.market.Market;

/** A policy that is told every supplier's costs. Reports mark it as informed. */
@FunctionalInterface
public non-sealed interface InformedPolicy extends PricingPolicy {
  Move next(Negotiation negotiation, Market market);
}
