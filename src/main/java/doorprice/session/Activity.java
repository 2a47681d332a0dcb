package doorprice.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.plugin.ClientPlayers;
import doorprice.plugin.PolicyProtocol;
import doorprice.plugin.ProgramException;
import doorprice.policy.PolicySource;
import doorprice.session.Prompt.Position;
import doorprice.session.Prompt.Turns;
import doorprice.strategy.AwaitedStrategy;
import doorprice.strategy.StrategySource;
import doorprice.support.BadInputException;
import doorprice.support.TaskFailures;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A game or a command that is under way. The client plays its negotiations one at a time. */
final class Activity {
  /** The work that was begun, and a way to abandon it; null if it must be played to its end. */
  record Work(CompletableFuture<ObjectNode> lastReply, @Nullable Runnable cancel) {}

  static final String NO_GAME = "no game is being played; start one first";

  private final BlockingQueue<Prompt> prompts = new LinkedBlockingQueue<>();
  private final boolean brief;
  private final Work work;

  private @Nullable Position position;
  private @Nullable Turns turns;

  /** Why the round that is being played is the last; null unless the client has said that it is. */
  private @Nullable String stopReason;

  @SuppressWarnings("FutureReturnValueIgnored") // The callback cannot fail.
  Activity(boolean brief, boolean readsNeededLimit, Function<ClientPlayers, Work> start) {
    this.brief = brief;
    work = start.apply(new Players(prompts, readsNeededLimit));
    work.lastReply.whenComplete((reply, failure) -> prompts.add(new Prompt.End()));
  }

  /** Passes a request on to the game, and does not wait for what follows. */
  Session.Pending take(Request request) throws ProgramException {
    switch (request.type()) {
      case "offers" -> {
        if (turns == null) {
          throw new BadInputException("no supplier is waiting for offers");
        }
        turns.offer(request.list("tons"));
        turns = null;
      }
      case "post" -> {
        String stop = request.text("stop").orElse(null);
        position().post(request.message().prices(), request.text("reason").orElse(null));
        stopReason = stop;
      }
      case "finish" -> {
        position().stop(request.text("reason").orElse("the client finished"));
        position = null;
      }
      default -> {
        ObjectNode answer = PolicyProtocol.answer(request.message(), position().negotiation());
        return () -> answer;
      }
    }
    return this::next;
  }

  private Position position() {
    if (turns != null) {
      throw new BadInputException("the suppliers are waiting; send their offers first");
    } else if (position == null) {
      throw new BadInputException(NO_GAME);
    }
    return position;
  }

  /** Waits until the client is needed again, or the work has ended. */
  ObjectNode next() throws InterruptedException {
    while (true) {
      Prompt prompt = prompts.take();
      if (prompt instanceof Turns asked) {
        turns = asked;
        return asked.message();
      }
      if (!(prompt instanceof Position reached)) {
        return lastReply();
      }
      boolean begins = position == null || !position.policy().equals(reached.policy());
      boolean over = reached.move() == null;
      if (begins && !over) {
        position = reached;
        stopReason = null;
        return reached.started(brief);
      } else if (stopReason != null && !over) {
        reached.stop(stopReason);
      } else if (!begins) {
        position = reached;
        ObjectNode round = reached.played(brief);
        return brief && over ? round.set("result", lastReply()) : round;
      }
    }
  }

  private ObjectNode lastReply() throws InterruptedException {
    position = null;
    try {
      return work.lastReply.get();
    } catch (ExecutionException e) {
      throw TaskFailures.unwrapped(e);
    }
  }

  boolean hasEnded() {
    return work.lastReply.isDone();
  }

  /** Stops the game that the client has left unfinished, and waits for its log. */
  void abandon() {
    if (work.cancel != null) {
      work.cancel.run();
      work.lastReply.handle((reply, failure) -> true).join();
    } else if (position != null || turns != null) {
      throw new BadInputException("a command is waiting for this game; finish it first");
    }
  }

  private static final class Players extends ClientPlayers {
    private final BlockingQueue<Prompt> prompts;
    private final boolean readsNeededLimit;

    Players(BlockingQueue<Prompt> prompts, boolean readsNeededLimit) {
      this.readsNeededLimit = readsNeededLimit;
      this.prompts = prompts;
    }

    @Override
    public PolicySource policy(String name) {
      return new PolicySource(name, () -> new ClientPolicy(name, readsNeededLimit, prompts::add));
    }

    @Override
    public StrategySource strategy(String name) {
      return AwaitedStrategy.source(
          name,
          turns -> {
            var asked = new Turns(name, turns, new CompletableFuture<>());
            prompts.add(asked);
            return asked.offers();
          });
    }
  }
}
