package doorprice.policy;

/** A policy that knows only what a real refinery would. */
@FunctionalInterface
public non-sealed interface BlindPolicy extends PricingPolicy {
  Move next(Negotiation negotiation);
}
