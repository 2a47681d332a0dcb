package doorprice.web;

import doorprice.campaign.StoredCampaign;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import doorprice.support.SafeFiles;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.json.JavalinJackson;
import io.javalin.util.JavalinBindException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Shows runs: give it what to open, then serve the page or save it as one file. */
public final class Viewer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final long MAX_REQUEST_BYTES = 100_000;

  private final Library library;
  private final OpenRuns runs;
  private final List<String> opening = new CopyOnWriteArrayList<>();
  private @Nullable Javalin server;

  /** New runs are recorded in {@code logs}, and those already there are offered. */
  public Viewer(Path logs) {
    library = new Library(logs);
    runs = new OpenRuns(library);
  }

  /** Opens the page on a recorded run. A second stands beside the first. Returns its folder. */
  public Path open(Path run) {
    ServedRun folder = ServedRun.at(run);
    library.add(folder);
    if (folder.season() != null) {
      // An address may name any of its campaign's runs.
      StoredCampaign.open(folder.parent())
          .begun()
          .forEach(
              place -> library.add(ServedRun.at(StoredCampaign.runFolder(folder.parent(), place))));
    }
    opening.add(runs.view(folder.id()).setup().id());
    return folder.path();
  }

  /**
   * Opens the page on a new run, which waits for it, or on the first season of a new campaign.
   * Returns the run's folder.
   */
  public Path open(Scenario scenario, PolicySource policy) {
    library.add(scenario);
    String id = runs.start(scenario, policy, true);
    opening.add(id);
    return library.run(id).path();
  }

  /** Offers the runs in a folder, such as a tournament's games; false if it has none. */
  public boolean offerRunsUnder(Path folder) {
    return library.addRunsUnder(folder);
  }

  /**
   * Lets the page start runs with a policy that the user named as {@code spec}, beside the built-in
   * ones.
   */
  public void offer(PolicySource policy, String spec) {
    library.add(policy, spec);
  }

  /** The same for a strategy. It plays the scenarios whose settings name it. */
  public void offer(StrategySource strategy, String spec) {
    library.add(strategy, spec);
  }

  /** Listens on loopback, on any free port if given 0, and returns the page's address. */
  public synchronized URI serve(int port) {
    Javalin javalin = Javalin.create(this::configure);
    try {
      server = javalin.start(LOOPBACK, port);
    } catch (JavalinBindException e) {
      throw new BadInputException(
          "port " + port + " is in use or reserved; choose another, or any free one with --port 0");
    }
    return URI.create("http://" + LOOPBACK + ":" + javalin.port() + "/");
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.http.maxRequestSize = MAX_REQUEST_BYTES;
    config.jsonMapper(new JavalinJackson(Json.MAPPER, false));
    config.routes.before(OriginCheck::check);
    new Api(library, runs, opening).addTo(config.routes);
    config
        .routes
        .get("/", request -> file(request, PageFiles.INDEX))
        .get("/<name>", request -> file(request, request.pathParam("name")))
        .exception(
            RefusedRequestException.class,
            (e, request) -> refuse(request, HttpStatus.forStatus(e.getStatus()), e))
        .exception(
            BadInputException.class, (e, request) -> refuse(request, HttpStatus.BAD_REQUEST, e))
        .exception(
            Exception.class, (e, request) -> refuse(request, HttpStatus.INTERNAL_SERVER_ERROR, e));
  }

  /** Plays the opened runs to their end, and writes them as one HTML file that needs no server. */
  public void save(Path file) {
    opening.forEach(id -> runs.live(id).ifPresent(LiveRun::playToEnd));
    opening.stream()
        .filter(id -> library.run(id).season() != null)
        .forEach(id -> runs.campaignOf(id).awaitEnd());
    SafeFiles.writeNew(
        file, out -> SavedPage.write(opening, runs, library.differences(opening), out));
  }

  /** Stops the server and any live runs, whose logs then say so. */
  @Override
  public synchronized void close() {
    runs.close();
    if (server != null) {
      server.stop();
      server = null;
    }
  }

  private static void file(Context request, String name) {
    request.result(PageFiles.bytes(name)).contentType(PageFiles.typeOf(name));
  }

  private static void refuse(Context request, HttpStatus status, Exception cause) {
    request.status(status).json(Map.of("error", String.valueOf(cause.getMessage())));
  }
}
