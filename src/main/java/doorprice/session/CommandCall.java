package doorprice.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import doorprice.plugin.ClientPlayers;
import doorprice.plugin.PolicyProtocol;
import doorprice.support.BadInputException;
import doorprice.support.ExitStatus;
import doorprice.support.Io;
import doorprice.support.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** A command that the client asked for. It runs in this JVM, with --json. */
final class CommandCall {

  private final String[] arguments;

  CommandCall(List<String> given) {
    if (given.isEmpty()) {
      throw new BadInputException("run needs arguments, as in [\"solve\", \"tiny\"]");
    }
    String name = given.get(0);
    boolean exports = given.stream().anyMatch(word -> word.matches("(?s)--export(=.*)?"));
    if (List.of("session", "worker").contains(name)
        || (name.equals("watch") && !exports)
        || given.contains("--watch")) {
      throw new BadInputException(
          "a session cannot run a command that serves until it is stopped; for the page, run watch with --export");
    }
    var words = new ArrayList<>(given);
    if (!given.contains("--json")) {
      words.add(1, "--json");
    }
    arguments = words.toArray(String[]::new);
  }

  /** Starts it on a thread of its own, so that the session can play the client's games for it. */
  CompletableFuture<ObjectNode> start(
      Session.CommandRunner runner, ClientPlayers players, Consumer<String> notes) {
    return CompletableFuture.supplyAsync(
        () -> {
          var out = new StringWriter();
          var messages = new CommandMessages(notes);
          players.offer();
          int status = runner.run(new PrintWriter(out), new PrintWriter(messages), arguments);
          return reply(status, out.toString(), messages);
        },
        work -> new Thread(work, "session-command").start());
  }

  private static ObjectNode reply(int status, String out, CommandMessages messages) {
    ObjectNode reply =
        messages.errors().isEmpty()
            ? PolicyProtocol.message("done").put("status", status).set("output", output(out))
            : Session.error(status == ExitStatus.BAD_INPUT, messages.errors());
    return reply.putPOJO("warnings", messages.warnings());
  }

  private static JsonNode output(String text) {
    // Help is not JSON.
    return text.startsWith("{")
        ? Io.attempt("read a command's output", () -> Json.MAPPER.readTree(text))
        : TextNode.valueOf(text);
  }
}
