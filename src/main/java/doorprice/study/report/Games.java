package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.report.Estimate;
import doorprice.report.Estimate.Sample;
import doorprice.report.Unit;
import doorprice.study.GameResult;
import doorprice.study.GameResult.Status;
import doorprice.study.StudyResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Games to average over.
 *
 * @param draws by game; games that merely repeat each other share a number
 */
record Games(List<GameResult> outcomes, List<Integer> draws) {
  /** How many games there are, and how they ended. */
  static final List<Column<Games>> COUNTS =
      List.of(
          new Column<>("games", null, Unit.WHOLE, Games::size),
          new Column<>("agreed", null, Unit.WHOLE, games -> games.count(Status.AGREED)),
          new Column<>("failed", null, Unit.WHOLE, games -> games.count(Status.POLICY_FAILED)),
          new Column<>(
              "strategy_failed", null, Unit.WHOLE, games -> games.count(Status.STRATEGY_FAILED)));

  /** The replications of some variants of one scenario, which share each replication's draws. */
  static Games of(StudyResults results, List<Integer> variants) {
    List<Integer> draws = draws(results, variants);
    return pooled(variants.stream().map(variant -> new Games(results.of(variant), draws)).toList());
  }

  static Games pooled(List<Games> parts) {
    return new Games(
        parts.stream().flatMap(part -> part.outcomes.stream()).toList(),
        parts.stream().flatMap(part -> part.draws.stream()).toList());
  }

  /**
   * By replication, a number that is shared only where the samples are fixed and all these variants
   * came out the same. Replications can differ under fixed samples, as a market or a policy may
   * draw too.
   */
  static List<Integer> draws(StudyResults results, List<Integer> variants) {
    boolean fixed = !results.plan().variants().get(variants.get(0)).drawsSamples();
    var firstLike = new HashMap<List<Object>, Integer>();
    var draws = new ArrayList<Integer>();
    for (int replication = 1; replication <= results.plan().replications(); replication++) {
      var course = new ArrayList<Object>();
      for (int variant : variants) {
        GameResult outcome = results.outcome(variant, replication);
        course.addAll(Arrays.asList(outcome.status(), outcome.rounds(), outcome.improvements()));
        // The seed also picks the followers, whose profit may differ where the course does not.
        course.add(Optional.ofNullable(outcome.summary()).map(Summary::strategy));
      }
      int game = results.plan().game(variants.get(0), replication);
      draws.add(fixed ? firstLike.computeIfAbsent(course, key -> game) : game);
    }
    return draws;
  }

  /** Whether there are two draws, which is what an interval needs. */
  boolean hasIntervals() {
    return draws.stream().distinct().count() > 1;
  }

  /** Over the games that have the figure; null if none has. */
  @Nullable Estimate mean(Column<Summary> measure) {
    return mean(game -> measure.numberOf(game.summary()));
  }

  @Nullable Estimate mean(Function<GameResult, @Nullable Double> figure) {
    return Estimate.of(samples(figure));
  }

  /** Over the deals. */
  @Nullable Estimate regret() {
    return mean(GameFigures.REGRET);
  }

  @Nullable Estimate agreementRate() {
    return Estimate.ofShare(
        samples(game -> game.counts() ? Double.valueOf(game.deal() == null ? 0 : 1) : null));
  }

  List<Double> values(Column<Summary> measure) {
    return samples(game -> measure.numberOf(game.summary())).stream().map(Sample::value).toList();
  }

  int size() {
    return outcomes.size();
  }

  int count(Status status) {
    return (int) outcomes.stream().filter(game -> game.status() == status).count();
  }

  /** As in 3/4. */
  String showDeals() {
    return count(Status.AGREED) + "/" + size();
  }

  /** The mean regret of the deals for people, marked if it is only an upper bound. */
  String showRegret() {
    return (unproved() > 0 ? "<" : "") + Unit.PERCENT.show(regret());
  }

  /** The games whose regret is known only as a range. */
  int unproved() {
    return values(GameFigures.REGRET).size() - values(GameFigures.PROVED_REGRET).size();
  }

  /** Each feedstock's mean share of the tons in the deals, in percent. */
  Map<String, Double> dealBlend() {
    return meanBlend(game -> game.deal() == null ? Map.of() : game.deal().blend());
  }

  /** Each feedstock's mean share of the tons in the central plans, in percent. */
  Map<String, Double> centralBlend() {
    return meanBlend(game -> game.central().blend());
  }

  private Map<String, Double> meanBlend(Function<Summary, Map<String, Double>> tons) {
    List<Map<String, Double>> blends =
        outcomes.stream()
            .map(GameResult::summary)
            .filter(Objects::nonNull)
            .map(tons)
            .map(Games::percentages)
            .filter(blend -> !blend.isEmpty())
            .toList();
    var mean = new LinkedHashMap<String, Double>();
    for (Map<String, Double> blend : blends) {
      blend.forEach(
          (feedstock, share) -> mean.merge(feedstock, share / blends.size(), Double::sum));
    }
    return mean;
  }

  static Map<String, Double> percentages(Map<String, Double> tons) {
    double total = tons.values().stream().mapToDouble(Double::doubleValue).sum();
    var shares = new LinkedHashMap<String, Double>();
    if (total > 0) {
      tons.forEach((feedstock, part) -> shares.put(feedstock, 100 * part / total));
    }
    return shares;
  }

  private List<Sample> samples(Function<GameResult, @Nullable Double> figure) {
    var samples = new ArrayList<Sample>();
    for (int i = 0; i < outcomes.size(); i++) {
      Double value = figure.apply(outcomes.get(i));
      if (value != null) {
        samples.add(new Sample(draws.get(i), value));
      }
    }
    return samples;
  }
}
