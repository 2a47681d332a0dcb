package doorprice.web;

import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.campaign.BuyersPlayers;
import doorprice.campaign.Campaign;
import doorprice.campaign.CampaignReport;
import doorprice.campaign.StoredCampaign;
import doorprice.comparison.PlayedRun;
import doorprice.comparison.Yardsticks;
import doorprice.game.Observer;
import doorprice.journal.Event;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Seasons;
import doorprice.support.OutputFolder;
import doorprice.support.TaskFailures;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * The campaigns that a server plays, at full speed but for a person's turns, and a few that were
 * last looked at.
 */
final class OpenCampaigns implements AutoCloseable {
  private static final int MAX_KEPT = 4;
  private static final int STOP_SECONDS = 5;

  private final Library library;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  // It keeps the one that was used longest ago first.
  private final Map<Path, ServedCampaign> open = new LinkedHashMap<>(16, 0.75f, true);

  // By the run's id. Each is there before its log begins, so that no page takes it for a policy's.
  private final Map<String, CompletableFuture<LiveRun>> turnsByHand = new ConcurrentHashMap<>();

  OpenCampaigns(Library library) {
    this.library = library;
  }

  /** Returns the first run, once its log has begun. */
  synchronized ServedRun start(Simulator simulator, GameRequest request, boolean byHand) {
    if (open.values().stream().filter(ServedCampaign::isPlaying).count() >= MAX_KEPT) {
      throw new RefusedRequestException(
          HttpStatus.CONFLICT,
          MAX_KEPT + " campaigns are being played, which is the most. Wait for one to end.");
    }
    Seasons seasons = Seasons.asSet(request.scenario());
    var players = new BuyersPlayers(request, Map.of());
    OutputFolder folder = library.newCampaignFolder(request.scenario());
    CompletableFuture<Optional<Yardsticks>> yardsticks = solve(seasons);
    var begun = new CompletableFuture<Void>();
    Observer observer =
        new Observer() {
          @Override
          public void recorded(List<Event> events) {
            begun.complete(null);
          }
        };
    CompletableFuture<Void> playing =
        CompletableFuture.runAsync(
            () -> {
              try (folder;
                  var campaign = new Campaign(seasons, folder.path())) {
                while (byHand && campaign.hasNext()) {
                  CampaignPlace place = campaign.upcoming().settings().place();
                  if (place.takesTurn() && place.buyer().equals(CampaignPlace.REFINERY)) {
                    playByHand(
                        campaign,
                        simulator,
                        request,
                        StoredCampaign.runFolder(ServedRun.at(folder.path()).path(), place),
                        begun);
                  } else {
                    campaign.next(simulator, players, observer);
                  }
                }
                List<PlayedRun> played = campaign.play(simulator, players, observer, done -> {});
                CampaignReport.of(seasons, played, yardsticks.join()).write(folder.path());
              } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
              }
            },
            threads);
    try {
      CompletableFuture.anyOf(begun, playing).join();
    } catch (CompletionException e) {
      if (!begun.isDone()) {
        throw TaskFailures.unwrapped(e);
      }
    }
    ServedRun first = ServedRun.at(StoredCampaign.open(folder.path()).firstRun());
    keep(
        first.parent(),
        new ServedCampaign(
            StoredCampaign.open(first.parent()), seasons, library, yardsticks, playing, byHand));
    return first;
  }

  /** Returns when the person has finished the upcoming turn. */
  private void playByHand(
      Campaign campaign,
      Simulator simulator,
      GameRequest request,
      Path run,
      CompletableFuture<Void> begun)
      throws InterruptedException {
    String id = new ServedRun(run, "").id();
    var manual = new ManualPolicy();
    var started = new CompletableFuture<LiveRun>();
    turnsByHand.put(id, started);
    try {
      started.complete(
          new LiveRun(
              campaign.upcoming(),
              manual,
              run,
              false,
              observer -> campaign.next(simulator, request.with(manual.source())::on, observer)));
      begun.complete(null);
      campaign.played();
    } finally {
      started.cancel(false);
      turnsByHand.remove(id);
    }
  }

  /** The run with this id, if it is a turn that a person is playing. */
  Optional<LiveRun> turnByHand(String id) {
    return Optional.ofNullable(turnsByHand.get(id))
        .map(started -> started.exceptionally(failure -> null).join());
  }

  synchronized boolean isPlayedByHand(ServedRun run) {
    ServedCampaign campaign = open.get(run.parent());
    return campaign != null && campaign.isPlayedByHand();
  }

  /** The campaign of which a run is a season. */
  synchronized ServedCampaign around(ServedRun run) {
    if (run.season() == null) {
      throw RefusedRequestException.notFound("campaign");
    }
    ServedCampaign campaign = open.get(run.parent());
    if (campaign == null || campaign.isStale()) {
      ServedRun.requireNoLinksOutOf(run.parent());
      StoredCampaign stored = StoredCampaign.open(run.parent());
      var seasons = new Seasons(stored.normalYear());
      CompletableFuture<Optional<Yardsticks>> yardsticks =
          stored
              .yardsticks()
              .map(known -> CompletableFuture.completedFuture(Optional.of(known)))
              .orElseGet(() -> solve(seasons));
      campaign = new ServedCampaign(stored, seasons, library, yardsticks, null, false);
      keep(run.parent(), campaign);
    }
    return campaign;
  }

  synchronized boolean plays(ServedRun run) {
    ServedCampaign campaign = open.get(run.parent());
    return campaign != null && campaign.isPlaying();
  }

  private CompletableFuture<Optional<Yardsticks>> solve(Seasons seasons) {
    return CompletableFuture.supplyAsync(() -> Yardsticks.unlessRivalsReact(seasons), threads);
  }

  private void keep(Path folder, ServedCampaign campaign) {
    if (open.size() >= MAX_KEPT) {
      open.values().stream()
          .filter(other -> !other.isPlaying())
          .findFirst()
          .ifPresent(open.values()::remove);
    }
    open.put(folder, campaign);
  }

  /** Stops those that are played, and gives them time to say so in their logs. */
  @Override
  public void close() {
    threads.shutdownNow();
    try {
      threads.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
