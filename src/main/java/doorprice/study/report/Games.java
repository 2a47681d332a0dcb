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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Games to average over.
 *
 * @param draws by game; games that merely repeat each other share one
 */
record Games(List<GameResult> outcomes, List<Draw> draws) {
  /** How many games there are, and how they ended. */
  static final List<Column<Games>> COUNTS =
      List.of(
          new Column<>("games", null, Unit.WHOLE, Games::size),
          new Column<>("agreed", null, Unit.WHOLE, games -> games.count(Status.AGREED)),
          new Column<>("failed", null, Unit.WHOLE, games -> games.count(Status.POLICY_FAILED)),
          new Column<>(
              "strategy_failed", null, Unit.WHOLE, games -> games.count(Status.STRATEGY_FAILED)));

  /** What their intervals rest on. */
  static final List<Column<Games>> EVIDENCE =
      List.of(
          new Column<>("draws", null, Unit.WHOLE, Games::distinctDraws),
          new Column<>("may_learn", null, Unit.PLAIN, Games::mayLearn));

  /** The replications of some variants of one scenario, which share each replication's draws. */
  static Games of(StudyResults results, List<Integer> variants) {
    List<Draw> draws = Draw.of(results, variants);
    return pooled(variants.stream().map(variant -> new Games(results.of(variant), draws)).toList());
  }

  static Games pooled(List<Games> parts) {
    return new Games(
        parts.stream().flatMap(part -> part.outcomes.stream()).toList(),
        parts.stream().flatMap(part -> part.draws.stream()).toList());
  }

  /** The same games, each with its draw joined to that of the other's game in its place. */
  Games pairedWith(Games other) {
    return withDraws(i -> draws.get(i).with(other.draws.get(i)));
  }

  /** The same games, as evidence on the followers' profit. */
  Games byFollowers() {
    return withDraws(i -> draws.get(i).withFollowersOf(outcomes.get(i)));
  }

  private Games withDraws(IntFunction<Draw> draw) {
    return new Games(outcomes, IntStream.range(0, size()).mapToObj(draw).toList());
  }

  /** An interval needs two. */
  int distinctDraws() {
    return Set.copyOf(draws).size();
  }

  boolean mayLearn() {
    return draws.contains(Draw.LEARNER);
  }

  /** Over the games that have the figure; null if none has. */
  @Nullable Estimate mean(Column<Summary> measure) {
    Games games = measure.equals(GameFigures.FOLLOWERS_PROFIT) ? byFollowers() : this;
    return games.mean(game -> measure.numberOf(game.summary()));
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
