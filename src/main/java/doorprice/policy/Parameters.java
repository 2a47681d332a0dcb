package doorprice.policy;

import doorprice.support.GivenParameters;

/** Reads the built-in policies' parameters. */
final class Parameters {
  private Parameters() {}

  static double positive(Negotiation negotiation, String name, double fallback) {
    return GivenParameters.requirePositive("policy." + name, negotiation.parameter(name, fallback));
  }
}
