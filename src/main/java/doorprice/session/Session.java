package doorprice.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.actors.Game;
import doorprice.actors.Simulator;
import doorprice.comparison.ReferenceSolutions;
import doorprice.game.Observer;
import doorprice.journal.Summary;
import doorprice.plugin.ClientPlayers;
import doorprice.plugin.PolicyProtocol;
import doorprice.plugin.ProgramException;
import doorprice.scenario.Scenario;
import doorprice.support.BadInputException;
import doorprice.support.FailureMessage;
import doorprice.support.Json;
import doorprice.support.Version;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Serves one client: a line for each request, and a line for each reply. Within a version of the
 * protocol, fields and requests may be added but never changed. See docs/python.md and the help of
 * the command.
 */
public final class Session {
  private static final int PROTOCOL = 1;

  /** The command line, which runs one command and returns its exit status. */
  @FunctionalInterface
  public interface CommandRunner {
    int run(PrintWriter out, PrintWriter err, String... arguments);
  }

  /** The reply to a request whose work has begun. */
  @FunctionalInterface
  interface Pending {
    ObjectNode await() throws InterruptedException, ProgramException;
  }

  private final CommandRunner commands;
  private final PrintWriter out;
  private final PrintWriter err;

  private final ReferenceSolutions.Recent solved = new ReferenceSolutions.Recent();

  /** Started when the first game needs it. */
  private volatile @Nullable Simulator simulator;

  private @Nullable OpenScenario open;

  /** By the place of their requests in a batch. A request by itself has the first place. */
  private final Map<Integer, Activity> activities = new HashMap<>();

  private final Map<Integer, ClientCampaign> campaigns = new ConcurrentHashMap<>();

  public Session(CommandRunner commands, PrintWriter out, PrintWriter err) {
    this.commands = commands;
    this.out = out;
    this.err = err;
  }

  /**
   * Answers every request, until the input ends or nobody reads the replies.
   *
   * @param atEndOfInput run on another thread, perhaps while requests are still unanswered
   */
  public void serve(InputStream requests, Runnable atEndOfInput) throws InterruptedException {
    var lines = new InputLines(requests, atEndOfInput);
    out.println(
        Json.line(
            PolicyProtocol.message("hello")
                .put("protocol", PROTOCOL)
                .put("version", Version.CURRENT)));
    for (long number = 1; !out.checkError(); number++) {
      InputLines.Line line = lines.next().orElse(null);
      if (line == null) {
        return;
      }
      String refusal = line.refusal();
      if (refusal != null || !line.text().isBlank()) {
        ObjectNode reply =
            refusal == null
                ? replyOrError(() -> begin(Request.parse(line.text()), 0).await())
                : error(true, List.of(refusal));
        boolean failed = reply.path("type").asText().equals("error");
        out.println(Json.line(failed ? reply.put("line", number) : reply));
      }
    }
  }

  private ObjectNode replyOrError(Pending reply) throws InterruptedException {
    try {
      return reply.await();
    } catch (ProgramException | RuntimeException | OutOfMemoryError e) {
      return error(e);
    }
  }

  private ObjectNode error(Throwable failure) {
    if (failure instanceof ProgramException broken) {
      return error(true, List.of(broken.rule()));
    }
    FailureMessage.trace(failure, err);
    return error(failure instanceof BadInputException, FailureMessage.of(failure));
  }

  static ObjectNode error(boolean badInput, List<String> faults) {
    return PolicyProtocol.message("error")
        .put("kind", badInput ? "bad-input" : "failed")
        .put("message", String.join("\n", faults));
  }

  private Pending begin(Request request, int place) throws ProgramException {
    return switch (request.type()) {
      case "open" -> open(request)::description;
      case "start" -> start(request, place)::next;
      case "next-season" -> nextSeason(place)::next;
      case "run" -> run(request)::next;
      case "batch" -> batch(request.list("requests"));
      default -> {
        Activity activity = activities.get(place);
        if (activity == null) {
          throw new BadInputException(Activity.NO_GAME);
        }
        yield activity.take(request);
      }
    };
  }

