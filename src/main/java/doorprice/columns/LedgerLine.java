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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One supplier's one feedstock in one round of one game.
 *
 * @param key null, like the feedstock, for a supplier that has no supply at all
 * @param sale null where there was nothing to sell in: the game has no deal, or the supplier no
 *     line
 * @param farthestHaulage the most that any seller at the same price key pays to haul a ton
 */
public record LedgerLine(
    GameFacts game,
    @Nullable GameRound round,
    Supplier supplier,
    @Nullable String zone,
    boolean follower,
    @Nullable String feedstock,
    @Nullable String key,
    double availableTons,
    @Nullable LineState sale,
    double farthestHaulage) {

  /** A round's lines, in the catalog's order. */
  public static List<LedgerLine> of(GameRound round) {
    var farthest = new HashMap<PriceKey, Double>();
    for (LineState line : round.state().lines()) {
      if (isSome(line.soldTons())) {
        farthest.merge(line.key(), line.curve().haulage(), Math::max);
      }
    }
    var lines = new ArrayList<LedgerLine>(round.state().lines().size());
    for (LineState line : round.state().lines()) {
      lines.add(
          new LedgerLine(
              round.game(),
              round,
              line.supplier(),
              line.key().zone(),
              round.scenario().followers().includes(line.supplier().id()),
              line.feedstock().name(),
              line.key().name(),
              line.curve().maxTons(),
              line,
              farthest.getOrDefault(line.key(), line.curve().haulage())));
    }
    return lines;
  }

  /** The lines of a game with no deal, each of which sells nothing. */
  public static List<LedgerLine> withNoDeal(GameFacts game, Scenario scenario) {
    Catalog catalog = scenario.market().catalog();
    return IntStream.range(0, catalog.lines().size())
        .mapToObj(
            line ->
                new LedgerLine(
                    game,
                    null,
                    catalog.supplierOf(line),
                    catalog.pricing().zoneOf(catalog.lines().get(line).supplier()),
                    scenario.followers().includes(catalog.supplierOf(line).id()),
                    catalog.feedstockOf(line).name(),
                    catalog.pricing().keyNameOf(line),
                    scenario.market().curves().get(line).maxTons(),
                    null,
                    0))
        .toList();
  }

  /** Stand-ins for the suppliers that have no line, so that a list of suppliers is whole. */
  public static List<LedgerLine> withNoSupply(
      GameFacts game, @Nullable GameRound round, Scenario scenario) {
    Catalog catalog = scenario.market().catalog();
    int[] firstLines = catalog.firstLines();
    var lines = new ArrayList<LedgerLine>();
    for (int place = 0; place < catalog.suppliers().size(); place++) {
      Supplier supplier = catalog.suppliers().get(place);
      if (firstLines[place] == firstLines[place + 1]) {
        boolean follower = scenario.followers().includes(supplier.id());
        String zone = catalog.pricing().zoneOf(place);
        lines.add(new LedgerLine(game, round, supplier, zone, follower, null, null, 0, null, 0));
      }
    }
    return lines;
  }

  /** Whether tons are more than a solver's rounding. */
  static boolean isSome(double tons) {
    return !Tolerance.atMost(tons, 0);
  }

  /** The haulage that it saves by being nearer than the farthest seller at its price. */
  double distanceProfit() {
    return sale == null || sale.soldTons() == 0
        ? 0
        : (farthestHaulage - sale.curve().haulage()) * sale.soldTons();
  }

  /** What it would keep if it were as far away as that seller. */
  double bracketProfit() {
    return sale == null ? 0 : sale.profit() - distanceProfit();
  }
}
