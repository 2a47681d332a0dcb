package doorprice.history;

import doorprice.columns.GameFacts;
import doorprice.columns.GameRound;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundRange;
import doorprice.replay.RoundReader;
import doorprice.report.Column;
import doorprice.report.Terminal;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.study.GameResult;
import doorprice.study.GameRun;
import doorprice.study.GameRuns;
import doorprice.study.Origin;
import doorprice.study.Rebuilder;
import doorprice.study.StoredStudy;
import doorprice.study.StudyPlan;
import doorprice.study.UsersPlugins;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's games, recorded or not. Each one's rounds are checked against its stored result. */
final class StudySource extends GameSource {
  private static final String UNPLAYED = "unplayed";

  private final StoredStudy study;
  private final StudyPlan plan;
  private final UsersPlugins plugins;
  private final Terminal terminal;
  private final VariedSettings varied;
  private final List<Settings> settings;
  private final int seasons;

  StudySource(StoredStudy study, UsersPlugins plugins, Terminal terminal) {
    this.study = study;
    this.plugins = plugins;
    this.terminal = terminal;
    plan = study.plan();
    varied = new VariedSettings(plan);
    settings =
        IntStream.range(0, plan.variants().size())
            .boxed()
            .flatMap(variant -> study.settingsOf(plan.game(variant, 1)).ofEachBuyer().stream())
            .toList();
    seasons =
        settings.stream()
            .mapToInt(game -> game.find(Setting.SEASON_COUNT).orElse(game.makesCampaign() ? 1 : 0))
            .max()
            .orElse(0);
  }

  @Override
  public List<String> notes() {
    return plan.scenarios().stream()
        .map(StudyPlan.Input::note)
        .filter(note -> !note.isEmpty())
        .distinct()
        .toList();
  }

  @Override
  public boolean isStudy() {
    return true;
  }

  @Override
  int seasons() {
    return seasons;
  }

  @Override
  public Path folder() {
    return study.folder();
  }

  @Override
  public List<Column<GameFacts>> varied() {
    return varied.fields();
  }

  @Override
  public Stream<GameFacts> games() {
    return IntStream.rangeClosed(1, plan.games()).mapToObj(this::facts).flatMap(List::stream);
  }

  @Override
  public Stream<Catalog> catalogs() {
    return IntStream.range(0, plan.scenarios().size())
        .mapToObj(index -> study.scenario(index).market().catalog());
  }

  @Override
  public List<Settings> settings() {
    return settings;
  }

  @Override
  public boolean hasSeveralScenarios() {
    return plan.scenarios().size() > 1;
  }

  @Override
  public Map<Integer, Origin> read(
      Predicate<GameFacts> wanted,
      @Nullable RoundRange range,
      Consumer<String> warn,
      Visitor visitor)
      throws InterruptedException {
    var origins = new GameOrigins(folder());
    var playedOut = new ArrayList<Integer>();
    var withRounds = new LinkedHashSet<Integer>();
    int mostRounds = 0;
    for (int number = 1; number <= plan.games(); number++) {
      List<GameFacts> all = facts(number);
      List<GameFacts> chosen = all.stream().filter(wanted).toList();
      GameFacts last = all.get(all.size() - 1);
      if (!chosen.isEmpty() && last.summary() == null) {
        origins.add(number, Origin.LEFT_OUT, List.of(whyNoResult(last)));
      } else if (!chosen.isEmpty()) {
        playedOut.add(number);
        for (GameFacts game : chosen) {
          mostRounds = Math.max(mostRounds, game.rounds());
          if (hasRounds(game, range)) {
            withRounds.add(number);
          }
        }
      }
    }
    if (playedOut.isEmpty() && origins.byGame().isEmpty()) {
      throw noGamePasses();
    } else if (range != null && !playedOut.isEmpty()) {
      range.requireReachedBy(mostRounds, folder());
    }
    var detail = range == null ? Rebuilder.Detail.DEAL : Rebuilder.Detail.ROUNDS;
    try (var runs = new GameRuns(study, plugins, List.copyOf(withRounds), detail, terminal)) {
      for (int number : playedOut) {
        GameRun run = withRounds.contains(number) ? runs.next() : null;
        if (run != null) {
          origins.add(number, run.origin(), run.caveats());
        }
        for (GameFacts game : facts(number).stream().filter(wanted).toList()) {
          if (range == null && game.dealRound() == null) {
            origins.noDeal(game);
            visitor.noDeal(game, scenarioOf(game));
          } else if (run != null && run.origin() != Origin.LEFT_OUT && hasRounds(game, range)) {
            visit(game, run, range, warn, visitor);
          }
        }
      }
    }
    origins.report(warn);
    return origins.byGame();
  }

