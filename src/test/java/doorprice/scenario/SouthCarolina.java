package doorprice.scenario;

import doorprice.market.Bracket;
import doorprice.market.Supplier;
import doorprice.scenario.geo.Counties;
import doorprice.scenario.geo.County;
import doorprice.support.Seeds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The rules behind the bundled South Carolina scenarios. A county's share of a feedstock's state
 * total is proportional to a seeded weight. docs/scenarios.md says what was fitted to what.
 */
enum SouthCarolina {
  /** Lognormal weights, whose two sigmas were fitted to the paper's true risks. */
  UNEVEN("south-carolina") {
    @Override
    double weight(County county, PaperFeedstock feedstock) {
      boolean grown = feedstock == PaperFeedstock.POPLAR || feedstock == PaperFeedstock.PINE;
      return StrictMath.exp((grown ? 2 : 1.5) * draws(county, feedstock).nextGaussian());
    }
  },

  /** The county's area times a factor drawn uniformly from 0.25 to 1.75. */
  EVEN("south-carolina-even") {
    @Override
    double weight(County county, PaperFeedstock feedstock) {
      return county.squareMiles() * (0.25 + 1.5 * draws(county, feedstock).nextDouble());
    }
  };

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

  private final String bundledName;

  SouthCarolina(String bundledName) {
    this.bundledName = bundledName;
  }

  /** Writes each scenario's three tables into its own folder, under the folder that is named. */
  public static void main(String[] args) {
    for (SouthCarolina rule : values()) {
      Scenario scenario = rule.rebuilt();
      new ScenarioWriter(Path.of(args[0], rule.bundledName))
          .tables(
              scenario.market(), scenario.placedByPosition(), List.of(), RivalMiles.NONE, Map.of());
    }
  }

  Scenario shipped() {
    return Scenarios.readBundled(bundledName);
  }

  /** The market that the rule gives, under the shipped settings. */
  Scenario rebuilt() {
    List<County> counties =
        Counties.all().stream().filter(county -> county.stateCode().equals("45")).toList();
    var builder = new MarketBuilder(PaperFeedstock.all());
    for (County county : counties) {
      builder.addSupplier(
          new Supplier(county.fips(), county.name(), Double.NaN, county.centroid()));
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
    return builder.scenario(bundledName, shipped().settings());
  }

  abstract double weight(County county, PaperFeedstock feedstock);

  private static RandomGenerator draws(County county, PaperFeedstock feedstock) {
    return Seeds.stream(SEED, county.fips(), feedstock.name());
  }
}
