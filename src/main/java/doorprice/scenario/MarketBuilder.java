package doorprice.scenario;

import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A new market that is put together one supplier at a time. */
public final class MarketBuilder {
  private final List<Feedstock> feedstocks;
  private final List<Supplier> suppliers = new ArrayList<>();

  private final List<Line> lines = new ArrayList<>();
  private final List<SupplyCurve> curves = new ArrayList<>();

  public MarketBuilder(List<Feedstock> feedstocks) {
    this.feedstocks = feedstocks;
  }

  /** Adds a supplier, in the order of the ids. Miles that are NaN come from its position. */
  public void addSupplier(Supplier supplier) {
    suppliers.add(supplier);
  }

  /** Adds a curve to the last supplier, in the order of the feedstocks, unless it has no tons. */
  public void addCurve(int feedstock, List<Bracket> brackets) {
    var curve = new SupplyCurve(brackets, 0);
    if (curve.maxTons() > 0) {
      lines.add(new Line(suppliers.size() - 1, feedstock));
      curves.add(curve);
    }
  }

  /** All the tons at any price, by feedstock. */
  public double[] tons() {
    Market market = market();
    return market.catalog().sumByFeedstock(market.maxTons());
  }

  /** A demand to start from: a quarter of the energy that all the supply gives on average. */
  public double usualDemandMmbtu() {
    return Scenario.usableMmbtu(market()) / 4;
  }

  /** As {@link Scenario#mmbtuPerTon}. */
  public double mmbtuPerTon() {
    return Scenario.mmbtuPerTon(market());
  }

  /** The energy of a blend, cleanest first, that meets the limit whatever quality is drawn. */
  public double certainMmbtu(double ashLimitPercent) {
    double[] tons = tons();
    var cleanestFirst = new ArrayList<>(feedstocks);
    cleanestFirst.sort(Comparator.comparingDouble(Feedstock::worstAshPercent));
    double room = 0;
    double mmbtu = 0;
    for (Feedstock feedstock : cleanestFirst) {
      double excess = feedstock.worstAshPercent() - ashLimitPercent;
      double all = tons[feedstocks.indexOf(feedstock)];
      double taken = excess <= 0 ? all : Math.min(all, room / excess);
      room -= taken * excess;
      mmbtu += taken * feedstock.efficiency() * feedstock.worstHeatMmbtu();
    }
    return mmbtu;
  }

  /** The scenario that reading the written folder gives. */
  public Scenario scenario(String name, Settings settings) {
    Siting siting = Siting.of(market(), Siting.withoutMiles(suppliers), settings);
    return new Scenario(
        name,
        settings,
        siting,
        ZoneColumn.MISSING,
        QualityTables.given(feedstocks, null, List.of()),
        YieldsTable.Source.NONE,
        TurnTables.NONE);
  }

  /**
   * Writes a folder for a person to go on editing, with only the settings that were given.
   *
   * @param bases by feedstock, where its figures come from; empty for no such column
   */
  public void write(Path folder, Settings settings, Map<String, String> bases) {
    new ScenarioWriter(folder)
        .tables(market(), Siting.withoutMiles(suppliers), List.of(), RivalMiles.NONE, bases);
    SettingsFile.write(
        folder,
        settings,
        setting ->
            !settings.isSet(setting)
                || (setting.equals(Setting.ENERGY_MMBTU) && settings.isSet(Setting.TONS)));
  }

  private Market market() {
    return new Market(new Catalog(feedstocks, suppliers, lines), curves);
  }
}
