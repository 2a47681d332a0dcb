package doorprice.policy;

import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.LinkedHashMap;
import java.util.stream.Stream;

/** Posts the prices that it is given, once. */
final class FixedPrices implements BlindPolicy {
  static final String NAME = "fixed";

  private static final String PREFIX = "prices.";

  /** Parameters: prices.NAME, in dollars a ton, for feedstocks or price keys. */
  @Override
  public Move next(Negotiation negotiation) {
    if (negotiation.round() > 1) {
      return Move.stop("its prices are fixed");
    }
    var prices = new LinkedHashMap<String, Double>();
    for (String name :
        Stream.concat(negotiation.feedstocks().stream(), negotiation.priceKeys().stream())
            .toList()) {
      if (negotiation.parameter(PREFIX + name).isPresent()) {
        double price = negotiation.parameter(PREFIX + name, 0);
        if (price < 0 || price > Negotiation.MAX_PRICE) {
          throw new BadInputException(
              "policy." + PREFIX + name + " = " + price + ": give dollars a ton, from 0 to 1e15");
        }
        prices.put(name, price);
      }
    }
    if (prices.isEmpty()) {
      throw new BadInputException(
          Text.format(
              "the policy fixed needs a price for at least one feedstock, as in --set policy.%s%s=75",
              PREFIX, negotiation.feedstocks().get(0)));
    }
    return Move.post(prices, "the prices that this policy is set to post");
  }
}
