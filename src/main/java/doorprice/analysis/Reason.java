package doorprice.analysis;

import static doorprice.analysis.Sentences.tons;
import static doorprice.support.Text.dollars;
import static doorprice.support.Text.format;
import static doorprice.support.Text.price;

import doorprice.journal.Event;
import doorprice.market.Offer;
import doorprice.market.SupplyCurve;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Why a supplier or the refinery chose as it did: a code for programs, and the same in words. */
record Reason(String code, String sentence) {
  /** The share of a ton's value within which the refinery does not mind either way. */
  private static final double INDIFFERENCE = 1e-6;

  static Reason ofOffer(SupplyCurve curve, double doorPrice, Event.@Nullable OfferChanged logged) {
    Offer best = curve.offerAt(doorPrice);
    if (logged != null && logged.reason() != null) {
      return new Reason(
          logged.reason(),
          format(
              "It %s, so it offers %s, where %s would pay best.",
              conduct(logged.reason()), tons(logged.tons()), tons(best.tons())));
    }
    Optional<SupplyCurve.Step> next = nextStep(curve, doorPrice);
    if (next.isEmpty()) {
      return new Reason("offered-all", "It offers all its " + tons(best.tons()) + ".");
    }
    if (best.bracket() == 0) {
      return new Reason(
          "below-break-even",
          format(
              "It offers nothing: it breaks even at %s (%s at the farm gate, %s haulage).",
              price(curve.breakEven(1)),
              price(curve.brackets().get(0).farmgateCost()),
              price(curve.haulage())));
    }
    Offer rival =
        IntStream.rangeClosed(best.bracket() + 1, curve.brackets().size())
            .mapToObj(bracket -> curve.offerOf(bracket, doorPrice))
            .max(Comparator.comparingDouble(Offer::profit))
            .orElseThrow();
    String more =
        format(
            "From %s it would offer %s.", price(next.get().doorPrice()), tons(next.get().tons()));
    return rival.marginPerTon() >= 0
        ? new Reason(
            "smaller-bracket-pays-more",
            format(
                "It offers %s, which earn %s; %s would earn only %s. %s",
                tons(best.tons()),
                dollars(best.profit()),
                tons(rival.tons()),
                dollars(rival.profit()),
                more))
        : new Reason(
            "larger-bracket-loses",
            format("It offers %s; any more would not break even. %s", tons(best.tons()), more));
  }

  /** The next price at which a supplier that seeks most profit offers more. */
  static Optional<SupplyCurve.Step> nextStep(SupplyCurve curve, double doorPrice) {
    int bracket = curve.offerAt(doorPrice).bracket();
    return curve.steps().stream().filter(step -> step.bracket() > bracket).findFirst();
  }

  /** Judges by the round's shadow prices; {@code costPerTon} is the door price with handling. */
  static Reason ofSale(RoundState round, int line, double costPerTon) {
    Event.Declined declined = round.declined().get(line);
    if (round.offeredTons(line) <= 0) {
      return new Reason("no-offer", "");
    } else if (declined == null) {
      return new Reason("sold-all", "The refinery takes all of it.");
    }
    double value = declined.energyValuePerTon();
    double charge = declined.ashChargePerTon();
    String leaves = "The refinery leaves " + tons(declined.tons());
    String sums =
        format(
            "A ton costs %s with handling, its ash %s %s, and its energy is worth %s%s.",
            price(costPerTon),
            charge < 0 ? "saves" : "adds",
            price(Math.abs(charge)),
            price(value),
            round.feasible() ? "" : ", at the penalties of a short round");
    double margin = INDIFFERENCE * Math.max(1, value);
    if (charge > margin && costPerTon < value - margin) {
      return new Reason("too-much-ash", leaves + ", for its ash. " + sums);
    }
    return costPerTon + charge > value + margin
        ? new Reason("too-dear", leaves + ", as too dear. " + sums)
        : new Reason("marginal", leaves + ", as it needs no more. " + sums);
  }

  private static String conduct(String reason) {
    return switch (reason) {
      case "absent" -> "is absent";
      case "late" -> "answers after the deadline";
      case "left" -> "has left the market";
      case "min-margin" -> "wants a higher margin";
      case "holding-out" -> "is holding out for a rise";
      default -> "gives the reason " + reason;
    };
  }
}
