package doorprice.check;

import doorprice.journal.Event;
import doorprice.market.Offer;
import doorprice.market.Pricing;
import doorprice.market.PurchaseMode;
import doorprice.market.SupplyCurve;
import doorprice.replay.LineState;
import doorprice.replay.Replay;
import doorprice.replay.RoundState;
import doorprice.replay.Tolerance;
import doorprice.risk.Limit;
import doorprice.risk.LimitResult;
import doorprice.risk.Shortfall;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.support.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out each round's offers and sums again from the run's supply curves. */
final class RoundCheck {
  /** A feasible round must be cheaper by this share to become the best. */
  private static final double IMPROVEMENT = 1e-9;

  /** The share of a limit by which the solver's rounding may pass it. */
  private static final double LIMIT_ROUNDING = 1e-5;

  private final Scenario scenario;
  private final List<Limit> limits;
  private final Bills bills;
  private final Pricing pricing;
  private final CheckFaults faults;
  private final Replay replay;
  private final boolean takeAll;
  private @Nullable RoundState best;

  RoundCheck(Scenario scenario, Replay replay, CheckFaults faults) {
    this.scenario = scenario;
    this.replay = replay;
    limits = scenario.settings().limits();
    this.faults = faults;
    bills = new Bills(scenario.market(), scenario.settings().remedies());
    pricing = scenario.market().catalog().pricing();
    takeAll = scenario.settings().get(Setting.PURCHASE) == PurchaseMode.TAKE_ALL;
  }

  @Nullable RoundState best() {
    return best;
  }

  void accept(Event event) {
    Map<String, Double> before = replay.state().prices();
    RoundState round = replay.accept(event).orElse(null);
    if (round != null) {
      round.lines().forEach(this::checkLine);
      checkTotals(round);
      checkLimits(round.purchase());
      checkRanking(round);
    } else if (event instanceof Event.OfferChanged offer) {
      check(offer);
    } else if (event instanceof Event.PricesPosted posted) {
      faults.require(
          posted.prices().keySet().equals(Set.copyOf(pricing.keyNames()))
              && posted.prices().values().stream().allMatch(p -> Double.isFinite(p) && p >= 0),
          "each of the scenario's "
              + (pricing.hasZones() ? "price keys" : "feedstocks")
              + " needs a price of 0 or more");
      checkNoneFalls(before, posted.prices());
      double[] byKey = pricing.inKeyOrder(posted.prices());
      faults.require(
          IntStream.range(0, byKey.length)
              .allMatch(key -> pricing.floor(key) == 0 || byKey[key] >= pricing.floor(key)),
          "a price is below its floor");
    } else if (event instanceof Event.RunStarted started) {
      check(started);
    }
  }

  private void checkNoneFalls(Map<String, Double> before, Map<String, Double> now) {
    if (!scenario.settings().pricesMayFall()) {
      before.forEach(
          (key, price) ->
              faults.require(
                  SupplyCurve.reaches(now.getOrDefault(key, 0.0), price),
                  "the price of " + key + " falls, but prices may only rise"));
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
            && started.lines() == scenario.market().curves().size(),
        "the run was not played on the scenario that is in its folder");
  }

  private void check(Event.OfferChanged offer) {
    int line = replay.index().of(offer.supplier(), offer.feedstock());
    SupplyCurve curve = scenario.market().curves().get(line);
    double price = replay.state().prices().getOrDefault(pricing.keyNameOf(line), 0.0);
    if (offer.bracket() < 0 || offer.bracket() > curve.brackets().size()) {
      faults.add(
          offer.supplier() + "'s " + offer.feedstock() + " has no bracket " + offer.bracket());
      return;
    }
    Offer due = offer.bracket() == 0 ? Offer.NONE : curve.offerOf(offer.bracket(), price);
    double held = offer.bracket() == 0 ? 0 : HoldCheck.notOutbid(curve, price);
    faults.requireSame("door_price", offer.doorPrice(), price);
    // A strategy may offer a part of a bracket.
    boolean isPart =
        offer.reason() != null
            && offer.tons() > 0
            && offer.tons() + held < due.tons()
            && (offer.bracket() == 1
                || offer.tons() + held > curve.brackets().get(offer.bracket() - 2).tons());
    double tons = isPart ? offer.tons() : due.tons() - held;
    faults.requireSame("tons", offer.tons(), tons);
    faults.requireSame("margin_per_ton", offer.marginPerTon(), due.marginPerTon());
    faults.requireSame("profit", offer.profit(), due.marginPerTon() * tons);
  }

