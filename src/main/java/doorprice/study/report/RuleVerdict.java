package doorprice.study.report;

import static doorprice.study.report.SupplierEffects.LEAST_CHANGE;
import static java.util.Objects.requireNonNull;

import doorprice.columns.UsedFeatures;
import doorprice.journal.SolveStatus;
import doorprice.journal.Summary;
import doorprice.report.StopCause;
import doorprice.study.RuleComparison;
import doorprice.study.RuleOutcome;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** What a comparison of payment rules shows, in sentences, and no more than it proves. */
record RuleVerdict(RuleComparison comparison) {
  private static final int MAX_NAMES = 6;

  List<String> sentences() {
    if (comparison.status() == SolveStatus.INFEASIBLE) {
      return List.of(
          "No rule gives a feasible blend. "
              + (comparison.central().cost() == null
                  ? comparison.central().note()
                  : "The central plan has one, but no prices bring offers that the refinery could"
                      + " take whole; try --set negotiation.purchase=partial."));
    }
    List<RuleOutcome> lowest = comparison.lowestFound();
    if (lowest.isEmpty()) {
      return List.of("No rule has an equilibrium to compare.");
    }
    var sentences = new ArrayList<>(List.of(lowestCost(lowest)));
    RuleOutcome leader = lowest.get(0);
    if (comparison.doorPrice().best().cost() == null) {
      sentences.add("The door price has no equilibrium, so no saving or loss is measured from it.");
    } else if (!leader.equals(comparison.doorPrice())) {
      sentences.add(saving(leader) + " " + whoPays(leader));
      sentences.addAll(participation(leader));
    }
    List<RuleOutcome> unsafe = lowest.stream().filter(RuleVerdict::failsRiskCheck).toList();
    if (!unsafe.isEmpty()) {
      sentences.add("The purchase FAILS its risk check under " + names(unsafe) + ".");
    }
    return sentences;
  }

  private String lowestCost(List<RuleOutcome> lowest) {
    String cost = Text.dollars(requireNonNull(lowest.get(0).best().cost()));
    List<RuleOutcome> possible = comparison.possiblyLowest();
    if (comparison.outcomes().size() == 1) {
      return "Only the door price was solved, so there is no other rule to compare it with.";
    }
    if (possible.size() == 1) {
      String qualifier = possible.get(0).best().proved() ? "" : "at most ";
      return "The lowest cost, " + qualifier + cost + ", is that of " + names(possible) + ".";
    }
    if (possible.stream().noneMatch(RuleOutcome::stoppedEarly)) {
      return possible.size() == comparison.outcomes().size()
          ? "No rule wins: they all have the same cost, " + cost + "."
          : "No one rule wins: " + names(possible) + " tie for the lowest cost, " + cost + ".";
    }
    return Text.format(
        "No rule is proved to have the lowest cost: the bounds of %s overlap. The lowest found, %s, is that of %s.",
        names(possible), cost, names(lowest));
  }

  private String saving(RuleOutcome leader) {
    Double percent = comparison.savingPercent(leader);
    Double least = comparison.leastSaving(leader);
    Double most = comparison.mostSaving(leader);
    boolean proved = leader.best().proved() && comparison.doorPrice().best().proved();
    return Text.format(
        "Against the door price, %s saves the refinery %s%s%s.",
        names(List.of(leader)),
        Text.dollars(requireNonNull(comparison.saving(leader))),
        percent == null ? "" : " (" + Text.percent(percent) + ")",
        proved || least == null || most == null
            ? ""
            : " at the prices found; the bounds allow "
                + (Text.dollars(least) + " to " + Text.dollars(most)));
  }

