package doorprice.scenario;

import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.table.InputFaults;
import doorprice.support.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Another buyer, as the settings under {@code rivals.NAME} have it: a standing bid, or one who
 * reacts.
 */
public final class Rival {
  private static final String USUAL_POLICY = "explorer";

  private final String name;
  private final Settings settings;
  private final List<RivalSetting> own;

  Rival(String name, Settings settings, List<RivalSetting> own) {
    this.name = name;
    this.settings = settings;
    this.own = own;
  }

  public String name() {
    return name;
  }

  /** Whether it has a demand, and takes turns. Otherwise it has fixed prices. */
  public boolean reacts() {
    return own.stream().noneMatch(RivalSetting::isPrice);
  }

  /** Null if only suppliers.csv places it. */
  public @Nullable Site site() {
    return value(Setting.REFINERY_LAT)
        .flatMap(lat -> value(Setting.REFINERY_LON).map(lon -> new Site(lat, lon)))
        .orElse(null);
  }

  /** A standing bid's door prices, by feedstock. */
  public Map<String, Double> prices() {
    var prices = new TreeMap<String, Double>();
    priceSettings()
        .forEach(price -> prices.put(feedstockOf(price), (Double) settings.get(price.setting())));
    return prices;
  }

  public String policyName() {
    return value(Setting.POLICY).orElse(USUAL_POLICY);
  }

  /**
   * Its policy's name. Scenarios are untrusted, so that is refused unless it is one of the built-in
   * ones.
   */
  public String policyAmong(List<String> builtIn) {
    if (!builtIn.contains(policyName())) {
      settings.refuse(
          Setting.POLICY.as(policyKey()),
          Text.format(
              "%s is not built in; choose one of %s, or name your own with campaign --policy %s=FILE",
              InputFaults.quote(policyName()), String.join(", ", builtIn), name));
    }
    return policyName();
  }

  /** The setting that names its policy. */
  public String policyKey() {
    return policyKeyOf(name);
  }

  public static String policyKeyOf(String rival) {
    return RivalSetting.PREFIX + rival + ".policy";
  }

  /** The setting that gives its policy a parameter. */
  public String parameterKey(String parameter) {
    return RivalSetting.PREFIX + name + "." + RivalSetting.PARAMETERS + parameter;
  }

  private <T> Optional<T> value(Setting<T> meant) {
    return own.stream()
        .filter(one -> one.meant().equals(meant))
        .findFirst()
        .map(one -> meant.type().cast(settings.get(one.setting())));
  }

  /** The one to blame for what none of them says. */
  Setting<?> firstSetting() {
    return Collections.min(
            own, Comparator.comparingLong(one -> settings.entryOf(one.setting()).line()))
        .setting();
  }

  private List<RivalSetting> priceSettings() {
    return own.stream().filter(RivalSetting::isPrice).toList();
  }

  private static String feedstockOf(RivalSetting price) {
    return price.rest().substring(RivalSetting.PRICES.length());
  }

  /** Reports what it lacks or cannot have together, each with the setting to blame. */
  void checkSettings(BiConsumer<Setting<?>, String> fault) {
    String group = RivalSetting.PREFIX + name;
    List<RivalSetting> position = own.stream().filter(RivalSetting::isPosition).toList();
    if (position.size() == 1) {
      fault.accept(
          position.get(0).setting(), group + ".lat and " + group + ".lon go together; give both");
    }
    if (reacts() && value(Setting.ENERGY_MMBTU).isEmpty()) {
      fault.accept(
          firstSetting(),
          group
              + " has neither fixed prices nor a demand; add prices.FEEDSTOCK for a standing bid, or energy-mmbtu for a rival who reacts");
    } else if (!reacts()) {
      own.stream()
          .filter(one -> !one.isPrice() && !one.isPosition())
          .forEach(
              one ->
                  fault.accept(
                      one.setting(),
                      Text.format(
                          "%s has both fixed prices and %s, which is for a rival with a demand; a standing bid takes all that it is offered, so remove one of them",
                          group, one.rest())));
    }
  }

  /** Refuses a price of an unknown feedstock. */
  void checkFeedstocks(List<String> feedstocks) {
    for (RivalSetting price : priceSettings()) {
      WhatIfs.requireFeedstock(feedstockOf(price), feedstocks, settings, price.setting());
    }
  }

  /** Each supplier's distance to it: as stated, or else by road from its position. */
  double[] miles(List<Supplier> suppliers, RivalMiles stated) {
    Site site = site();
    double[] miles = new double[suppliers.size()];
    for (int place = 0; place < miles.length; place++) {
      Site from = suppliers.get(place).site();
      miles[place] = stated.of(name, place);
      if (Double.isNaN(miles[place]) && site != null && from != null) {
        miles[place] = settings.get(Setting.ROAD_FACTOR) * from.milesTo(site);
      } else if (Double.isNaN(miles[place])) {
        settings.refuse(
            firstSetting(),
            Text.format(
                "the rival %s has no miles from supplier %s; give %s, or give them in a column %s of suppliers.csv",
                name,
                InputFaults.quote(suppliers.get(place).id()),
                site == null
                    ? "the rival a position, with lat and lon"
                    : "that supplier a lat and a lon",
                RivalMiles.columnOf(name)));
      }
    }
    return miles;
  }

  /** Turns the refinery's settings into those of this rival with no other buyer. */
  void takeOver(SettingsBuilder builder) {
    var cleared = new HashMap<String, String>();
    for (String key : settings.resolved().keySet()) {
      boolean inherited =
          key.equals(Setting.ASH_LIMIT_PERCENT.key()) || key.equals(Setting.BACKUP_PRICE.key());
      if ((key.matches("(?s)(refinery|pricing|limits|policy|rivals)\\..*") && !inherited)
          || isOfUnreadColumn(key)) {
        cleared.put(key, "");
      }
    }
    cleared.put(Setting.POLICY.key(), USUAL_POLICY);
    cleared.put(Setting.MOST_TURNS.key(), "");
    builder.override(cleared);
    own.forEach(one -> builder.put(settings.entryOf(one.setting()).under(one.meant().key())));
  }

  // A what-if on a property is refused where that property has no limit.
  private boolean isOfUnreadColumn(String key) {
    return CellSetting.of(key)
        .map(cell -> FeedstockRow.propertyOf(cell.column()))
        .filter(settings.otherProperties()::contains)
        .filter(
            property ->
                own.stream()
                    .noneMatch(one -> one.rest().startsWith(LimitSettings.PREFIX + property + ".")))
        .isPresent();
  }
}
