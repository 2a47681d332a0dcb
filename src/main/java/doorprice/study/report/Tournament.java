package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.comparison.Gaps;
import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.report.Estimate;
import doorprice.report.Estimate.Sample;
import doorprice.report.Table;
import doorprice.study.GameResult;
import doorprice.study.GameResult.Status;
import doorprice.study.PluginId;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Policies compared match by match, where a match is one scenario in one replication, against one
 * strategy.
 *
 * <p>A game's score is its regret. One that ended without a deal scores the worst of its match, and
 * at least {@link #FORFEIT_PERCENT}. Policies rank by most deals, then fewest failures, then lowest
 * mean score, then fewest dollars in the matches that have no score, then fewest rounds: so a
 * policy cannot improve its rank by failing a game that was going badly.
 *
 * @param lostToStrategies the matches that count for nobody because a strategy failed in them
 */
record Tournament(
    StudyResults results, List<Standing> ranking, List<Pair> pairs, long lostToStrategies) {
  static final double FORFEIT_PERCENT = 100;

  // Equilibria are proved to 1e-6 of the cost; a smaller difference is rounding.
  private static final double TIE_PERCENT = 1e-4;

  /**
   * Scores by game.
   *
   * @param cents above the cheapest deal, for the matches in which that allows no percentage; the
   *     most there is for a game without a deal
   */
  record Scores(Map<Integer, Double> percent, Map<Integer, Long> cents) {}

  /** One policy's games, in the order of the matches. */
  record Standing(String policy, Games games, Scores scores) {
    boolean informed() {
      return games.outcomes().stream().anyMatch(GameResult::informed);
    }

    int missedDeals() {
      return games.size() - games.count(Status.AGREED);
    }

    @Nullable Double worstRegret() {
      return games.values(GameFigures.REGRET).stream().max(Double::compare).orElse(null);
    }

    @Nullable Estimate score() {
      return games.mean(game -> scores.percent().get(game.game()));
    }

    private double centsAboveCheapest() {
      return games.outcomes().stream()
          .filter(game -> game.deal() != null)
          .mapToDouble(game -> scores.cents().getOrDefault(game.game(), 0L))
          .sum();
    }
  }

  /**
   * A paired test of two policies' scores. They are scored as if no other policy had played.
   *
   * @param difference the first's score less the second's, in percentage points
   * @param adjustedP corrected by Holm's method for all the pairs tested
   * @param mayLearn whether either policy or a strategy may, which rules out a test
   */
  record Pair(
      String first,
      String second,
      int wins,
      int ties,
      int losses,
      @Nullable Estimate difference,
      @Nullable Double adjustedP,
      boolean mayLearn) {

    private Pair adjusted(double p) {
      return new Pair(first, second, wins, ties, losses, difference, p, mayLearn);
    }

    int draws() {
      return difference == null ? 0 : difference.draws();
    }

    Estimate.@Nullable Method test() {
      return difference == null ? null : difference.test();
    }

    /** At the 5 % level over all pairs together, and with an interval that leaves out 0. */
    boolean significant() {
      return adjustedP != null
          && adjustedP < Estimate.LEVEL
          && difference != null
          && difference.shownSign() != 0;
    }

    /** The test's finding in words. */
    String verdict() {
      if (mayLearn) {
        return "no test of a learner";
      }
      if (difference == null && wins + ties + losses > 0) {
        return "no scores to test";
      }
      if (difference == null || adjustedP == null) {
        return "too few draws";
      }
      return significant() ? (difference.mean() < 0 ? first : second) + " is better" : "not shown";
    }
  }

  /** A match's games, by policy, and the draws that they share with other strategies' matches. */
  private record Match(List<GameResult> games, List<Draw> draws) {
    Match between(int one, int other) {
      return new Match(
          List.of(games.get(one), games.get(other)), List.of(draws.get(one), draws.get(other)));
    }

    // One with a game missing would compare the policies on different draws.
    boolean whole() {
      return games.stream().allMatch(GameResult::judgesPolicy);
    }

    boolean strategyFailed() {
      return games.stream().anyMatch(game -> game.status() == Status.STRATEGY_FAILED);
    }
  }

  /** Of all the matches of a plan that {@link TournamentDesign} made. */
  static Tournament of(StudyResults results) {
    return against(results, strategy -> true);
  }

  /** Of the matches against the strategies whose names pass the test. */
  static Tournament against(StudyResults results, Predicate<String> strategies) {
    List<Match> matches = matches(results, strategies);
    List<Match> whole = matches.stream().filter(Match::whole).toList();
    Scores scores = scores(whole);
    List<PluginId> policies = results.plan().policies();
    List<Standing> ranking =
        IntStream.range(0, policies.size())
            .mapToObj(i -> new Standing(policies.get(i).name(), gamesOf(i, whole), scores))
            .sorted(order())
            .toList();
    return new Tournament(
        results,
        ranking,
        pairs(results, ranking, matches),
        matches.stream().filter(Match::strategyFailed).count());
  }

  private static List<Match> matches(StudyResults results, Predicate<String> strategies) {
    StudyPlan plan = results.plan();
    int policies = plan.policies().size();
    var matches = new ArrayList<Match>();
    for (int first = 0; first < plan.variants().size(); first += policies) {
      StudyPlan.Variant variant = plan.variants().get(first);
      if (strategies.test(variant.strategyName())) {
        List<List<Draw>> draws =
            IntStream.range(first, first + policies)
                .mapToObj(index -> Draw.of(results, againstEach(plan, index, strategies)))
                .toList();
        for (int replication = 1; replication <= plan.replications(); replication++) {
          int game = plan.game(first, replication);
          int index = replication - 1;
          matches.add(
              new Match(
                  results.outcomes().subList(game - 1, game - 1 + policies),
                  draws.stream().map(ofPolicy -> ofPolicy.get(index)).toList()));
        }
      }
    }
    return matches;
  }

  /** The variants with this one's policy and scenario, against each of the strategies. */
  private static List<Integer> againstEach(
      StudyPlan plan, int index, Predicate<String> strategies) {
    StudyPlan.Variant variant = plan.variants().get(index);
    return plan.variantsWhere(
        other ->
            other.scenario() == variant.scenario()
                && other.policy().equals(variant.policy())
                && strategies.test(other.strategyName()));
  }

  private static Games gamesOf(int policy, List<Match> matches) {
    return new Games(
        matches.stream().map(match -> match.games().get(policy)).toList(),
        matches.stream().map(match -> match.draws().get(policy)).toList());
  }

  Standing standingOf(String policy) {
    return ranking.stream().filter(one -> one.policy().equals(policy)).findFirst().orElseThrow();
  }

  private static Scores scores(List<Match> matches) {
    var scores = new Scores(new HashMap<>(), new HashMap<>());
    matches.forEach(match -> score(match.games(), scores));
    return scores;
  }

  private static void score(List<GameResult> match, Scores scores) {
    List<GameResult> deals = match.stream().filter(game -> game.deal() != null).toList();
    if (deals.isEmpty()) {
      return;
    }
    // Where the equilibrium gives no regret, the match's cheapest deal stands in for it.
    boolean regrets =
        deals.stream().allMatch(game -> GameFigures.REGRET.numberOf(game.summary()) != null);
    double cheapest = deals.stream().mapToDouble(Tournament::outlay).min().orElseThrow();
    if (!regrets && Gaps.allowsNoPercentage(cheapest)) {
      match.forEach(game -> scores.cents.put(game.game(), Long.MAX_VALUE));
      deals.forEach(
          game -> scores.cents.put(game.game(), Math.round(100 * (outlay(game) - cheapest))));
      return;
    }
    double forfeit = FORFEIT_PERCENT;
    for (GameResult game : deals) {
      Double regret = GameFigures.REGRET.numberOf(game.summary());
      double score =
          Objects.requireNonNull(regrets ? regret : Gaps.percentAbove(outlay(game), cheapest));
      scores.percent().put(game.game(), score);
      forfeit = Math.max(forfeit, score);
    }
    for (GameResult game : match) {
      scores.percent().putIfAbsent(game.game(), forfeit);
    }
  }

  /** Says which matches are left out or have no score, if any. */
  List<String> remarks() {
    var remarks = new ArrayList<String>();
    Standing any = ranking.get(0);
    long unscored =
        any.games.outcomes().stream()
            .map(GameResult::game)
            .filter(any.scores.cents::containsKey)
            .count();
    if (unscored > 0) {
      remarks.add(
          Text.format(
              "In %s the cheapest deal costs $0 or less, so no score is given in percent. The cheaper deal still wins, and dollars rank policies whose scores are equal; differences and their tests leave such matches out.",
              matches(unscored)));
    }
    if (lostToStrategies > 0) {
      remarks.add(
          Text.format(
              "A strategy failed in %s. That is no policy's fault, so such a match is left out of the ranking for all policies, and out of the tests of the policy that it failed against.",
              matches(lostToStrategies)));
    }
    return remarks;
  }

  private static String matches(long count) {
    return Text.format("%,d %s", count, count == 1 ? "match" : "matches");
  }

  static double outlay(GameResult game) {
    Summary.Deal deal = Objects.requireNonNull(game.deal());
    return deal.cost() + deal.roundsCost();
  }

  /** Most deals, then fewest failures, then the lowest of this score. */
  static Comparator<Standing> byDealsThen(Function<Standing, @Nullable Estimate> score) {
    return Comparator.<Standing>comparingInt(one -> -one.games().count(Status.AGREED))
        .thenComparingInt(one -> one.games().count(Status.POLICY_FAILED))
        .thenComparingLong(one -> Math.round(meanOrZero(score.apply(one)) / TIE_PERCENT));
  }

  /** One score less another, or 0 if they differ only by rounding. */
  static double difference(double one, double other) {
    return Math.abs(one - other) < TIE_PERCENT ? 0 : one - other;
  }

  private static Comparator<Standing> order() {
    return byDealsThen(Standing::score)
        .thenComparingDouble(Standing::centsAboveCheapest)
        .thenComparingDouble(one -> meanOrZero(one.games().mean(GameFigures.ROUNDS)))
        .thenComparing(Standing::policy);
  }

  private static double meanOrZero(@Nullable Estimate estimate) {
    return estimate == null ? 0 : estimate.mean();
  }

  private static List<Pair> pairs(
      StudyResults results, List<Standing> ranking, List<Match> matches) {
    var pairs = new ArrayList<Pair>();
    for (int first = 0; first < ranking.size(); first++) {
      for (Standing second : ranking.subList(first + 1, ranking.size())) {
        pairs.add(compare(results, ranking.get(first).policy(), second.policy(), matches));
      }
    }
    List<Pair> tested = pairs.stream().filter(pair -> pair.adjustedP() != null).toList();
    double[] adjusted =
        holm(
            tested.stream()
                .mapToDouble(pair -> Objects.requireNonNull(pair.adjustedP()))
                .toArray());
    for (int i = 0; i < tested.size(); i++) {
      pairs.set(pairs.indexOf(tested.get(i)), tested.get(i).adjusted(adjusted[i]));
    }
    return pairs;
  }

  private static Pair compare(StudyResults results, String first, String second, List<Match> all) {
    List<String> policies = results.plan().policies().stream().map(PluginId::name).toList();
    List<Match> matches =
        all.stream()
            .map(match -> match.between(policies.indexOf(first), policies.indexOf(second)))
            .filter(Match::whole)
            .toList();
    var differences = new ArrayList<Sample>();
    var signs = new ArrayList<Integer>();
    Scores scores = scores(matches);
    for (Match match : matches) {
      int firstGame = match.games().get(0).game();
      int secondGame = match.games().get(1).game();
      Double one = scores.percent().get(firstGame);
      Double other = scores.percent().get(secondGame);
      Long cents = scores.cents().get(firstGame);
      if (one != null && other != null) {
        double difference = difference(one, other);
        differences.add(new Sample(match.draws().get(0).with(match.draws().get(1)), difference));
        signs.add((int) Math.signum(difference));
      } else if (cents != null) {
        signs.add(Integer.signum(cents.compareTo(scores.cents().get(secondGame))));
      }
    }
    int wins = Collections.frequency(signs, -1);
    int losses = Collections.frequency(signs, 1);
    Estimate mean = Estimate.of(differences);
    int ties = signs.size() - wins - losses;
    Double p = mean == null ? null : mean.pValue();
    boolean mayLearn =
        results.mayLearn(first)
            || results.mayLearn(second)
            || !results.learningStrategies().isEmpty();
    return new Pair(first, second, wins, ties, losses, mean, p, mayLearn);
  }

  /** Holm (1979): the k-th smallest of m p-values times m - k + 1, and never below an earlier. */
  static double[] holm(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double floor = 0;
    for (int k = 0; k < p.length; k++) {
      floor = Math.max(floor, Math.min(1, (p.length - k) * p[rising.get(k)]));
      adjusted[rising.get(k)] = floor;
    }
    return adjusted;
  }

  /** A row for each policy, best first. */
  Table<Standing> rankingTable() {
    return Table.of(ranking)
        .data("rank", this::rank)
        .data("policy", Standing::policy)
        .data("informed", Standing::informed)
        .data("games", one -> one.games.size())
        .data("agreed", one -> one.games.count(Status.AGREED))
        .data("failed", one -> one.games.count(Status.POLICY_FAILED))
        .estimate("agreement_rate", "agreement_rate", one -> one.games.agreementRate())
        .mean("regret_percent", one -> one.games.regret())
        .data("worst_regret_percent", Standing::worstRegret)
        .data("unproved", one -> one.games.unproved())
        .mean("score_percent", Standing::score)
        .mean("rounds", one -> one.games.mean(GameFigures.ROUNDS))
        .mean("cost", one -> one.games.mean(GameFigures.COST))
        .mean("supplier_profit", one -> one.games.mean(GameFigures.SUPPLIER_PROFIT))
        .columns(Column.allWithin(Games.EVIDENCE, Standing::games));
  }

  /** From 1. */
  int rank(Standing standing) {
    return ranking.indexOf(standing) + 1;
  }

  /** A row for each pair of policies. */
  Table<Pair> pairTable() {
    return Table.of(pairs)
        .data("first", Pair::first)
        .data("second", Pair::second)
        .data("wins", Pair::wins)
        .data("ties", Pair::ties)
        .data("losses", Pair::losses)
        .mean("difference_percent", Pair::difference)
        .data("p_value", pair -> pair.difference == null ? null : pair.difference.pValue())
        .data("p_holm", Pair::adjustedP)
        .data("significant", Pair::significant)
        .data("draws", Pair::draws)
        .data("test", Pair::test);
  }
}
