package doorprice.policy;

import doorprice.market.Catalog;
import java.util.ArrayList;
import java.util.List;

/** What the offers at rising prices have shown of one price key's supply curves. */
final class RevealedCurves {
  /**
   * One line's curve up to its largest offer so far.
   *
   * @param haulage the supplier's part of it, and its dock
   * @param rises how often the offer has grown; while 0, the later fields mean nothing
   * @param firstCost the farmgate cost of the first offer
   * @param lastCost the farmgate cost of the largest offer
   */
  record Curve(
      int line,
      double haulage,
      int rises,
      double firstTons,
      double firstCost,
      double tons,
      double lastCost) {
    boolean hasOffered() {
      return rises > 0;
    }

    /** A supplier moves up where both brackets earn the same, which gives the new one's cost. */
    private Curve grownTo(double moreTons, double price) {
      double farmgate = price - haulage;
      if (!hasOffered()) {
        return new Curve(line, haulage, 1, moreTons, farmgate, moreTons, farmgate);
      }
      double cost = lastCost + Math.max(0, farmgate - lastCost) * (1 - tons / moreTons);
      return new Curve(line, haulage, rises + 1, firstTons, firstCost, moreTons, cost);
    }
  }

  /** The farmgate prices between which a line's first offer came. */
  record FirstOffer(double above, double atMost) {}

  private final KeyLines key;
  private final List<Curve> curves = new ArrayList<>();
  private final List<FirstOffer> firstOffers = new ArrayList<>();
  private final List<Double> costSteps = new ArrayList<>();
  private double price;
  private boolean awaitsOffer;

  RevealedCurves(Catalog catalog, KeyLines key) {
    this.key = key;
    double share = 1 - catalog.pricing().freightShare();
    for (int line : key.lines()) {
      double haulage =
          share * key.feedstock().haulage(catalog.supplierOf(line).miles())
              + catalog.pricing().dock(line);
      curves.add(new Curve(line, haulage, 0, 0, 0, 0, 0));
    }
  }

  /** Takes in a round, and says whether any offer grew. An offer that shrank is ignored. */
  boolean add(Round round, double[] offersByLine) {
    double before = price;
    price = key.in(round).price();
    boolean grew = false;
    for (int place = 0; place < curves.size(); place++) {
      Curve curve = curves.get(place);
      if (offersByLine[curve.line] > curve.tons) {
        curves.set(place, grow(curve, offersByLine[curve.line], before));
        grew = true;
      }
    }
    awaitsOffer = price > before && !grew;
    return grew;
  }

  private Curve grow(Curve curve, double tons, double priceBefore) {
    Curve grown = curve.grownTo(tons, (priceBefore + price) / 2);
    if (curve.hasOffered()) {
      costSteps.add(grown.lastCost - curve.lastCost);
    } else {
      firstOffers.add(new FirstOffer(priceBefore - curve.haulage, price - curve.haulage));
    }
    return grown;
  }

  KeyLines key() {
    return key;
  }

  /** The latest price. */
  double price() {
    return price;
  }

  /** Whether the latest round raised the price and drew nothing more. */
  boolean awaitsOffer() {
    return awaitsOffer;
  }

  List<Curve> curves() {
    return curves;
  }

  List<FirstOffer> firstOffers() {
    return firstOffers;
  }

  /** By how much the farmgate cost rose, each time that an offer grew. */
  List<Double> costSteps() {
    return costSteps;
  }

  double tons() {
    return curves.stream().mapToDouble(Curve::tons).sum();
  }

  /** The tons of each first offer. */
  double[] firstTons() {
    return curves.stream().filter(Curve::hasOffered).mapToDouble(Curve::firstTons).toArray();
  }

  /** The highest farmgate price that is known to draw no offer from any line. */
  double farmgateFloor() {
    return firstOffers.stream().mapToDouble(FirstOffer::above).min().orElse(price - leastHaulage());
  }

  double leastHaulage() {
    return curves.stream().mapToDouble(Curve::haulage).min().orElse(0);
  }
}
