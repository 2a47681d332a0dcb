package doorprice.report;

import doorprice.journal.Event;
import doorprice.market.Feedstock;
import doorprice.risk.Limit;
import doorprice.risk.LimitResult;
import doorprice.risk.Remedies;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** A purchase's remedies, quality and shadow prices, as the reports and logs word them. */
public final class PurchaseWords {
  private PurchaseWords() {}

  /** Each remedy that has a price, with that price. */
  public static List<String> remedyPrices(Remedies remedies) {
    var words = new ArrayList<String>();
    if (remedies.backupPrice() != null) {
      words.add("backup energy at " + Text.price(remedies.backupPrice()) + " an MMBtu");
    }
    if (remedies.cleaningPrice() != null) {
      words.add("cleaning at " + Text.price(remedies.cleaningPrice()) + " a percent-ton of ash");
    }
    return words;
  }

  /** The cost and the amount of each remedy that has a price; empty if none has. */
  public static String remedies(Remedies remedies, Remedies.Use use) {
    var words = new StringJoiner(" and ");
    if (remedies.backupPrice() != null) {
      words.add(
          Text.format(
              "%s for %,.0f MMBtu of backup energy",
              Text.dollars(remedies.backupCost(use)),
              Objects.requireNonNullElse(use.backupMmbtu(), 0.0)));
    }
    if (remedies.cleaningPrice() != null) {
      words.add(
          Text.format(
              "%s for cleaning out %,.0f percent-tons of ash",
              Text.dollars(remedies.cleaningCost(use)),
              Objects.requireNonNullElse(use.cleanedPercentTons(), 0.0)));
    }
    return words.toString();
  }

  /** The same as a sentence about a cost; empty for a purchase that has no amounts. */
  public static String includes(String cost, Remedies remedies, Remedies.Use use) {
    return use.backupMmbtu() == null ? "" : cost + " includes " + remedies(remedies, use) + ".";
  }

  /** As in "ash at most 1.000 %". */
  public static String limit(Limit limit) {
    return limit.property()
        + (limit.side() == Limit.Side.MAX ? " at most " : " at least ")
        + Limit.format(limit.property(), limit.value());
  }

  /** Words that follow "the blend has". */
  public static String quality(Event.Purchase purchase) {
    var words = new StringJoiner(", ");
    for (LimitResult limit : purchase.limits()) {
      String mean = Limit.format(limit.property(), limit.mean());
      words.add(
          isAsh(limit)
              ? mean + " " + limit.property()
              : limit.property()
                  + (limit.side() == Limit.Side.MAX ? " up to " : " down to ")
                  + mean);
    }
    return words + " and " + Text.whole(purchase.quality().energyMmbtu()) + " MMBtu";
  }

  /** Those of the limits, and then that of energy. */
  public static String shadowPrices(List<LimitResult> limits, Event.ShadowPrices prices) {
    var words = new StringJoiner(", ", "Shadow prices: ", "");
    for (LimitResult limit : limits) {
      double price = limit.shadowPrice();
      // A unit may be as small as a part per million, and worth less than a cent.
      words.add(
          isAsh(limit)
              ? Text.price(price) + " a percent-ton of " + limit.property()
              : Text.format(
                  "%s a unit-ton of %s (%s)",
                  Text.price(price, price > 0 && price < 1 ? 4 : 2),
                  limit.property(),
                  limit.side().word()));
    }
    return words.add(Text.price(prices.energy()) + " an MMBtu").toString();
  }

  private static boolean isAsh(LimitResult limit) {
    return limit.property().equals(Feedstock.ASH);
  }
}
