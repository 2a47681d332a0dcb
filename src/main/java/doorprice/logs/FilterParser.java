package doorprice.logs;

import doorprice.journal.Agents;
import doorprice.market.Catalog;
import doorprice.market.PriceKey;
import doorprice.market.Supplier;
import doorprice.replay.RecordedRun;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a filter of names as users write them. A name that the run does not have is bad input. */
record FilterParser(RecordedRun run) {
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
  Filter parse(
      List<String> agents, List<String> feedstocks, List<String> types, @Nullable String rounds) {
    feedstocks.forEach(
        feedstock ->
            requireKnown(run.folder(), "feedstock", feedstock, run.started().feedstocks()));
    types.forEach(type -> requireKnown(run.folder(), "event type", type, EventTypes.all()));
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
    if (!run.hasScenario()) {
      return Agents.supplier(withoutPrefix(word));
    }
    return Agents.supplier(
        supplierId(run.folder(), word, run.scenario().market().catalog().suppliers()));
  }

  /** The id of the supplier that has this id or name. */
  static String supplierId(Path folder, String word, List<Supplier> suppliers) {
    if (AGENTS.contains(word)) {
      throw notASupplier(word);
    }
    String wanted = withoutPrefix(word);
    List<String> ids = suppliers.stream().map(Supplier::id).toList();
    List<String> named =
        suppliers.stream()
            .filter(s -> s.name().equalsIgnoreCase(wanted))
            .map(Supplier::id)
            .distinct()
            .toList();
    if (ids.contains(wanted) || named.size() == 1) {
      return ids.contains(wanted) ? wanted : named.get(0);
    }
    if (!named.isEmpty()) {
      throw new BadInputException(
          "several suppliers are named '" + wanted + "'; give one id: " + String.join(", ", named));
    }
    var known = new LinkedHashSet<>(AGENTS);
    known.addAll(ids);
    suppliers.forEach(supplier -> known.add(supplier.name()));
    throw unknown(folder, "agent or supplier", word, known);
  }

  static BadInputException notASupplier(String agent) {
    return new BadInputException(agent + " is not a supplier; try: timeline " + agent);
  }

  private static String withoutPrefix(String word) {
    return word.startsWith(SUPPLIER) ? word.substring(SUPPLIER.length()) : word;
  }

  static void requireKnown(Path folder, String kind, String word, Collection<String> known) {
    if (!known.contains(word)) {
      throw unknown(folder, kind, word, known);
    }
  }

  private static BadInputException unknown(
      Path folder, String kind, String word, Collection<String> known) {
    String advice =
        known.size() <= EventTypes.all().size()
            ? "choose from " + String.join(", ", known)
            : "did you mean " + Text.nearest(word, known).orElseThrow() + "?";
    return new BadInputException(folder + ": there is no " + kind + " '" + word + "'; " + advice);
  }
}
