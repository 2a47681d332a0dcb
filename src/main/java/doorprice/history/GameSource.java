package doorprice.history;

import doorprice.campaign.StoredCampaign;
import doorprice.columns.GameColumns;
import doorprice.columns.GameFacts;
import doorprice.columns.GameRound;
import doorprice.market.Catalog;
import doorprice.plugin.PluginKind;
import doorprice.plugin.PluginList;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundRange;
import doorprice.report.Column;
import doorprice.report.Terminal;
import doorprice.scenario.CampaignPlace;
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

/**
 * The folder that a question is about, as a list of games: a study's, a campaign's negotiations, or
 * the one of a run.
 */
public abstract sealed class GameSource permits RunSource, CampaignSource, StudySource {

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
      if (study != null) {
        sources.add(new StudySource(study, plugins, terminal));
      } else if (StoredCampaign.isCampaign(folder)) {
        sources.add(new CampaignSource(StoredCampaign.open(folder)));
      } else {
        sources.add(new RunSource(RecordedRun.open(folder)));
      }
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

  /** The most that any of its games has; 0 if none is a campaign. */
  abstract int seasons();

  public boolean hasSeasons() {
    return seasons() > 0;
  }

  public boolean isOneRun() {
    return !isStudy() && !hasSeasons();
  }

  /** Whether buyers take turns in any of its games. */
  public boolean hasTurns() {
    return GameColumns.keysWithinGame(settings()).contains(GameColumns.TURN);
  }

  /** Whether what is named leaves one negotiation. */
  public boolean hasOneRunIn(RowSelection selection) {
    return (!isStudy() || selection.game() != null)
        && (!hasSeasons()
            || (hasTurns()
                ? (selection.season() != null || seasons() == 1)
                    && selection.turn() != null
                    && (selection.turn() > 0 || selection.buyer() != null)
                : selection.season() != null));
  }

  /** What tells its games and their negotiations apart. */
  public List<Column<GameFacts>> labels() {
    List<Column<GameFacts>> labels = Column.join(GameColumns.LABELS, varied());
    return hasSeasons()
        ? GameColumns.afterGame(labels, GameColumns.keysWithinGame(settings()))
        : labels;
  }

  public abstract Path folder();

  /** The settings that a sweep varied. */
  public List<Column<GameFacts>> varied() {
    return List.of();
  }

  /** In the order of their numbers. */
  public abstract Stream<GameFacts> games();

  /** One for each scenario. */
  public abstract Stream<Catalog> catalogs();

  public boolean hasSeveralScenarios() {
    return false;
  }

  /** Those of its games and their buyers, of which replications are given once. */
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

  /** Asks about the run that is selected, which is only there during the call. */
  public abstract boolean askRun(
      RowSelection selection, Consumer<String> warn, Predicate<RecordedRun> question)
      throws InterruptedException;

  /** Refuses a game, a season or a buyer that it does not have. */
  public void require(RowSelection selection) {
    if (selection.game() != null) {
      requireGame(selection.game());
    }
    if ((selection.turn() != null || selection.buyer() != null) && !(hasSeasons() && hasTurns())) {
      throw new BadInputException(
          "--turn and --buyer pick from a campaign among rivals who react, and "
              + folder()
              + " holds none");
    } else if (selection.buyer() != null) {
      KnownNames.requireKnown(
          folder(),
          "buyer",
          selection.buyer(),
          settings().stream().flatMap(one -> one.buyers().stream()).distinct().toList());
    }
    Integer season = selection.season();
    if (season != null && !hasSeasons()) {
      throw new BadInputException(
          "--season picks a season of a campaign, and " + folder() + " holds none");
    } else if (season != null && (season < 1 || season > seasons())) {
      throw new BadInputException(
          Text.format(
              "there is no season %d in %s; its seasons are 1 to %d", season, folder(), seasons()));
    }
  }

  void requireGame(int game) {
    throw new BadInputException(
        "--game picks a game of a study, and "
            + folder()
            + " is one "
            + (hasSeasons() ? "campaign" : "run"));
  }

  /**
   * Of these, the one that the user must have named. Among rivals it is by default the refinery's
   * final purchase.
   */
  CampaignPlace placeIn(RowSelection selection, List<CampaignPlace> places) {
    if (selection.season() == null && seasons() > 1) {
      throw new BadInputException(
          Text.format(
              "%s holds %s, and this question is about one; name it with --season, as in --season 1",
              folder(), Text.count(seasons(), "season")));
    }
    return places.stream()
        .filter(selection::includes)
        .filter(place -> selection.turn() != null || !place.takesTurn())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    folder()
                        + ": it has no such negotiation; the question summary lists those that it has, and --turn picks a turn"));
  }

  /** Whether a negotiation has a round in the range, or with no range a deal. */
  static boolean hasRounds(GameFacts game, @Nullable RoundRange range) {
    return range == null ? game.dealRound() != null : Math.max(1, range.first()) <= game.rounds();
  }

  BadInputException noGamePasses() {
    return new BadInputException(folder() + ": no game passes the conditions");
  }
}
