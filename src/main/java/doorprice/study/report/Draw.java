package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.study.GameResult;
import doorprice.study.StudyResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One independent piece of evidence: games of an equal draw count once in every interval and test.
 *
 * <p>A draw is known by how its games went, and not by its seed, which may change nothing. Games
 * that merely tie in one figure differ in others, and so are different draws.
 */
record Draw(List<?> course) {
  /** All the games of a policy or a strategy that may learn, since each depends on those before. */
  static final Draw LEARNER = new Draw(List.of());

  /** By replication, the one draw that the games of these variants make together. */
  static List<Draw> of(StudyResults results, List<Integer> variants) {
    List<List<Draw>> parts = variants.stream().map(variant -> of(results, variant)).toList();
    return IntStream.range(0, results.plan().replications())
        .mapToObj(i -> parts.stream().map(part -> part.get(i)).reduce(Draw::with).orElseThrow())
        .toList();
  }

  private static List<Draw> of(StudyResults results, int variant) {
    List<GameResult> games = results.of(variant);
    if (results.mayLearn(results.plan().variants().get(variant))) {
      return games.stream().map(game -> LEARNER).toList();
    }
    boolean marketVaries =
        games.stream().map(Draw::market).filter(Objects::nonNull).distinct().count() > 1;
    return games.stream().map(game -> of(game, marketVaries)).toList();
  }

  private static Draw of(GameResult game, boolean marketVaries) {
    // A failure leaves no figures, but was on samples of its own if the other games were.
    if (marketVaries && market(game) == null) {
      return new Draw(List.of(game.game()));
    }
    var course = new ArrayList<@Nullable Object>();
    course.add(game.status());
    course.add(game.rounds());
    course.add(market(game));
    course.add(rounded(GameFigures.COST.numberOf(game.summary())));
    course.add(rounded(GameFigures.SUPPLIER_PROFIT.numberOf(game.summary())));
    for (GameResult.Improvement better : game.improvements()) {
      course.add(better.round());
      course.add(rounded(better.cost()));
    }
    return new Draw(course);
  }

  /** The draw of a figure that compares this one's games with the other's. */
  Draw with(Draw other) {
    return equals(LEARNER) || other.equals(LEARNER) ? LEARNER : new Draw(List.of(this, other));
  }

  /** For the followers' profit: the seed picks them, so it may differ where nothing else does. */
  Draw withFollowersOf(GameResult game) {
    Float profit = rounded(GameFigures.FOLLOWERS_PROFIT.numberOf(game.summary()));
    return with(new Draw(Arrays.asList(profit)));
  }

  // The linear bound shows whether the samples mattered, and no time limit can change it.
  private static @Nullable Float market(GameResult game) {
    return rounded(GameFigures.CENTRAL_LINEAR_BOUND.numberOf(game.summary()));
  }

  // A solver's last digits must not tell games apart, so this keeps seven digits, at most to cents.
  private static @Nullable Float rounded(@Nullable Double dollars) {
    return dollars == null ? null : Float.valueOf((float) Math.round(100 * dollars));
  }
}