  private void checkLine(LineState line) {
    Event.OfferChanged offer = line.offer();
    int bracket = offer == null ? 0 : offer.bracket();
    int due = line.curve().offerAt(line.doorPrice()).bracket();
    if (bracket != due && (offer == null || offer.reason() == null)) {
      faults.add(nameOf(line) + " stands at bracket " + bracket + ", but " + due + " pays it most");
    } else if (!line.curve().holds().all().isEmpty() && (offer == null || offer.reason() == null)) {
      double held = HoldCheck.notOutbid(line.curve(), line.doorPrice());
      double best = line.curve().withoutHolds().offerAt(line.doorPrice()).tons();
      faults.requireSame(
          "the tons offered or held of " + nameOf(line),
          line.offeredTons() + held,
          Math.max(held, best));
    }
    double left = line.declined() == null ? 0 : line.declined().tons();
    double sold = line.soldTons();
    if (sold < 0
        || left < 0
        || (takeAll && left > 0)
        || !Tolerance.same(sold + left, line.offeredTons())) {
      faults.add(
          Text.format(
              "of %s, %,.5f t are bought and %,.5f t declined, but %,.5f t are offered",
              nameOf(line), sold, left, line.offeredTons()));
    }
  }

  private static String nameOf(LineState line) {
    return line.supplier().id() + "'s " + line.feedstock().name();
  }

  private void checkTotals(RoundState round) {
    Event.Purchase purchase = round.purchase();
    double[] offered = round.lines().stream().mapToDouble(LineState::offeredTons).toArray();
    double[] sold = round.lines().stream().mapToDouble(LineState::soldTons).toArray();
    faults.requireSame("offered_tons", purchase.offeredTons(), bills.byFeedstock(offered));
    faults.requireSame("bought_tons", purchase.boughtTons(), bills.byFeedstock(sold));
    faults.requireSame("tons", purchase.tons(), Arrays.stream(sold).sum());
    bills.checkAmounts(purchase, faults);
    faults.requireSame("cost", purchase.cost(), bills.bill(round.prices(), sold, purchase));
    faults.require(
        Tolerance.atMost(purchase.cost(), purchase.objective()), "objective is below cost");
    String obstacle = purchase.feasible() ? null : Shortfall.obstacleOf(purchase.shortfall());
    faults.require(
        Objects.equals(purchase.obstacle(), obstacle),
        "obstacle does not fit the status and the shortfall");
  }

  /** The first event gives only the first limit, so each round is held to the scenario's. */
  private void checkLimits(Event.Purchase purchase) {
    List<LimitResult> results = purchase.limits();
    if (results.size() != limits.size()) {
      faults.add(
          "limits has " + results.size() + " entries, but the scenario has " + limits.size());
      return;
    }
    for (int i = 1; i < limits.size(); i++) {
      Limit limit = limits.get(i);
      LimitResult result = results.get(i);
      double beyond =
          limit.side() == Limit.Side.MAX
              ? result.mean() - limit.value()
              : limit.value() - result.mean();
      faults.require(
          limit.matches(result.property(), result.side())
              && (purchase.tons() == 0
                  || Math.abs(Math.max(0, beyond) - result.excess())
                      <= LIMIT_ROUNDING * Math.max(1, Math.abs(limit.value()))),
          "limits does not fit the scenario's limits."
              + limit.property()
              + "."
              + limit.side().word());
    }
  }

  private void checkRanking(RoundState round) {
    Event.Purchase purchase = round.purchase();
    boolean better =
        purchase.feasible()
            && (best == null
                || purchase.cost()
                    < best.purchase().cost() - IMPROVEMENT * Math.abs(best.purchase().cost()));
    if (purchase.best() != better) {
      faults.add("best is " + purchase.best() + ", but the costs so far make it " + better);
    }
    best = better ? round : best;
  }
}
