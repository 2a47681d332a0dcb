package doorprice.logs;

import doorprice.journal.Agents;
import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.market.Supplier;
import doorprice.replay.RecordedRun;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a filter of names as users write them. A name that the run does not have is bad input. */
public record FilterParser(RecordedRun run) {
  private static final String SUPPLIER = Agents.supplier("");
  private static final List<String> AGENTS =
      List.of(
          Agents.REFINERY,
          Agents.CENTRAL,
          Agents.EQUILIBRIUM,
          Agents.COORDINATOR,
          Agents.POLICY,
          Agents.RECORDER);

  /** {@code rounds} is written as for {@link RoundRange#parse}, or is null. */
  public Filter parse(
      List<String> agents, List<String> feedstocks, List<String> types, @Nullable String rounds) {
    feedstocks.forEach(
        feedstock -> requireKnown("feedstock", feedstock, run.started().feedstocks()));
    types.forEach(type -> requireKnown("event type", type, EventTypes.all()));
    return new Filter(
        agents.stream().map(this::agent).collect(Collectors.toSet()),
        Set.copyOf(feedstocks),
        keysOf(feedstocks),
        Set.copyOf(types),
        rounds == null ? null : RoundRange.parse(rounds));
  }

  private Set<String> keysOf(List<String> feedstocks) {
    if (feedstocks.isEmpty() || !run.hasScenario()) {
      return Set.of();
    }
    Catalog catalog = run.scenario().market().catalog();
    return catalog.pricing().keys().stream()
        .filter(key -> feedstocks.contains(catalog.feedstocks().get(key.feedstock()).name()))
        .map(PriceKey::name)
        .collect(Collectors.toSet());
  }

  /** Takes an agent's own name, or a supplier's id or name. */
  private String agent(String word) {
    if (AGENTS.contains(word)) {
      return word;
    }
    String wanted = word.startsWith(SUPPLIER) ? word.substring(SUPPLIER.length()) : word;
    if (!run.hasScenario()) {
      return Agents.supplier(wanted);
    }
    List<Supplier> suppliers = run.scenario().market().catalog().suppliers();
    List<String> ids = suppliers.stream().map(Supplier::id).toList();
    List<String> named =
        suppliers.stream()
            .filter(s -> s.name().equalsIgnoreCase(wanted))
            .map(Supplier::id)
            .toList();
    if (ids.contains(wanted) || named.size() == 1) {
      return Agents.supplier(ids.contains(wanted) ? wanted : named.get(0));
    }
    if (!named.isEmpty()) {
      throw new BadInputException(
          "several suppliers are named '" + wanted + "'; give one id: " + String.join(", ", named));
    }
    var known = new LinkedHashSet<>(AGENTS);
    known.addAll(ids);
    suppliers.forEach(supplier -> known.add(supplier.name()));
    throw unknown("agent or supplier", word, known);
  }

  private void requireKnown(String kind, String word, Collection<String> known) {
    if (!known.contains(word)) {
      throw unknown(kind, word, known);
    }
  }

  private BadInputException unknown(String kind, String word, Collection<String> known) {
    String advice =
        known.size() <= EventTypes.all().size()
            ? "choose from " + String.join(", ", known)
            : "did you mean " + Text.nearest(word, known).orElseThrow() + "?";
    return new BadInputException(
        run.folder() + ": there is no " + kind + " '" + word + "'; " + advice);
  }
}
