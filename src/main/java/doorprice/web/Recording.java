package doorprice.web;

import doorprice.journal.Event;
import doorprice.journal.EventLog;
import doorprice.journal.EventReader;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run as far as its log has been read. Reading goes on only when someone asks, a little at a
 * time, so a live run, a finished one and one that is cut off are all shown the same way, and a run
 * that nobody watches costs nothing here.
 */
final class Recording {
  private final RunFolder folder;
  private final long setUpMillis;
  private final Market market;
  private final Setup setup;
  private final Ledger ledger;
  private final int[] firstLines;
  private final List<String> warnings = new ArrayList<>();

  // Held while parsing, which is slow; "this" is held only to use what was parsed.
  private final Object reading = new Object();
  private volatile EventReader.Position position = EventReader.Position.START;
  private volatile boolean atEnd;
  private volatile @Nullable String damage;

  private Event.@Nullable NegotiationEnded ended;
  private Progress.@Nullable Benchmark central;
  private Progress.@Nullable Benchmark equilibrium;
  private Summary.@Nullable Comparison comparison;
  private @Nullable String finalState;

  private Recording(RunFolder folder, String name, Scenario scenario) {
    this.folder = folder;
    setUpMillis = folder.setUpMillis();
    market = scenario.market();
    setup = Setup.of(folder, name, scenario, folder.start());
    ledger = new Ledger(market.catalog());
    firstLines = new int[setup.suppliers().size()];
    for (int supplier = 1; supplier < firstLines.length; supplier++) {
      int lines = setup.suppliers().get(supplier - 1).feedstocks().size();
      firstLines[supplier] = firstLines[supplier - 1] + lines;
    }
  }

  static Recording of(RunFolder folder) {
    Optional<Summary> summary = folder.summary();
    Scenario scenario = folder.scenario();
    var recording =
        new Recording(folder, summary.map(Summary::scenario).orElse(scenario.name()), scenario);
    recording.warnings.addAll(summary.map(Summary::warnings).orElse(List.of()));
    return recording;
  }

  /** Of a run that is being played from this scenario. */
  static Recording of(RunFolder folder, Scenario scenario) {
    var recording = new Recording(folder, scenario.name(), scenario);
    recording.warnings.addAll(scenario.warnings());
    return recording;
  }

  Setup setup() {
    return setup;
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
      try (EventReader reader = folder.events(position)) {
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

  /** Takes in the central plan or the equilibrium, from the log or ahead of it. */
  synchronized void benchmark(Event event) {
    if (event instanceof Event.CentralResult result) {
      Summary.Central plan = result.central();
      central =
          new Progress.Benchmark(
              plan.status(), plan.cost(), plan.bound(), new double[0], plan.note());
    } else if (event instanceof Event.EquilibriumResult result) {
      Summary.Equilibrium best = result.equilibrium();
      double[] prices = best.prices().isEmpty() ? new double[0] : ledger.byFeedstock(best.prices());
      equilibrium =
          new Progress.Benchmark(best.status(), best.cost(), best.bound(), prices, best.note());
    }
  }

  /**
   * What has been read so far, with at most {@code limit} rounds.
   *
   * @param live how the run stood before the log was last read; null unless it is played here
   */
  synchronized Progress progress(int after, int limit, LiveRun.@Nullable Status live) {
    List<Ledger.Digest> rounds = ledger.digests(after, limit);
    String state = state(after + rounds.size() < ledger.rounds(), live != null);
    LiveRun.Status playing = ended == null && finalState == null ? live : null;
    var allWarnings = new ArrayList<>(warnings);
    if (damage != null) {
      allWarnings.add(damage);
    } else if (state.equals("cut-off")) {
      allWarnings.add(
          "The log ends before the run does: it was cut off, or is still being written elsewhere.");
    }
    Summary.Deal deal = ended == null ? null : ended.deal();
    Progress.Benchmark best = equilibrium;
    if (best != null && playing != null && playing.byHand()) {
      best =
          new Progress.Benchmark(
              best.status(), best.cost(), best.bound(), new double[0], best.note());
    }
    return new Progress(
        state,
        atEnd ? 1 : (double) position.offset() / Math.max(1, folder.logBytes()),
        playing,
        rounds,
        ended == null ? null : ended.reason(),
        deal == null
            ? null
            : new Progress.Deal(deal.round(), deal.cost(), deal.supplierProfit(), deal.risk()),
        central,
        best,
        comparison,
        allWarnings);
  }

  synchronized Ledger.Lines lines(int round) {
    if (round < 1 || round > ledger.rounds()) {
      throw Refusal.notFound("round");
    }
    return ledger.lines(round);
  }

  /** While a person plays the refinery, they may know no more than a blind policy. */
  synchronized Dossier dossier(int supplier, boolean byHand) {
    if (supplier < 0 || supplier >= firstLines.length) {
      throw Refusal.notFound("supplier");
    }
    var lines = new ArrayList<Dossier.Line>();
    for (int feedstock : setup.suppliers().get(supplier).feedstocks()) {
      int line = firstLines[supplier] + lines.size();
      lines.add(
          byHand && ended == null
              ? Dossier.Line.secret(feedstock, ledger.history(line))
              : Dossier.Line.of(feedstock, market.curves().get(line), ledger.history(line)));
    }
    return new Dossier(lines);
  }

  private String state(boolean roundsHeldBack, boolean playedHere) {
    if (roundsHeldBack || !atEnd) {
      return "reading";
    }
    if (finalState != null) {
      return finalState;
    }
    return playedHere ? "running" : "cut-off";
  }

  private synchronized void add(EventReader.Entry entry) {
    try {
      add(entry.event());
    } catch (BadInputException e) {
      throw new BadInputException(
          EventLog.FILE + ":" + entry.position().line() + ": " + e.getMessage());
    }
  }

  private void add(Event event) {
    if (event instanceof Event.OfferChanged offer) {
      ledger.offer(offer);
    } else if (event instanceof Event.PricesPosted posted) {
      ledger.post(posted);
    } else if (event instanceof Event.Purchase purchase) {
      ledger.buy(purchase);
    } else if (event instanceof Event.NegotiationEnded end) {
      ended = end;
    } else if (event instanceof Event.Compared compared) {
      comparison = compared.comparison();
    } else if (event instanceof Event.RunFinished) {
      finalState = "finished";
    } else if (event instanceof Event.RunStopped stopped) {
      finalState = "stopped";
      warnings.add("The run stopped early: " + stopped.message());
    } else {
      benchmark(event);
    }
  }
}
