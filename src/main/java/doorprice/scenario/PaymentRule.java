package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Market;
import doorprice.market.Pricing;
import doorprice.market.Supplier;
import doorprice.risk.Samples;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTableWriter;
import doorprice.support.Added;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code pricing}: who pays the freight, who gets which price, and what is taken
 * off it for ash.
 *
 * @param zones as {@code pricing.zones} is written
 * @param ashDockage dollars a ton for each point of ash above the base
 * @param ashDockageAbove the base, in percent; 0 if there is no dockage
 */
public record PaymentRule(
    double freightShare,
    String zones,
    @Added(1) double ashDockage,
    @Added(1) double ashDockageAbove) {
  /** The paper's rule: a door price for each feedstock. */
  public static final PaymentRule DOOR_PRICE = new PaymentRule(0, "none", 0, 0);

  public PaymentRule {
    zones = ZoneSetting.parse(zones).text();
    ashDockageAbove = ashDockage == 0 ? 0 : ashDockageAbove;
  }

  public static PaymentRule of(Settings settings) {
    return new PaymentRule(
        settings.get(Setting.FREIGHT_SHARE),
        settings.get(Setting.ZONES),
        settings.get(Setting.ASH_DOCKAGE),
        settings.find(Setting.ASH_DOCKAGE_ABOVE).orElse(settings.get(Setting.ASH_LIMIT_PERCENT)));
  }

  /** The overrides that choose this rule. */
  public Map<String, String> overrides() {
    return Map.of(
        Setting.FREIGHT_SHARE.key(),
        InputTableWriter.digits(freightShare),
        Setting.ZONES.key(),
        zones,
        Setting.ASH_DOCKAGE.key(),
        InputTableWriter.digits(ashDockage),
        Setting.ASH_DOCKAGE_ABOVE.key(),
        hasDockage() ? InputTableWriter.digits(ashDockageAbove) : "");
  }

  public boolean hasDockage() {
    return ashDockage > 0;
  }

  /** The rings' edges in miles; empty unless the zones are rings. */
  public List<Double> ringEdges() {
    return ZoneSetting.parse(zones).edges();
  }

  public boolean usesZoneColumn() {
    return ZoneSetting.parse(zones).kind() == ZoneSetting.Kind.COLUMN;
  }

  /** What a posted price is called under this rule. */
  public String priceName() {
    return freightShare == 0 ? "door price" : freightShare == 1 ? "farmgate price" : "posted price";
  }

  /** The rule in a few words, as in "farmgate price, rings at 40/80 miles". */
  public String describe() {
    String percent =
        BigDecimal.valueOf(freightShare).movePointRight(2).stripTrailingZeros().toPlainString();
    String price =
        freightShare == 0 || freightShare == 1
            ? priceName()
            : "price plus " + percent + " % of the freight";
    return price
        + switch (ZoneSetting.parse(zones).kind()) {
          case NONE -> "";
          case RINGS -> ", rings at " + zones + " miles";
          case COLUMN -> ", named zones";
          case SUPPLIER -> ", one for each supplier";
        }
        + (hasDockage()
            ? Text.format(
                ", less $%s a point of ash above %s %%",
                InputTableWriter.digits(ashDockage), InputTableWriter.digits(ashDockageAbove))
            : "");
  }

  /** The market that this rule makes of another. */
  Market applyTo(Market market, ZoneColumn column, @Nullable Samples samples) {
    ZoneSetting setting = ZoneSetting.parse(zones);
    List<Supplier> suppliers = market.catalog().suppliers();
    List<String> zoneOfSupplier =
        switch (setting.kind()) {
          case NONE -> List.of();
          case RINGS ->
              suppliers.stream().map(one -> Integer.toString(setting.ringOf(one.miles()))).toList();
          case COLUMN -> column.require();
          case SUPPLIER -> suppliers.stream().map(Supplier::id).toList();
        };
    Stream<String> names =
        setting.kind() == ZoneSetting.Kind.RINGS
            ? IntStream.rangeClosed(1, setting.edges().size() + 1).mapToObj(Integer::toString)
            : zoneOfSupplier.stream().distinct().sorted();
    double[] docks =
        hasDockage()
            ? new Dockage(market.catalog(), samples).docks(ashDockage, ashDockageAbove)
            : new double[0];
    Market priced = market.under(freightShare, docks, names.toList(), zoneOfSupplier);
    requireDistinctKeys(priced.catalog());
    return priced;
  }

  private void requireDistinctKeys(Catalog catalog) {
    if (!catalog.pricing().hasZones()) {
      return;
    }
    var names = new HashSet<>(catalog.feedstockNames());
    for (String key : catalog.pricing().keyNames()) {
      if (!names.add(key)) {
        throw new BadInputException(
            Text.format(
                "%s = %s: %s would name two different prices; take the @ out of that feedstock's name in %s",
                Setting.ZONES.key(), zones, InputFaults.quote(key), Schema.FEEDSTOCKS.fileName()));
      }
    }
  }

  /** What is allowed but probably not meant, in a market that is under this rule. */
  List<String> warnings(Market market, ZoneColumn column, @Nullable Samples samples) {
    var warnings = new ArrayList<>(zoneWarnings(market, column));
    if (hasDockage()) {
      warnings.addAll(new Dockage(market.catalog(), samples).warnings(ashDockageAbove));
    }
    return warnings;
  }

  private List<String> zoneWarnings(Market market, ZoneColumn column) {
    Pricing pricing = market.catalog().pricing();
    var empty = new LinkedHashSet<>(ringEdges().isEmpty() ? List.of() : pricing.zones());
    List<Supplier> suppliers = market.catalog().suppliers();
    IntStream.range(0, suppliers.size()).mapToObj(pricing::zoneOf).forEach(empty::remove);
    if (empty.isEmpty()) {
      return usesZoneColumn() ? column.warnings() : List.of();
    }
    DoubleSummaryStatistics miles =
        suppliers.stream().mapToDouble(Supplier::miles).summaryStatistics();
    return List.of(
        Text.format(
            "%s = %s leaves ring %s with no supplier; they are %,.0f to %,.0f miles away",
            Setting.ZONES.key(),
            zones,
            String.join(" and ring ", empty),
            miles.getMin(),
            miles.getMax()));
  }
}
