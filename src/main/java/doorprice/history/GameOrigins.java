package doorprice.history;

import doorprice.columns.GameFacts;
import doorprice.scenario.Setting;
import doorprice.study.Origin;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Where each game of a study came from, and the warnings about those that are not as stored. */
public final class GameOrigins {
  private static final int MOST_NAMED = 8;

  private record Caveat(boolean leftOut, String text) {}

  private final Path folder;
  private final Map<Integer, Origin> byGame = new TreeMap<>();
  private final Map<Caveat, List<Integer>> byCaveat = new LinkedHashMap<>();
  private final Set<Integer> withNoDeal = new LinkedHashSet<>();
  private boolean ofSeasons;

  GameOrigins(Path folder) {
    this.folder = folder;
  }

  void add(int game, Origin origin, List<String> caveats) {
    byGame.put(game, origin);
    for (String text : caveats) {
      byCaveat
          .computeIfAbsent(new Caveat(origin == Origin.LEFT_OUT, text), first -> new ArrayList<>())
          .add(game);
    }
  }

  void noDeal(GameFacts game) {
    withNoDeal.add(game.number());
    ofSeasons |= game.settings().isSet(Setting.SEASON_NUMBER);
  }

  Map<Integer, Origin> byGame() {
    return byGame;
  }

  public static List<Integer> gamesOf(Map<Integer, Origin> byGame, Origin origin) {
    return byGame.keySet().stream().filter(game -> byGame.get(game) == origin).toList();
  }

  /** Warns, or throws if every game was left out. */
  void report(Consumer<String> warn) {
    var warnings = new ArrayList<String>();
    byCaveat.forEach(
        (caveat, games) ->
            warnings.add(
                folder
                    + (caveat.leftOut ? ": left out " : ": ")
                    + name(games)
                    + ": "
                    + caveat.text));
    if (!warnings.isEmpty()
        && withNoDeal.isEmpty()
        && gamesOf(byGame, Origin.LEFT_OUT).size() == byGame.size()) {
      throw new BadInputException(warnings);
    }
    warnings.forEach(warn);
    if (!withNoDeal.isEmpty()) {
      warn.accept(
          folder
              + ": nothing is sold in "
              + (ofSeasons ? "some seasons of " : "")
              + name(List.copyOf(withNoDeal))
              + ", for lack of a deal");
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
