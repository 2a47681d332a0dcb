package doorprice.web;

import doorprice.campaign.StoredCampaign;
import doorprice.comparison.PlayedSeason;
import doorprice.comparison.Yardsticks;
import doorprice.report.StopCause;
import doorprice.scenario.Seasons;
import doorprice.support.TaskFailures;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A campaign's folder as far as it goes, whoever plays it. The page replays its seasons' runs. */
final class ServedCampaign {
  private final StoredCampaign stored;
  private final Seasons seasons;
  private final Library library;
  private final long setUpMillis;
  private final CompletableFuture<Yardsticks> yardsticks;
  private final @Nullable CompletableFuture<?> playing;
  private final List<CampaignView.Season> ended = new ArrayList<>();

  /** {@code playing} ends with the campaign, and is null unless this server plays it. */
  ServedCampaign(
      StoredCampaign stored,
      Seasons seasons,
      Library library,
      CompletableFuture<Yardsticks> yardsticks,
      @Nullable CompletableFuture<?> playing) {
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
    var begun = new ArrayList<>(ended);
    for (int last = Math.min(stored.begun(), seasons.count()); begun.size() < last; ) {
      CampaignView.Season season = read(begun.size() + 1);
      if (season.negotiated() != null && ended.size() == begun.size()) {
        ended.add(season);
      }
      begun.add(season);
    }
    var warnings = new ArrayList<>(seasons.warnings());
    Stream.of(playing, yardsticks)
        .filter(work -> work != null && work.isCompletedExceptionally())
        .map(
            work ->
                Objects.requireNonNull(work).handle((none, failure) -> messageOf(failure)).join())
        .distinct()
        .forEach(warnings::add);
    ProgressView.State state = ProgressView.State.RUNNING;
    if (!busy && ended.size() == seasons.count()) {
      state = ProgressView.State.FINISHED;
    } else if (!busy) {
      state = playing == null ? ProgressView.State.CUT_OFF : ProgressView.State.STOPPED;
      warnings.add(
          Text.format(
              "Only %d of the campaign's %d seasons have ended.", ended.size(), seasons.count()));
    }
    Yardsticks solved = yardsticks.exceptionally(failure -> null).getNow(null);
    return new CampaignView(
        state,
        playing != null,
        seasons.count(),
        begun,
        solved == null ? List.of() : solved.fixed().seasons(),
        solved != null && StopCause.of(solved.fixed().status()).isEmpty(),
        solved == null ? List.of() : solved.normalYear().seasons(),
        warnings);
  }

  private static String messageOf(Throwable failure) {
    return String.valueOf(Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
  }

  private CampaignView.Season read(int number) {
    ServedRun run = ServedRun.at(stored.runOf(number));
    library.add(run);
    Optional<PlayedSeason> played =
        run.open()
            .summary()
            .map(summary -> PlayedSeason.stored(number, summary, seasons.normalYear().settings()));
    return new CampaignView.Season(
        run.id(),
        seasons.harvestShare(number),
        played.map(PlayedSeason::negotiated).orElse(null),
        played.map(PlayedSeason::foresight).orElse(null));
  }
}
