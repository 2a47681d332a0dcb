package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.report.Estimate;
import doorprice.report.Unit;
import doorprice.scenario.Followers;
import doorprice.study.GameResult;
import doorprice.study.GameResult.Status;
import doorprice.study.StudyResults;
import doorprice.support.Keyword;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One policy against one strategy, in every scenario and replication.
 *
 * <p>A game with no agreement gives the suppliers a profit of 0. One in which either side failed
 * was not played out, and gives no profit at all: a policy's crash says nothing about what pays.
 *
 * @param paired the same games, as evidence on the gain
 * @param truthfulTwins by game, the game of the same policy, followers and seed, played truthfully
 */
record MatrixCell(
    String policy,
    String strategy,
    Games games,
    Games paired,
    Map<Integer, GameResult> truthfulTwins) {
  // Purchases are proved to this share of their cost; a smaller change of profit is rounding.
  private static final double ROUNDING = 1e-6;

  /** What the interval of the gain shows. */
  enum Finding implements Keyword {
    BASELINE("baseline"),
    PAYS("pays"),
    LOSES("loses"),
    /** The gain is 0 in every game. */
    NO_CHANGE("no change"),
    NOT_SHOWN("not shown"),
    TOO_FEW_DRAWS("too few draws"),
    MAY_LEARN("no test of a learner"),
    NO_GAMES("no pair of games");

    private final String phrase;

    Finding(String phrase) {
      this.phrase = phrase;
    }

    String phrase() {
      return phrase;
    }
  }

  static MatrixCell of(StudyResults results, String policy, String strategy) {
    Games played = games(results, policy, strategy);
    Games truthful = games(results, policy, Followers.TRUTHFUL);
    var twins = new HashMap<Integer, GameResult>();
    for (int i = 0; i < played.size(); i++) {
      twins.put(played.outcomes().get(i).game(), truthful.outcomes().get(i));
    }
    Games paired = played.byFollowers().pairedWith(truthful.byFollowers());
    return new MatrixCell(policy, strategy, played, paired, twins);
  }

  private static Games games(StudyResults results, String policy, String strategy) {
    List<Integer> byScenario =
        results
            .plan()
            .variantsWhere(
                variant ->
                    variant.policy().name().equals(policy)
                        && variant.strategyName().equals(strategy));
    return Games.pooled(byScenario.stream().map(one -> Games.of(results, List.of(one))).toList());
  }

  boolean truthful() {
    return strategy.equals(Followers.TRUTHFUL);
  }

  /** The games without a deal that count against the policy. */
  int missedDeals() {
    return games.count(Status.NO_AGREEMENT) + games.count(Status.POLICY_FAILED);
  }

  @Nullable Estimate supplierProfit() {
    return games.mean(game -> profit(GameFigures.SUPPLIER_PROFIT, game));
  }

  @Nullable Estimate followersProfit() {
    return games.byFollowers().mean(game -> profit(GameFigures.FOLLOWERS_PROFIT, game));
  }

  /** The mean of the paired differences in the followers' profit. */
  @Nullable Estimate gain() {
    return paired.mean(this::gainIn);
  }

  /** The games that have a gain: those played out both ways. */
  int pairs() {
    Estimate gain = gain();
    return gain == null ? 0 : gain.count();
  }

  private @Nullable Double gainIn(GameResult game) {
    Double profit = profit(GameFigures.FOLLOWERS_PROFIT, game);
    Double truthful =
        profit(
            GameFigures.FOLLOWERS_PROFIT, Objects.requireNonNull(truthfulTwins.get(game.game())));
    if (profit == null || truthful == null) {
      return null;
    }
    return Math.abs(profit - truthful) <= ROUNDING * Math.max(1, Math.abs(truthful))
        ? 0
        : profit - truthful;
  }

  private static @Nullable Double profit(Column<Summary> measure, GameResult game) {
    return game.status() == Status.NO_AGREEMENT
        ? Double.valueOf(0)
        : measure.numberOf(game.summary());
  }

  Finding finding() {
    Estimate gain = gain();
    if (truthful()) {
      return Finding.BASELINE;
    } else if (gain == null) {
      return Finding.NO_GAMES;
    } else if (games.mayLearn()) {
      return Finding.MAY_LEARN;
    } else if (gain.low() == null || gain.high() == null) {
      return Finding.TOO_FEW_DRAWS;
    } else if (gain.shownSign() > 0) {
      return Finding.PAYS;
    } else if (gain.shownSign() < 0) {
      return Finding.LOSES;
    }
    return gain.low() == 0 && gain.high() == 0 ? Finding.NO_CHANGE : Finding.NOT_SHOWN;
  }

  /** The gain for people, with its sign. */
  String showGain() {
    Estimate gain = gain();
    return (gain != null && gain.mean() >= 0.5 ? "+" : "") + Unit.DOLLARS.show(gain);
  }
}
