package doorprice.campaign;

import doorprice.game.Rules;
import doorprice.market.Bracket;
import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.market.SupplyCurve;
import doorprice.purchase.RefineryLp;
import doorprice.purchase.Terms;
import doorprice.scenario.Rival;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The rules of competition for one season, written out again from the supply curves alone. */
final class Referee {
  private static final double TIE = 2e-9;

  record Claim(String buyer, double netback, double tons) {}

  private final Scenario season;
  private final Market market;
  private final double step;
  private final Map<String, double[]> miles;
  private final List<List<Claim>> holds = new ArrayList<>();

  /** The miles are by rival, and then by supplier. */
  Referee(Scenario season, Map<String, double[]> miles) {
    this.season = season;
    this.miles = miles;
    market = season.market();
    step = season.settings().get(Setting.OUTBID_STEP);
    market.curves().forEach(curve -> holds.add(new ArrayList<>()));
  }

  /** The tons that earn a line most at a netback. */
  double best(int line, double netback) {
    double tons = 0;
    double profit = 0;
    for (Bracket bracket : market.curves().get(line).brackets()) {
      double earns = (netback + TIE - bracket.farmgateCost()) * bracket.tons();
      if (earns >= profit) {
        profit = earns;
        tons = bracket.tons();
      }
    }
    return tons;
  }

  private double ownHaulage(String buyer, int line) {
    int supplier = market.catalog().lines().get(line).supplier();
    double away =
        miles.containsKey(buyer)
            ? miles.get(buyer)[supplier]
            : market.catalog().supplierOf(line).miles();
    boolean negotiates = season.settings().buyers().contains(buyer);
    double share = negotiates ? season.settings().ofBuyer(buyer).get(Setting.FREIGHT_SHARE) : 0;
    return (1 - share) * market.catalog().feedstockOf(line).haulage(away);
  }

  /** Everyone's but this buyer's, with the standing bids worked out afresh. */
  List<Claim> others(String buyer, int line) {
    var others =
        new ArrayList<>(
            holds.get(line).stream().filter(claim -> !claim.buyer.equals(buyer)).toList());
    for (Rival rival : season.settings().rivals()) {
      Double price = rival.prices().get(market.catalog().feedstockOf(line).name());
      if (price != null) {
        double netback = price - ownHaulage(rival.name(), line);
        double above =
            others.stream().filter(claim -> claim.netback > netback).mapToDouble(Claim::tons).sum();
        others.add(new Claim(rival.name(), netback, Math.max(0, best(line, netback) - above)));
      }
    }
    return others;
  }

  private double priceOf(int line, double[] prices) {
    return prices[market.catalog().lines().get(line).feedstock()];
  }

  /** The cost of a buyer's purchase at prices by feedstock, from what rivals leave. */
  ToDoubleFunction<double[]> bills(String buyer, boolean amongRivals) {
    RefineryLp lp = lpOf(buyer);
    double[] haulage =
        IntStream.range(0, holds.size()).mapToDouble(line -> ownHaulage(buyer, line)).toArray();
    List<List<Claim>> others =
        IntStream.range(0, holds.size())
            .mapToObj(line -> amongRivals ? others(buyer, line) : List.<Claim>of())
            .toList();
    return prices ->
        lp.buy(
                prices,
                IntStream.range(0, holds.size())
                    .mapToDouble(
                        line -> {
                          double netback = priceOf(line, prices) - haulage[line];
                          double closed =
                              others.get(line).stream()
                                  .filter(claim -> netback + TIE < claim.netback + step)
                                  .mapToDouble(Claim::tons)
                                  .sum();
                          return Math.max(0, best(line, netback) - closed);
                        })
                    .toArray())
            .cost();
  }

  private RefineryLp lpOf(String buyer) {
    return new RefineryLp(
        new Rules(season.aloneAs(buyer)).newRows(), Terms.strict(PurchaseMode.PARTIAL));
  }

  /**
   * The least bill over every list of prices at which some offer may change; empty if there are too
   * many.
   */
  OptionalDouble bestReply(String buyer, double[] floors, boolean amongRivals) {
    var levels = new ArrayList<Set<Double>>();
    Arrays.stream(floors).forEach(floor -> levels.add(new TreeSet<>(Set.of(floor))));
    for (int line = 0; line < holds.size(); line++) {
      int feedstock = market.catalog().lines().get(line).feedstock();
      var netbacks = new ArrayList<Double>();
      new SupplyCurve(market.curves().get(line).brackets(), 0)
          .steps()
          .forEach(rise -> netbacks.add(rise.doorPrice()));
      others(buyer, line).stream()
          .filter(claim -> amongRivals && claim.tons > 0)
          .forEach(claim -> netbacks.add(claim.netback + step));
      for (double netback : netbacks) {
        levels.get(feedstock).add(Math.max(floors[feedstock], netback + ownHaulage(buyer, line)));
      }
    }
    if (levels.stream().mapToLong(Set::size).reduce(1, Math::multiplyExact) > 400) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        least(bills(buyer, amongRivals), levels, new double[floors.length], 0));
  }

  private static double least(
      ToDoubleFunction<double[]> bill, List<Set<Double>> levels, double[] prices, int feedstock) {
    if (feedstock == prices.length) {
      return bill.applyAsDouble(prices);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double level : levels.get(feedstock)) {
      prices[feedstock] = level;
      least = Math.min(least, least(bill, levels, prices, feedstock + 1));
    }
    return least;
  }

  /** Makes a deal its buyer's holds, and serves each line's holders. */
  void hold(String buyer, double[] prices, double[] tons) {
    for (int line = 0; line < tons.length; line++) {
      List<Claim> claims = holds.get(line);
      claims.removeIf(claim -> claim.buyer.equals(buyer));
      // A standing bid is a holder too.
      claims.addAll(others(buyer, line).subList(claims.size(), others(buyer, line).size()));
      claims.sort(Comparator.comparingDouble(claim -> -Math.rint(claim.netback * 1e8)));
      var own = new Claim(buyer, priceOf(line, prices) - ownHaulage(buyer, line), tons[line]);
      claims.add(
          (int) claims.stream().filter(claim -> claim.netback + TIE / 2 >= own.netback).count(),
          own);
      double above = 0;
      for (int place = 0; place < claims.size(); place++) {
        Claim claim = claims.get(place);
        double kept = Math.max(0, Math.min(claim.tons, best(line, claim.netback) - above));
        claims.set(place, new Claim(claim.buyer, claim.netback, kept));
        above += kept;
      }
      claims.removeIf(
          claim -> claim.tons < 1e-7 || !season.settings().buyers().contains(claim.buyer));
    }
  }

  double[] held(String buyer) {
    return holds.stream()
        .mapToDouble(
            line ->
                line.stream()
                    .filter(claim -> claim.buyer.equals(buyer))
                    .mapToDouble(Claim::tons)
                    .sum())
        .toArray();
  }

  double finalCost(String buyer, double[] prices) {
    return lpOf(buyer).buy(prices, held(buyer)).cost();
  }

  Claim sale(String buyer, int line, double[] prices, double tons) {
    return new Claim(buyer, priceOf(line, prices) - ownHaulage(buyer, line), tons);
  }
}
