package doorprice.history;

import doorprice.journal.Agents;
import doorprice.market.Supplier;
import doorprice.replay.EventTypes;
import doorprice.replay.RecordedRun;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;

/** Checks the names that a user gives against those that a run or a study has. */
public final class KnownNames {
  private static final String SUPPLIER = Agents.supplier("");
  private static final List<String> AGENTS =
      List.of(
          Agents.REFINERY,
          Agents.CENTRAL,
          Agents.EQUILIBRIUM,
          Agents.COORDINATOR,
          Agents.POLICY,
          Agents.RECORDER);

  private KnownNames() {}

  /** The log's name for an agent, or for the supplier that has this id or name. */
  public static String agent(RecordedRun run, String word) {
    if (AGENTS.contains(word)) {
      return word;
    }
    return Agents.supplier(
        run.hasScenario()
            ? supplierId(run.folder(), word, run.scenario().market().catalog().suppliers())
            : withoutPrefix(word));
  }

  /** The id of the supplier that has this id or name. */
  public static String supplierId(Path folder, String word, List<Supplier> suppliers) {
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

  public static BadInputException notASupplier(String agent) {
    return new BadInputException(agent + " is not a supplier; try: timeline " + agent);
  }

  private static String withoutPrefix(String word) {
    return word.startsWith(SUPPLIER) ? word.substring(SUPPLIER.length()) : word;
  }

  public static void requireKnown(Path folder, String kind, String word, Collection<String> known) {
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
