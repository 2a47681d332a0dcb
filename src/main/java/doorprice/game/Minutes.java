package doorprice.game;

import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the coordinator writes down about a run: its opening, its deal and its conclusions. */
public record Minutes(Scenario scenario, Rules rules, String policy, boolean informed) {

  public Event opening() {
    return new Event.RunStarted(
        0,
        Agents.COORDINATOR,
        Event.FORMAT,
        rules.seed(),
        policy,
        informed,
        Text.word(rules.terms().purchase()),
        Text.word(rules.method()),
        rules.requirements().energyMmbtu(),
        rules.requirements().ashLimitPercent(),
        rules.catalog().feedstockNames(),
        rules.catalog().suppliers().size(),
        rules.catalog().lines().size());
  }

  /** Appraises the deal, if any: who gains, and how it does on fresh samples. */
  public Event.NegotiationEnded ending(RefineryDesk.Outcome outcome) {
    Summary.Deal deal = outcome.deal().map(played -> deal(played, outcome.rounds())).orElse(null);
    return new Event.NegotiationEnded(outcome.rounds(), Agents.REFINERY, outcome.reason(), deal);
  }

  private Summary.Deal deal(RefineryDesk.Played played, int rounds) {
    Market market = scenario.market();
    double[] tons = played.blend().tons();
    return new Summary.Deal(
        played.round(),
        market.catalog().named(played.prices()),
        played.blend().cost(),
        rounds * rules.settings().get(Setting.ROUND_COST),
        played.blend().totalTons(),
        Accounts.supplierProfit(market, played.prices(), tons),
        Accounts.byFeedstock(market.catalog(), tons),
        Accounts.lots(market.catalog(), tons),
        rules.check(tons));
  }

  public Summary summary(
      RefineryDesk.Outcome outcome,
      Summary.@Nullable Deal deal,
      Summary.Central central,
      Summary.Equilibrium equilibrium) {
    Summary.Comparison comparison = Comparisons.of(deal, central, equilibrium);
    return new Summary(
        Event.FORMAT,
        deal == null ? "no-agreement" : "agreed",
        null,
        scenario.name(),
        rules.settings().get(Setting.NOTE),
        policy,
        informed,
        rules.seed(),
        outcome.rounds(),
        outcome.reason() + (deal == null ? shortfall(outcome.closest()) : ""),
        deal,
        central,
        equilibrium,
        equilibrium.status().equals("optimal") ? comparison.regretLowPercent() : null,
        comparison,
        deal == null ? null : deal.risk(),
        Stream.concat(scenario.warnings().stream(), outcome.warnings().stream()).toList());
  }

  private String shortfall(RefineryDesk.@Nullable Played closest) {
    return closest == null
        ? ""
        : "; the closest round, "
            + closest.round()
            + ", was "
            + Accounts.shortfall(Accounts.quality(rules.requirements(), closest.blend()));
  }

  /** The events between the negotiation's end and the last line. */
  public static List<Event> conclusions(Summary summary, List<Event.Probe> centralProbes) {
    int round = summary.rounds();
    var events = new ArrayList<Event>();
    centralProbes.forEach(probe -> events.add(probe.inRound(round)));
    events.add(new Event.CentralResult(round, Agents.CENTRAL, summary.central()));
    events.add(new Event.EquilibriumResult(round, Agents.EQUILIBRIUM, summary.equilibrium()));
    events.add(new Event.Compared(round, Agents.COORDINATOR, summary.comparison()));
    return events;
  }
}
