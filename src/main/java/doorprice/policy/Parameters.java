package doorprice.policy;

import doorprice.support.BadInputException;

/** Reads the built-in policies' parameters. */
final class Parameters {
  private Parameters() {}

  static double positive(Negotiation negotiation, String name, double fallback) {
    double value = negotiation.parameter(name, fallback);
    if (!(value > 0 && value <= 1e9)) {
      throw new BadInputException(
          "policy." + name + " = " + value + ": give a number above 0, up to 1e9");
    }
    return value;
  }
}
