package doorprice.study.report;

import doorprice.columns.GameFigures;
import doorprice.columns.UsedFeatures;
import doorprice.journal.Summary;
import doorprice.report.Column;
import doorprice.report.Estimate;
import doorprice.report.Table;
import doorprice.report.Unit;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Seasons;
import doorprice.scenario.Setting;
import doorprice.study.GameResult;
import doorprice.study.LoadedPlugin;
import doorprice.study.Players;
import doorprice.study.Study;
import doorprice.study.StudyResults;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The paper's experiments, with its figures beside ours. */
public record PaperStudy(
    StudyResults results, List<Comparison> cases, List<RiskPoint> trueRisks, UsedFeatures used) {
  /** By bundled scenario, what in it was fitted to which of the paper's figures. */
  private static final Map<String, String> FITS =
      Map.of(
          "south-carolina",
          "The farmgate costs were fitted to the costs of its central plans. The counties' shares are lognormal,"
              + " with a seed that was fixed beforehand, and their two sigmas are the pair, of 15, that came closest"
              + " to its true risks at 50, 125 and 250 samples. Agreement with those costs and with"
              + " its true risks is a fit, not a validation.",
          "south-carolina-even",
          "The farmgate costs were fitted to the costs of its central plans, so agreement with those is a fit,"
              + " not a validation. Nothing was fitted to its true risks.");

  /** One demand at one risk. */
  record Comparison(Paper.Case paper, Games games) {
    /** Our mean central cost over the paper's, in percent. */
    @Nullable Double centralOffPercent() {
      Estimate ours = games.mean(GameFigures.CENTRAL_COST);
      return ours == null ? null : 100 * (ours.mean() / (1000.0 * paper.central()) - 1);
    }

    /** The gap's part that no prices avoid, in percent of the central cost. */
    @Nullable Estimate decentralization() {
      return games.mean(game -> part(game, true));
    }

    /** The rest of the gap, which is the ladder's regret, in percent of the central cost. */
    @Nullable Estimate heuristic() {
      return games.mean(game -> part(game, false));
    }

    /** How much of the decentralization might yet be regret, where an equilibrium is unproved. */
    @Nullable Estimate unsettled() {
      return games.mean(Comparison::aboveBound);
    }

    private static @Nullable Double aboveBound(GameResult game) {
      Double needed = part(game, true);
      Double bound = GameFigures.EQUILIBRIUM_BOUND.numberOf(game.summary());
      Double central = GameFigures.CENTRAL_COST.numberOf(game.summary());
      if (needed == null || bound == null || central == null) {
        return null;
      }
      return Math.max(0, needed - Math.max(0, 100 * (bound / central - 1)));
    }

    private static @Nullable Double part(GameResult game, boolean unavoidable) {
      Double gap = GameFigures.GAP.numberOf(game.summary());
      Double decentralization = GameFigures.DECENTRALIZATION.numberOf(game.summary());
      if (gap == null || decentralization == null) {
        return null;
      }
      // The deal's own prices are the best known if a search that was cut short found none better.
      double needed = Math.min(gap, decentralization);
      return unavoidable ? needed : gap - needed;
    }
  }

  /** The central purchase's true risk at one sample size. */
  record RiskPoint(Paper.TrueRisk paper, Games games) {}

  /** The ladder in each of the paper's cases, then the central plan at each sample size. */
  public static Study design(Scenario scenario, Set<String> overridden, int replications) {
    var ladder = new Players(LoadedPlugin.builtInPolicy("ladder"), null);
    var entries = new ArrayList<Study.Entry>();
    for (Paper.Case one : Paper.CASES) {
      entries.add(new Study.Entry(0, ladder, settings(one.megatons(), one.risk(), one.samples())));
    }
    for (String key : overridden) {
      if (entries.get(0).settings().containsKey(key)
          || List.of(Setting.POLICY.key(), Setting.TONS.key()).contains(key)) {
        throw new BadInputException(
            "--set " + key + ": the paper's study sets this itself; use sweep to vary it");
      }
    }
    for (Paper.TrueRisk point : Paper.TRUE_RISKS) {
      Map<String, String> settings = settings(0.3, 0.3, point.samples());
      // Only the central plan is wanted here.
      settings.put(Setting.MAX_ROUNDS.key(), "1");
      settings.put(Setting.EQUILIBRIUM_WORK.key(), "0");
      entries.add(new Study.Entry(0, ladder, settings));
    }
    // Sample sizes mean nothing to a file of samples, nor demands to one that is given in tons.
    Scenario drawn =
        scenario.with(
            Map.of(
                Setting.SAMPLES_FILE.key(),
                "ignore",
                Setting.TONS.key(),
                "",
                Setting.ENERGY_MMBTU.key(),
                scenario.settings().get(Setting.ENERGY_MMBTU).toString()));
    drawn.requireOneNegotiation();
    var study = new Study("study", List.of(drawn.with(Seasons.removed())), entries, replications);
    Seasons.unusedSettings(scenario.settings(), "the paper's study is of one year")
        .forEach(study::warn);
    return study;
  }

  private static Map<String, String> settings(double megatons, double risk, int samples) {
    var settings = new LinkedHashMap<String, String>();
    settings.put(
        Setting.ENERGY_MMBTU.key(), Text.format("%.0f", megatons * Paper.MMBTU_PER_MEGATON));
    settings.put(Setting.SAMPLES.key(), Integer.toString(samples));
    settings.put(Setting.ASH_RISK.key(), Double.toString(risk));
    settings.put(Setting.ENERGY_RISK.key(), Double.toString(risk));
    return settings;
  }

  /** Reads the results of {@link #design}. */
  static PaperStudy of(StudyResults results, UsedFeatures used) {
    int cases = Paper.CASES.size();
    return new PaperStudy(
        results,
        IntStream.range(0, cases)
            .mapToObj(i -> new Comparison(Paper.CASES.get(i), Games.of(results, List.of(i))))
            .toList(),
        IntStream.range(0, Paper.TRUE_RISKS.size())
            .mapToObj(
                i -> new RiskPoint(Paper.TRUE_RISKS.get(i), Games.of(results, List.of(cases + i))))
            .toList(),
        used);
  }

  /** The games that were negotiated, and any other that has no result. */
  List<GameResult> notableGames() {
    var games = new ArrayList<>(overall().games.outcomes());
    for (RiskPoint point : trueRisks) {
      point.games().outcomes().stream().filter(game -> !game.counts()).forEach(games::add);
    }
    return games;
  }

  /** Every case as one. Cases share a replication's draws, so each replication is one draw. */
  Comparison overall() {
    List<Integer> variants = IntStream.range(0, cases.size()).boxed().toList();
    return new Comparison(cases.get(0).paper(), Games.of(results, variants));
  }

  /** How far our central cost is from the paper's, in the case where it is farthest. */
  @Nullable Double worstCentralOffPercent() {
    return cases.stream()
        .map(Comparison::centralOffPercent)
        .filter(Objects::nonNull)
        .map(Math::abs)
        .max(Double::compare)
        .orElse(null);
  }

  /** What a reader must know about the comparison with the paper. */
  List<String> notes(Study study) {
    PaymentRule rule = study.ruleOf(0);
    var notes = new ArrayList<>(scenarioNotes());
    if (!rule.equals(PaymentRule.DOOR_PRICE)) {
      notes.add(
          Text.format(
              "Our games were played under another payment rule: %s. The paper's negotiated costs and gaps are for door prices, so they do not compare with ours. No rule changes the central plan.",
              rule.describe()));
    }
    if (study.settingsOf(0).hasStrategy()) {
      notes.add(
          Text.format(
              "Our games were played against a strategy: %s. The paper's suppliers are truthful, so its negotiated costs and gaps do not compare with ours, and the ladder's regret includes what the strategy costs.",
              study.followersOf(0).describe()));
    }
    return notes;
  }

  private List<String> scenarioNotes() {
    String note = results.plan().scenarios().get(0).note();
    for (Map.Entry<String, String> fit : FITS.entrySet()) {
      if (note.equals(Scenarios.readBundled(fit.getKey()).settings().get(Setting.NOTE))) {
        return List.of(
            "The scenario is a reconstruction. The paper does not print its county supply curves, so"
                + " its state totals were spread over real counties by a seeded rule. "
                + fit.getValue()
                + " The gap to the central plan was not fitted, and its split is the reconstruction's.");
      }
    }
    var notes = new ArrayList<>(Remarks.labels(results.plan()));
    notes.add(
        "The paper's figures are for its own South Carolina data, not for this scenario."
            + " They stand beside ours for scale, and validate nothing.");
    return notes;
  }

  /** A row for each demand and risk. */
  Table<Comparison> caseTable() {
    Table<Comparison> table =
        Table.of(cases)
            .data("risk", one -> one.paper.risk())
            .data("samples", one -> one.paper.samples())
            .data("demand_mt", one -> one.paper.megatons())
            .data("paper_central_cost", one -> 1000 * one.paper.central())
            .data("paper_cost", one -> 1000 * one.paper.negotiated())
            .data("paper_gap_percent", one -> one.paper.gapPercent())
            .data("central_off_paper_percent", Comparison::centralOffPercent)
            .data("agreed", one -> one.games.count(GameResult.Status.AGREED))
            .data("unproved", one -> one.games.unproved());
    for (Column<Summary> measure :
        List.of(
            GameFigures.CENTRAL_COST,
            GameFigures.EQUILIBRIUM_COST,
            GameFigures.COST,
            GameFigures.CENTRAL_COST_PER_TON,
            GameFigures.COST_PER_TON,
            GameFigures.ERROR_GAP,
            GameFigures.GAP)) {
      table = table.mean(measure.name(), one -> one.games.mean(measure));
    }
    return table
        .mean("decentralization_percent", Comparison::decentralization)
        .mean("heuristic_percent", Comparison::heuristic)
        .mean("unsettled_percent", Comparison::unsettled)
        .columnPerKey("central_blend_percent.", Unit.SHARE, one -> one.games.centralBlend())
        .columnPerKey("blend_percent.", Unit.SHARE, one -> one.games.dealBlend());
  }

  /** The central plan's risk for each requirement. */
  List<Column<Summary>> centralRisks() {
    return used.risks().stream().map(GameFigures::centralRisk).toList();
  }

  /** A row for each sample size. */
  Table<RiskPoint> trueRiskTable() {
    Table<RiskPoint> table =
        Table.of(trueRisks)
            .data("samples", point -> point.paper.samples())
            .data("paper_risk", point -> point.paper.risk());
    for (Column<Summary.Risk> risk : used.risks()) {
      table = table.mean(risk.name(), point -> point.games.mean(GameFigures.centralRisk(risk)));
    }
    return table;
  }
}
