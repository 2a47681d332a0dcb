package doorprice.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.journal.Summary;
import doorprice.study.GameResult;
import doorprice.study.GameResult.Status;
import doorprice.study.PluginId;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.study.report.MatrixCell.Finding;
import doorprice.support.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StrategyMatrixTest {
  private static final List<String> STRATEGIES = List.of("truthful", "markup");

  private record Ending(Status status, double regret, double profit) {}

  private interface Script {
    Ending of(String policy, boolean truthful, int replication);
  }

  private static Ending deal(double regret, double profit) {
    return new Ending(Status.AGREED, regret, profit);
  }

  private static Ending ended(Status status) {
    return new Ending(status, 0, 0);
  }

  /** The policies a and b against both strategies. */
  private static StrategyMatrix played(int replications, Script script) {
    return played(replications, true, Map.of(), script);
  }

  private static StrategyMatrix played(
      int replications,
      boolean seedMatters,
      Map<String, List<GameResult>> learners,
      Script script) {
    var variants = new ArrayList<StudyPlan.Variant>();
    for (String strategy : STRATEGIES) {
      for (String policy : List.of("a", "b")) {
        variants.add(
            new StudyPlan.Variant(
                0, new PluginId(policy, null), new PluginId(strategy, null), Map.of(), 1, true));
      }
    }
    var plan =
        new StudyPlan(
            2,
            "tournament",
            "",
            replications,
            List.of(new StudyPlan.Input("market", "", "")),
            variants);
    var outcomes = new ArrayList<GameResult>();
    for (int game = 1; game <= plan.games(); game++) {
      StudyPlan.Variant variant = plan.variantOf(game);
      outcomes.add(
          outcome(
              game,
              seedMatters ? plan.replicationOf(game) : 0,
              script.of(variant.policy().name(), variant.truthful(), plan.replicationOf(game))));
    }
    return StrategyMatrix.of(
        new StudyResults(plan, outcomes, List.of(), learners, List.of()), STRATEGIES);
  }

  private static GameResult outcome(int game, int market, Ending ending) {
    var fields =
        new HashMap<String, Object>(
            Map.of(
                "equilibrium", Map.of("status", "optimal", "cost", 100), "comparison", Map.of()));
    fields.put("central", Map.of("linear_bound", market));
    if (ending.status == Status.AGREED) {
      fields.put("deal", Map.of("cost", 100 + ending.regret, "supplier_profit", ending.profit));
      fields.put("regret_percent", ending.regret);
      fields.put("comparison", Map.of("regret_high_percent", ending.regret));
    }
    boolean playedOut = ending.status == Status.AGREED || ending.status == Status.NO_AGREEMENT;
    Summary summary = playedOut ? Json.MAPPER.convertValue(fields, Summary.class) : null;
    return new GameResult(game, ending.status, "", false, 1, summary, List.of(), null, 0);
  }

  private static MatrixCell markupAgainst(String policy, StrategyMatrix matrix) {
    return matrix.rowOf(policy).get(1);
  }

  @Example
  void pairingShowsASmallSteadyGainAmongLargeProfits() {
    StrategyMatrix matrix =
        played(
            4,
            (policy, truthful, draw) ->
                deal(
                    1,
                    1e5 * draw
                        + (truthful ? 0 : policy.equals("a") ? 100 + draw : draw % 2 * 300 - 100)));

    assertThat(markupAgainst("a", matrix).gain().mean()).isEqualTo(102.5);
    assertThat(GainVerdict.sentences(matrix).get(0)).startsWith("Against a, it pays");
    assertThat(GainVerdict.sentences(matrix).get(1)).startsWith("Against b, it is not shown");
  }

  @Example
  void noAgreementEarnsNothingAndAFailureIsLeftOut() {
    List<Ending> endings =
        List.of(deal(1, 130), ended(Status.NO_AGREEMENT), ended(Status.POLICY_FAILED));
    MatrixCell cell =
        markupAgainst(
            "a",
            played(3, (policy, truthful, draw) -> truthful ? deal(1, 100) : endings.get(draw - 1)));

    assertThat(cell.pairs()).isEqualTo(2);
    assertThat(cell.gain().mean()).isEqualTo((30 - 100) / 2.0);
    assertThat(cell.supplierProfit().mean()).isEqualTo(65);
  }

  @Example
  void oneDrawShowsNothing() {
    StrategyMatrix matrix =
        played(
            1, (policy, truthful, draw) -> deal(policy.equals("a") ? 1 : 50, truthful ? 1 : 1000));

    assertThat(markupAgainst("a", matrix).finding()).isEqualTo(Finding.TOO_FEW_DRAWS);
    assertThat(new SafetyVerdict(matrix).safest()).isNull();
  }

  @Example
  void identicalGamesShowNothingThoughAnotherPolicysDiffer() {
    StrategyMatrix matrix =
        played(
            10,
            false,
            Map.of(),
            (policy, truthful, draw) ->
                deal(policy.equals("b") && !truthful ? draw : 1, truthful ? 1 : 1000));

    assertThat(markupAgainst("a", matrix).finding()).isEqualTo(Finding.TOO_FEW_DRAWS);
    assertThat(matrix.cells())
        .extracting(cell -> matrix.standingOf(cell).score().low() != null)
        .containsExactly(false, false, false, true);
  }

  @Example
  void aLearnerIsNeitherTheSafestNorShownToBeExploited() {
    Script script =
        (policy, truthful, draw) ->
            deal(policy.equals("a") ? 1 : 50 + draw, truthful ? 1 : 1000 + draw);
    assertThat(new SafetyVerdict(played(4, script)).safest()).isEqualTo("a");

    for (String learner : List.of("a", "b")) {
      StrategyMatrix matrix = played(4, true, Map.of(learner, List.of()), script);
      assertThat(new SafetyVerdict(matrix).safest()).isNull();
      assertThat(new SafetyVerdict(matrix).sentences().get(0)).contains("may learn");
      assertThat(markupAgainst(learner, matrix).finding()).isEqualTo(Finding.MAY_LEARN);
      assertThat(markupAgainst(learner.equals("a") ? "b" : "a", matrix).finding())
          .isEqualTo(Finding.PAYS);
    }
  }

  @Example
  void theSafestHasTheBestWorstCaseAndNotTheBestMean() {
    StrategyMatrix matrix =
        played(
            3,
            (policy, truthful, draw) ->
                deal(draw + (policy.equals("b") ? 4 : truthful ? 0 : 6 + 0.1 * draw), 1));

    assertThat(matrix.overall().ranking().get(0).policy()).isEqualTo("a");
    assertThat(new SafetyVerdict(matrix).safest()).isEqualTo("b");
  }

  @Example
  void strategiesOnOneDrawAreNoMoreEvidenceThanThatDraw() {
    StrategyMatrix matrix = played(1, (policy, truthful, draw) -> deal(truthful ? 1 : 2, 1));

    assertThat(matrix.overall().ranking().get(0).games().regret().low()).isNull();
  }

  @Example
  void aStrategysFailureIsNotHeldAgainstThePolicy() {
    StrategyMatrix matrix =
        played(
            2,
            (policy, truthful, draw) ->
                policy.equals("b")
                    ? deal(2, 1)
                    : truthful ? deal(1, 1) : ended(Status.STRATEGY_FAILED));

    assertThat(matrix.overall().ranking().get(0).policy()).isEqualTo("a");
    assertThat(matrix.overall().standingOf("a").missedDeals()).isZero();
    assertThat(matrix.overall().remarks()).singleElement().asString().contains("2 matches");
    assertThat(markupAgainst("b", matrix).games().count(Status.AGREED)).isEqualTo(2);
  }

  @Property(seed = "1", tries = 200)
  void aPolicyThatMissesMoreDealsIsNeverTheSafest(@ForAll long seed) {
    var random = new Random(seed);
    int missed = 1 + random.nextInt(4);
    Status how = random.nextBoolean() ? Status.NO_AGREEMENT : Status.POLICY_FAILED;
    StrategyMatrix matrix =
        played(
            4,
            (policy, truthful, draw) -> {
              if (policy.equals("b")) {
                return deal(Math.pow(400, random.nextDouble()), 1);
              }
              return !truthful && draw <= missed ? ended(how) : deal(0, 1);
            });

    assertThat(new SafetyVerdict(matrix).safest()).isNotEqualTo("a");
    assertThat(new SafetyVerdict(matrix).sentences())
        .last()
        .asString()
        .contains("a in " + missed + " of 8");
  }
}
