package doorprice.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import doorprice.policy.PolicySource;
import doorprice.scenario.Followers;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What the page may ask. The server pushes nothing, and keeps nothing for any one browser. */
final class Api {
  private static final int ROUNDS_PER_ANSWER = 1000;
  private static final Duration READING_PER_ANSWER = Duration.ofMillis(200);

  /**
   * A new run. What is left out stays as in the origin.
   *
   * @param from the id of a scenario or of a run
   * @param paused whether it waits to be told to play
   */
  record Start(
      @Nullable String from,
      @Nullable String policy,
      boolean byHand,
      boolean paused,
      @Nullable String seed,
      @Nullable String energyMmbtu,
      @Nullable String freightShare,
      @Nullable String zones,
      @Nullable String strategy,
      @Nullable String followerShare) {
    Map<String, String> overrides() {
      var overrides = new HashMap<String, String>();
      BiConsumer<Setting<?>, @Nullable String> put =
          (setting, value) -> overrides.compute(setting.key(), (key, none) -> value);
      put.accept(Setting.SEED, seed);
      put.accept(Setting.ENERGY_MMBTU, energyMmbtu);
      put.accept(Setting.TONS, energyMmbtu == null ? null : "");
      put.accept(Setting.FREIGHT_SHARE, freightShare);
      put.accept(Setting.ZONES, zones);
      put.accept(Setting.STRATEGY, strategy);
      put.accept(Setting.FOLLOWER_SHARE, followerShare);
      return overrides;
    }
  }

  private final Library library;
  private final OpenRuns runs;
  private final List<String> opening;

  Api(Library library, OpenRuns runs, List<String> opening) {
    this.library = library;
    this.runs = runs;
    this.opening = opening;
  }

  void addTo(RoutesConfig routes) {
    routes
        .get("/api/opening", request -> request.json(Map.of("runs", opening)))
        .get("/api/library", request -> request.json(library.list(runs.liveIds()::contains)))
        .post("/api/runs", this::start)
        .get("/api/runs/{id}", request -> request.json(view(request).setup()))
        .get("/api/runs/{id}/progress", this::progress)
        .get(
            "/api/runs/{id}/rounds/{round}",
            request -> request.json(view(request).lines(round(request))))
        .get(
            "/api/runs/{id}/rounds/{round}/prices",
            request -> request.json(view(request).prices(round(request))))
        .get("/api/runs/{id}/rounds/{round}/replies", this::replies)
        .get("/api/runs/{id}/rounds/{round}/sales", this::sales)
        .get("/api/runs/{id}/suppliers/{supplier}", this::supplier)
        .get(
            "/api/runs/{id}/campaign",
            request -> request.json(runs.campaignOf(request.pathParam("id")).view()))
        .get(
            "/api/runs/{id}/harvest",
            request -> request.json(runs.harvestOf(request.pathParam("id"))))
        .post("/api/runs/{id}/commands", this::command)
        .get("/api/differences", this::differences)
        .get("/api/export", this::export);
  }

  private void start(Context request) {
    Start start = body(request, Start.class);
    String from = String.valueOf(start.from());
    Scenario scenario = library.scenario(from).orElseGet(() -> renamed(from));
    if (Followers.TRUTHFUL.equals(start.strategy())) {
      // Otherwise the origin's followers and parameters would each be warned of as unused.
      scenario = scenario.withoutStrategy();
    }
    scenario = scenario.with(start.overrides());
    String name =
        Objects.requireNonNullElse(start.policy(), scenario.settings().get(Setting.POLICY));
    PolicySource policy = start.byHand() ? null : library.policy(name);
    request
        .status(HttpStatus.CREATED)
        .json(Map.of("id", runs.start(scenario, policy, start.paused())));
  }

  // A run's folder holds its scenario, but under the folder's name. A turn stands for its whole
  // campaign.
  private Scenario renamed(String runId) {
    SetupView setup = runs.view(runId).setup();
    if (setup.season() != null && setup.turn() != null) {
      return runs.campaignOf(runId).scenario();
    }
    return library.run(runId).open().wholeScenario().named(setup.scenario());
  }

  private void progress(Context request) {
    int after = count("after", Objects.requireNonNullElse(request.queryParam("after"), "0"));
    // Asked first: if the run is over by now, all of its log is there to be read.
    LiveRun.Status status = live(request).map(LiveRun::status).orElse(null);
    boolean playedHere = status != null || runs.isInCampaignInPlay(request.pathParam("id"));
    RunView view = view(request);
    view.read(READING_PER_ANSWER);
    request.json(view.progress(after, ROUNDS_PER_ANSWER, status, playedHere));
  }

  private static int round(Context request) {
    return count("round", request.pathParam("round"));
  }

  private void replies(Context request) {
    request.json(view(request).replies(round(request), isByHand(request.pathParam("id"))));
  }

  private void sales(Context request) {
    request.json(view(request).sales(round(request), isByHand(request.pathParam("id"))));
  }

  private void supplier(Context request) {
    int supplier = count("supplier", request.pathParam("supplier"));
    request.json(view(request).supplier(supplier, isByHand(request.pathParam("id"))));
  }

  private boolean isByHand(String id) {
    return runs.live(id).map(LiveRun::isByHand).orElse(false);
  }

  // A run may end just before a command arrives, which is nobody's fault.
  private void command(Context request) {
    LiveRun.Command command = body(request, LiveRun.Command.class);
    library.run(request.pathParam("id"));
    Optional<LiveRun> run = live(request);
    run.ifPresent(playing -> playing.execute(command));
    request.json(Map.of("live", run.isPresent()));
  }

  private void differences(Context request) {
    DifferencesView differences = library.differences(request.queryParams("run"));
    if (differences == null) {
      throw new BadInputException("name two runs, as in ?run=ID&run=ID");
    }
    request.json(differences);
  }

  private void export(Context request) throws IOException {
    List<String> ids = request.queryParams("run");
    if (ids.isEmpty() || ids.size() > 2) {
      throw new BadInputException("name one run or two, as in ?run=ID");
    }
    if (ids.stream().anyMatch(id -> isByHand(id) || runs.isInCampaignByHand(id))) {
      throw new RefusedRequestException(
          HttpStatus.CONFLICT, "A saved file holds the suppliers' costs, so finish the run first.");
    }
    // Whatever is refused is refused before the answer begins.
    ids.forEach(runs::view);
    String name = runs.view(ids.get(0)).setup().name().replaceAll("[^A-Za-z0-9._-]+", "_");
    request
        .contentType(PageFiles.typeOf(PageFiles.INDEX))
        .header("Content-Disposition", "attachment; filename=\"" + name + ".html\"");
    var out =
        new BufferedWriter(new OutputStreamWriter(request.outputStream(), StandardCharsets.UTF_8));
    SavedPage.write(ids, runs, library.differences(ids), out);
    out.flush();
  }

  private RunView view(Context request) {
    return runs.view(request.pathParam("id"));
  }

  private Optional<LiveRun> live(Context request) {
    return runs.live(request.pathParam("id"));
  }

  private static int count(String name, String text) {
    if (!text.matches("[0-9]{1,9}")) {
      throw new BadInputException(name + " must be a whole number, from 0");
    }
    return Integer.parseInt(text);
  }

  private static <T> T body(Context request, Class<T> type) {
    try {
      T body = Json.MAPPER.readValue(request.body(), type);
      if (body == null) {
        throw new BadInputException("the request must be a JSON object");
      }
      return body;
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          "the request must be a JSON object with fields of the right type");
    }
  }
}
