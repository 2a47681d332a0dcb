package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.market.Site;
import doorprice.scenario.table.InputTableWriter;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import doorprice.support.Vectors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A campaign's markets: a scenario's own, with other tons in each season. Seasons count from 1. */
public final class Seasons {
  private static final List<Setting<?>> OF_DRAWS =
      List.of(Setting.YIELD_SPREAD, Setting.YIELD_CORRELATION);

  private static final List<Setting<?>> OF_CAMPAIGNS =
      List.of(
          Setting.SEASON_COUNT,
          Setting.SEASON_ROUNDS,
          Setting.YIELD_SPREAD,
          Setting.YIELD_CORRELATION);

  private final Scenario normalYear;
  private final Settings settings;
  private final @Nullable YieldsTable table;
  private final int count;
  private final List<String> ofRivals;

  /** It reads yields.csv, and refuses a scenario that cannot make a campaign. */
  public Seasons(Scenario normalYear) {
    this(normalYear, true);
  }

  /**
   * Those of a study or of the page, which read yields.csv only if {@code seasons.count} is set.
   */
  public static Seasons asSet(Scenario normalYear) {
    return new Seasons(normalYear, normalYear.settings().hasSeasons());
  }

  private Seasons(Scenario normalYear, boolean readsYields) {
    this.normalYear = normalYear;
    settings = normalYear.settings();
    if (settings.isSet(Setting.TURN)) {
      settings.refuse(
          Setting.TURN,
          "this is one turn of a campaign; play it with negotiate, or name the campaign's folder");
    }
    if (!settings.isSet(Setting.BACKUP_PRICE)) {
      throw new BadInputException(
          normalYear.name()
              + ": a campaign needs a backup price, as a poor harvest or a rival may leave too little to buy."
              + " Add refinery.backup-price in dollars an MMBtu, as in --set refinery.backup-price=12");
    }

    ofRivals = normalYear.rivalsWarnings();
    table = readsYields ? normalYear.yields().orElse(null) : null;
    count = settings.find(Setting.SEASON_COUNT).orElse(table == null ? 1 : table.harvests().size());
    if (table != null && count > table.harvests().size()) {
      throw new BadInputException(
          Text.format(
              "%s: seasons.count is %d, but %s, or lower the count",
              table.label(), count, YieldsTable.missingSeason(table.harvests().size() + 1)));
    }
  }

  /** For a command that plays no campaign, a warning for each setting of one. */
  public static List<String> unusedSettings(Settings settings, String reason) {
    return OF_CAMPAIGNS.stream()
        .filter(settings::isSet)
        .map(setting -> setting.key() + " has no effect here: " + reason)
        .toList();
  }

  /** The overrides that leave a single year. */
  public static Map<String, String> removed() {
    return withoutSettings(OF_CAMPAIGNS);
  }

  public Scenario normalYear() {
    return normalYear;
  }

  public int count() {
    return count;
  }

  /** Whether the seed decides the harvests. */
  public boolean areDrawn() {
    return table == null && settings.hasSeasons();
  }

  /** Where the harvests come from, as in "from yields.csv". */
  public String origin() {
    if (!areDrawn()) {
      return table == null ? "of a normal year" : "from " + Schema.YIELDS.fileName();
    }
    return Text.format(
        "drawn from seed %d, with a spread of %s and a correlation of %s",
        settings.get(Setting.SEED),
        InputTableWriter.digits(settings.get(Setting.YIELD_SPREAD)),
        InputTableWriter.digits(settings.get(Setting.YIELD_CORRELATION)));
  }

  /** Beside the scenario's own. */
  public List<String> warnings() {
    var warnings = new ArrayList<>(table == null ? List.of() : table.warnings());
    for (Setting<?> setting : OF_DRAWS) {
      if (!areDrawn() && settings.isSet(setting)) {
        warnings.add(
            setting.key()
                + " has no effect: "
                + (table == null
                    ? "set seasons.count to have yields drawn"
                    : "the yields come from yields.csv"));
      }
    }
    warnings.addAll(ofRivals);
    return warnings;
  }

  private Harvest harvest(int season) {
    if (areDrawn()) {
      return Harvest.drawn(settings, normalYear.market().catalog().suppliers(), season);
    }
    return table == null ? Harvest.NORMAL : table.harvest(season);
  }

