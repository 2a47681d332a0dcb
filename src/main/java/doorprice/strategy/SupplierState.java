package doorprice.strategy;

import doorprice.market.Catalog;
import doorprice.market.Holds;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Settings;
import doorprice.support.GivenParameters;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One supplier in one negotiation: its own costs, its last reply and the award for it. */
public final class SupplierState {
  private final Supplier supplier;
  private final List<String> feedstocks;
  private final List<SupplyCurve> curves;
  private final List<SupplyCurve> amongRivals;
  private final double[] docks;
  private final List<@Nullable PastSale> lastSeason = new ArrayList<>();
  private final CampaignPlace inCampaign;
  private final double @Nullable [] ownHolds;
  private final long seed;
  private final @Nullable PushBack pushBack;
  private double[] lastPrices;
  private double[] lastTons;
  private Award lastAward;

  /**
   * Of the supplier at this place in the scenario's catalog, given each line's sale in the season
   * before.
   */
  public SupplierState(
      Scenario scenario, int place, IntFunction<@Nullable PastSale> pastSaleOfLine) {
    Catalog catalog = scenario.market().catalog();
    Settings settings = scenario.settings();
    int first = catalog.firstLineOf(place);
    int end = catalog.firstLineOf(place + 1);
    supplier = catalog.suppliers().get(place);
    feedstocks =
        IntStream.range(first, end).mapToObj(line -> catalog.feedstockOf(line).name()).toList();
    amongRivals = List.copyOf(scenario.market().curves().subList(first, end));
    curves = amongRivals.stream().map(SupplyCurve::withoutHolds).toList();
    docks = IntStream.range(first, end).mapToDouble(catalog.pricing()::dock).toArray();
    IntStream.range(first, end).forEach(line -> lastSeason.add(pastSaleOfLine.apply(line)));
    inCampaign = settings.place();
    ownHolds =
        inCampaign.closesSeason()
            ? IntStream.range(first, end).mapToDouble(scenario::ownHold).toArray()
            : null;
    seed = Seeds.derive(settings.agentsSeed(), "strategy", supplier.id());
    pushBack =
        settings.suppliersPushBack() && ownHolds == null
            ? new PushBack(supplier.id(), curves, settings)
            : null;
    lastPrices = new double[curves.size()];
    lastTons = lastPrices;
    lastAward = new Award(lastPrices, false);
  }

  /** What its strategy is shown. */
  public Turn turn(Posting posting, GivenParameters parameters) {
    List<OwnLine> lines =
        IntStream.range(0, curves.size())
            .mapToObj(
                line ->
                    new OwnLine(
                        feedstocks.get(line),
                        posting.doorPrices()[line],
                        curves.get(line),
                        new PastOffer(
                            lastPrices[line],
                            lastTons[line],
                            lastAward.tons()[line],
                            lastAward.missed()),
                        docks[line],
                        lastSeason.get(line)))
            .toList();
    return new Turn(posting, supplier, lines, inCampaign, seed, parameters);
  }

  /**
   * Its reply with the tons that its strategy chose; with null, those that earn it most. The tons
   * that other buyers still hold then come off.
   */
  public Reply reply(Posting posting, double @Nullable [] chosen) {
    var reply = new Reply(new double[curves.size()], new Withholding[curves.size()], 0);
    for (int line = 0; line < curves.size(); line++) {
      double best = curves.get(line).offerAt(posting.doorPrices()[line]).tons();
      reply.tons()[line] = chosen == null ? best : chosen[line];
      reply.reasons()[line] = reply.tons()[line] == best ? null : Withholding.STRATEGY;
    }
    Reply sent = pushBack == null ? reply : pushBack.applyTo(reply, posting);
    for (int line = 0; line < curves.size(); line++) {
      sent.tons()[line] =
          Holds.leftOf(sent.tons()[line], amongRivals.get(line).heldAt(posting.doorPrices()[line]));
      if (ownHolds != null) {
        sent.tons()[line] = ownHolds[line];
        sent.reasons()[line] = Withholding.FINAL;
      }
    }
    lastPrices = posting.doorPrices();
    lastTons = sent.tons();
    return sent;
  }

  public void take(Award award) {
    lastAward = award;
    if (pushBack != null) {
      pushBack.take(award);
    }
  }
}
