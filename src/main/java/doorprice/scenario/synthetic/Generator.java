package doorprice.scenario.synthetic;

import doorprice.market.Bracket;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.Limits;
import doorprice.scenario.MarketBuilder;
import doorprice.scenario.PaperFeedstock;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.scenario.geo.Counties;
import doorprice.scenario.geo.County;
import doorprice.scenario.geo.State;
import doorprice.scenario.table.InputTableWriter;
import doorprice.support.BadInputException;
import doorprice.support.Seeds;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * A synthetic market with the paper's seven feedstocks. Suppliers stand in the counties nearest to
 * a seeded one, one in each until the contiguous states are full, and then several.
 */
public final class Generator {
  /** The lowest farmgate price, in the order of {@link PaperFeedstock}. */
  private static final double[] LOWEST_PRICES = {60, 50, 20, 20, 20, 20, 10};

  private static final double SOUTH_CAROLINA_COUNTIES = 46;
  private static final double CHANCE_OF_SELLING = 0.9;
  private static final double MILES_PER_DEGREE = 69;

  private final MarketBuilder builder = new MarketBuilder(PaperFeedstock.all());
  private final Settings settings;

  /** Draws the market; the same arguments always give the same one. */
  public Generator(int suppliers, long seed) {
    if (suppliers < 1 || suppliers > Limits.SUPPLIERS) {
      throw new BadInputException(
          "--suppliers " + suppliers + ": ask for 1 to " + Text.whole(Limits.SUPPLIERS));
    }
    List<County> counties = countiesOutwards(Seeds.stream(seed, "generate", "centre"));
    int width = Math.max(2, Integer.toString(suppliers).length());
    for (int index = 0; index < suppliers; index++) {
      String number = Integer.toString(index + 1);
      String padded = "0".repeat(width - number.length()) + number;
      RandomGenerator random = Seeds.stream(seed, "generate", "supplier", number);
      Site site = somewhereIn(counties.get(index % counties.size()), random);
      builder.addSupplier(new Supplier("s" + padded, "Supplier " + padded, Double.NaN, site));
      for (PaperFeedstock feedstock : PaperFeedstock.values()) {
        // The first sells everything, so that even the smallest market has all seven.
        if (random.nextDouble() < CHANCE_OF_SELLING || index == 0) {
          builder.addCurve(feedstock.index(), brackets(feedstock, random));
        }
      }
    }
    settings =
        Settings.of(
            Map.of(
                Setting.NOTE.key(),
                "Synthetic: made by doorprice generate --suppliers "
                    + suppliers
                    + " --seed "
                    + seed,
                Setting.SEED.key(),
                Long.toString(seed),
                Setting.ENERGY_MMBTU.key(),
                InputTableWriter.digits(demandMmbtu()),
                Setting.ASH_LIMIT_PERCENT.key(),
                InputTableWriter.digits(PaperFeedstock.ASH_LIMIT_PERCENT)));
  }

  /** The market, without any files. */
  public Scenario scenario(String name) {
    return builder.scenario(name, settings);
  }

  /** Writes the scenario's files into a folder that exists. */
  public void write(Path folder) {
    builder.write(folder, settings, Map.of());
  }

  private static List<County> countiesOutwards(RandomGenerator random) {
    List<County> counties =
        Counties.all().stream()
            .filter(county -> State.find(county.stateCode()).orElseThrow().contiguous())
            .toList();
    Site centre = counties.get(random.nextInt(counties.size())).centroid();
    return counties.stream()
        .sorted(Comparator.comparingDouble(county -> county.centroid().milesTo(centre)))
        .toList();
  }

  // Within the middle half of a square as large as the county.
  private static Site somewhereIn(County county, RandomGenerator random) {
    double degrees = Math.sqrt(county.squareMiles()) / 2 / MILES_PER_DEGREE;
    double lat = county.centroid().lat() + (random.nextDouble() - 0.5) * degrees;
    double lon = county.centroid().lon() + (random.nextDouble() - 0.5) * degrees;
    return new Site(Math.rint(lat * 1e4) / 1e4, Math.rint(lon * 1e4) / 1e4);
  }

  private static List<Bracket> brackets(PaperFeedstock feedstock, RandomGenerator random) {
    double size = 0.25 + 1.5 * random.nextDouble();
    double allTons = size * feedstock.southCarolinaTons() / SOUTH_CAROLINA_COUNTIES;
    double lowestPrice = LOWEST_PRICES[feedstock.index()] + 5 * random.nextInt(3);
    double[] shares = new double[2 + random.nextInt(3)];
    double sum = 0;
    for (int bracket = 0; bracket < shares.length; bracket++) {
      sum += (0.5 + random.nextDouble()) / (bracket + 1);
      shares[bracket] = sum;
    }
    var brackets = new ArrayList<Bracket>();
    for (int bracket = 0; bracket < shares.length; bracket++) {
      double tons = Math.rint(allTons * shares[bracket] / sum);
      brackets.add(new Bracket(lowestPrice + 10 * bracket, tons));
    }
    return brackets;
  }

  private double demandMmbtu() {
    double certain = builder.certainMmbtu(PaperFeedstock.ASH_LIMIT_PERCENT);
    return Math.floor(Math.min(builder.usualDemandMmbtu(), certain) / 1000) * 1000;
  }
}
