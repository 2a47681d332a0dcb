package doorprice.replay;

import doorprice.journal.Event;
import doorprice.market.Feedstock;
import doorprice.market.PriceKey;
import doorprice.market.PrintedPrice;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One supplier's one feedstock in one round.
 *
 * @param purchase that of the whole round
 * @param freight the dollars of haulage that the refinery pays for a ton
 * @param dock the dollars that are taken off the price of a ton
 * @param offer its latest, which may date from an earlier round; null if it has never offered
 * @param declined null unless the refinery left some of the offer
 */
public record LineState(
    Event.Purchase purchase,
    Supplier supplier,
    boolean followsStrategy,
    Feedstock feedstock,
    SupplyCurve curve,
    PriceKey key,
    double doorPrice,
    double freight,
    double dock,
    Event.@Nullable OfferChanged offer,
    double soldTons,
    Event.@Nullable Declined declined) {

  public static double sum(List<LineState> lines, ToDoubleFunction<LineState> figure) {
    return lines.stream().mapToDouble(figure).sum();
  }

  public double offeredTons() {
    return offer == null ? 0 : offer.tons();
  }

  /** The offer that would pay it best. */
  double bestTons() {
    return curve.offerAt(doorPrice).tons();
  }

  /** How much less it offers than would pay it best, for whatever reason of its own. */
  public double withheldTons() {
    boolean isFinal = offer != null && OfferReason.FINAL.word().equals(offer.reason());
    return isFinal ? 0 : Math.max(0, bestTons() - offeredTons());
  }

  /** All that the supplier is paid: the price less any dock, and any freight. */
  public double revenue() {
    return (doorPrice + freight - dock) * soldTons;
  }

  /** What a ton costs the refinery. */
  public double costPerTon() {
    return doorPrice + freight - dock + feedstock.handlingCost();
  }

  /** What the supplier keeps. Part of an offer costs what the bracket that holds it does. */
  public double profit() {
    return doorPrice * soldTons - curve.costOfSale(doorPrice, soldTons);
  }

  /** What the tons sold cost at the farm gate, all at the cost of the bracket that holds them. */
  public double farmgateCost() {
    return soldTons <= 0
        ? 0
        : curve.brackets().get(curve.bracketOfSale(doorPrice, soldTons) - 1).farmgateCost()
            * soldTons;
  }

  /** The supplier's part of a ton's haulage. The curve's figure includes the dock. */
  public double ownHaulagePerTon() {
    return curve.haulage() - dock;
  }

  /** The whole haulage of the tons sold, whoever pays it. */
  public double haulage() {
    return (ownHaulagePerTon() + freight) * soldTons;
  }

  /** What the refinery spends on processing and storing the tons sold. */
  public double handling() {
    return feedstock.handlingCost() * soldTons;
  }

  /** Its price, with the decimals that tell it from a next step that is less than a cent away. */
  public PrintedPrice printedPrice() {
    double step = nextStep().map(SupplyCurve.Step::doorPrice).orElse(Double.POSITIVE_INFINITY);
    int decimals =
        PrintedPrice.decimalsFor(
            new double[] {doorPrice}, printed -> !SupplyCurve.reaches(printed[0], step));
    return new PrintedPrice(doorPrice, decimals);
  }

  /** The next price at which a supplier that seeks most profit offers more. */
  public Optional<SupplyCurve.Step> nextStep() {
    double tons = bestTons();
    return curve.steps().stream().filter(step -> step.tons() > tons).findFirst();
  }
}
