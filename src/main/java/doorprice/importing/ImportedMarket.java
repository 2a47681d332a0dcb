package doorprice.importing;

import doorprice.importing.CurveCollector.Supply;
import doorprice.importing.Labels.Label;
import doorprice.importing.SupplierLocator.Place;
import doorprice.market.Bracket;
import doorprice.market.Feedstock;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.Limits;
import doorprice.scenario.MarketBuilder;
import doorprice.scenario.table.Quantity;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Turns the curves that were collected into a market. */
final class ImportedMarket {
  private final ImportContext context;
  private final CurveCollector collector;
  private final List<Supply> supplies;
  private final List<Label> resources;

  ImportedMarket(ImportContext context, CurveCollector collector) {
    this.context = context;
    this.collector = collector;
    supplies = collector.supplies();
    resources = resources();
  }

  /** Also notes where each one's figures come from. */
  List<Feedstock> feedstocks(Map<String, String> bases) {
    var feedstocks = new ArrayList<Feedstock>();
    for (Label resource : resources) {
      double ash = collector.quality().ash(resource, context.faults());
      double heat = collector.quality().heat(resource);
      boolean given =
          Double.isNaN(ash) && Math.abs(heat - context.units().heat().of(resource)) < 1e-9;
      FeedstockDefaults defaults = FeedstockDefaults.of(resource.key());
      feedstocks.add(defaults.centredOn(resource.asName(), ash, heat));
      bases.put(resource.asName(), defaults.basisWith(given ? "given" : "file", ash, heat));
    }
    return feedstocks;
  }

  int suppliers() {
    return supplies.size();
  }

  private List<Label> resources() {
    List<Label> withTons =
        supplies.stream()
            .flatMap(supply -> supply.curves().keySet().stream())
            .distinct()
            .sorted(Comparator.comparing(Label::key))
            .toList();
    if (withTons.isEmpty()) {
      var why = new StringBuilder("no tons are left to import; rows read: ");
      why.append(collector.tally().read().rows());
      for (ImportReport.LeftOut left : collector.tally().leftOut()) {
        why.append('\n').append(left.reason()).append(": ").append(left.rows());
      }
      SupplierLocator places = context.places();
      why.append(places.unknown().isEmpty() ? "" : "\nunknown places: " + places.unknownShown());
      Site near = places.refinery();
      if (near != null && near.lon() > 0) {
        why.append("\nthe site's longitude is east; in the US it needs a minus sign");
      }
      throw new BadInputException(why.toString());
    }
    var empty = new TreeSet<>(collector.resourcesRead().stream().map(Label::text).toList());
    withTons.forEach(resource -> empty.remove(resource.text()));
    if (!empty.isEmpty()) {
      context.faults().warn("resources with no tons, left out", 0, String.join(", ", empty));
    }
    if (withTons.size() > Limits.FEEDSTOCKS) {
      throw new BadInputException(
          (withTons.size() + " resources are more than the limit of " + Limits.FEEDSTOCKS)
              + "; choose some with --resource");
    }
    return withTons;
  }

  /** Uses the curves up. The feedstocks are this market's, perhaps with lab results. */
  MarketBuilder builder(List<Feedstock> measured, RawCurve.Falls falls) {
    boolean increments = context.mapping().tons() == Mapping.Tons.INCREMENTS;
    var builder = new MarketBuilder(measured);
    supplies.sort(Comparator.comparing(supply -> supply.place().id()));
    long rows = 0;
    for (Supply supply : supplies) {
      Place place = supply.place();
      String name = place.name().isEmpty() ? place.id() : place.name();
      builder.addSupplier(new Supplier(place.id(), name, place.miles(), place.site()));
      for (int feedstock = 0; feedstock < resources.size(); feedstock++) {
        // Removed as it is used, so that the heap never holds a national download twice.
        RawCurve curve = supply.curves().remove(resources.get(feedstock));
        if (curve != null) {
          List<Bracket> brackets = curve.brackets(increments, falls);
          rows += brackets.size();
          requireReadable(place, brackets.get(brackets.size() - 1).tons(), rows);
          builder.addCurve(feedstock, brackets);
        }
      }
    }
    return builder;
  }

  private static void requireReadable(Place place, double tons, long rows) {
    if (tons > Quantity.TONS.max()) {
      throw new BadInputException(
          place.id() + " would have " + Text.whole(tons) + " tons; check --unit and the columns");
    }
    if (rows > Limits.SUPPLY_ROWS) {
      throw new BadInputException(
          "more than the limit of " + Text.whole(Limits.SUPPLY_ROWS) + " brackets; add a filter");
    }
  }
}
