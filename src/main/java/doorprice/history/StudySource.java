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
import doorprice.study.FirstRelease;
import doorprice.study.GameRecords;
import doorprice.study.GameResult;
import doorprice.study.Repetition;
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
        origins.leaveOut(number, whyNoResult(game));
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
    var detail = range == null ? GameRecords.Detail.DEAL : GameRecords.Detail.ROUNDS;
    try (var records = new GameRecords(study, plugins, List.copyOf(withRounds), detail, terminal)) {
      for (int number : playedOut) {
        if (withRounds.contains(number)) {
          GameRecords.GameRun run = records.next();
          if (admit(number, run, origins)) {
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
      GameRecords.GameRun record,
      @Nullable RoundRange range,
      Consumer<String> warn,
      Visitor visitor) {
    RecordedRun run = RecordedRun.open(record.run());
    RoundReader reader =
        RoundReader.read(
            run,
            range,
            warn,
            read -> visitor.round(new GameRound(game, run.scenario(), read.round())));
    int due = range == null ? game.rounds() : Math.min(range.last(), game.rounds());
    RoundReader.Transition best = reader.best();
    boolean hasAllRounds = record.making() != GameRecords.Making.DEAL_POSTED_AGAIN;
    if ((hasAllRounds && reader.state().rounds() != due) || (range == null && best == null)) {
      throw new BadInputException(
          run.log()
              + ": the log does not have the rounds of the study's game; delete its folder to have the game rebuilt");
    }
    if (range == null && best != null) {
      visitor.round(
          new GameRound(
              game, Objects.requireNonNull(game.dealRound()), run.scenario(), best.round()));
    }
  }

  @Override
  public boolean askRun(
      @Nullable Integer game,
      GameRecords.Detail detail,
      Consumer<String> warn,
      Predicate<RecordedRun> question)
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
    try (var records = new GameRecords(study, plugins, List.of(game), detail, terminal)) {
      GameRecords.GameRun run = records.next();
      admit(game, run, origins);
      origins.report(warn);
      return question.test(RecordedRun.open(run.run()));
    }
  }

  @Override
  public void requireGame(int game) {
    plan.requireGame(game, folder());
  }

  /** Notes where the run came from, and returns whether it is the game that the study played. */
  private boolean admit(int game, GameRecords.GameRun run, GameOrigins origins) {
    Repetition repetition = run.repetition();
    if (!repetition.repeats()) {
      GameResult stored = Objects.requireNonNull(study.result(game));
      origins.leaveOut(
          game,
          FirstRelease.explorerChangedSince(stored, plan.variantOf(game).policy())
              ? "played by "
                  + FirstRelease.EXPLORER_CHANGE
                  + "; resuming the study with --redo-old-games brings it up to date"
              : "played again, the result was not the stored one. Does a policy or strategy use a clock or unseeded random numbers, or is this another release? A study with --record keeps its games as they are played");
    } else if (repetition != Repetition.SAME) {
      origins.add(game, Origin.REBUILT_PRO_RATA);
    } else {
      origins.add(
          game,
          run.making() == GameRecords.Making.FOUND_IN_STUDY ? Origin.RECORDED : Origin.REBUILT);
    }
    return repetition.repeats();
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