  private String whoPays(RuleOutcome leader) {
    double saving = requireNonNull(comparison.saving(leader));
    double loss = requireNonNull(comparison.supplierLoss(leader));
    String source =
        comparison.scenario().settings().remedies().any()
            ? "biomass and remedies that together cost less."
            : "biomass that costs less to supply.";
    if (loss < LEAST_CHANGE) {
      return "Suppliers together "
          + (loss > -LEAST_CHANGE ? "lose nothing" : "gain " + Text.dollars(-loss))
          + ": the saving comes from "
          + source;
    }
    String lose = "Suppliers lose " + Text.dollars(loss);
    if (Math.abs(saving - loss) < LEAST_CHANGE) {
      return lose + ", which is the whole saving.";
    }
    return loss > saving
        ? lose + ", which is more than the saving."
        : Text.format(
            "%s, which is %.1f %% of the saving; the other %s comes from %s",
            lose, 100 * loss / saving, Text.dollars(saving - loss), source);
  }

  private List<String> participation(RuleOutcome leader) {
    SupplierEffects.Group all = new SupplierEffects(comparison).under(leader);
    long losers = requireNonNull(all.losers());
    if (losers == 0) {
      return List.of();
    }
    return List.of(
        Text.format(
            "Of %s, %,d would earn less and %,d would earn more; their profit would total %s. In this model a supplier sells even at no profit; real suppliers might then not take part.",
            Text.count(all.members().size(), "supplier"),
            losers,
            requireNonNull(all.gainers()),
            Text.dollars(all.profit())));
  }

  /** What limits the figures: missing proofs, missing percentages and failed risk checks. */
  List<String> caveats() {
    var caveats = new ArrayList<String>();
    if (comparison.status() == SolveStatus.INFEASIBLE) {
      return caveats;
    }
    List<RuleOutcome> outcomes = comparison.outcomes();
    var stopped = new LinkedHashMap<String, List<RuleOutcome>>();
    for (RuleOutcome outcome : outcomes) {
      StopCause.of(outcome.best().status())
          .ifPresent(
              cause -> stopped.computeIfAbsent(cause, first -> new ArrayList<>()).add(outcome));
    }
    stopped.forEach(
        (cause, some) ->
            caveats.add(
                Text.format(
                    "Under %s, the equilibrium is not proved: %s. The figures are those of the cheapest prices found, and the equilibrium's cost lies between their cost and the bound.",
                    namesOrAll(some), cause)));
    Summary.Central central = comparison.central();
    StopCause.of(central.status())
        .ifPresent(
            cause ->
                caveats.add(
                    "The central plan is not proved, so each cost of decentralization may be larger: "
                        + cause
                        + "."));
    if (!central.note().isEmpty()) {
      caveats.add(central.note());
    }
    outcomes.stream()
        .filter(outcome -> outcome.best().cost() == null)
        .map(outcome -> outcome.best().note())
        .distinct()
        .forEach(note -> caveats.add("Under " + namesOrAll(withNote(note)) + ": " + note));
    List<RuleOutcome> unsafe = outcomes.stream().filter(RuleVerdict::failsRiskCheck).toList();
    if (!unsafe.isEmpty()) {
      caveats.add(
          Text.format(
              "The risk check FAILS under %,d of %s: on fresh samples, the purchase %s. 'doorprice solve' with a rule's options says what to try.",
              unsafe.size(),
              Text.count(outcomes.size(), "rule"),
              new UsedFeatures(List.of(comparison.scenario().settings())).unmetRisks()));
    }
    return caveats;
  }

  private List<RuleOutcome> withNote(String note) {
    return comparison.outcomes().stream().filter(one -> one.best().note().equals(note)).toList();
  }

  private static boolean failsRiskCheck(RuleOutcome outcome) {
    Summary.Risk risk = outcome.best().risk();
    return risk != null && !risk.passed();
  }

  private String namesOrAll(List<RuleOutcome> some) {
    return some.size() > 1 && some.size() == comparison.outcomes().size()
        ? "every rule"
        : names(some);
  }

  // In quotes, because a rule's name may have a comma.
  private static String names(List<RuleOutcome> outcomes) {
    List<String> names =
        outcomes.stream()
            .limit(MAX_NAMES)
            .map(outcome -> '"' + outcome.name() + '"')
            .collect(Collectors.toCollection(ArrayList::new));
    String last =
        outcomes.size() > MAX_NAMES
            ? (outcomes.size() - MAX_NAMES) + " more"
            : names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }
}
