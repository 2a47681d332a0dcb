package doorprice.study.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.journal.Summary;
import doorprice.older.WhoSells;
import doorprice.report.Estimate;
import doorprice.study.GameResult;
import doorprice.study.GameResult.Improvement;
import doorprice.study.GameResult.Status;
import doorprice.study.PluginId;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.study.report.RegretCurve.Step;
import doorprice.study.report.Tournament.Pair;
import doorprice.study.report.Tournament.Standing;
import doorprice.support.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TournamentTest {
  private static final double FAILS = -1;
  private static final double ERROR = -2;

  /** Regrets by policy, then by replication, against an equilibrium of 100. */
  private static Tournament played(double[]... regrets) {
    return played(true, regrets);
  }

  private static Tournament played(boolean seedMatters, double[]... regrets) {
    var variants = new ArrayList<StudyPlan.Variant>();
    for (int policy = 0; policy < regrets.length; policy++) {
      variants.add(
          new StudyPlan.Variant(0, new PluginId("p" + policy, null), null, Map.of(), 1, true));
    }
    var scenarios = List.of(new StudyPlan.Input("market", "", ""));
    var plan = new StudyPlan(1, "tournament", "", regrets[0].length, scenarios, variants);
    var outcomes = new ArrayList<GameResult>();
    for (int game = 0; game < plan.games(); game++) {
      outcomes.add(
          outcome(
              game + 1,
              seedMatters ? game / regrets.length : 0,
              regrets[game % regrets.length][game / regrets.length]));
    }
    return Tournament.of(new StudyResults(plan, outcomes, List.of(), Map.of(), List.of()));
  }

  // Feasible in round 2 at a regret of 500 %, and at its best in round 4.
  private static GameResult outcome(int game, int market, double regret) {
    if (regret < 0) {
      Status status = regret == FAILS ? Status.POLICY_FAILED : Status.ERROR;
      return new GameResult(game, status, "threw", false, 0, null, List.of(), null, 0);
    }
    Summary summary =
        Json.MAPPER.convertValue(
            Map.of(
                "deal",
                Map.of("cost", 100 + regret),
                "central",
                Map.of("linear_bound", market),
                "regret_percent",
                regret,
                "equilibrium",
                Map.of("status", "optimal", "cost", 100),
                "comparison",
                Map.of("regret_high_percent", regret)),
            Summary.class);
    var way = List.of(new Improvement(2, 600), new Improvement(4, 100 + regret));
    return new GameResult(game, Status.AGREED, "", false, 5, summary, way, WhoSells.PRO_RATA, 1);
  }

  private static List<String> order(Tournament tournament) {
    return tournament.ranking().stream().map(Standing::policy).toList();
  }

  @Property(seed = "1")
  void failingNeverRaisesAPolicy(@ForAll long seed) {
    var random = new Random(seed);
    double[][] regrets = new double[4][];
    for (int policy = 0; policy < regrets.length; policy++) {
      regrets[policy] = random.doubles(3).map(u -> u < 0.2 ? FAILS : Math.pow(400, u)).toArray();
    }
    int before = order(played(regrets)).indexOf("p0");
    regrets[0][random.nextInt(3)] = FAILS;
    assertThat(order(played(regrets)).indexOf("p0")).isGreaterThanOrEqualTo(before);
  }

  @Example
  void aFailureIsALossInThePairedTest() {
    Tournament tournament = played(new double[] {0, 0, FAILS}, new double[] {1, 1, 300});
    assertThat(order(tournament)).containsExactly("p1", "p0");
    assertThat(tournament.ranking().get(1).score().mean()).isEqualTo(100);
    assertThat(tournament.ranking().get(1).games().regret().mean()).isEqualTo(0);
  }

  @Example
  void aMatchWithAGameMissingCountsForNobody() {
    Tournament tournament = played(new double[] {1, ERROR}, new double[] {2, 0});
    assertThat(order(tournament)).containsExactly("p0", "p1");
    assertThat(tournament.ranking().get(1).games().regret().mean()).isEqualTo(2);
  }

  @Example
  void pairingFindsASmallSteadyLeadInNoisyDraws() {
    Tournament tournament =
        played(new double[] {1, 20, 5, 40, 9}, new double[] {1.1, 20.12, 5.09, 40.1, 9.11});
    assertThat(tournament.pairs().get(0).verdict()).isEqualTo("p0 is better");
    assertThat(tournament.pairs().get(0).wins()).isEqualTo(5);
  }

  private static double[] tenTimes(double regret) {
    return DoubleStream.generate(() -> regret).limit(10).toArray();
  }

  @Example
  void gamesThatTieOnOtherSamplesAreEvidenceAndIdenticalOnesAreNot() {
    Pair tied = played(true, tenTimes(0), tenTimes(5)).pairs().get(0);
    assertThat(tied.test()).isEqualTo(Estimate.Method.SIGN);
    assertThat(tied.adjustedP()).isEqualTo(2 / 1024.0);

    Pair identical = played(false, tenTimes(0), tenTimes(5)).pairs().get(0);
    assertThat(identical.verdict()).isEqualTo("too few draws");
  }

  @Example
  void noPolicyIsBetterWhileTheIntervalHoldsZero() {
    Pair pair =
        played(false, tenTimes(0), new double[] {1, 1, 1, 1, 1, 1, 20, 21, 22, 23}).pairs().get(0);
    assertThat(pair.adjustedP()).isLessThan(0.05);
    assertThat(pair.difference().high()).isPositive();
    assertThat(pair.verdict()).isEqualTo("not shown");
  }

  @Example
  void holmCountsOnlyThePairsThatWereTested() {
    double[] varied = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    Pair best = played(false, tenTimes(0), varied, tenTimes(7)).pairs().get(0);
    assertThat(best.adjustedP()).isEqualTo(2 * best.difference().pValue());
  }

  @Property(seed = "1", tries = 200)
  void aThirdPolicyChangesNoPairsTest(@ForAll long seed, @ForAll boolean seedMatters) {
    var random = new Random(seed);
    double[] some = {ERROR, FAILS, 1, 1, 1, 1, 2, 300};
    double[][] regrets = new double[3][];
    Arrays.setAll(regrets, policy -> random.ints(5, 0, 8).mapToDouble(i -> some[i]).toArray());

    assertThat(testOfTheFirstTwo(played(seedMatters, regrets)))
        .isEqualTo(testOfTheFirstTwo(played(seedMatters, regrets[0], regrets[1])));
  }

  private static List<Object> testOfTheFirstTwo(Tournament tournament) {
    Pair pair =
        tournament.pairs().stream()
            .filter(one -> !List.of(one.first(), one.second()).contains("p2"))
            .findFirst()
            .orElseThrow();
    Double p = pair.difference() == null ? null : pair.difference().pValue();
    return Arrays.asList(pair.ties(), pair.draws(), p);
  }

  @Example
  void holmsCorrection() {
    assertThat(Tournament.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
  }

  @Example
  void theCurveIsTheMedianWithFailuresAsTheWorst() {
    List<Step> steps =
        RegretCurve.median(List.of(outcome(1, 0, 25), outcome(2, 0, 100), outcome(3, 0, FAILS)));
    assertThat(steps).containsExactly(new Step(2, 500), new Step(4, 100));
    assertThat(RegretCurve.median(List.of(outcome(1, 0, FAILS)))).isEmpty();
  }
}
