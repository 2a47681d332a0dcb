package doorprice.scenario;

import doorprice.market.Bracket;
import doorprice.scenario.geo.Counties;
import doorprice.scenario.geo.County;
import doorprice.support.Seeds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The rule behind scenarios/south-carolina. A county's share of a feedstock's state total is
 * proportional to its area times a factor drawn uniformly from 0.25 to 1.75.
 */
final class SouthCarolina {
  private static final long SEED = 1;

  /** By feedstock: each farmgate price and its cumulative share, fitted to the paper's costs. */
  private static final double[][][] CURVES = {
    {{80, 0.9}, {90, 1}},
    {{70, 0.9}, {80, 1}},
    {{30, 1}},
    {{30, 1}},
    {{30, 1}},
    {{30, 1}},
    {{20, 0.3}, {30, 0.6}, {40, 1}}
  };

  private SouthCarolina() {}

  /** Writes the three tables into the folder that is named. */
  public static void main(String[] args) {
    Settings settings = Scenarios.readBundled("tiny").settings();
    var market = builder().scenario("south-carolina", settings);
    new ScenarioWriter(Path.of(args[0]))
        .tables(market.market(), market.placedByPosition(), Map.of());
  }

  static MarketBuilder builder() {
    List<County> counties =
        Counties.all().stream().filter(county -> county.stateCode().equals("45")).toList();
    var builder = new MarketBuilder(PaperFeedstock.all());
    for (County county : counties) {
      builder.addSupplier(county.fips(), county.name(), county.centroid());
      for (PaperFeedstock feedstock : PaperFeedstock.values()) {
        double all = counties.stream().mapToDouble(other -> weight(other, feedstock)).sum();
        double tons = feedstock.southCarolinaTons() * weight(county, feedstock) / all;
        var brackets = new ArrayList<Bracket>();
        for (double[] step : CURVES[feedstock.index()]) {
          brackets.add(new Bracket(step[0], Math.rint(tons * step[1])));
        }
        builder.addCurve(feedstock.index(), brackets);
      }
    }
    return builder;
  }

  private static double weight(County county, PaperFeedstock feedstock) {
    double draw = Seeds.stream(SEED, county.fips(), feedstock.name()).nextDouble();
    return county.squareMiles() * (0.25 + 1.5 * draw);
  }
}
