package doorprice.journal;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.journal.EventReader.Entry;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventReaderTest {
  private static final List<Event> EVENTS =
      List.of(
          new Event.RunStarted(
              0, "coordinator", 1, 7, "p", true, "partial", "exact", 9, 1, List.of("pine"), 1, 1),
          new Event.PricesPosted(1, "refinery", Map.of("pine", 0.1 + 0.2)),
          new Event.OfferChanged(1, "supplier:é", "é", "pine", 50, 1, 10, 2, 20, null),
          new Event.NegotiationEnded(1, "refinery", "done", null),
          new Event.CentralResult(1, "central", Summary.Central.none("infeasible", "")),
          new Event.RunFinished(1, "coordinator", "no-agreement", 6));
  private static final String LOG =
      EVENTS.stream().map(event -> Json.line(event) + "\n").collect(Collectors.joining());
  private static final String FIRST = Json.line(EVENTS.get(0)) + "\n";

  @TempDir Path run;

  private EventReader reader(String log) throws IOException {
    Files.writeString(run.resolve(EventLog.FILE), log);
    return EventReader.open(run);
  }

  private static List<Entry> drain(EventReader reader) {
    var entries = new ArrayList<Entry>();
    for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
      entries.add(entry);
    }
    return entries;
  }

  @Test
  void resumesAtAnyEntryEvenPastLongLinesAndWindowsLineBreaks() throws IOException {
    var stopped = new Event.RunStopped(1, "coordinator", "x".repeat(300_000));
    try (var reader = reader((LOG + Json.line(stopped) + "\n" + LOG).replace("\n", "\r\n"))) {
      List<Entry> entries = drain(reader);
      assertThat(entries).extracting(Entry::event).containsSequence(EVENTS).contains(stopped);
      for (int i = 0; i < entries.size(); i++) {
        assertThat(entries.get(i).position().line()).isEqualTo(i + 1);
        try (var resumed = EventReader.open(run, entries.get(i).position())) {
          assertThat(drain(resumed)).isEqualTo(entries.subList(i, entries.size()));
        }
      }
    }
  }

  @Test
  void readsUpToACutAtAnyByteAndGoesOnWhenTheRestArrives() throws IOException {
    for (int cut = 1; cut < LOG.length(); cut++) {
      try (var reader = reader(LOG.substring(0, cut))) {
        List<Entry> entries = drain(reader);
        boolean betweenLines = LOG.charAt(cut) == '\n' || LOG.charAt(cut - 1) == '\n';
        assertThat(reader.cutWarning().isEmpty()).isEqualTo(betweenLines);
        Files.writeString(run.resolve(EventLog.FILE), LOG.substring(cut), APPEND);
        entries.addAll(drain(reader));
        assertThat(entries).extracting(Entry::event).isEqualTo(EVENTS);
        assertThat(reader.position()).isEqualTo(new EventReader.Position(7, LOG.length(), 0));
      }
    }
  }

  @Test
  void skipsUnknownTypes() throws IOException {
    try (var reader = reader(FIRST + "{\"type\":\"rumour\",\"round\":1}\n" + FIRST)) {
      assertThat(drain(reader)).extracting(e -> e.position().line()).containsExactly(1L, 3L);
      assertThat(reader.skipped()).isEqualTo(1);
    }
  }

  @Test
  void refusesANewerFormat() throws IOException {
    try (var reader = reader("{\"type\":\"hello\",\"format\":2}\n")) {
      assertThatThrownBy(reader::next).hasMessageContainingAll("events.jsonl:1:", "format 2");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"type":"offer","rou | JSON
          {"type":"rumour","rou | JSON
          null | not an event
          {"round":1} | no type
          {"type":"prices-posted","round":1,"agent":"a"} | prices
          {"type":"prices-posted","agent":"a","prices":{}} | round
          {"type":"prices-posted","round":1,"agent":"a","prices":{"pine":null}} | prices
          {"type":"prices-posted","round":1,"agent":"a","prices":{"pine":"x"}} | prices.pine
          {"type":"prices-posted","round":1,"agent":"a","prices":{}}{} | one JSON object
          """)
  void namesADamagedLine(String line, String cause) throws IOException {
    try (var reader = reader(FIRST + line + "\n")) {
      assertThatThrownBy(() -> drain(reader))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("events.jsonl:2:", cause);
    }
  }
}
