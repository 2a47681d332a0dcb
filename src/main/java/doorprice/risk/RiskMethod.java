package doorprice.risk;

/** How the two chance constraints are imposed. */
public enum RiskMethod {
  /** No sample may be violated. */
  ALL_SAMPLES,
  /** Penalties are bisected until no more than an allowed share of the samples is violated. */
  PENALTY_SEARCH,
  /** The asked risks themselves are met. */
  EXACT
}
