package doorprice.web;

import doorprice.campaign.StoredCampaign;
import doorprice.comparison.PlayedRun;
import doorprice.comparison.Yardsticks;
import doorprice.report.StopCause;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.support.Json;
import doorprice.support.TaskFailures;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A campaign's folder as far as it goes, whoever plays it. The page replays its runs. */
final class ServedCampaign {
  private final StoredCampaign stored;
  private final Seasons seasons;
  private final Library library;
  private final long setUpMillis;
  private final CompletableFuture<Optional<Yardsticks>> yardsticks;
  private final @Nullable CompletableFuture<?> playing;
  private final boolean byHand;
  private final Map<CampaignPlace, Begun> ended = new HashMap<>();

  /** A run, as a season and as a turn. */
  private record Begun(CampaignView.Season season, CampaignView.Turn turn) {}

  /** {@code playing} ends with the campaign, and is null unless this server plays it. */
  ServedCampaign(
      StoredCampaign stored,
      Seasons seasons,
      Library library,
      CompletableFuture<Optional<Yardsticks>> yardsticks,
      @Nullable CompletableFuture<?> playing,
      boolean byHand) {
    this.byHand = byHand;
    this.stored = stored;
    this.seasons = seasons;
    this.library = library;
    this.yardsticks = yardsticks;
    this.playing = playing;
    setUpMillis = setUpMillis();
  }

  boolean isPlaying() {
    return playing != null && !playing.isDone();
  }

  Scenario scenario() {
    return seasons.normalYear();
  }

  boolean isPlayedByHand() {
    return byHand && isPlaying();
  }

  /** Whether the folder now holds another campaign than the one that was read. */
  boolean isStale() {
    return setUpMillis != setUpMillis();
  }

  private long setUpMillis() {
    return stored.folder().resolve(StoredCampaign.FILE).toFile().lastModified();
  }

  /** Returns when all is played and solved, or throws why that failed. */
  void awaitEnd() {
    try {
      Objects.requireNonNullElse(playing, yardsticks).join();
    } catch (CompletionException e) {
      throw TaskFailures.unwrapped(e);
    }
  }

  /** By the supplier's id. */
  Map<String, Double> harvest(int season) {
    return season > seasons.count() ? Map.of() : seasons.harvestBySupplier(season);
  }

  synchronized CampaignView view() {
    // Asked first: if it is over by now, all of it is there to be read.
    boolean busy = isPlaying() || !yardsticks.isDone();
    var begun = new ArrayList<CampaignView.Season>();
    var turns = new ArrayList<CampaignView.Turn>();
    for (CampaignPlace place : stored.begun()) {
      Begun run = Objects.requireNonNullElseGet(ended.get(place), () -> read(place));
      if (run.turn.cost() != null) {
        ended.put(place, run);
      }
      if (begun.size() < place.season()) {
        begun.add(run.season);
      }
      if (place.turn() != null) {
        turns.add(run.turn);
      }
    }
    long whole =
        ended.keySet().stream().filter(place -> !place.takesTurn()).count()
            / seasons.normalYear().settings().buyers().size();
    var warnings = new ArrayList<>(seasons.warnings());
    Stream.of(playing, yardsticks)
        .filter(work -> work != null && work.isCompletedExceptionally())
        .map(
            work ->
                Objects.requireNonNull(work).handle((none, failure) -> messageOf(failure)).join())
        .distinct()
        .forEach(warnings::add);
    ProgressView.State state = ProgressView.State.RUNNING;
    if (!busy && whole == seasons.count()) {
      state = ProgressView.State.FINISHED;
    } else if (!busy) {
      state = playing == null ? ProgressView.State.CUT_OFF : ProgressView.State.STOPPED;
      warnings.add(
          Text.format("Only %d of the campaign's %d seasons have ended.", whole, seasons.count()));
    }
    Yardsticks solved =
        yardsticks.exceptionally(failure -> Optional.empty()).getNow(Optional.empty()).orElse(null);
    return new CampaignView(
        state,
        playing != null,
        isPlayedByHand(),
        seasons.count(),
        begun,
        solved == null ? List.of() : solved.fixed().seasons(),
        solved != null && StopCause.of(solved.fixed().status()).isEmpty(),
        solved == null ? List.of() : solved.normalYear().seasons(),
        turns,
        busy || turns.isEmpty() ? Json.MAPPER.createArrayNode() : stored.results(),
        warnings);
  }

  private static String messageOf(Throwable failure) {
    return String.valueOf(Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
  }

  private Begun read(CampaignPlace place) {
    ServedRun run = ServedRun.at(stored.runOf(place));
    library.add(run);
    Optional<PlayedRun> played =
        run.open()
            .summary()
            .map(
                summary -> PlayedRun.stored(place, summary, seasons.normalYear().settings(), null));
    Optional<PlayedRun> whole = played.filter(one -> place.turn() == null);
    return new Begun(
        new CampaignView.Season(
            run.id(),
            seasons.harvestShare(place.season()),
            whole.map(PlayedRun::negotiated).orElse(null),
            whole.map(PlayedRun::foresight).orElse(null)),
        new CampaignView.Turn(
            run.id(),
            place,
            played.map(one -> one.bought().cost()).orElse(null),
            played.map(one -> one.costPerMmbtu(seasons.normalYear().settings())).orElse(null),
            played.map(PlayedRun::regretPercent).orElse(null),
            played.map(one -> one.summary().bidding()).orElse(null)));
  }
}
