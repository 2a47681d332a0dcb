package doorprice.analysis;

import doorprice.journal.Event;
import doorprice.market.Offer;
import doorprice.market.PurchaseMode;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out each round's offers and sums again from the run's supply curves. */
final class RoundCheck {
  /** A feasible round must be cheaper by this share to become the best. */
  private static final double IMPROVEMENT = 1e-9;

  private final Scenario scenario;
  private final Lines lines;
  private final Faults faults;
  private final RoundState.Tracker tracker;
  private final boolean takeAll;
  private @Nullable RoundState best;

  RoundCheck(RecordedRun run, Faults faults) {
    this.faults = faults;
    scenario = run.scenario();
    lines = run.lines();
    tracker = new RoundState.Tracker(lines);
    takeAll = scenario.settings().get(Setting.PURCHASE) == PurchaseMode.TAKE_ALL;
  }

  @Nullable RoundState best() {
    return best;
  }

  void accept(Event event) {
    RoundState round = tracker.accept(event);
    if (round != null) {
      checkLines(round);
      checkTotals(round);
      checkRanking(round);
    } else if (event instanceof Event.OfferChanged offer) {
      check(offer);
    } else if (event instanceof Event.PricesPosted posted) {
      faults.require(
          posted.prices().keySet().equals(Set.copyOf(scenario.market().catalog().feedstockNames()))
              && posted.prices().values().stream().allMatch(p -> Double.isFinite(p) && p >= 0),
          "each of the scenario's feedstocks needs a price of 0 or more");
    } else if (event instanceof Event.RunStarted started) {
      check(started);
    }
  }

  private void check(Event.RunStarted started) {
    Settings settings = scenario.settings();
    faults.require(
        started.seed() == settings.get(Setting.SEED)
            && started.energyMmbtu() == settings.get(Setting.ENERGY_MMBTU)
            && started.ashLimitPercent() == settings.get(Setting.ASH_LIMIT_PERCENT)
            && started.purchase().equals(Text.word(settings.get(Setting.PURCHASE)))
            && started.riskMethod().equals(Text.word(settings.get(Setting.RISK_METHOD)))
            && started.feedstocks().equals(scenario.market().catalog().feedstockNames())
            && started.lines() == lines.count(),
        "the run was not played on the scenario that is in its folder");
  }

  private void check(Event.OfferChanged offer) {
    int line = lines.indexOf(offer.supplier(), offer.feedstock());
    SupplyCurve curve = lines.curve(line);
    double price = lines.doorPrice(line, tracker.prices());
    if (offer.bracket() < 0 || offer.bracket() > curve.brackets().size()) {
      faults.add(lines.key(line) + " has no bracket " + offer.bracket());
      return;
    }
    Offer due = offer.bracket() == 0 ? Offer.NONE : curve.offerOf(offer.bracket(), price);
    faults.requireSame("door_price", offer.doorPrice(), price);
    faults.requireSame("tons", offer.tons(), due.tons());
    faults.requireSame("margin_per_ton", offer.marginPerTon(), due.marginPerTon());
    faults.requireSame("profit", offer.profit(), due.profit());
  }

  private void checkLines(RoundState round) {
    for (int line = 0; line < lines.count(); line++) {
      Event.OfferChanged offer = round.offers()[line];
      int bracket = offer == null ? 0 : offer.bracket();
      int due = lines.curve(line).offerAt(lines.doorPrice(line, round.prices())).bracket();
      if (bracket != due && (offer == null || offer.reason() == null)) {
        faults.add(
            lines.key(line) + " stands at bracket " + bracket + ", but " + due + " pays it most");
      }
      Event.Declined declined = round.declined().get(line);
      double left = declined == null ? 0 : declined.tons();
      double sold = round.soldTons()[line];
      double offered = round.offeredTons(line);
      if (sold < 0 || left < 0 || (takeAll && left > 0) || !Tolerance.same(sold + left, offered)) {
        faults.add(
            Text.format(
                "of %s, %,.5f t are bought and %,.5f t declined, but %,.5f t are offered",
                lines.key(line), sold, left, offered));
      }
    }
  }

  private void checkTotals(RoundState round) {
    Event.Purchase purchase = round.purchase();
    double[] offered = new double[lines.count()];
    Arrays.setAll(offered, round::offeredTons);
    faults.requireSame("offered_tons", purchase.offeredTons(), lines.byFeedstock(offered));
    faults.requireSame("bought_tons", purchase.boughtTons(), lines.byFeedstock(round.soldTons()));
    faults.requireSame("tons", purchase.tons(), Arrays.stream(round.soldTons()).sum());
    faults.requireSame("cost", purchase.cost(), lines.bill(round.prices(), round.soldTons()));
    faults.require(
        Tolerance.atMost(purchase.cost(), purchase.objective()), "objective is below cost");
  }

  private void checkRanking(RoundState round) {
    Event.Purchase purchase = round.purchase();
    boolean better =
        round.feasible()
            && (best == null || purchase.cost() < best.purchase().cost() * (1 - IMPROVEMENT));
    if (purchase.best() != better) {
      faults.add("best is " + purchase.best() + ", but the costs so far make it " + better);
    }
    best = better ? round : best;
  }
}
