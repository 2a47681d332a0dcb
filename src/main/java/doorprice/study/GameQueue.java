package doorprice.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.cluster.JobQueue;
import doorprice.report.Terminal;
import doorprice.support.Json;
import doorprice.support.Text;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The games that nobody is playing yet. Local threads and workers take them from the same queue.
 */
final class GameQueue implements JobQueue {
  private static final String GAME = "game-";

  private final StudyPlan plan;
  private final Map<String, byte[]> scenarios = new HashMap<>();
  private final List<LoadedPlugin<?>> plugins;
  private final Map<Set<String>, Deque<Integer>> openByNeeds = new HashMap<>();
  private final Consumer<PlayedGame> outcomes;
  private final Terminal terminal;

  GameQueue(
      Study study, Collection<Integer> games, Consumer<PlayedGame> outcomes, Terminal terminal) {
    this.plan = study.plan();
    this.plugins = study.plugins();
    this.outcomes = outcomes;
    this.terminal = terminal;
    for (int i = 0; i < plan.scenarios().size(); i++) {
      scenarios.put(plan.scenarios().get(i).sha256(), study.packs().get(i).bytes());
    }
    games.forEach(this::putBack);
  }

  /** Waits if the queue is empty: a lost worker's games may yet come back. */
  synchronized int takeAny() throws InterruptedException {
    OptionalInt game = takeFirst(needs -> true);
    while (game.isEmpty()) {
      wait();
      game = takeFirst(needs -> true);
    }
    return game.getAsInt();
  }

  @Override
  public synchronized OptionalInt take(Set<String> capabilities) {
    return takeFirst(capabilities::containsAll);
  }

  private OptionalInt takeFirst(Predicate<Set<String>> able) {
    Deque<Integer> first = null;
    for (Map.Entry<Set<String>, Deque<Integer>> open : openByNeeds.entrySet()) {
      Deque<Integer> games = open.getValue();
      if (!games.isEmpty()
          && able.test(open.getKey())
          && (first == null || games.getFirst() < first.getFirst())) {
        first = games;
      }
    }
    return first == null ? OptionalInt.empty() : OptionalInt.of(first.removeFirst());
  }

  /** At the back, so that a game that crashes its worker does not hold up the others. */
  @Override
  public synchronized void putBack(int game) {
    Set<String> needs = plan.variantOf(game).capabilities();
    openByNeeds.computeIfAbsent(needs, first -> new ArrayDeque<>()).addLast(game);
    notifyAll();
  }

  @Override
  public String documentOf(int game) {
    return GAME + game;
  }

  @Override
  public byte[] read(String document) {
    if (document.startsWith(GAME)) {
      int game = Integer.parseInt(document.substring(GAME.length()));
      return Json.line(plan.job(game)).getBytes(UTF_8);
    }
    return scenarios.getOrDefault(document, new byte[0]);
  }

  @Override
  public void finish(int game, String worker, byte[] result) {
    String fault = "worker " + worker + " sent a result that cannot be read";
    outcomes.accept(
        PlayedGame.parse(result)
            .filter(played -> played.result().game() == game)
            .orElse(
                new PlayedGame(
                    GameResult.unfinished(game, GameResult.Status.ERROR, fault, false, 0),
                    new byte[0])));
  }

  @Override
  public void joined(String worker, Set<String> capabilities) {
    terminal.note("Worker " + worker + " joined.");
    for (LoadedPlugin<?> plugin : plugins) {
      if (!capabilities.contains(plugin.capability())) {
        terminal.note(
            "Worker "
                + worker
                + " gets no games of "
                + plugin.id().name()
                + ": "
                + remedyForLackOf(plugin));
      } else if (plugin.mayLearn()) {
        terminal.warn(
            Text.format(
                "%s may learn from game to game, but worker %s plays its games out of turn, so its learning curve will not be that of one learner",
                plugin.id().name(), worker));
      }
    }
  }

  private static String remedyForLackOf(LoadedPlugin<?> plugin) {
    String kind = plugin.kind().word();
    return plugin.isUsers()
        ? Text.format("start it with --%s and an identical copy of that %s.", kind, kind)
        : "its build of doorprice lacks that " + kind + ".";
  }

  @Override
  public void lost(String worker, int gamesPutBack) {
    terminal.note(
        gamesPutBack == 0
            ? "Worker " + worker + " left."
            : "Lost worker " + worker + "; games handed out again: " + gamesPutBack + ".");
  }
}
