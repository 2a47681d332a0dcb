package doorprice.study.report;

import doorprice.study.Study;
import doorprice.study.StudyPlan;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says which strategy a study's suppliers followed, and how many of them did. */
final class StrategyLabels {
  private StrategyLabels() {}

  /** None if all were truthful. */
  static List<String> of(Study study) {
    StudyPlan plan = study.plan();
    if (plan.untruthfulStrategies().isEmpty()) {
      return List.of();
    }
    var labels = new ArrayList<String>();
    for (int scenario = 0; scenario < plan.scenarios().size(); scenario++) {
      inScenario(study, scenario).ifPresent(labels::add);
    }
    labels.add(
        "Regret is measured against the best prices for truthful suppliers, so it includes what a strategy costs the refinery.");
    return labels;
  }

  private static Optional<String> inScenario(Study study, int scenario) {
    StudyPlan plan = study.plan();
    List<Integer> variants =
        plan.variantsWhere(variant -> variant.scenario() == scenario && !variant.truthful());
    // Where their number varies, the tables give the setting that decides it.
    if (variants.stream().map(variant -> study.followersOf(variant).count()).distinct().count()
        != 1) {
      return Optional.empty();
    }
    // The followers' description names the strategy of its own variant.
    int last = variants.get(variants.size() - 1);
    List<String> others =
        variants.stream()
            .map(variant -> plan.variants().get(variant).strategyName())
            .distinct()
            .filter(name -> !name.equals(plan.variants().get(last).strategyName()))
            .toList();
    return Optional.of(
        Text.format(
            "Suppliers' strategy in %s: %s%s.",
            plan.scenarios().get(scenario).name(),
            others.isEmpty() ? "" : String.join(", ", others) + " or ",
            study.followersOf(last).describe()));
  }
}
