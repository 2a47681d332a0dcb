package doorprice.web;

import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.EventReader;
import doorprice.journal.RunStatus;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Line;
import doorprice.market.Market;
import doorprice.replay.LineIndex;
import doorprice.replay.RecordedRun;
import doorprice.replay.Replay;
import doorprice.replay.RunState;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.web.ProgressView.Reference;
import doorprice.web.ProgressView.State;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run as far as its log has been read. Reading goes on only when someone asks, a little at a
 * time, so a live run, a finished one and one that is cut off are all shown the same way, and a run
 * that nobody watches costs nothing here.
 */
final class RunView {
  private final ServedRun folder;
  private final long setUpMillis;
  private final Scenario scenario;
  private final Market market;
  private final SetupView setup;
  private final Replay replay;
  private final RoundHistory history;
  private final RoundIndex index;
  private final MessageHistory messages;
  private final List<String> warnings;
  private final List<ProgressView.Outbid> outbid = new ArrayList<>();

  // Parsing is slow, so it has a lock of its own. Requests need only the lock on this object.
  private final Object reading = new Object();
  private volatile EventReader.Position position = EventReader.Position.START;
  private volatile boolean atEnd;
  private volatile boolean secretUntilLaterTurns;
  private volatile @Nullable String damage;

  private RunView(ServedRun folder, String name, Scenario scenario, List<String> warnings) {
    this.warnings = warnings;
    this.folder = folder;
    setUpMillis = folder.setUpMillis();
    this.scenario = scenario;
    market = scenario.market();
    setup = SetupView.of(folder, name, scenario);
    replay = new Replay(scenario);
    history = new RoundHistory(scenario);
    index = new RoundIndex(folder, scenario);
    messages = new MessageHistory(folder.open(), scenario, setup.timesReplies());
  }

  static RunView of(ServedRun folder) {
    RecordedRun run = folder.open();
    Optional<Summary> summary = run.summary();
    Scenario scenario = run.wholeScenario();
    return new RunView(
        folder,
        summary.map(Summary::scenario).orElse(scenario.name()),
        scenario,
        summary.map(Summary::warnings).orElse(List.of()));
  }

  /** Of a run that is being played from this scenario. */
  static RunView of(ServedRun folder, Scenario scenario) {
    return new RunView(folder, scenario.name(), scenario, scenario.warnings());
  }

  SetupView setup() {
    return setup;
  }

  /** A person who plays a campaign must not read the suppliers' costs in its other turns. */
  void keepCostsSecret(boolean secret) {
    secretUntilLaterTurns = secret;
  }

  private boolean isSecret(boolean byHand) {
    return secretUntilLaterTurns || (byHand && isNegotiating());
  }

  /** Whether the folder now holds another run than the one that was read. */
  boolean isStale() {
    return folder.setUpMillis() != setUpMillis || position.offset() > folder.logBytes();
  }

  /** Reads on until the log ends or this much time has passed. */
  void read(Duration patience) {
    long start = System.nanoTime();
    synchronized (reading) {
      if (damage != null) {
        return;
      }
      try (EventReader reader = EventReader.open(folder.open().folder(), position)) {
        do {
          EventReader.Entry entry = reader.next();
          if (entry != null) {
            add(entry);
          }
          position = reader.position();
          atEnd = entry == null;
        } while (!atEnd && System.nanoTime() - start < patience.toNanos());
      } catch (BadInputException e) {
        damage = e.getMessage() + ". The run is shown up to there.";
        atEnd = true;
      }
    }
  }

  /** Takes the central plan or the equilibrium before the log has it. */
  synchronized void preview(Event event) {
    replay.accept(event);
  }

  /**
   * What has been read so far, with at most {@code limit} rounds.
   *
   * @param live how the run stood before the log was last read; null unless it is played here
   */
  ProgressView progress(int after, int limit, LiveRun.@Nullable Status live) {
    return progress(after, limit, live, live != null);
  }

