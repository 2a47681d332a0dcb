package doorprice.check;

import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.EventReader;
import doorprice.journal.EventReader.Entry;
import doorprice.replay.LineIndex;
import doorprice.replay.RecordedRun;
import doorprice.replay.Replay;
import doorprice.report.Answer;
import doorprice.report.Unit;
import doorprice.support.BadInputException;

/** Checks that a run's log is whole and that its sums add up. It solves no LP. */
public final class LogCheck {
  private final CheckFaults faults;
  private final OrderCheck order;
  private final RoundCheck rounds;
  private final OutcomeCheck outcome;
  private final HoldCheck holds;
  private long events;
  private boolean finished;

  private LogCheck(RecordedRun run, Answer answer) {
    faults = new CheckFaults(answer);
    order = new OrderCheck(faults);
    var replay = new Replay(run.scenario());
    rounds = new RoundCheck(run.scenario(), replay, faults);
    holds = new HoldCheck(replay.index(), faults);
    outcome = new OutcomeCheck(run, replay.index(), faults);
  }

  /** Lists the faults, and returns whether there are none. */
  public static boolean answer(RecordedRun run, Answer answer) {
    var check = new LogCheck(run, answer);
    try (var reader = EventReader.open(run.folder())) {
      check.read(reader);
      if (reader.skipped() > 0) {
        answer.warn(run.log() + ": events of unknown types were not checked: " + reader.skipped());
      }
    }
    long found = check.faults.count();
    answer.fact("passed", found == 0);
    answer.fact("events", check.events);
    answer.fact("faults", found);
    if (found == 0) {
      answer.say(
          "The log is whole, and its sums add up: " + Unit.WHOLE.show(check.events) + " events.");
    } else {
      String capped =
          found > CheckFaults.MAX_LISTED ? ", the first " + CheckFaults.MAX_LISTED + " listed" : "";
      answer.say("The check failed. Faults: " + Unit.WHOLE.show(found) + capped + ".");
    }
    return found == 0;
  }

  private void read(EventReader reader) {
    try {
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        faults.at(EventLog.FILE, entry.position().line());
        accept(entry.event(), ++events + reader.skipped());
      }
    } catch (BadInputException unreadable) {
      faults.at(EventLog.FILE, reader.position().line());
      faults.add(unreadable.faults().get(0).replaceFirst("(?s)^.*?jsonl:\\d+: ", ""));
      return;
    }
    if (reader.cutWarning().isPresent()) {
      faults.at(EventLog.FILE, reader.position().line());
      faults.add("the log is cut off in this line");
    } else {
      order.end();
    }
    if (finished) {
      outcome.checkSummaryFile();
    }
  }

  private void accept(Event event, long number) {
    finished |= event instanceof Event.RunFinished;
    order.accept(event, number);
    try {
      rounds.accept(event);
      holds.accept(event, rounds.best());
      outcome.accept(event, rounds.best());
    } catch (LineIndex.UnknownLineException e) {
      faults.add(String.valueOf(e.getMessage()));
    }
  }
}
