package doorprice.study;

import doorprice.journal.Summary;
import doorprice.risk.RiskMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.strategy.StrategySource;
import doorprice.study.GamePlayer.Cast;
import doorprice.support.BadInputException;
import doorprice.support.OutputFolder;
import doorprice.support.RunFailedException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one game of a study back into a run. Stored moves give the whole game. Without them it is
 * played again, and if that gives another game, its deal's round is rebuilt from the stored prices.
 */
public final class Rebuilder {
  /** How much of a game the reader needs. The less it is, the sooner it is there. */
  public enum Detail {
    /** The deal's round, for a table. */
    DEAL,
    /** Every round, for a table. */
    ROUNDS,
    /** A run that stands by itself. */
    RUN
  }

  private static final String FEWEST_CHECK_SAMPLES = "100";

  private static final String DIFFERS =
      "rebuilt from its stored prices, it did not end as it did before, so these figures are not the stored ones";

  private static final String OFFERS_LOST =
      "what its suppliers withheld was never stored, so these figures are what the deal's prices buy from truthful suppliers who do not push back, and not the stored ones";

  private static final List<Setting<?>> SUPPLIERS_CONDUCT =
      List.of(
          Setting.STRATEGY,
          Setting.FOLLOWER_SHARE,
          Setting.NAMED_FOLLOWERS,
          Setting.REPLY_DELAY_HOURS,
          Setting.ABSENT_CHANCE,
          Setting.LEAVE_CHANCE,
          Setting.MIN_MARGIN);

  private final StoredStudy study;
  private final UsersPlugins plugins;
  private final Detail detail;
  private final GamePlayer player;
  private final int game;
  private final StudyPlan.Variant variant;
  private final Path run;
  private boolean attempted;

  /** {@code run} is an empty folder, which the caller holds. */
  Rebuilder(
      StoredStudy study,
      UsersPlugins plugins,
      Detail detail,
      GamePlayer player,
      int game,
      Path run) {
    this.study = study;
    this.plugins = plugins;
    this.detail = detail;
    this.player = player;
    this.game = game;
    this.run = run;
    variant = study.plan().variantOf(game);
  }

  /**
   * A game's run, to be kept.
   *
   * @param out a new or empty folder; null for one inside the study's, which may be there already
   */
  public static GameRun keep(StoredStudy study, UsersPlugins plugins, int game, @Nullable Path out)
      throws InterruptedException {
    Optional<GameRun> recorded = out == null ? study.recordOf(game) : Optional.empty();
    if (recorded.isPresent()) {
      return recorded.get();
    }
    try (OutputFolder folder =
            out == null
                ? StudyFolder.claimFreeRunFolder(study.folder(), game)
                : OutputFolder.claim(out, StoredStudy.OUTCOME);
        var player = new GamePlayer()) {
      var rebuilder = new Rebuilder(study, plugins, Detail.RUN, player, game, folder.path());
      GameRun run = rebuilder.rebuild();
      if (!rebuilder.attempted) {
        throw new BadInputException("game " + game + ": " + run.caveats().get(0));
      } else if (run.origin().isWholeGame() && study.result(game) != null) {
        StoredStudy.markAsRecordOf(folder.path(), run.outcome());
      }
      folder.finish();
      return run;
    }
  }

  /** A game that has no result yet is played. */
  GameRun rebuild() throws InterruptedException {
    GameResult stored = study.result(game);
    if (stored == null) {
      Optional<String> lack = plugins.lack(variant);
      if (lack.isPresent()) {
        throw new BadInputException("game " + game + " has not been played yet, and " + lack.get());
      }
      return new GameRun(
          run,
          play(number -> new Cast(plugins.playersOf(variant), null), Map.of()),
          Origin.REBUILT,
          false,
          List.of());
    }
    Summary.Deal deal = singleDeal(stored);
    // Truthful suppliers answer to the prices alone, so one round is enough for their deal.
    if (deal != null
        && detail == Detail.DEAL
        && suppliersAreTruthful()
        && !searchesForPenalties()) {
      GameRun quick = fromDeal(stored, deal);
      if (Agreement.ofDeals(stored, quick.outcome())) {
        return quick;
      }
    }
    Moves moves = Moves.read(StudyFolder.movesFile(study.folder(), game));
    return moves == null ? withoutMoves(stored) : fromMoves(stored, moves);
  }

  private GameRun fromMoves(GameResult stored, Moves moves) throws InterruptedException {
    GameResult again =
        play(
            number -> {
              var script =
                  new Script(
                      variant,
                      numbered(stored.negotiations(), number),
                      numbered(moves.negotiations(), number));
              return new Cast(
                  new Players(script.policy(), script.strategy(), script.policy()),
                  script.results());
            },
            Map.of());
    return Agreement.ofGames(stored, again)
        ? GameRun.agreeing(run, stored, again, Origin.REBUILT)
        : new GameRun(run, again, inexact(stored, again), false, List.of(DIFFERS));
  }

