package doorprice.study.report;

import doorprice.study.Study;
import doorprice.study.StudyPlan;
import java.util.ArrayList;
import java.util.LinkedHashSet;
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
        "Regret is measured against the equilibrium of truthful suppliers, so it includes what a strategy costs the refinery.");
    return labels;
  }

  private static Optional<String> inScenario(Study study, int scenario) {
    StudyPlan plan = study.plan();
    List<Integer> variants =
        plan.variantsWhere(variant -> variant.scenario() == scenario && !variant.truthful());
    if (variants.isEmpty()) {
      return Optional.empty();
    }
    var names = new LinkedHashSet<String>();
    var followers = new LinkedHashSet<String>();
    for (int variant : variants) {
      names.add(plan.variants().get(variant).strategyName());
      followers.add(study.followersOf(variant).describeNumber());
    }
    // Where their number varies, the tables give the setting that decides it.
    String by = followers.size() == 1 ? ", followed by " + followers.iterator().next() : "";
    String where = plan.scenarios().get(scenario).name();
    return Optional.of(
        "Suppliers' strategy in " + where + ": " + String.join(" or ", names) + by + ".");
  }
}
