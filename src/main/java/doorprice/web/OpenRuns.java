package doorprice.web;

import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.policy.PolicySource;
import doorprice.risk.RiskMethod;
import doorprice.scenario.ExactMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.MadeBy;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The runs that a server has in memory: a few that it plays, and a few that were last looked at.
 */
final class OpenRuns implements AutoCloseable {
  /** Of runs that a policy plays, and as many again by hand. */
  static final int MAX_LIVE = 8;

  private static final int MAX_VIEWS = 4;

  private final Library library;
  // Both keep the one that was used longest ago first.
  private final Map<String, LiveRun> live = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<String, RunView> views = new LinkedHashMap<>(16, 0.75f, true);
  private final OpenCampaigns campaigns;
  private @Nullable Simulator simulator;
  private boolean closed;

  OpenRuns(Library library) {
    this.library = library;
    campaigns = new OpenCampaigns(library);
  }

  /**
   * Starts a run, or a campaign, and returns the id of its first. Without a policy, a person posts
   * the prices: of one run, or in each turn against rivals who react.
   */
  synchronized String start(Scenario origin, @Nullable PolicySource policy, boolean paused) {
    String name = policy == null ? ManualPolicy.NAME : policy.name();
    Scenario scenario = origin.with(Map.of(Setting.POLICY.key(), name));
    ExactMethod.checkRisks(scenario.settings());
    StrategySource strategy = library.strategyOf(scenario);
    if (policy == null
        && scenario.settings().get(Setting.RISK_METHOD) == RiskMethod.PENALTY_SEARCH) {
      throw new BadInputException(
          "A penalty search plays the whole negotiation many times, so it cannot be played by hand; start watch with --set risk.method=all-samples.");
    }
    if (closed) {
      throw new RefusedRequestException(HttpStatus.SERVICE_UNAVAILABLE, "The server is stopping.");
    }
    if (simulator == null) {
      simulator = Simulator.start();
    }
    MadeBy madeBy = library.madeBy(policy, strategy);
    var byHand = new ManualPolicy();
    var request =
        new GameRequest(
            scenario, policy == null ? byHand.source() : policy, strategy, madeBy, null);
    Simulator actors = simulator;
    if (policy == null ? scenario.settings().rivalsReact() : scenario.settings().makesCampaign()) {
      ServedRun first = campaigns.start(actors, request, policy == null);
      library.add(first);
      return first.id();
    }
    makeRoom(policy == null);
    Path path = library.newRunFolder(scenario, name);
    var run =
        new LiveRun(
            scenario,
            policy == null ? byHand : null,
            path,
            paused,
            observer -> request.start(actors, path, observer));
    ServedRun folder = ServedRun.at(path);
    library.add(folder);
    live.put(folder.id(), run);
    return folder.id();
  }

  /** The run, if it is still being played here. */
  synchronized Optional<LiveRun> live(String id) {
    retireFinished();
    return Optional.ofNullable(live.get(id)).or(() -> campaigns.turnByHand(id));
  }

  /** That of which this run is a season. */
  ServedCampaign campaignOf(String id) {
    return campaigns.around(library.run(id));
  }

  /** Each supplier's tons in this season, over those of a normal year. */
  Map<String, Double> harvestOf(String id) {
    return campaignOf(id).harvest(Objects.requireNonNull(library.run(id).season()));
  }

  /** Whether a person has yet to finish a game in which this run's costs are secret. */
  boolean isInCampaignByHand(String id) {
    return campaigns.isPlayedByHand(library.run(id));
  }

  boolean isInCampaignInPlay(String id) {
    return campaigns.plays(library.run(id));
  }

  synchronized List<String> liveIds() {
    retireFinished();
    return new ArrayList<>(live.keySet());
  }

  synchronized RunView view(String id) {
    RunView view = opened(id);
    view.keepCostsSecret(view.setup().turn() != null && isInCampaignByHand(id));
    return view;
  }

  private RunView opened(String id) {
    Optional<LiveRun> playing = live(id);
    if (playing.isPresent()) {
      RunView view = playing.get().view();
      if (!live.containsKey(id)) {
        // A campaign's turn ends unnoticed here, and what was read of it must outlast that.
        keep(id, view);
      }
      return view;
    }
    RunView view = views.get(id);
    if (view == null || view.isStale()) {
      views.remove(id);
      view = RunView.of(library.run(id));
      keep(id, view);
    }
    return view;
  }

  /** Finishes the games by hand and stops the other live runs. Their logs say why. */
  @Override
  public synchronized void close() {
    closed = true;
    String reason = "the server was stopped";
    List<LiveRun> byHand = playing(true);
    byHand.forEach(run -> run.finish(reason));
    LiveRun.awaitEnd(byHand);
    live.values().forEach(run -> run.stop(reason));
    live.clear();
    campaigns.close();
    if (simulator != null) {
      simulator.close();
      simulator = null;
    }
  }

  // A policy's run can be played again, but a person's cannot.
  private void makeRoom(boolean byHand) {
    List<LiveRun> alike = playing(byHand);
    if (alike.size() < MAX_LIVE) {
      return;
    }
    if (byHand) {
      throw new RefusedRequestException(
          HttpStatus.CONFLICT,
          MAX_LIVE
              + " games by hand are open, which is the most. Finish one first: the start page lists them.");
    }
    alike.get(0).stop("another was started, and the server plays at most " + MAX_LIVE + " at once");
  }

  private List<LiveRun> playing(boolean byHand) {
    retireFinished();
    return live.values().stream().filter(run -> run.isByHand() == byHand).toList();
  }

  private void retireFinished() {
    for (var entries = live.entrySet().iterator(); entries.hasNext(); ) {
      Map.Entry<String, LiveRun> entry = entries.next();
      if (entry.getValue().isOver()) {
        keep(entry.getKey(), entry.getValue().view());
        entries.remove();
      }
    }
  }

  private void keep(String id, RunView view) {
    views.put(id, view);
    if (views.size() > MAX_VIEWS) {
      views.remove(views.keySet().iterator().next());
    }
  }
}