  private GameRun withoutMoves(GameResult stored) throws InterruptedException {
    Optional<String> lack = plugins.lack(variant);
    GameResult again = stored;
    if (lack.isEmpty()) {
      Players players = plugins.playersOf(variant);
      again =
          play(
              number ->
                  new Cast(
                      players,
                      number > stored.negotiations().size()
                          ? null
                          : new Script(
                                  variant,
                                  stored.negotiations().get(number - 1),
                                  Moves.of(List.of(), ""))
                              .results()),
              Map.of());
      if (Agreement.ofGames(stored, again)) {
        return GameRun.agreeing(run, stored, again, Origin.REBUILT);
      }
    }
    String why =
        lack.orElse(
            PolicyRevisions.changedSince(stored, variant.policy())
                ? "the built-in policy " + variant.policy().name() + " has changed since"
                : "played again, it did not end as it did before");
    Summary.Deal deal = singleDeal(stored);
    if (deal == null) {
      return new GameRun(
          run, again, Origin.LEFT_OUT, false, List.of("its rounds were never stored, and " + why));
    }
    GameRun alone = fromDeal(stored, deal);

    String lost =
        Text.format(
            "only the deal's round is rebuilt%s. The other rounds were never stored, and %s",
            detail == Detail.RUN ? ", as round 1" : "", why);
    return new GameRun(
        run,
        alone.outcome(),
        alone.origin().isWholeGame() ? Origin.DEAL_ONLY : alone.origin(),
        true,
        Stream.concat(Stream.of(lost), alone.caveats().stream()).toList());
  }

  private GameRun fromDeal(GameResult stored, Summary.Deal deal) throws InterruptedException {
    var overrides = new HashMap<String, String>();
    // Who held out depended on the prices of earlier rounds.
    overrides.put(Setting.HOLD_OUT_CHANCE.key(), "");
    if (detail == Detail.RUN) {
      // One round bears the cost of all, so that the regret is the stored one.
      overrides.put(Setting.ROUND_COST.key(), Double.toString(deal.roundsCost()));
    }
    boolean truthful = suppliersAreTruthful();
    LoadedPlugin<StrategySource> strategy = plugins.strategyOf(variant).orElse(null);
    // Absences and concessions depend on the round's number, but only a table can hide the wait.
    int round = truthful || detail == Detail.RUN ? 1 : deal.round();
    GameResult again = strategy == null ? null : post(stored, deal, round, strategy, overrides);
    if (again == null || (!truthful && !Agreement.ofDeals(stored, again))) {
      SUPPLIERS_CONDUCT.forEach(setting -> overrides.put(setting.key(), ""));
      again = post(stored, deal, 1, null, overrides);
    }
    if (!Agreement.ofDeals(stored, again)) {
      return new GameRun(
          run, again, inexact(stored, again), true, List.of(truthful ? DIFFERS : OFFERS_LOST));
    }
    GameRun same = GameRun.agreeing(run, stored, again, Origin.REBUILT);
    return new GameRun(run, again, same.origin(), true, same.caveats());
  }

  /** Posts nothing until this round, and then the deal's prices. */
  private GameResult post(
      GameResult stored,
      Summary.Deal deal,
      int round,
      @Nullable LoadedPlugin<StrategySource> strategy,
      Map<String, String> overrides)
      throws InterruptedException {
    String which = Text.format("the deal, which was round %d of %d", deal.round(), stored.rounds());
    var rounds =
        new ArrayList<>(Collections.nCopies(round - 1, new Moves.Round(Map.of(), null, null)));
    rounds.add(new Moves.Round(deal.prices(), which, null));
    var script = new Script(variant, stored, Moves.of(rounds, "nothing was stored but " + which));
    return play(
        number -> new Cast(new Players(script.policy(), strategy), script.results()), overrides);
  }

  /** Each attempt takes the place of the last. */
  private GameResult play(IntFunction<Cast> casts, Map<String, String> overrides)
      throws InterruptedException {
    Scenario scenario = study.scenario(variant.scenario());
    if (attempted) {
      Folders.deleteRunFiles(run);
    }
    attempted = true;
    Job job = study.plan().job(game);
    job.settings().putAll(overrides);
    if (detail != Detail.RUN) {
      job.settings().put(Setting.CHECK_SAMPLES.key(), FEWEST_CHECK_SAMPLES);
    }
    GameResult again = player.play(job, scenario, casts, run).result();
    if (!again.counts()) {
      throw new RunFailedException(
          StudyResults.describe(study.plan(), game), "could not be rebuilt: " + again.reason());
    }
    return again;
  }

  /** Null for a campaign, which no one round stands for. */
  private static Summary.@Nullable Deal singleDeal(GameResult stored) {
    return stored.seasons().isEmpty() ? stored.deal() : null;
  }

  private <T> T numbered(List<T> stored, int negotiation) {
    if (negotiation > stored.size()) {
      throw new BadInputException("what is stored of it has no negotiation " + negotiation);
    }
    return stored.get(negotiation - 1);
  }

  private static Origin inexact(GameResult stored, GameResult again) {
    return (stored.deal() != null && again.deal() == null)
            || again.seasons().size() < stored.seasons().size()
        ? Origin.LEFT_OUT
        : Origin.APPROXIMATE;
  }

  private boolean suppliersAreTruthful() {
    Settings settings = study.settingsOf(game);
    return !settings.hasStrategy() && !settings.suppliersPushBack();
  }

  private boolean searchesForPenalties() {
    return study.settingsOf(game).get(Setting.RISK_METHOD) == RiskMethod.PENALTY_SEARCH;
  }
}
