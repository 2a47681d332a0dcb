package doorprice.analysis;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.EventReader;
import doorprice.journal.EventReader.Entry;
import doorprice.market.Supplier;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A run's folder. Its scenario is read only by the questions that need it. */
public final class RecordedRun {
  private static final String SUPPLIER = Agents.supplier("");
  private static final List<String> AGENTS =
      List.of(
          Agents.REFINERY,
          Agents.CENTRAL,
          Agents.EQUILIBRIUM,
          Agents.COORDINATOR,
          Agents.POLICY,
          Agents.RECORDER);

  // No question needs the samples, and a large file of them would not fit a small heap.
  private static final Map<String, String> NO_SAMPLES =
      Map.of(Setting.SAMPLES_FILE.key(), "ignore", Setting.SAMPLES.key(), "1");

  private final Path folder;
  private @Nullable Scenario scenario;
  private @Nullable Lines lines;

  private RecordedRun(Path folder) {
    this.folder = folder;
  }

  /** Opens a run by its folder, or by the log inside it. */
  public static RecordedRun open(Path path) {
    boolean isLog = path.endsWith(EventLog.FILE) && Files.isRegularFile(path);
    Path folder = isLog ? path.resolveSibling("") : path;
    EventReader.open(folder).close();
    return new RecordedRun(folder);
  }

  /** A filter of names as users write them. One that this run does not have is bad input. */
  public Filter filter(
      List<String> agents,
      List<String> feedstocks,
      List<String> types,
      @Nullable RoundRange rounds) {
    if (!feedstocks.isEmpty()) {
      List<String> known = started().feedstocks();
      feedstocks.forEach(feedstock -> requireKnown("feedstock", feedstock, known));
    }
    types.forEach(type -> requireKnown("event type", type, EventTypes.all()));
    return new Filter(
        agents.stream().map(this::agent).collect(Collectors.toSet()),
        Set.copyOf(feedstocks),
        Set.copyOf(types),
        rounds);
  }

  /** The scenario's own label, such as "reconstructed"; empty if there is none. */
  public String note() {
    return hasScenario() ? scenario().settings().get(Setting.NOTE) : "";
  }

  Path folder() {
    return folder;
  }

  Path log() {
    return folder.resolve(EventLog.FILE);
  }

  boolean hasScenario() {
    return Files.exists(folder.resolve("scenario.conf"));
  }

  Scenario scenario() {
    if (scenario == null) {
      if (!hasScenario()) {
        throw new BadInputException(
            folder + ": scenario.conf is missing, and this question needs the run's supply curves");
      }
      scenario = Scenarios.read(folder, NO_SAMPLES);
    }
    return scenario;
  }

  Lines lines() {
    if (lines == null) {
      lines = new Lines(scenario().market());
    }
    return lines;
  }

  /** Passes on every event up to a round, and warns of whatever could not be read. */
  void read(int lastRound, Answer answer, Consumer<Entry> each) {
    try (var reader = EventReader.open(folder)) {
      Entry last = null;
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        if (entry.event().round() > lastRound) {
          return;
        }
        each.accept(entry);
        last = entry;
      }
      warnAtEnd(reader, last == null ? null : last.event(), answer);
    }
  }

  void warnAtEnd(EventReader reader, @Nullable Event last, Answer answer) {
    if (reader.cutWarning().isPresent()) {
      answer.warn(reader.cutWarning().get());
    } else if (last instanceof Event.RunStopped stopped) {
      answer.warn(log() + ": the run stopped early: " + stopped.message());
    } else if (!(last instanceof Event.RunFinished)) {
      answer.warn(log() + ": the log has no end; the run is still going, or was killed");
    }
    if (reader.skipped() > 0) {
      answer.warn(log() + ": events of unknown types were skipped: " + reader.skipped());
    }
  }

  BadInputException fault(Entry entry, String cause) {
    return new BadInputException(log() + ":" + entry.position().line() + ": " + cause);
  }

  private Event.RunStarted started() {
    try (var reader = EventReader.open(folder)) {
      Entry first = reader.next();
      if (first != null && first.event() instanceof Event.RunStarted started) {
        return started;
      }
      throw new BadInputException(log() + ":1: the log does not begin with a run-started event");
    }
  }

  /** Takes an agent's own name, or a supplier's id or name. */
  private String agent(String word) {
    if (AGENTS.contains(word)) {
      return word;
    }
    String wanted = word.startsWith(SUPPLIER) ? word.substring(SUPPLIER.length()) : word;
    if (!hasScenario()) {
      return Agents.supplier(wanted);
    }
    List<Supplier> suppliers = scenario().market().catalog().suppliers();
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
    return new BadInputException(folder + ": there is no " + kind + " '" + word + "'; " + advice);
  }
}
