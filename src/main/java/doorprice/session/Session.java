package doorprice.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.actors.Game;
import doorprice.actors.Simulator;
import doorprice.plugin.PolicyProtocol;
import doorprice.plugin.ProgramException;
import doorprice.support.BadInputException;
import doorprice.support.FailureMessage;
import doorprice.support.Json;
import doorprice.support.Version;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Serves one client: a line for each request, and a line for each reply. Within a version of the
 * protocol, fields and requests may be added but never changed. See docs/session.md.
 */
public final class Session {
  private static final int PROTOCOL = 1;

  /** The command line, which runs one command and returns its exit status. */
  @FunctionalInterface
  public interface CommandRunner {
    int run(PrintWriter out, PrintWriter err, String... arguments);
  }

  private final CommandRunner commands;
  private final PrintWriter out;
  private final PrintWriter err;

  /** By whether their games solve for the regret. Each is started when it is first needed. */
  private final Map<Boolean, Simulator> simulators = new ConcurrentHashMap<>();

  private @Nullable OpenScenario open;
  private @Nullable Activity activity;

  /** The game behind the activity; null if that is a command. */
  private @Nullable Game game;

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
            refusal == null ? replyOrError(line.text()) : error(true, List.of(refusal));
        boolean failed = reply.path("type").asText().equals("error");
        out.println(Json.line(failed ? reply.put("line", number) : reply));
      }
    }
  }

  private ObjectNode replyOrError(String line) throws InterruptedException {
    try {
      return replyTo(Request.parse(line));
    } catch (ProgramException e) {
      return error(true, List.of(e.rule()));
    } catch (RuntimeException | OutOfMemoryError e) {
      FailureMessage.trace(e, err);
      return error(e instanceof BadInputException, FailureMessage.of(e));
    }
  }

  static ObjectNode error(boolean badInput, List<String> faults) {
    return PolicyProtocol.message("error")
        .put("kind", badInput ? "bad-input" : "failed")
        .put("message", String.join("\n", faults));
  }

  private ObjectNode replyTo(Request request) throws InterruptedException, ProgramException {
    return switch (request.type()) {
      case "open" -> open(request);
      case "start" -> start(request);
      case "run" -> run(request);
      case "post" -> {
        Optional<ObjectNode> round = playing().post(request);
        yield round.isPresent() ? round.get() : proceed();
      }
      case "finish" -> {
        playing().stop(request.text("reason").orElse("the client finished"));
        yield proceed();
      }
      default -> playing().answer(request);
    };
  }

  private ObjectNode open(Request request) {
    abandonGame();
    // If this fails, no game may start on the last scenario in its place.
    open = null;
    open = OpenScenario.of(request);
    return open.description();
  }

  private ObjectNode start(Request request) throws InterruptedException {
    abandonGame();
    OpenScenario scenario = open;
    if (scenario == null) {
      throw new BadInputException("no scenario is open; open one first");
    }
    Simulator simulator =
        simulators.computeIfAbsent(
            request.flag("regret").orElse(true),
            regret -> regret ? Simulator.startForMatches() : Simulator.startForRoundsOnly());
    activity =
        new Activity(
            policies -> {
              game =
                  scenario.play(
                      simulator, policies.apply(request.text("policy").orElse("client")), request);
              return game.summary()
                  .thenApply(
                      summary -> PolicyProtocol.message("result").putPOJO("summary", summary));
            });
    return proceed();
  }

  private ObjectNode run(Request request) throws InterruptedException {
    abandonGame();
    var call = new CommandCall(request.texts("arguments"));
    activity =
        new Activity(
            policies -> call.start(commands, policies, note -> err.println("note: " + note)));
    return proceed();
  }

  private ClientPolicy playing() {
    return Optional.ofNullable(activity)
        .flatMap(Activity::playing)
        .orElseThrow(() -> new BadInputException("no game is being played; start one first"));
  }

  private ObjectNode proceed() throws InterruptedException {
    return Objects.requireNonNull(activity).proceed();
  }

  /** Stops the game that the client has left unfinished, and waits for its log. */
  private void abandonGame() {
    if (game != null) {
      game.cancel();
      game.summary().handle((summary, failure) -> true).join();
    } else if (activity != null && activity.playing().isPresent()) {
      throw new BadInputException("a command is waiting for this game; finish it first");
    }
    game = null;
    activity = null;
  }

  /** Stops any game, and leaves its log readable. Any thread may call it. */
  public void close() {
    simulators.values().forEach(Simulator::close);
  }
}
