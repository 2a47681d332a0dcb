package doorprice.replay;

import doorprice.journal.Event;
import doorprice.market.Feedstock;
import doorprice.market.Offer;
import doorprice.market.PrintedPrice;
import doorprice.market.SupplyCurve;
import doorprice.scenario.CampaignPlace;
import doorprice.support.Keyword;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a line did or did not sell: the supplier's reason, then the refinery's. */
public final class Explainer {
  /** The share of a ton's value within which the refinery does not mind either way. */
  private static final double INDIFFERENCE = 1e-6;

  private static final double HALF_A_CENT = 0.005;
  private static final Pattern FIGURE = Pattern.compile("\\{(\\w+)}");

  // Spelt once, because it is compared for every line in every round.
  private static final String BY_STRATEGY = OfferReason.STRATEGY.word();

  private Explainer() {}

  public static OfferReason offerReason(LineState line) {
    String logged = line.offer() == null ? null : line.offer().reason();
    if (BY_STRATEGY.equals(logged) && line.withheldTons() == 0) {
      return OfferReason.STRATEGY_OFFERS_MORE;
    } else if (logged != null) {
      return Keyword.find(OfferReason.class, logged)
          .filter(OfferReason::deviates)
          .orElse(OfferReason.UNKNOWN);
    }
    SupplyCurve curve = line.curve();
    int bracket = curve.withoutHolds().offerAt(line.doorPrice()).bracket();
    if (bracket > 0 && curve.heldAt(line.doorPrice()) > 0) {
      return OfferReason.RIVAL_HOLDS;
    }
    if (bracket == curve.brackets().size()) {
      return OfferReason.OFFERED_ALL;
    } else if (bracket == 0) {
      return OfferReason.BELOW_BREAK_EVEN;
    }
    return curve.offerOf(bracket + 1, line.doorPrice()).marginPerTon() >= 0
        ? OfferReason.SMALLER_BRACKET_PAYS_MORE
        : OfferReason.LARGER_BRACKET_LOSES;
  }

  /** The tons that a line keeps back because of its strategy, and not because of push-back. */
  public static double withheldByStrategy(LineState line) {
    return line.offer() != null && BY_STRATEGY.equals(line.offer().reason())
        ? line.withheldTons()
        : 0;
  }

  /** Judges by the round's shadow prices. */
  public static SaleReason saleReason(LineState line) {
    Event.Declined declined = line.declined();
    if (line.offeredTons() <= 0) {
      return SaleReason.NO_OFFER;
    } else if (declined == null) {
      return SaleReason.SOLD_ALL;
    }
    double value = declined.energyValuePerTon();
    double margin = margin(declined);
    double cost = line.costPerTon();
    double costIfHarmless = cost;
    for (double charge : declined.chargesPerTon().values()) {
      cost += charge;
      costIfHarmless += Math.min(0, charge);
    }
    List<String> charged = costIfHarmless < value - margin ? charged(declined) : List.of();
    if (!charged.isEmpty()) {
      return charged.equals(List.of(Feedstock.ASH))
          ? SaleReason.TOO_MUCH_ASH
          : SaleReason.OTHER_LIMIT;
    } else if (line.purchase().usesBackup()) {
      return SaleReason.BACKUP_INSTEAD;
    }
    return cost > value + margin ? SaleReason.TOO_DEAR : SaleReason.MARGINAL;
  }

  /** The properties whose limits count against a ton that was left. */
  private static List<String> charged(Event.Declined declined) {
    return declined.chargesPerTon().entrySet().stream()
        .filter(charge -> charge.getValue() > margin(declined))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double margin(Event.Declined declined) {
    return INDIFFERENCE * Math.max(1, declined.energyValuePerTon());
  }

  /** Both reasons in sentences, and the sums behind the refinery's. */
  public static String explain(LineState line, String buyer) {
    String subject = buyer.equals(CampaignPlace.REFINERY) ? "The refinery" : buyer;
    String dock =
        line.dock() > 0
            ? "A dock for its ash takes " + Text.price(line.dock()) + " off the price. "
            : "";
    String template = dock + offerReason(line).template() + " " + saleReason(line).template();
    String reasons =
        FIGURE
            .matcher(template.strip())
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(
                        name.group(1).equals("buyer") ? subject : figure(line, name.group(1))));
    reasons = holds(line) + reasons;
    Event.Declined declined = line.declined();
    if (declined == null) {
      return reasons;
    }
    var charges = new StringBuilder();
    declined
        .chargesPerTon()
        .forEach(
            (property, charge) ->
                charges.append(
                    Text.format(
                        "its %s %s %s, ",
                        property,
                        charge <= -HALF_A_CENT ? "saves" : "adds",
                        Text.price(Math.abs(charge)))));
    return Text.format(
        "%s A ton costs %s %swith handling%s, %sand its energy is worth %s%s.",
        reasons,
        Text.price(line.costPerTon()),
        line.dock() > 0 ? "after the dock and " : "",
        line.freight() > 0 ? " and " + Text.price(line.freight()) + " of haulage" : "",
        charges,
        Text.price(declined.energyValuePerTon()),
        line.purchase().feasible() ? "" : ", at the penalties of a short round");
  }

  private static String holds(LineState line) {
    SupplyCurve curve = line.curve();
    return curve.holds().all().stream()
        .map(
            hold ->
                Text.format(
                    "%s holds %s at a netback of %s, against %s here; %s outbids that. ",
                    hold.buyer(),
                    Text.tons(hold.tons()),
                    Text.price(hold.netback()),
                    Text.price(line.doorPrice() - curve.haulage()),
                    PrintedPrice.of(curve.outbidPrice(hold))))
        .collect(Collectors.joining());
  }

  // The page fills in the same names, in explain.js.
  private static String figure(LineState line, String name) {
    SupplyCurve curve = line.curve();
    Offer best = curve.offerAt(line.doorPrice());
    Stream<Offer> larger =
        IntStream.rangeClosed(best.bracket() + 1, curve.brackets().size())
            .mapToObj(bracket -> curve.offerOf(bracket, line.doorPrice()))
            .sorted(Comparator.comparingDouble(offer -> -offer.profit()));
    return switch (name) {
      case "offered" -> Text.tons(line.offeredTons());
      case "withheld" -> Text.tons(line.withheldTons());
      case "who" -> line.followsStrategy() ? "a truthful supplier" : "it";
      case "left" -> Text.tons(line.offeredTons() - line.soldTons());
      case "charged" -> String.join(" and ", charged(Objects.requireNonNull(line.declined())));
      case "best" -> Text.tons(best.tons());
      case "profit" -> Text.dollars(best.profit());
      case "larger" -> Text.tons(larger.findFirst().orElseThrow().tons());
      case "larger_profit" -> Text.dollars(larger.findFirst().orElseThrow().profit());
      case "more" -> Text.tons(line.nextStep().orElseThrow().tons());
      case "more_at" -> PrintedPrice.of(line.nextStep().orElseThrow().doorPrice());
      case "break_even" -> PrintedPrice.of(curve.breakEven(1));
      case "farmgate" -> Text.price(curve.brackets().get(0).farmgateCost());
      case "haulage" ->
          Text.price(line.ownHaulagePerTon())
              + (line.freight() > 0 ? " haulage of its own" : " haulage")
              + (line.dock() > 0 ? ", " + Text.price(line.dock()) + " dock" : "");
      default -> throw new IllegalArgumentException("no figure is called " + name);
    };
  }
}
