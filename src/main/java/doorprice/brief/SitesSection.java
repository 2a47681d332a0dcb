package doorprice.brief;

import static doorprice.report.Unit.DOLLARS;
import static java.util.Objects.requireNonNull;

import doorprice.brief.Sites.Result;
import doorprice.report.SupplierMap;
import doorprice.report.Table;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The equilibrium's cost by site, on a map and in a table. */
final class SitesSection {
  private static final int MOST_SHOWN = 10;

  private final Sites sites;
  private final List<Result> results;
  private final List<Result> cheapestFirst;
  private final @Nullable Double presentCost;

  SitesSection(Sites sites, Brief brief) {
    this.sites = sites;
    results = brief.sites();
    presentCost = brief.presentSite() == null ? null : brief.presentSite().cost();
    cheapestFirst =
        results.stream()
            .filter(one -> one.equilibrium().cost() != null)
            .sorted(Comparator.comparingDouble(SitesSection::cost))
            .toList();
  }

  private static double cost(Result result) {
    return requireNonNull(result.equilibrium().cost());
  }

  @Nullable Double presentCost() {
    return presentCost;
  }

  List<String> notes() {
    return sites.notes();
  }

  /** For programs. */
  Table<Result> table() {
    return Table.of(results)
        .data("supplier", one -> one.supplier().id())
        .data("name", one -> one.supplier().name())
        .data("lat", one -> requireNonNull(one.supplier().site()).lat())
        .data("lon", one -> requireNonNull(one.supplier().site()).lon())
        .data("status", one -> one.equilibrium().status())
        .data("cost", one -> one.equilibrium().cost())
        .data("bound", one -> one.equilibrium().bound());
  }

  Part part() {
    var sentences = new ArrayList<String>();
    sentences.add(
        Text.format(
            "The refinery was tried at %s. A cost is that of the cheapest prices there, before they are rounded to cents%s.",
            Text.count(results.size(), "site"),
            presentCost == null
                ? ""
                : ". At its present site, that is " + Text.dollars(presentCost)));
    if (cheapestFirst.size() < results.size()) {
      sentences.add(
          Text.format(
              "At %,d of them, no feasible prices were found.",
              results.size() - cheapestFirst.size()));
    }
    sentences.addAll(sites.notes());
    Table<Result> table =
        Table.of(cheapestFirst.stream().limit(MOST_SHOWN).toList())
            .column("#", one -> cheapestFirst.indexOf(one) + 1)
            .column("Site", one -> one.supplier().name())
            .column("Id", one -> one.supplier().id())
            .column("Cost", DOLLARS, SitesSection::cost)
            .column("Change", DOLLARS, one -> presentCost == null ? null : cost(one) - presentCost)
            .column("Proved", one -> one.equilibrium().proved());
    return new Part("The cheapest sites", sentences, table);
  }

  SupplierMap map() {
    var map =
        new SupplierMap(
            "A year's cost by site: bluer is cheaper",
            DOLLARS,
            sites.suppliers(),
            sites.scenario().refinery());
    cheapestFirst.forEach(one -> map.add(one.supplier(), cost(one)));
    return map;
  }
}