  private void visit(
      GameFacts game,
      GameRun made,
      @Nullable RoundRange range,
      Consumer<String> warn,
      Visitor visitor) {
    RecordedRun run = RecordedRun.open(made.runOf(game.place()));
    RoundRange logged = made.dealOnly() ? null : range;
    RoundReader reader =
        RoundReader.read(
            run,
            logged,
            warn,
            read -> visitor.round(new GameRound(game, run.scenario(), read.round())));
    int due =
        Math.min(
            logged == null ? Integer.MAX_VALUE : logged.last(),
            made.outcomeOf(game.place()).rounds());
    RoundReader.Transition best = reader.best();
    if (reader.state().rounds() != due || (logged == null && best == null)) {
      throw new BadInputException(
          run.log()
              + ": the log does not have the rounds of the study's game; delete its folder to have the game rebuilt");
    }
    if (logged == null && best != null) {
      int number = Objects.requireNonNull(game.dealRound());
      if (range == null || range.contains(number)) {
        visitor.round(new GameRound(game, number, run.scenario(), best.round()));
      }
    }
  }

  @Override
  public boolean askRun(
      RowSelection selection, Consumer<String> warn, Predicate<RecordedRun> question)
      throws InterruptedException {
    Integer game = selection.game();
    if (game == null) {
      throw new BadInputException(
          Text.format(
              "%s holds %s, and this question is about one; name it with --game, as in --game 1",
              folder(), Text.count(plan.games(), "game")));
    }
    var origins = new GameOrigins(folder());
    GameResult result = study.result(game);
    if (result == null) {
      throw new BadInputException(folder() + ": game " + game + " has not been played yet");
    }
    CampaignPlace place =
        placeIn(
            selection,
            result.seasons().isEmpty() ? List.of(CampaignPlace.ofSeason(1)) : result.places());
    try (var runs = new GameRuns(study, plugins, List.of(game), Rebuilder.Detail.RUN, terminal)) {
      GameRun run = runs.next();
      origins.add(game, run.origin(), run.caveats());
      origins.report(warn);
      return question.test(RecordedRun.open(run.runOf(place)));
    }
  }

  @Override
  void requireGame(int game) {
    plan.requireGame(game, folder());
  }

  private static String whyNoResult(GameFacts game) {
    return game.status().equals(UNPLAYED)
        ? "not played yet; run the study's command again to finish it"
        : "ended as " + game.status();
  }

  private Scenario scenarioOf(GameFacts game) {
    Scenario scenario = study.scenarioOf(game.number());
    return scenario.settings().makesCampaign()
        ? Seasons.asSet(scenario).season(game.place().season()).aloneAs(game.place().buyer())
        : scenario;
  }

  /** Of the game, or of each negotiation that its campaign began. */
  private List<GameFacts> facts(int game) {
    GameResult result = study.result(game);
    Settings played = study.settingsOf(game);
    if (result == null || result.seasons().isEmpty()) {
      return List.of(facts(game, played, result));
    }
    var seasons = new ArrayList<GameFacts>();
    for (CampaignPlace place : result.places()) {
      seasons.add(
          facts(
              game,
              played.ofBuyer(place.buyer()).with(place.overrides()),
              result.seasons().get(seasons.size())));
    }
    return seasons;
  }

  private GameFacts facts(int game, Settings played, @Nullable GameResult result) {
    StudyPlan.Variant variant = plan.variantOf(game);
    Summary.Deal deal = result == null ? null : result.deal();
    return new GameFacts(
        game,
        plan.scenarioOf(game).name(),
        played.get(Setting.POLICY),
        plan.replicationOf(game),
        played,
        varied.of(variant),
        result == null ? UNPLAYED : result.status().word(),
        result == null ? null : result.reason(),
        result == null ? 0 : result.rounds(),
        deal == null ? null : deal.round(),
        result == null ? null : result.summary());
  }
}
