package doorprice.columns;

import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.market.Supplier;
import doorprice.replay.LineState;
import doorprice.replay.Tolerance;
import doorprice.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One supplier's one feedstock in one round of one game, or else that round's remedies.
 *
 * @param supplier null for the remedies, which are paid to no supplier
 * @param key null, like the feedstock, for a supplier that has no supply at all
 * @param sale null where there was nothing to sell in: the game has no deal, or the supplier no
 *     line
 * @param farthestHaulage the most that any seller at each price key pays to haul a ton
 */
public record LedgerLine(
    GameFacts game,
    @Nullable GameRound round,
    @Nullable Supplier supplier,
    @Nullable String zone,
    boolean follower,
    @Nullable String feedstock,
    @Nullable String key,
    double availableTons,
    @Nullable LineState sale,
    Map<PriceKey, Double> farthestHaulage) {

  /**
   * In the catalog's order, with a stand-in for each supplier that has no line. The remedies come
   * last, if the scenario has any.
   *
   * @param round null for a game with no deal
   */
  public static List<LedgerLine> of(GameFacts game, @Nullable GameRound round, Scenario scenario) {
    var farthest = new HashMap<PriceKey, Double>();
    for (LineState sale : round == null ? List.<LineState>of() : round.state().lines()) {
      if (isSome(sale.soldTons())) {
        farthest.merge(sale.key(), sale.ownHaulagePerTon(), Math::max);
      }
    }
    Catalog catalog = scenario.market().catalog();
    int[] firstLines = catalog.firstLines();
    var lines = new ArrayList<LedgerLine>();
    for (int place = 0; place < catalog.suppliers().size(); place++) {
      Supplier supplier = catalog.suppliers().get(place);
      String zone = catalog.pricing().zoneOf(place);
      boolean follower = scenario.followers().includes(supplier.id());
      if (firstLines[place] == firstLines[place + 1]) {
        lines.add(
            new LedgerLine(game, round, supplier, zone, follower, null, null, 0, null, farthest));
      }
      for (int line = firstLines[place]; line < firstLines[place + 1]; line++) {
        String feedstock = catalog.feedstockOf(line).name();
        String key = catalog.pricing().keyNameOf(line);
        double tons = scenario.market().curves().get(line).maxTons();
        LineState sale = round == null ? null : round.state().lines().get(line);
        lines.add(
            new LedgerLine(
                game, round, supplier, zone, follower, feedstock, key, tons, sale, farthest));
      }
    }
    if (scenario.settings().remedies().any()) {
      lines.add(new LedgerLine(game, round, null, null, false, null, null, 0, null, farthest));
    }
    return lines;
  }

  /** Whether it stands for a supplier that has no line. */
  public boolean isStandIn() {
    return supplier != null && feedstock == null;
  }

  /** Its round, if it is the line of the remedies. */
  @Nullable GameRound remediesOf() {
    return supplier == null ? round : null;
  }

  double bill() {
    if (sale != null) {
      return sale.revenue() + sale.handling();
    }
    GameRound remedied = remediesOf();
    return remedied == null ? 0 : remedied.remedies().costOf(remedied.purchase());
  }

  /** Whether tons are more than a solver's rounding. */
  static boolean isSome(double tons) {
    return !Tolerance.atMost(tons, 0);
  }

  /** The haulage that it saves by being nearer than the farthest seller at its price. */
  double distanceProfit() {
    if (sale == null || sale.soldTons() == 0) {
      return 0;
    }
    double haulage = sale.ownHaulagePerTon();
    return (farthestHaulage.getOrDefault(sale.key(), haulage) - haulage) * sale.soldTons();
  }

  /** What it would keep if it were as far away as that seller. */
  double bracketProfit() {
    return sale == null ? 0 : sale.profit() - distanceProfit();
  }
}
