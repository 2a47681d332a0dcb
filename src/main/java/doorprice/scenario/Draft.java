package doorprice.scenario;

import doorprice.market.Bracket;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.market.SupplyCurve;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A new market of suppliers that have positions, put together one supplier at a time. */
public final class Draft {
  private final List<Feedstock> feedstocks;
  private final List<Supplier> suppliers = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<SupplyCurve> curves = new ArrayList<>();

  public Draft(List<Feedstock> feedstocks) {
    this.feedstocks = feedstocks;
  }

  /** Adds a supplier, in the order of the ids. */
  public void addSupplier(String id, String name, Site site) {
    suppliers.add(new Supplier(id, name, 0, site));
    ids.add(id);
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

  /** The scenario that reading the written folder gives. */
  public Scenario scenario(String name, Settings settings) {
    Siting siting = Siting.of(market(), Set.copyOf(ids), settings);
    return new Scenario(name, settings, siting, Optional::empty, List.of());
  }

  /**
   * Writes a folder for a person to go on editing: only the settings that were given, and an empty
   * cell for each property that is NaN.
   *
   * @param bases by feedstock, where its figures come from; empty for no such column
   */
  public void write(Path folder, Settings settings, Map<String, String> bases) {
    var writer = new ScenarioWriter(folder);
    writer.tables(market(), ids, bases);
    writer.givenSettings(settings);
  }

  private Market market() {
    return new Market(new Catalog(feedstocks, suppliers, lines), curves);
  }
}
