package doorprice.comparison;

import doorprice.journal.Summary;
import doorprice.support.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A campaign's seasons as the summary of one game. Dollars, tons and rounds are totals, a price is
 * the mean over the seasons that posted it, and a risk check is that of the riskiest season.
 */
public final class CampaignTotals {
  private CampaignTotals() {}

  /** Of one buyer's runs. It has no purchases, and no deal unless some season had one. */
  public static Summary of(List<PlayedRun> runs) {
    List<PlayedRun> played = runs.stream().filter(run -> !run.place().takesTurn()).toList();
    List<PlayedRun> negotiated = runs.stream().filter(run -> !run.place().closesSeason()).toList();
    List<Summary> seasons = played.stream().map(PlayedRun::summary).toList();
    Summary first = seasons.get(0);
    Optional<Summary> agreed = seasons.stream().filter(season -> season.deal() != null).findFirst();
    Summary.Deal deal =
        agreed.isEmpty()
            ? null
            : deal(
                played.stream().map(PlayedRun::bought).toList(),
                negotiated.stream().mapToDouble(run -> run.bought().roundsCost()).sum());
    Summary.Central central = central(seasons.stream().map(Summary::central).toList());
    Summary.Equilibrium equilibrium =
        equilibrium(seasons.stream().map(Summary::equilibrium).toList());
    Summary.Comparison comparison = Gaps.of(deal, central, equilibrium);
    var warnings = new LinkedHashSet<String>();
    runs.forEach(season -> warnings.addAll(season.playersWarnings()));
    if (deal != null && seasons.stream().anyMatch(season -> season.deal() == null)) {
      warnings.add("a season ended with no deal, and ran on backup");
    }
    return new Summary(
        first.format(),
        agreed.orElse(first).status(),
        null,
        first.scenario(),
        first.note(),
        first.policy(),
        runs.get(0).summary().informed(),
        first.seed(),
        negotiated.stream().mapToInt(run -> run.summary().rounds()).sum(),
        "played " + Text.count(seasons.size(), "season"),
        deal,
        central,
        equilibrium,
        Gaps.provedRegret(comparison, equilibrium),
        comparison,
        deal == null ? null : deal.risk(),
        List.copyOf(warnings),
        strategy(seasons),
        first.madeBy(),
        null);
  }

  private static Summary.Deal deal(List<Summary.Deal> all, double roundsCost) {
    return new Summary.Deal(
        all.stream().mapToInt(Summary.Deal::round).sum(),
        meanPrices(all, Summary.Deal::prices),
        all.stream().mapToDouble(Summary.Deal::cost).sum(),
        roundsCost,
        all.stream().mapToDouble(Summary.Deal::tons).sum(),
        all.stream().mapToDouble(Summary.Deal::supplierProfit).sum(),
        blend(all, Summary.Deal::blend),
        List.of(),
        Objects.requireNonNull(riskiest(all, Summary.Deal::risk)),
        sum(all, Summary.Deal::backupMmbtu),
        sum(all, Summary.Deal::cleanedPercentTons));
  }

  private static Summary.Central central(List<Summary.Central> all) {
    Summary.Central leastProved =
        all.stream().filter(one -> !one.proved()).findFirst().orElse(all.get(0));
    Double linearBound = sum(all, Summary.Central::linearBound);
    Double recosted = sum(all, Summary.Central::recostedCost);
    return new Summary.Central(
        leastProved.status(),
        linearBound,
        recosted,
        Gaps.percentAbove(recosted, linearBound),
        sum(all, Summary.Central::bound),
        sum(all, Summary.Central::cost),
        sum(all, Summary.Central::tons),
        blend(all, Summary.Central::blend),
        List.of(),
        riskiest(all, Summary.Central::risk),
        leastProved.note(),
        sum(all, Summary.Central::backupMmbtu),
        sum(all, Summary.Central::cleanedPercentTons));
  }

  private static Summary.Equilibrium equilibrium(List<Summary.Equilibrium> all) {
    Summary.Equilibrium leastProved =
        all.stream().filter(one -> !one.proved()).findFirst().orElse(all.get(0));
    return new Summary.Equilibrium(
        leastProved.status(),
        sum(all, Summary.Equilibrium::cost),
        sum(all, Summary.Equilibrium::bound),
        meanPrices(all, Summary.Equilibrium::prices),
        sum(all, Summary.Equilibrium::tons),
        sum(all, Summary.Equilibrium::supplierProfit),
        blend(all, Summary.Equilibrium::blend),
        List.of(),
        riskiest(all, Summary.Equilibrium::risk),
        leastProved.note(),
        sum(all, Summary.Equilibrium::backupMmbtu),
        sum(all, Summary.Equilibrium::cleanedPercentTons));
  }

  private static Summary.@Nullable Strategy strategy(List<Summary> seasons) {
    List<Summary.Strategy> all =
        seasons.stream().flatMap(season -> Stream.ofNullable(season.strategy())).toList();
    return all.isEmpty()
        ? null
        : new Summary.Strategy(
            all.get(0).name(),
            all.get(0).followers(),
            sum(all, one -> Objects.requireNonNullElse(one.followersProfit(), 0.0)));
  }

  /** Null if any season lacks the figure. */
  static <T> @Nullable Double sum(List<T> seasons, Function<T, @Nullable Double> figure) {
    double sum = 0;
    for (T season : seasons) {
      Double one = figure.apply(season);
      if (one == null) {
        return null;
      }
      sum += one;
    }
    return sum;
  }

  private static <T> Map<String, Double> blend(
      List<T> seasons, Function<T, Map<String, Double>> tons) {
    var total = new LinkedHashMap<String, Double>();
    seasons.forEach(
        season -> tons.apply(season).forEach((name, part) -> total.merge(name, part, Double::sum)));
    return total;
  }

  private static <T> Map<String, Double> meanPrices(
      List<T> seasons, Function<T, Map<String, Double>> prices) {
    Map<String, Double> means = blend(seasons, prices);
    means.replaceAll(
        (key, sum) ->
            sum
                / Math.max(
                    1,
                    seasons.stream()
                        .filter(season -> prices.apply(season).getOrDefault(key, 0.0) != 0)
                        .count()));
    return means;
  }

  private static <T> Summary.@Nullable Risk riskiest(
      List<T> seasons, Function<T, Summary.@Nullable Risk> check) {
    return seasons.stream()
        .flatMap(season -> Stream.ofNullable(check.apply(season)))
        .max(
            Comparator.comparing((Summary.Risk risk) -> !risk.passed())
                .thenComparingDouble(risk -> risk.ash() + risk.energy()))
        .orElse(null);
  }
}