  /** By line of the normal year's market. */
  public double[] factors(int season) {
    return normalYear.market().catalog().lines().stream()
        .mapToDouble(harvest(season)::factor)
        .toArray();
  }

  /** All the tons of a season, over those of the normal year. */
  public double harvestShare(int season) {
    double[] tons = normalYear.market().maxTons();
    return Vectors.sum(tons) > 0 ? Vectors.dot(tons, factors(season)) / Vectors.sum(tons) : 1;
  }

  /** The same for each supplier that has any tons, by its id. */
  public Map<String, Double> harvestBySupplier(int season) {
    Catalog catalog = normalYear.market().catalog();
    double[] tons = normalYear.market().maxTons();
    double[] factors = factors(season);
    var normal = new HashMap<String, Double>();
    var shares = new LinkedHashMap<String, Double>();
    for (int line = 0; line < tons.length; line++) {
      normal.merge(catalog.supplierOf(line).id(), tons[line], Double::sum);
      shares.merge(catalog.supplierOf(line).id(), tons[line] * factors[line], Double::sum);
    }
    shares.replaceAll((id, harvested) -> harvested / normal.getOrDefault(id, 0.0));
    shares.values().removeIf(share -> share.isNaN());
    return shares;
  }

  /**
   * An ordinary scenario, whose tables hold this season's tons. A line that has none is left out.
   */
  public Scenario season(int season) {
    Map<String, String> overrides = removed();
    overrides.put(Setting.SEASON_NUMBER.key(), Integer.toString(season));
    settings
        .find(Setting.SEASON_ROUNDS)
        .map(rounds -> Math.min(rounds, settings.get(Setting.MAX_ROUNDS)))
        .ifPresent(rounds -> overrides.put(Setting.MAX_ROUNDS.key(), rounds.toString()));
    // The demand and the site would otherwise follow the tons.
    overrides.put(Setting.TONS.key(), "");
    overrides.put(Setting.ENERGY_MMBTU.key(), settings.get(Setting.ENERGY_MMBTU).toString());
    putSite(overrides);
    return scaled(harvest(season), overrides);
  }

  private void putSite(Map<String, String> overrides) {
    Site site = normalYear.refinery();
    if (site != null) {
      overrides.put(Setting.REFINERY_LAT.key(), Double.toString(site.lat()));
      overrides.put(Setting.REFINERY_LON.key(), Double.toString(site.lon()));
    }
  }

  private Scenario scaled(Harvest harvest, Map<String, String> overrides) {
    Market stated = normalYear.stated();
    List<Line> lines = stated.catalog().lines();
    double[] factors = lines.stream().mapToDouble(harvest::factor).toArray();
    List<Integer> kept =
        IntStream.range(0, factors.length).filter(line -> factors[line] > 0).boxed().toList();
    if (kept.isEmpty()) {
      // A supply.csv must have some tons.
      overrides.put(Setting.SUPPLY_FACTOR.key(), "0");
      return normalYear.with(overrides);
    }
    var market =
        new Market(
            new Catalog(
                stated.catalog().feedstocks(),
                stated.catalog().suppliers(),
                kept.stream().map(lines::get).toList()),
            kept.stream()
                .map(
                    line ->
                        WhatIfs.scaled(
                            stated.curves().get(line),
                            factors[line],
                            0,
                            stated.curves().get(line).haulage()))
                .toList());
    return normalYear.with(overrides).withSupply(market, tables -> tables.ofLines(kept));
  }

  private static Map<String, String> withoutSettings(List<Setting<?>> some) {
    var overrides = new HashMap<String, String>();
    some.forEach(setting -> overrides.put(setting.key(), ""));
    return overrides;
  }

  /** Writes a scenario whose yields.csv has these harvests, so that its campaign is this one. */
  public void write(Path folder) {
    YieldsTable.write(folder, normalYear.market().catalog(), count, this::harvest);
    Map<String, String> overrides = withoutSettings(OF_DRAWS);
    if (settings.rivalsReact()) {
      // A rival's turn shows the refinery on its map too.
      putSite(overrides);
    }
    Scenarios.write(normalYear.with(overrides), folder);
  }
}
