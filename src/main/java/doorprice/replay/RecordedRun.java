package doorprice.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.EventReader;
import doorprice.journal.EventReader.Entry;
import doorprice.journal.StrictJson;
import doorprice.journal.Summary;
import doorprice.older.OlderRuns;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import doorprice.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run's folder. Its scenario is read only when it is asked for. */
public final class RecordedRun {

  // A replay does not need the samples, and a large file of them would not fit a small heap.
  private static final Map<String, String> NO_SAMPLES =
      Map.of(Setting.SAMPLES_FILE.key(), "ignore", Setting.SAMPLES.key(), "1");

  private final Path folder;
  private @Nullable Scenario scenario;

  private RecordedRun(Path folder) {
    this.folder = folder;
  }

  public static boolean isRun(Path folder) {
    return Files.isRegularFile(folder.resolve(EventLog.FILE));
  }

  /** Opens a run by its folder, or by the log inside it. */
  public static RecordedRun open(Path path) {
    boolean isLog = path.endsWith(EventLog.FILE) && Files.isRegularFile(path);
    Path folder = isLog ? path.resolveSibling("") : path;
    EventReader.open(folder).close();
    return new RecordedRun(folder);
  }

  /** The scenario's own label, such as "reconstructed"; empty if there is none. */
  public String note() {
    return hasScenario() ? scenario().settings().get(Setting.NOTE) : "";
  }

  public Path folder() {
    return folder;
  }

  public Path log() {
    return folder.resolve(EventLog.FILE);
  }

  public boolean hasScenario() {
    return Files.exists(folder.resolve("scenario.conf"));
  }

  /** The scenario without its samples, unless it has docks, which follow from them. */
  public Scenario scenario() {
    if (scenario == null) {
      if (!hasScenario()) {
        throw new BadInputException(
            folder + ": scenario.conf is missing, and this question needs the run's supply curves");
      }
      Scenario light = Scenarios.read(folder, NO_SAMPLES);
      scenario = light.paymentRule().hasDockage() ? wholeScenario() : light;
    }
    return scenario;
  }

  /** The scenario with its samples, read afresh. */
  public Scenario wholeScenario() {
    return Scenarios.read(folder, Map.of());
  }

  /** Empty if the run is not whole. The log alone is enough to show it. */
  public Optional<Summary> summary() {
    try {
      ObjectReader reader = StrictJson.readerFor(Summary.class);
      JsonNode fields = reader.readTree(Files.readAllBytes(folder.resolve(EventLog.SUMMARY_FILE)));
      OlderRuns.upgradeSummary(fields);
      return Optional.ofNullable(reader.readValue(fields));
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Passes on every event up to a round, and warns of whatever could not be read. */
  public void read(int lastRound, Consumer<String> warn, Consumer<Entry> each) {
    try (var reader = EventReader.open(folder)) {
      Entry last = null;
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        if (entry.event().round() > lastRound) {
          return;
        }
        try {
          each.accept(entry);
        } catch (LineIndex.UnknownLineException e) {
          throw fault(entry, String.valueOf(e.getMessage()));
        }
        last = entry;
      }
      warnAtEnd(reader, last == null ? null : last.event(), warn);
    }
  }

  public void warnAtEnd(EventReader reader, @Nullable Event last, Consumer<String> warn) {
    if (reader.cutWarning().isPresent()) {
      warn.accept(reader.cutWarning().get());
    } else if (last instanceof Event.RunStopped stopped) {
      warn.accept(log() + ": the run stopped early: " + stopped.message());
    } else if (!(last instanceof Event.RunFinished)) {
      warn.accept(log() + ": the log has no end; the run is still going, or was killed");
    }
    if (reader.skipped() > 0) {
      warn.accept(log() + ": events of unknown types were skipped: " + reader.skipped());
    }
  }

  public BadInputException fault(Entry entry, String cause) {
    return new BadInputException(log() + ":" + entry.position().line() + ": " + cause);
  }

  public Event.RunStarted started() {
    return (Event.RunStarted) firstEntry().event();
  }

  /** False if the log has the time of its purchases only. */
  public boolean timesEveryEvent() {
    return OlderRuns.isTimed(
        Io.attempt("read " + log(), () -> Json.MAPPER.readTree(firstEntry().json())));
  }

  private Entry firstEntry() {
    try (var reader = EventReader.open(folder)) {
      Entry first = reader.next();
      if (first != null && first.event() instanceof Event.RunStarted) {
        return first;
      }
      throw new BadInputException(log() + ":1: the log does not begin with a run-started event");
    }
  }
}
