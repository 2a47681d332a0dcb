package doorprice.logs;

import doorprice.check.FieldDiff;
import doorprice.check.FieldDiff.Difference;
import doorprice.journal.Event;
import doorprice.journal.EventReader;
import doorprice.journal.EventReader.Entry;
import doorprice.replay.Conditions;
import doorprice.replay.EventTypes;
import doorprice.replay.RecordedRun;
import doorprice.report.Answer;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first event at which two runs differ, with numbers compared to the last digit. */
final class RunDiff {

  private RunDiff() {}

  /** Settings are compared separately. Otherwise any two policies would first differ in line 1. */
  static void answer(RecordedRun first, @Nullable String other, Filter filter, Answer answer) {
    if (other == null) {
      throw new BadInputException("diff needs a second run, as in: logs RUN diff OTHER_RUN");
    }
    RecordedRun second = RecordedRun.open(Path.of(other));
    try (var ours = new Side(first, filter, answer);
        var theirs = new Side(second, filter, answer)) {
      List<Difference> differences;
      do {
        ours.advance();
        theirs.advance();
        differences = differences(ours, theirs, filter);
      } while (differences.isEmpty() && ours.event != null);
      reportSetUp(ours, theirs, answer);
      answer.fact("same", differences.isEmpty());
      if (differences.isEmpty()) {
        answer.fact("round", null);
        answer.say("The runs agree in all " + Unit.WHOLE.show(ours.count) + " events compared.");
      }
      int round = differences.isEmpty() ? 0 : reportPlace(ours, theirs, answer);
      differences.forEach(
          answer.table(
              Table.<Difference>empty()
                  .column("round", found -> round)
                  .column("field", Difference::field)
                  .column("first", "first run", Unit.PLAIN, Difference::first)
                  .column("second", "second run", Unit.PLAIN, Difference::second)));
    }
  }

  private static List<Difference> differences(Side first, Side second, Filter filter) {
    Event ours = first.event;
    Event theirs = second.event;
    if (Objects.equals(ours, theirs)) {
      return List.of();
    }
    if (ours == null || theirs == null || !subject(ours).equals(subject(theirs))) {
      return List.of(new Difference(List.of("event"), tell(first, filter), tell(second, filter)));
    }
    boolean whole = filter.feedstocks().isEmpty() || ours instanceof Event.OfferChanged;
    boolean bothListMissing = listsMissing(ours) && listsMissing(theirs);
    return FieldDiff.differences(withoutReason(ours), withoutReason(theirs)).stream()
        .filter(found -> bothListMissing || !found.path().get(0).equals("missing"))
        .filter(found -> !repeatsAnother(found.field(), ours, theirs))
        .filter(found -> whole || found.path().stream().anyMatch(filter::hasFeedstockOrKey))
        // The count of events would bring back whatever the filter leaves out.
        .filter(found -> !found.field().equals("events"))
        .toList();
  }

  /** The first limit's figures also stand alone, under their released names. */
  private static boolean repeatsAnother(String field, Event... events) {
    boolean oneLimit =
        Stream.of(events)
            .allMatch(
                event -> event instanceof Event.Purchase purchase && purchase.limits().size() == 1);
    return field.contains("limits.ash.max.") || (oneLimit && field.startsWith("shortfall.limit."));
  }

  /** An older log does not, and the same game must still agree with it. */
  private static boolean listsMissing(Event event) {
    return event instanceof Event.Purchase purchase && purchase.missing() != null;
  }

  /** A policy's words change nothing in a game. */
  private static Event withoutReason(Event event) {
    return event instanceof Event.PricesPosted posted
        ? new Event.PricesPosted(
            posted.round(), posted.agent(), posted.hours(), posted.prices(), null)
        : event;
  }

  private static List<Object> subject(Event event) {
    String feedstock = event instanceof Event.OfferChanged offer ? offer.feedstock() : "";
    return List.of(event.round(), event.agent(), EventTypes.of(event), feedstock);
  }

  private static String tell(Side side, Filter filter) {
    Event event = side.event;
    return event == null
        ? "no more events"
        : event.agent() + " " + EventSentences.of(event, side.run, filter);
  }

  private static int reportPlace(Side ours, Side theirs, Answer answer) {
    // When one run ends and the other plays on, they differ in the round that only one has.
    Event earliest =
        Stream.of(ours.event, theirs.event)
            .filter(Objects::nonNull)
            .min(Comparator.comparing(RunDiff::isEnding).thenComparingInt(Event::round))
            .orElseThrow();
    String when =
        isEnding(earliest)
            ? "The runs first differ after their last round, " + earliest.round()
            : "The runs first differ in round " + earliest.round();
    answer.say(
        Text.format(
            "%s: the %s event of %s (lines %d and %d).",
            when, EventTypes.of(earliest), earliest.agent(), ours.line, theirs.line));
    answer.fact("round", earliest.round());
    answer.fact("agent", earliest.agent());
    answer.fact("type", EventTypes.of(earliest));
    answer.fact("lines", List.of(ours.line, theirs.line));
    return earliest.round();
  }

  private static boolean isEnding(Event event) {
    return !EventTypes.isPartOfRound(event) && event.round() > 0;
  }

  private static void reportSetUp(Side ours, Side theirs, Answer answer) {
    Conditions.Differences setUp =
        Conditions.of(ours.run, ours.started).against(Conditions.of(theirs.run, theirs.started));
    var differing = new LinkedHashMap<String, List<@Nullable Object>>();
    for (Conditions.Changed found : setUp.settings()) {
      differing.put(found.key(), Arrays.asList(found.first(), found.second()));
      answer.say(
          Text.format(
              "%s is %s in the first run and %s in the second.",
              found.key(), Unit.PLAIN.show(found.first()), Unit.PLAIN.show(found.second())));
    }
    setUp.files().forEach(file -> answer.say("The contents of " + file + " differ."));
    answer.fact("settings", differing);
    answer.fact("files", setUp.files());
  }

  /** One run's place in the comparison. */
  private static final class Side implements AutoCloseable {
    private final RecordedRun run;
    private final Filter filter;
    private final Answer answer;
    private final EventReader reader;
    private Event.@Nullable RunStarted started;
    private @Nullable Event lastRead;
    private @Nullable Event event;
    private long line;
    private long count;

    Side(RecordedRun run, Filter filter, Answer answer) {
      this.run = run;
      this.filter = filter;
      this.answer = answer;
      reader = EventReader.open(run.folder());
    }

    void advance() {
      event = null;
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        lastRead = entry.event();
        line = entry.position().line();
        if (lastRead instanceof Event.RunStarted first) {
          started = first;
        } else if (lastRead.round() > filter.roundsOrAll().last()) {
          return;
        } else if (filter.accepts(lastRead)) {
          event = lastRead;
          count++;
          return;
        }
      }
      run.warnAtEnd(reader, lastRead, answer::warn);
    }

    @Override
    public void close() {
      reader.close();
    }
  }
}
