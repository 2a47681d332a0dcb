package doorprice.study;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.plugin.PluginKind;
import doorprice.policy.BlindPolicy;
import doorprice.policy.InformedPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicySource;
import doorprice.report.Terminal;
import doorprice.risk.RiskMethod;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.strategy.StrategySource;
import doorprice.strategy.SupplierStrategy;
import doorprice.support.MadeBy;
import doorprice.support.Text;
import doorprice.testing.TempFolder;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Games whose policy and strategy never do the same twice, and cannot be had afterwards. */
class RebuilderPropertiesTest {
  private static final Scenario TINY =
      Scenarios.readBundled("tiny")
          .with(Map.of("risk.check-samples", "100", "negotiation.max-rounds", "6"));

  private static final Terminal SILENT =
      new Terminal() {
        @Override
        public boolean wantsJson() {
          return true;
        }

        @Override
        public PrintWriter out() {
          return new PrintWriter(Writer.nullWriter());
        }

        @Override
        protected PrintWriter err() {
          return out();
        }
      };

  @Provide
  Arbitrary<Map<String, String>> settings() {
    return Arbitraries.subsetOf(
            "pricing.zones=75",
            "pricing.freight-share=0.5",
            "market.reply-delay-hours=12",
            "market.absent-chance=0.1",
            "market.hold-out-chance=0.3",
            "market.round-cost=100",
            "suppliers.share=0.7",
            "policy.unread=1",
            "strategy.unread=1")
        .map(
            chosen ->
                chosen.stream()
                    .map(one -> one.split("="))
                    .collect(Collectors.toMap(one -> one[0], one -> one[1])));
  }

  @Property(seed = "27", tries = 15, shrinking = ShrinkingMode.OFF)
  void theMovesGiveTheRunThatWasPlayed(
      @ForAll("settings") Map<String, String> chosen,
      @ForAll RiskMethod method,
      @ForAll boolean informed,
      @ForAll boolean ownStrategy,
      @ForAll long seed)
      throws Exception {
    var settings = new HashMap<>(chosen);
    settings.put("risk.method", Text.word(method));
    var random = new Random(seed);

    assertRebuilt(
        settings,
        new Players(
            policy(random, informed, 0),
            ownStrategy ? strategy(random, 0) : LoadedPlugin.builtInStrategy("adaptive")));
  }

  @Property(seed = "27", tries = 6, shrinking = ShrinkingMode.OFF)
  void aGameThatFailedFailsAgainInTheSamePlace(
      @ForAll boolean ofPolicy, @ForAll @IntRange(min = 1, max = 3) int round) throws Exception {
    var random = new Random(round);

    GameResult stored =
        assertRebuilt(
            Map.of(),
            new Players(
                policy(random, false, ofPolicy ? round : 0),
                strategy(random, ofPolicy ? 0 : round)));

    assertThat(stored.status())
        .isEqualTo(ofPolicy ? GameResult.Status.POLICY_FAILED : GameResult.Status.STRATEGY_FAILED);
  }

  private static LoadedPlugin<PolicySource> policy(
      Random random, boolean informed, int failingRound) {
    BlindPolicy blind =
        game -> {
          if (game.round() == failingRound) {
            throw new IllegalStateException("no prices");
          }
          return game.round() > 3 && random.nextBoolean()
              ? Move.stop("enough")
              : Move.post(
                  Map.of(
                      "pine",
                      40 + 70 * random.nextDouble(),
                      "residue",
                      20 + 60 * random.nextDouble()),
                  "throw " + random.nextInt(6));
        };
    InformedPolicy told = (game, market) -> blind.next(game);
    return LoadedPlugin.standingIn(
        PluginKind.POLICY,
        new PluginId("Dice", "1"),
        new PolicySource("Dice", () -> informed ? told : blind),
        List.of(new MadeBy.File("Dice.java", "2")));
  }

  private static LoadedPlugin<StrategySource> strategy(Random random, int failingRound) {
    SupplierStrategy moody =
        turn ->
            turn.offer(
                line ->
                    turn.round() == failingRound
                        ? -1
                        : random.nextBoolean()
                            ? line.tonsAt(line.price())
                            : line.maxTons() * random.nextInt(4) / 3);
    return LoadedPlugin.standingIn(
        PluginKind.STRATEGY,
        new PluginId("Moody", "3"),
        StrategySource.of("Moody", () -> moody),
        List.of(new MadeBy.File("Moody.java", "4")));
  }

  private static GameResult assertRebuilt(Map<String, String> settings, Players players)
      throws Exception {
    try (var scratch = TempFolder.create()) {
      Path temp = scratch.path();
      Path folder = temp.resolve("study");
      var study =
          new Study("sweep", List.of(TINY), List.of(new Study.Entry(0, players, settings)), 1);
      try (var open = StudyFolder.open(folder, study)) {
        StudyRunner.run(
            study, open, new StudyRunner.Options(1, null, List.of(), true, false, false), SILENT);
      }
      StoredStudy stored = StoredStudy.open(folder);

      GameRun rebuilt =
          Rebuilder.keep(
              stored,
              new UsersPlugins(List.of(), List.of(), List.of()),
              1,
              temp.resolve("rebuilt"));

      assertThat(rebuilt.origin()).isEqualTo(Origin.REBUILT);
      assertThat(rebuilt.outcome()).isEqualTo(stored.result(1));
      for (String file : List.of("events.jsonl", "made-by.json", "scenario.conf")) {
        assertThat(rebuilt.run().resolve(file))
            .hasSameTextualContentAs(StudyFolder.runFolder(folder, 1).resolve(file));
      }
      return stored.result(1);
    }
  }
}
