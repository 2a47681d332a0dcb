package doorprice.history;

import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Where each game of a study came from, and the warnings about those that are not as stored. */
public final class GameOrigins {
  private static final int MOST_NAMED = 8;

  private final Path folder;
  private final Map<Integer, GameSource.Origin> byGame = new TreeMap<>();
  private final Map<String, List<Integer>> leftOutByCause = new LinkedHashMap<>();
  private final List<Integer> withNoDeal = new ArrayList<>();

  GameOrigins(Path folder) {
    this.folder = folder;
  }

  void add(int game, GameSource.Origin origin) {
    byGame.put(game, origin);
  }

  void leaveOut(int game, String cause) {
    add(game, GameSource.Origin.LEFT_OUT);
    leftOutByCause.computeIfAbsent(cause, first -> new ArrayList<>()).add(game);
  }

  void noDeal(int game) {
    withNoDeal.add(game);
  }

  Map<Integer, GameSource.Origin> byGame() {
    return byGame;
  }

  public static List<Integer> gamesOf(
      Map<Integer, GameSource.Origin> byGame, GameSource.Origin origin) {
    return byGame.keySet().stream().filter(game -> byGame.get(game) == origin).toList();
  }

  /** Warns, or throws if every game was left out. */
  void report(Consumer<String> warn) {
    var leftOut = new ArrayList<String>();
    leftOutByCause.forEach(
        (cause, games) -> leftOut.add(folder + ": left out " + name(games) + ": " + cause));
    if (!leftOut.isEmpty()
        && withNoDeal.isEmpty()
        && gamesOf(byGame, GameSource.Origin.LEFT_OUT).size() == byGame.size()) {
      throw new BadInputException(leftOut);
    }
    leftOut.forEach(warn);
    List<Integer> proRata = gamesOf(byGame, GameSource.Origin.REBUILT_PRO_RATA);
    if (!proRata.isEmpty()) {
      warn.accept(
          Text.format(
              "%s: the study played %s under the earlier rule for who sells, and here equally cheap purchases are shared pro rata. Prices and costs are the same, but suppliers' tons and profits may differ from the study's",
              folder, name(proRata)));
    }
    if (!withNoDeal.isEmpty()) {
      warn.accept(folder + ": nothing is sold in " + name(withNoDeal) + ", for lack of a deal");
    }
  }

  /** As in "game 3", or "2 games (3, 7)". */
  private static String name(List<Integer> games) {
    String numbers =
        games.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
    return games.size() == 1
        ? "game " + numbers
        : Text.format(
            "%s (%s%s)",
            Text.count(games.size(), "game"), numbers, games.size() > MOST_NAMED ? ", ..." : "");
  }
}