  /** The same. A campaign's season is played here, but cannot be steered. */
  synchronized ProgressView progress(
      int after, int limit, LiveRun.@Nullable Status live, boolean playedHere) {
    List<RoundHistory.Digest> rounds = history.digests(after, limit);
    RunState run = replay.state();
    State state = state(after + rounds.size() < history.rounds(), playedHere);
    LiveRun.Status playing = isNegotiating() ? live : null;
    var allWarnings = new ArrayList<>(warnings);
    run.latest(Event.RunStopped.class)
        .ifPresent(stopped -> allWarnings.add("The run stopped early: " + stopped.message()));
    if (damage != null) {
      allWarnings.add(damage);
    } else if (state == State.CUT_OFF) {
      allWarnings.add(
          "The log ends before the run does: it was cut off, or is still being written elsewhere.");
    }
    boolean secret = isSecret(playing != null && playing.byHand());
    boolean mayHoldBack =
        scenario.settings().hasStrategy() || scenario.settings().get(Setting.HOLD_OUT_CHANCE) > 0;
    return new ProgressView(
        state,
        atEnd ? 1 : (double) position.offset() / Math.max(1, folder.logBytes()),
        playing,
        secret ? rounds.stream().map(one -> one.keepingCostsSecret(mayHoldBack)).toList() : rounds,
        run.latest(Event.NegotiationEnded.class).map(Event.NegotiationEnded::reason).orElse(null),
        isNegotiating() ? List.of() : messages.afterLastRound(),
        run.deal().map(ProgressView.Deal::of).orElse(null),
        run.central().map(Reference::of).orElse(null),
        run.equilibrium().map(best -> Reference.of(best, scenario, secret)).orElse(null),
        run.comparison().orElse(null),
        List.copyOf(outbid),
        allWarnings);
  }

  synchronized RoundHistory.Lines lines(int round) {
    return history.lines(played(round));
  }

  /** Those that arrived in a round. The round after the last has those that came after the end. */
  synchronized List<ReplyView> replies(int round, boolean byHand) {
    List<ReplyView> replies =
        messages.replies(round == history.rounds() + 1 ? round : played(round));
    return isSecret(byHand) ? ReplyView.keepingCostsSecret(replies) : replies;
  }

  /** By price key. */
  synchronized double[] prices(int round) {
    return index.prices(played(round));
  }

  synchronized Map<Integer, SaleView> sales(int round, boolean byHand) {
    return index.sales(played(round), isSecret(byHand));
  }

  /** While a person plays the refinery, they may know no more than a blind policy. */
  synchronized SupplierView supplier(int supplier, boolean byHand) {
    if (supplier < 0 || supplier >= setup.suppliers().size()) {
      throw RefusedRequestException.notFound("supplier");
    }
    boolean secret = isSecret(byHand);
    var lines = new ArrayList<SupplierView.Line>();
    Catalog catalog = market.catalog();
    for (int line = catalog.firstLineOf(supplier);
        line < catalog.firstLineOf(supplier + 1);
        line++) {
      lines.add(SupplierView.Line.of(market, line, history.history(line), secret));
    }
    List<ReplyView> replies = messages.repliesOf(supplier);
    return new SupplierView(lines, secret ? ReplyView.keepingCostsSecret(replies) : replies);
  }

  private int played(int round) {
    if (round < 1 || round > history.rounds()) {
      throw RefusedRequestException.notFound("round");
    }
    return round;
  }

  private boolean isNegotiating() {
    return replay.state().latest(Event.NegotiationEnded.class).isEmpty()
        && replay.state().status() == RunStatus.UNFINISHED;
  }

  private State state(boolean roundsHeldBack, boolean playedHere) {
    if (roundsHeldBack || !atEnd) {
      return State.READING;
    }
    return switch (replay.state().status()) {
      case UNFINISHED, RUNNING -> playedHere ? State.RUNNING : State.CUT_OFF;
      case STOPPED -> State.STOPPED;
      case AGREED, NO_AGREEMENT, UNREADABLE -> State.FINISHED;
    };
  }

  private synchronized void add(EventReader.Entry entry) {
    try {
      messages.add(entry.event());
      replay.accept(entry.event()).ifPresent(round -> history.add(round, messages.close(round)));
      index.add(entry);
      if (entry.event() instanceof Event.Outbid lost) {
        Line line =
            market.catalog().lines().get(replay.index().of(lost.supplier(), lost.feedstock()));
        outbid.add(
            new ProgressView.Outbid(
                line.supplier(),
                line.feedstock(),
                lost.buyer(),
                lost.tons(),
                lost.netback(),
                lost.byNetback()));
      }
    } catch (BadInputException | LineIndex.UnknownLineException e) {
      throw new BadInputException(
          EventLog.FILE + ":" + entry.position().line() + ": " + e.getMessage());
    }
  }
}
