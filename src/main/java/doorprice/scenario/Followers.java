package doorprice.scenario;

import doorprice.market.Catalog;
import doorprice.market.Supplier;
import doorprice.scenario.table.InputFaults;
import doorprice.support.Seeds;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The suppliers who follow a scenario's strategy: a seeded share of those that it names, or of all.
 * The rest are truthful. Who they are does not depend on the strategy, so strategies can be
 * compared.
 */
public final class Followers {
  /** The strategy of the paper's suppliers. */
  public static final String TRUTHFUL = "truthful";

  // Slashes separate too, because sweep's --vary has taken the comma.
  private static final Pattern ID = Pattern.compile("\"([^\"]*)\"|[^\\s,/\\[\\]\"][^,/\\[\\]\"]*");

  private final Set<String> ids;
  private final int suppliers;
  private final String strategy;

  Followers(Settings settings, Catalog catalog) {
    List<String> candidates = candidates(settings, catalog);
    long count = Math.round(settings.get(Setting.FOLLOWER_SHARE) * candidates.size());
    long seed = settings.get(Setting.SEED);
    // One order for all shares, so that a larger share holds every follower of a smaller one.
    ids =
        count == candidates.size()
            ? Set.copyOf(candidates)
            : candidates.stream()
                .sorted(Comparator.comparingLong(id -> Seeds.derive(seed, "followers", id)))
                .limit(count)
                .collect(Collectors.toUnmodifiableSet());
    suppliers = catalog.suppliers().size();
    strategy = settings.get(Setting.STRATEGY);
  }

  private static List<String> candidates(Settings settings, Catalog catalog) {
    List<String> all = catalog.suppliers().stream().map(Supplier::id).toList();
    String text = settings.get(Setting.NAMED_FOLLOWERS);
    if (text.isEmpty()) {
      return all;
    }
    List<String> named =
        all.contains(text)
            ? List.of(text)
            : ID.matcher(text)
                .results()
                .map(id -> id.group(1) == null ? id.group().strip() : id.group(1))
                .distinct()
                .toList();
    var known = new HashSet<>(all);
    for (String id : named) {
      if (!known.contains(id)) {
        settings.refuse(Setting.NAMED_FOLLOWERS, whyUnknown(id, catalog, all));
      }
    }
    if (named.isEmpty()) {
      settings.refuse(Setting.NAMED_FOLLOWERS, "it names nobody; give suppliers' ids, as in A/B");
    }
    return named;
  }

  private static String whyUnknown(String id, Catalog catalog, List<String> all) {
    String meant =
        catalog.suppliers().stream()
            .filter(one -> one.name().equalsIgnoreCase(id) || one.id().equals("0" + id))
            .map(Supplier::id)
            .findFirst()
            .or(() -> Text.nearest(id, all))
            .orElse("");
    return Text.format(
        "no supplier has the id %s; did you mean \"%s\"?", InputFaults.quote(id), meant);
  }

  public boolean includes(String supplierId) {
    return ids.contains(supplierId);
  }

  /** Whether a supplier follows a strategy other than the truthful one. */
  public boolean hasStrategy(String supplierId) {
    return !strategy.equals(TRUTHFUL) && includes(supplierId);
  }

  public int count() {
    return ids.size();
  }

  public boolean areEveryone() {
    return ids.size() == suppliers;
  }

  /** As in "markup, followed by 23 of 46 suppliers". */
  public String describe() {
    return strategy + ", followed by " + describeNumber();
  }

  /** As in "23 of 46 suppliers". */
  public String describeNumber() {
    return areEveryone()
        ? "every supplier"
        : Text.whole(count()) + " of " + Text.count(suppliers, "supplier");
  }
}
