package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.columns.UsedFeatures;
import doorprice.comparison.Gaps;
import doorprice.journal.Summary;
import doorprice.report.StopCause;
import doorprice.scenario.PaymentRule;
import doorprice.study.GameResult;
import doorprice.study.GameWarnings;
import doorprice.study.Study;
import doorprice.study.StudyPlan;
import doorprice.study.StudyResults;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a reader must know before trusting a study's means. */
final class Remarks {
  private static final int MAX_KINDS = 8;
  private static final String NO_BASE = " $0 or less, and a percentage needs a base above 0";

  private Remarks() {}

  /** The scenarios' own labels, such as that one is a reconstruction. */
  static List<String> labels(StudyPlan plan) {
    var namesByNote = new LinkedHashMap<String, List<String>>();
    for (StudyPlan.Input scenario : plan.scenarios()) {
      if (!scenario.note().isBlank()) {
        namesByNote.computeIfAbsent(scenario.note(), key -> new ArrayList<>()).add(scenario.name());
      }
    }
    return namesByNote.entrySet().stream()
        .map(note -> String.join(", ", note.getValue()) + ": " + note.getKey())
        .toList();
  }

  /**
   * The scenarios' own labels, and their payment rules and strategies unless those are the paper's.
   */
  static List<String> labelsAndRules(Study study) {
    StudyPlan plan = study.plan();
    var rulesByScenario = new LinkedHashMap<String, Set<PaymentRule>>();
    for (int variant = 0; variant < plan.variants().size(); variant++) {
      String name = plan.scenarios().get(plan.variants().get(variant).scenario()).name();
      rulesByScenario.computeIfAbsent(name, key -> new HashSet<>()).add(study.ruleOf(variant));
    }
    var labels = new ArrayList<>(labels(plan));
    rulesByScenario.forEach(
        (name, rules) -> {
          PaymentRule first = rules.iterator().next();
          if (rules.size() > 1) {
            labels.add(
                "The payment rule varies. A lower cost to the refinery may be the suppliers' loss, so read it beside their profit. A deal also includes its policy's regret; 'doorprice rules' compares the rules at their equilibrium prices.");
          } else if (!first.equals(PaymentRule.DOOR_PRICE)) {
            labels.add("Payment rule in " + name + ": " + first.describe() + ".");
          }
        });
    labels.addAll(StrategyLabels.of(study));
    return labels;
  }

  /** What went wrong or was left unproved in these games, each kind once and with its count. */
  static List<String> on(Study study, UsedFeatures used, List<GameResult> games) {
    StudyPlan plan = study.plan();
    var faults = new LinkedHashMap<String, List<Integer>>();
    var caveats = new LinkedHashMap<String, List<Integer>>();
    var warnings = new GameWarnings(plan, games);
    for (GameResult outcome : games) {
      Summary summary = outcome.summary();
      if (summary == null) {
        add(faults, fault(plan, outcome), outcome);
      } else {
        warnings.of(outcome).forEach(warning -> add(caveats, warning, outcome));
        caveats(outcome, summary).forEach(caveat -> add(caveats, caveat, outcome));
      }
    }
    var remarks = new ArrayList<>(sentences(plan, faults));
    remarks.addAll(sentences(plan, caveats));
    remarks.addAll(FailedRiskChecks.remarks(study, used, games));
    return remarks;
  }

  private static String fault(StudyPlan plan, GameResult game) {
    // The reason names the strategy, and the policy had no part in it.
    if (game.status() == GameResult.Status.STRATEGY_FAILED) {
      return game.reason();
    }
    return (game.counts() ? plan.variantOf(game.game()).policy().name() : "no result")
        + ": "
        + game.reason();
  }

  private static List<String> caveats(GameResult outcome, Summary game) {
    var caveats = new ArrayList<String>();
    Summary.Deal deal = game.deal();
    if (deal == null) {
      caveats.add("no deal; means of a deal's figures leave such games out");
    } else if (GameFigures.REGRET.numberOf(outcome.summary()) == null) {
      caveats.add("no regret is given: " + whyNoRegret(game));
    } else if (game.regretPercent() == null) {
      caveats.add(
          "the equilibrium was not proved, so its cost is that of the cheapest prices found, and a figure headed Regret is an upper bound"
              + StopCause.of(game.equilibrium().status()).map(cause -> ": " + cause).orElse(""));
    }
    StopCause.of(game.central().status())
        .ifPresent(cause -> caveats.add("the central plan was not proved: " + cause));
    if (Gaps.allowsNoPercentage(game.central().cost())) {
      caveats.add("no gap to the central plan is given: that plan costs" + NO_BASE);
    } else if (Gaps.allowsNoPercentage(game.central().linearBound())) {
      caveats.add("no error gap is given: the linear bound is" + NO_BASE);
    }
    return caveats;
  }

  private static String whyNoRegret(Summary game) {
    Summary.Equilibrium equilibrium = game.equilibrium();
    if (Gaps.allowsNoPercentage(GameFigures.regretBase(game))) {
      return (equilibrium.proved() ? "the equilibrium costs" : "the equilibrium's bound is")
          + NO_BASE;
    }
    return equilibrium.note().isBlank()
        ? "the equilibrium has no bound (" + equilibrium.status() + ")"
        : equilibrium.note();
  }

  private static void add(Map<String, List<Integer>> kinds, String kind, GameResult outcome) {
    kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(outcome.game());
  }

  private static List<String> sentences(StudyPlan plan, Map<String, List<Integer>> kinds) {
    var sentences = new ArrayList<String>();
    kinds.forEach(
        (kind, games) -> {
          if (sentences.size() < MAX_KINDS) {
            String where =
                games.size() == 1
                    ? StudyResults.describe(plan, games.get(0))
                    : Text.format("%,d games (the first is game %d)", games.size(), games.get(0));
            sentences.add("In " + where + ": " + kind);
          }
        });
    if (kinds.size() > MAX_KINDS) {
      sentences.add((kinds.size() - MAX_KINDS) + " more such remarks are in games.jsonl.");
    }
    return sentences;
  }
}