  // Every request is begun before any reply is awaited, so the games are played at the same time.
  private Pending batch(List<JsonNode> requests) {
    var begun = new ArrayList<@Nullable Pending>();
    for (JsonNode request : requests) {
      begun.add(request.isNull() ? null : beginInBatch(request, begun.size()));
    }
    return () -> {
      ObjectNode batch = PolicyProtocol.message("batch");
      ArrayNode replies = batch.putArray("replies");
      for (Pending reply : begun) {
        replies.add(reply == null ? NullNode.getInstance() : replyOrError(reply));
      }
      return batch;
    };
  }

  private Pending beginInBatch(JsonNode json, int place) {
    try {
      Request request = Request.of(json);
      if (List.of("open", "run", "batch").contains(request.type())) {
        throw new BadInputException(request.type() + " cannot be part of a batch");
      }
      return begin(request, place);
    } catch (ProgramException | RuntimeException | OutOfMemoryError e) {
      return () -> error(e);
    }
  }

  private OpenScenario open(Request request) {
    abandonAll();
    // If this fails, no game may start on the last scenario in its place.
    open = null;
    open = OpenScenario.of(request);
    return open;
  }

  private Activity start(Request request, int place) {
    abandon(place);
    Scenario scenario = opened().startedBy(request);
    if (request.flag("campaign").orElse(false)) {
      campaigns.put(place, new ClientCampaign(scenario, request));
      return nextSeason(place);
    }
    Path folder = request.path("out").orElse(null);
    return play(
        request,
        place,
        client ->
            opened()
                .request(scenario, solved, client, request)
                .start(simulator(), folder, Observer.NONE));
  }

  private Activity nextSeason(int place) {
    ClientCampaign campaign = campaigns.get(place);
    Activity before = activities.get(place);
    if (campaign == null || !campaign.hasNext()) {
      throw new BadInputException("no season is left to play; start a campaign first");
    } else if (before != null && !before.hasEnded()) {
      throw new BadInputException("this season is still being played; finish it first");
    }
    Request start = campaign.start();
    return play(
        start,
        place,
        client ->
            campaign.next(simulator(), season -> opened().request(season, solved, client, start)));
  }

  private Activity play(Request start, int place, Function<ClientPlayers, Game> begin) {
    boolean brief = start.flag("brief").orElse(false);
    var activity =
        new Activity(
            brief,
            start.flag("least_ash_limit").orElse(true),
            client -> {
              Game game = begin.apply(client);
              return new Activity.Work(
                  game.summary().thenApply(summary -> result(summary, brief)), game::cancel);
            });
    activities.put(place, activity);
    return activity;
  }

  private OpenScenario opened() {
    if (open == null) {
      throw new BadInputException("no scenario is open; open one first");
    }
    return open;
  }

  private Simulator simulator() {
    Simulator started = Objects.requireNonNullElseGet(simulator, Simulator::start);
    simulator = started;
    return started;
  }

  private static ObjectNode result(Summary summary, boolean brief) {
    return brief
        ? PolicyProtocol.result(summary).putPOJO("warnings", summary.warnings())
        : PolicyProtocol.message("result").putPOJO("summary", summary);
  }

  private Activity run(Request request) {
    abandonAll();
    var call = new CommandCall(request.texts("arguments"));
    var activity =
        new Activity(
            false,
            true,
            client ->
                new Activity.Work(
                    call.start(commands, client, note -> err.println("note: " + note)), null));
    activities.put(0, activity);
    return activity;
  }

  private void abandonAll() {
    Stream.concat(activities.keySet().stream(), campaigns.keySet().stream())
        .toList()
        .forEach(this::abandon);
  }

  private void abandon(int place) {
    Optional.ofNullable(activities.get(place)).ifPresent(Activity::abandon);
    activities.remove(place);
    Optional.ofNullable(campaigns.remove(place)).ifPresent(ClientCampaign::close);
  }

  /** Stops any game, and leaves its log readable. Any thread may call it. */
  public void close() {
    Optional.ofNullable(simulator).ifPresent(Simulator::close);
    campaigns.values().forEach(ClientCampaign::close);
  }
}
