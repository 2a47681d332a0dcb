package doorprice.web;

import com.fasterxml.jackson.annotation.JsonValue;
import doorprice.replay.OfferReason;
import doorprice.replay.SaleReason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one line offered and sold, and why, kept only for the rounds in which that changed. Few
 * lines change in a round, so this is far smaller than the log. Floats are exact enough to draw.
 */
final class LineHistory {
  /**
   * It holds from its round until the next entry. The offer's reason is null while it is secret.
   */
  record Entry(
      int round, float offered, float bought, @Nullable OfferReason offer, SaleReason sale) {
    /** The one reason that matters most, or plain if the line sold all that paid it best. */
    String outcome() {
      if (offer != null && offer.deviates()) {
        return offer.word();
      }
      return sale == SaleReason.NO_OFFER || sale == SaleReason.SOLD_ALL ? "plain" : sale.word();
    }
  }

  private static final Set<OfferReason> SEEN_BY_REFINERY =
      Set.of(OfferReason.ABSENT, OfferReason.LATE, OfferReason.LEFT);

  private final List<Entry> entries = new ArrayList<>(2);

  /** Rounds must come in rising order. */
  void add(Entry entry) {
    Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
    if (last == null
        || !last.equals(
            new Entry(last.round, entry.offered, entry.bought, entry.offer, entry.sale))) {
      entries.add(entry);
    }
  }

  /** The entry that holds in a round that has been added. */
  Entry in(int round) {
    var wanted = new Entry(round, 0, 0, null, SaleReason.NO_OFFER);
    int found = Collections.binarySearch(entries, wanted, Comparator.comparingInt(Entry::round));
    return entries.get(found >= 0 ? found : -found - 2);
  }

  /** A copy, without the reasons that give the supply curve away if that is secret. */
  LineHistory copy(boolean secret) {
    var copy = new LineHistory();
    for (Entry one : entries) {
      boolean hidden = secret && one.offer != null && !SEEN_BY_REFINERY.contains(one.offer);
      copy.add(hidden ? new Entry(one.round, one.offered, one.bought, null, one.sale) : one);
    }
    return copy;
  }

  @JsonValue
  Map<String, List<?>> columns() {
    var columns = new LinkedHashMap<String, List<?>>();
    columns.put("rounds", entries.stream().map(Entry::round).toList());
    columns.put("offered", entries.stream().map(Entry::offered).toList());
    columns.put("bought", entries.stream().map(Entry::bought).toList());
    columns.put("outcomes", entries.stream().map(Entry::outcome).toList());
    columns.put("offer_reasons", entries.stream().map(Entry::offer).toList());
    columns.put("sale_reasons", entries.stream().map(Entry::sale).toList());
    return columns;
  }
}
