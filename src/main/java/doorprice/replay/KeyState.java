package doorprice.replay;

import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One price key in one round, with the lines that get its price. */
public record KeyState(PriceKey key, String feedstock, double price, List<LineState> lines) {
  /** Every key of the catalog, each with those of its lines that pass the test. */
  public static List<KeyState> of(Catalog catalog, RoundState round, Predicate<LineState> test) {
    Map<PriceKey, List<LineState>> lines =
        round.lines().stream().filter(test).collect(Collectors.groupingBy(LineState::key));
    return catalog.pricing().keys().stream()
        .map(
            key ->
                new KeyState(
                    key,
                    catalog.feedstocks().get(key.feedstock()).name(),
                    round.prices().getOrDefault(key.name(), 0.0),
                    lines.getOrDefault(key, List.of())))
        .toList();
  }

  public long count(Predicate<LineState> test) {
    return lines.stream().filter(test).count();
  }
}
