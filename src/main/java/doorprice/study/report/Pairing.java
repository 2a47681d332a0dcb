package doorprice.study.report;

import doorprice.comparison.BuyerSeason;
import doorprice.report.Estimate;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Settings;
import doorprice.study.GameResult;
import doorprice.study.StudyPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One policy against another, from both seats: as the refinery, and as the rivals who react.
 *
 * @param asRefinery the variant in which it has the refinery's seat
 */
record Pairing(StudyOutput output, int asRefinery, int asRivals) {
  private static final Predicate<BuyerSeason> REFINERY =
      season -> season.buyer().equals(CampaignPlace.REFINERY);

  /** One for each variant of a tournament among rivals. */
  static List<Pairing> allOf(StudyOutput output) {
    List<StudyPlan.Variant> variants = output.results().plan().variants();
    var places = new HashMap<List<Object>, Integer>();
    variants.forEach(
        one ->
            places.put(
                List.of(
                    one.scenario(),
                    one.strategyName(),
                    one.policy(),
                    Objects.requireNonNull(one.rivals())),
                places.size()));
    return IntStream.range(0, variants.size())
        .mapToObj(
            place -> {
              StudyPlan.Variant one = variants.get(place);
              return new Pairing(
                  output,
                  place,
                  Objects.requireNonNull(
                      places.get(
                          List.of(
                              one.scenario(),
                              one.strategyName(),
                              Objects.requireNonNull(one.rivals()),
                              one.policy()))));
            })
        .toList();
  }

  private StudyPlan.Variant variant() {
    return output.results().plan().variants().get(asRefinery);
  }

  String scenario() {
    return output.results().plan().scenarios().get(variant().scenario()).name();
  }

  String strategy() {
    return variant().strategyName();
  }

  String policy() {
    return variant().policy().name();
  }

  String against() {
    return Objects.requireNonNull(variant().rivals()).name();
  }

  /** The mean of the two seats. */
  @Nullable Estimate costOfCompetition() {
    return estimate(List.of(this), this::costIn);
  }

  @Nullable Estimate gainFromDeviating() {
    return estimate(
        List.of(this), replication -> inBothSeats(replication, BuyerSeason::gainFromDeviating));
  }

  @Nullable Estimate costAsRefinery() {
    return seat(asRefinery, REFINERY);
  }

  @Nullable Estimate costAsRivals() {
    return seat(asRivals, REFINERY.negate());
  }

  /** How much more competition costs this policy than it costs another, on the same draws. */
  @Nullable Estimate above(Pairing other) {
    return estimate(
        List.of(this, other),
        replication -> {
          Double own = costIn(replication);
          Double others = other.costIn(replication);
          return own == null || others == null ? null : own - others;
        });
  }

  /** The games of both seats that failed. */
  long failed() {
    return games().filter(game -> game.summary() == null).count();
  }

  /** The games of both seats in which some season did not settle. */
  long unsettled() {
    return games()
        .filter(
            game ->
                game.seasons().stream().anyMatch(run -> run.end() != null && !run.end().settled()))
        .count();
  }

  private Stream<GameResult> games() {
    return Stream.of(asRefinery, asRivals)
        .distinct()
        .flatMap(variant -> output.results().of(variant).stream());
  }

  private @Nullable Estimate seat(int variant, Predicate<BuyerSeason> seated) {
    return Games.of(output.results(), List.of(variant))
        .mean(game -> figure(game, seated, BuyerSeason::costOfCompetition));
  }

  private @Nullable Double costIn(int replication) {
    return inBothSeats(replication, BuyerSeason::costOfCompetition);
  }

  private @Nullable Double inBothSeats(
      int replication, Function<List<BuyerSeason>, @Nullable Double> figure) {
    Double first = figure(output.results().outcome(asRefinery, replication), REFINERY, figure);
    Double second =
        figure(output.results().outcome(asRivals, replication), REFINERY.negate(), figure);
    return first == null || second == null ? null : (first + second) / 2;
  }

  private @Nullable Double figure(
      GameResult game,
      Predicate<BuyerSeason> seated,
      Function<List<BuyerSeason>, @Nullable Double> figure) {
    Settings settings = output.study().settingsOf(output.results().plan().variantOf(game.game()));
    return game.summary() == null
        ? null
        : figure.apply(BuyerSeason.of(game.played(settings)).stream().filter(seated).toList());
  }

  private @Nullable Estimate estimate(
      List<Pairing> compared, IntFunction<@Nullable Double> ofReplication) {
    List<Draw> draws =
        Draw.of(
            output.results(),
            compared.stream().flatMap(one -> Stream.of(one.asRefinery, one.asRivals)).toList());
    var samples = new ArrayList<Estimate.Sample>();
    for (int replication = 1; replication <= draws.size(); replication++) {
      Double value = ofReplication.apply(replication);
      if (value != null) {
        samples.add(new Estimate.Sample(draws.get(replication - 1), value));
      }
    }
    return Estimate.of(samples);
  }
}
