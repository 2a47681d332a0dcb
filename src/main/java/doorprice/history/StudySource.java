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

  StudySource(StoredStudy study, UsersPlugins plugins, Terminal terminal) {
    this.study = study;
    this.plugins = plugins;
    this.terminal = terminal;
    plan = study.plan();
    varied = new VariedSettings(plan);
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
  public Path folder() {
    return study.folder();
  }

  @Override
  public List<Column<GameFacts>> varied() {
    return varied.fields();
  }

  @Override
  public Stream<GameFacts> games() {
    return IntStream.rangeClosed(1, plan.games()).mapToObj(this::facts);
  }

  @Override
  public Stream<Catalog> catalogs() {
    return IntStream.range(0, plan.scenarios().size())
        .mapToObj(index -> study.scenario(index).market().catalog());
  }

  @Override
  public List<Settings> settings() {
    return IntStream.range(0, plan.variants().size())
        .mapToObj(variant -> study.settingsOf(plan.game(variant, 1)))
        .toList();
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
      GameFacts game = facts(number);
      if (!wanted.test(game)) {
        continue;
      }
      if (game.summary() == null) {
        origins.add(number, Origin.LEFT_OUT, List.of(whyNoResult(game)));
      } else {
        playedOut.add(number);
        mostRounds = Math.max(mostRounds, game.rounds());
        if (range == null
            ? game.dealRound() != null
            : Math.max(1, range.first()) <= game.rounds()) {
          withRounds.add(number);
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
        if (withRounds.contains(number)) {
          GameRun run = runs.next();
          origins.add(number, run.origin(), run.caveats());
          if (run.origin() != Origin.LEFT_OUT) {
            visit(facts(number), run, range, warn, visitor);
          }
        } else if (range == null) {
          origins.noDeal(number);
          visitor.noDeal(facts(number), study.scenarioOf(number));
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
    RecordedRun run = RecordedRun.open(made.run());
    RoundRange logged = made.dealOnly() ? null : range;
    RoundReader reader =
        RoundReader.read(
            run,
            logged,
            warn,
            read -> visitor.round(new GameRound(game, run.scenario(), read.round())));
    int due = Math.min(logged == null ? Integer.MAX_VALUE : logged.last(), made.outcome().rounds());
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
      @Nullable Integer game, Consumer<String> warn, Predicate<RecordedRun> question)
      throws InterruptedException {
    if (game == null) {
      throw new BadInputException(
          Text.format(
              "%s holds %s, and this question is about one; name it with --game, as in --game 1",
              folder(), Text.count(plan.games(), "game")));
    }
    var origins = new GameOrigins(folder());
    if (study.result(game) == null) {
      throw new BadInputException(folder() + ": game " + game + " has not been played yet");
    }
    try (var runs = new GameRuns(study, plugins, List.of(game), Rebuilder.Detail.RUN, terminal)) {
      GameRun run = runs.next();
      origins.add(game, run.origin(), run.caveats());
      origins.report(warn);
      return question.test(RecordedRun.open(run.run()));
    }
  }

  @Override
  public void requireGame(int game) {
    plan.requireGame(game, folder());
  }

  private static String whyNoResult(GameFacts game) {
    return game.status().equals(UNPLAYED)
        ? "not played yet; run the study's command again to finish it"
        : "ended as " + game.status();
  }

  private GameFacts facts(int game) {
    GameResult result = study.result(game);
    StudyPlan.Variant variant = plan.variantOf(game);
    Summary.Deal deal = result == null ? null : result.deal();
    return new GameFacts(
        game,
        plan.scenarioOf(game).name(),
        variant.policy().name(),
        plan.replicationOf(game),
        study.settingsOf(game),
        varied.of(variant),
        result == null ? UNPLAYED : result.status().word(),
        result == null ? null : result.reason(),
        result == null ? 0 : result.rounds(),
        deal == null ? null : deal.round(),
        result == null ? null : result.summary());
  }
}
