package doorprice.history;

import doorprice.columns.GameFacts;
import doorprice.columns.GameRound;
import doorprice.market.Catalog;
import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginList;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundRange;
import doorprice.report.Column;
import doorprice.report.Terminal;
import doorprice.scenario.Scenario;
import doorprice.scenario.Settings;
import doorprice.study.Origin;
import doorprice.study.StoredStudy;
import doorprice.study.UsersPlugins;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that a question is about, as a list of games: a study's, or the one of a run. */
public abstract sealed class GameSource permits RunSource, StudySource {

  /** Takes the rounds of each game in turn. */
  public interface Visitor {
    void round(GameRound round);

    /** Stands in for the deal's round of a game that has none. */
    default void noDeal(GameFacts game, Scenario scenario) {}
  }

  /** The folders of a question, each with the policies and strategies that the user named. */
  public static List<GameSource> open(
      List<Path> folders, List<String> policies, List<String> strategies, Terminal terminal) {
    var studies = new LinkedHashMap<Path, StoredStudy>();
    for (Path folder : folders) {
      if (StoredStudy.isStudy(folder) && !RecordedRun.isRun(folder)) {
        studies.computeIfAbsent(folder, StoredStudy::open);
      }
    }
    if (studies.isEmpty() && !(policies.isEmpty() && strategies.isEmpty())) {
      throw new BadInputException(
          "--policy and --strategy name the programs that played a study's games; a run needs neither");
    }
    var plugins =
        new UsersPlugins(
            studies.values().stream().flatMap(study -> study.plan().variants().stream()).toList(),
            usersOwn(PluginKind.POLICY, policies),
            usersOwn(PluginKind.STRATEGY, strategies));
    var sources = new ArrayList<GameSource>();
    for (Path folder : folders) {
      StoredStudy study = studies.get(folder);
      sources.add(
          study == null
              ? new RunSource(RecordedRun.open(folder))
              : new StudySource(study, plugins, terminal));
    }
    return sources;
  }

  private static List<String> usersOwn(PluginKind kind, List<String> lists) {
    List<String> specs =
        lists.stream().flatMap(list -> PluginList.split(kind, list).stream()).toList();
    for (String spec : specs) {
      if (kind.builtInNames().contains(spec)) {
        throw new BadInputException(
            Text.format(
                "%2$s is built in, and --%1$s is only for your own. To pick its games in a ledger, write --where %1$s=%2$s",
                kind.word(), spec));
      }
    }
    return specs;
  }

  /** The scenarios' own labels, such as "reconstructed". */
  public abstract List<String> notes();

  public abstract boolean isStudy();

  public abstract Path folder();

  /** The settings that a sweep varied. */
  public abstract List<Column<GameFacts>> varied();

  /** In the order of their numbers. */
  public abstract Stream<GameFacts> games();

  /** One for each scenario. */
  public abstract Stream<Catalog> catalogs();

  public abstract boolean hasSeveralScenarios();

  /** Those of its games, of which replications are given once. */
  public abstract List<Settings> settings();

  /**
   * Passes on the rounds of the games that are wanted, and warns of any game that it leaves out.
   *
   * @param range null for each game's deal
   * @return by game
   */
  public abstract Map<Integer, Origin> read(
      Predicate<GameFacts> wanted,
      @Nullable RoundRange range,
      Consumer<String> warn,
      Visitor visitor)
      throws InterruptedException;

  /**
   * Asks about one game as a run, which is only there during the call.
   *
   * @param game null if the user named none
   */
  public abstract boolean askRun(
      @Nullable Integer game, Consumer<String> warn, Predicate<RecordedRun> question)
      throws InterruptedException;

  /** Refuses a number that no game has. */
  public abstract void requireGame(int game);

  BadInputException noGamePasses() {
    return new BadInputException(folder() + ": no game passes the conditions");
  }
}
