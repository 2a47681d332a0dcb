package doorprice.game;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.Offer;
import doorprice.market.SupplyCurve;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One supplier: its own costs, and what it does with them each round. */
public final class SupplierDesk implements Seller {
  private final Catalog catalog;
  private final String id;
  private final int firstLine;
  private final List<SupplyCurve> curves;
  private final Conduct conduct;
  private final long seed;
  private List<Position> positions = List.of();
  private RandomGenerator luck;
  private boolean left;

  /** Where one line stands. */
  private static final class Position {
    int loggedBracket;
    @Nullable String loggedReason;
    int concededBracket;
    int holdsOutUntilRound;
    double holdsOutAbove;
  }

  private SupplierDesk(Scenario scenario, int supplier, int firstLine, int endLine) {
    catalog = scenario.market().catalog();
    id = catalog.suppliers().get(supplier).id();
    this.firstLine = firstLine;
    curves = List.copyOf(scenario.market().curves().subList(firstLine, endLine));
    conduct = Conduct.of(scenario.settings());
    seed = scenario.settings().get(Setting.SEED);
    luck = Seeds.stream(seed, "conduct", id);
  }

  /** A desk for each supplier, in the catalog's order, each with its own curves only. */
  public static List<Seller> allOf(Scenario scenario) {
    Market market = scenario.market();
    var desks = new ArrayList<Seller>();
    int line = 0;
    for (int supplier = 0; supplier < market.catalog().suppliers().size(); supplier++) {
      int first = line;
      while (line < market.curves().size()
          && market.catalog().lines().get(line).supplier() == supplier) {
        line++;
      }
      desks.add(new SupplierDesk(scenario, supplier, first, line));
    }
    return desks;
  }

  @Override
  public Reply answer(int round, double[] doorPrices) {
    if (round == 1) {
      positions = curves.stream().map(curve -> new Position()).toList();
      luck = Seeds.stream(seed, "conduct", id);
      left = false;
    }
    // Four draws every round, used or not, so that every policy meets the same luck.
    double delay = -conduct.meanDelayHours() * StrictMath.log1p(-luck.nextDouble());
    boolean absent = luck.nextDouble() < conduct.absentChance();
    left |= luck.nextDouble() < conduct.leaveChance();
    boolean bold = luck.nextDouble() < conduct.holdOutChance();
    String away =
        left ? "left" : absent ? "absent" : delay > conduct.deadlineHours() ? "late" : null;

    double[] tons = new double[curves.size()];
    var changes = new ArrayList<Event>();
    for (int own = 0; own < tons.length; own++) {
      double price = doorPrices[catalog.lines().get(firstLine + own).feedstock()];
      tons[own] = offer(own, round, price, away, bold, changes);
    }
    return new Reply(
        firstLine, tons, changes, left ? 0 : away == null ? delay : conduct.deadlineHours());
  }

  private double offer(
      int own, int round, double price, @Nullable String away, boolean bold, List<Event> changes) {
    SupplyCurve curve = curves.get(own);
    Position position = positions.get(own);
    int best = curve.offerAt(price).bracket();
    int wanted =
        conduct.minMarginPerTon() > 0
            ? curve.offerAt(price - conduct.minMarginPerTon()).bracket()
            : best;
    int bracket = away == null ? concede(position, round, price, wanted, bold) : 0;
    String reason =
        bracket == best
            ? null
            : away != null ? away : bracket < wanted ? "holding-out" : "min-margin";
    Offer offer = bracket == 0 ? Offer.NONE : curve.offerOf(bracket, price);
    if (bracket != position.loggedBracket || !Objects.equals(reason, position.loggedReason)) {
      position.loggedBracket = bracket;
      position.loggedReason = reason;
      changes.add(
          new Event.OfferChanged(
              round,
              Agents.supplier(id),
              id,
              catalog.feedstockOf(firstLine + own).name(),
              price,
              bracket,
              offer.tons(),
              offer.marginPerTon(),
              offer.profit(),
              reason));
    }
    return offer.tons();
  }

  /** A bold supplier keeps a larger bracket back until the price rises or its patience ends. */
  private int concede(Position position, int round, double price, int wanted, boolean bold) {
    boolean holdingOut = position.holdsOutUntilRound > 0;
    if (wanted > position.concededBracket && !holdingOut && bold) {
      position.holdsOutUntilRound = round + conduct.holdOutRounds();
      position.holdsOutAbove = price;
    }
    if (wanted <= position.concededBracket
        || round >= position.holdsOutUntilRound
        || !SupplyCurve.reaches(position.holdsOutAbove, price)) {
      position.concededBracket = wanted;
      position.holdsOutUntilRound = 0;
    }
    return position.concededBracket;
  }
}
