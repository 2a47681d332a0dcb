package doorprice.brief;

import static doorprice.report.Unit.DOLLARS;
import static doorprice.report.Unit.PRICE;
import static doorprice.report.Unit.TONS;

import doorprice.report.Axis;
import doorprice.report.Chart;
import doorprice.report.Chart.Point;
import doorprice.report.SeriesStyle;
import doorprice.report.Table;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The average and the marginal cost of a ton, as the demand grows. */
final class GrowthSection {
  private static final String TITLE = "The cost of a ton as the plant grows";

  /** One size, with the one before it; the first has none. */
  record Step(@Nullable Outcome from, Outcome to) {
    double demandTons() {
      return to.scenario().demandTons();
    }

    @Nullable Double average() {
      Double cost = to.cost();
      return cost == null ? null : cost / to.size();
    }

    @Nullable Double marginal() {
      Double extra = from == null ? null : to.costAbove(from);
      return from == null || extra == null || to.size() <= from.size()
          ? null
          : extra / (to.size() - from.size());
    }
  }

  private final Outcome base;
  private final List<Step> steps = new ArrayList<>();

  GrowthSection(Brief brief) {
    base = brief.base();
    Outcome before = null;
    for (Outcome size : brief.growth()) {
      steps.add(new Step(before, size));
      before = size;
    }
  }

  Table<Step> table() {
    return Table.of(steps)
        .column("demand_tons", "Demand, tons", TONS, Step::demandTons)
        .column("tons", "Tons", TONS, one -> one.to.cost() == null ? null : one.to.size())
        .column("cost", "Cost", DOLLARS, one -> one.to.cost())
        .column("average_per_ton", "Average a ton", PRICE, Step::average)
        .column("marginal_per_ton", "Marginal a ton", PRICE, Step::marginal)
        .data("status", one -> one.to.sheet().status());
  }

  Part inTerminal() {
    return new Part(TITLE, List.of(caption()), table());
  }

  private String caption() {
    return "The marginal cost is that of the tons that a step adds"
        + steps.stream()
            .filter(one -> base.equals(one.from) && one.marginal() != null)
            .findFirst()
            .map(next -> ": " + PRICE.show(next.marginal()) + " for the next step.")
            .orElse(".")
        + (steps.stream().anyMatch(one -> one.to.sheet().usesBackup())
            ? " Backup energy counts as the tons that it stands for."
            : "")
        + steps.stream()
            .filter(one -> one.to.cost() == null)
            .findFirst()
            .map(one -> " No sheet was found for a demand of " + Text.tons(one.demandTons()) + ".")
            .orElse("");
  }

  Chart chart() {
    var chart = new Chart(TITLE, Axis.fromZero("Dry tons a year"), Axis.linear("Dollars a ton"));
    var averages = new ArrayList<@Nullable Point>();
    SeriesStyle marginalStyle = SeriesStyle.solid(3);
    steps.forEach(step -> averages.add(point(step.to.size(), step.average())));
    chart.line("Average", SeriesStyle.solid(0), averages);
    for (Step step : steps) {
      Double marginal = step.marginal();
      if (step.from != null && marginal != null) {
        chart.segment(marginalStyle, step.from.size(), marginal, step.to.size(), marginal);
        chart.point(
            "Marginal", marginalStyle, point((step.from.size() + step.to.size()) / 2, marginal));
      }
    }
    chart.ring("This sheet", point(base.size(), new Step(null, base).average()));
    chart.note(caption());
    return chart;
  }

  private static @Nullable Point point(double tons, @Nullable Double price) {
    return price == null
        ? null
        : Point.exact(tons, price, Text.price(price) + " at " + Text.tons(tons));
  }
}
