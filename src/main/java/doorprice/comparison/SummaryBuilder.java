package doorprice.comparison;

import doorprice.game.BlendFigures;
import doorprice.game.HoldEvents;
import doorprice.game.NegotiationResult;
import doorprice.game.PlayedRound;
import doorprice.game.Rules;
import doorprice.journal.Agents;
import doorprice.journal.Event;
import doorprice.journal.RunStatus;
import doorprice.journal.Summary;
import doorprice.market.Market;
import doorprice.risk.Remedies;
import doorprice.scenario.Followers;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.MadeBy;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a run's summary, and the events that come before and after its rounds. */
public record SummaryBuilder(
    Scenario scenario, Rules rules, String policy, boolean informed, MadeBy madeBy) {

  public Event opening() {
    return new Event.RunStarted(
        0,
        Agents.COORDINATOR,
        0,
        Event.FORMAT,
        rules.seed(),
        policy,
        informed,
        Text.word(rules.terms().purchase()),
        Text.word(rules.method()),
        rules.requirements().energyMmbtu(),
        rules.settings().limits().get(0).value(),
        rules.catalog().feedstockNames(),
        rules.catalog().suppliers().size(),
        rules.catalog().lines().size());
  }

  /** The end of the rounds. It checks the deal on fresh samples, which is slow. */
  public Event.NegotiationEnded ending(NegotiationResult result) {
    Summary.Deal deal = result.deal().map(played -> deal(played, result.rounds())).orElse(null);
    return new Event.NegotiationEnded(
        result.rounds(), Agents.REFINERY, result.hours(), result.reason(), deal);
  }

  private Summary.Deal deal(PlayedRound played, int rounds) {
    Market market = scenario.market();
    double[] tons = played.blend().tons();
    Remedies.Use used = rules.requirements().named(played.blend().remedies());
    return new Summary.Deal(
        played.round(),
        market.catalog().pricing().named(played.prices()),
        played.blend().cost(),
        rounds * rules.settings().get(Setting.ROUND_COST),
        played.blend().totalTons(),
        BlendFigures.supplierProfit(market, played.prices(), tons),
        BlendFigures.byFeedstock(market.catalog(), tons),
        BlendFigures.lots(market.catalog(), tons),
        rules.check(tons, played.blend().remedies()),
        used.backupMmbtu(),
        used.cleanedPercentTons());
  }

  public Summary summary(
      NegotiationResult result,
      Summary.@Nullable Deal deal,
      Summary.Central central,
      Summary.Equilibrium equilibrium) {
    Summary.Comparison comparison = Gaps.of(deal, central, equilibrium);
    return new Summary(
        Event.FORMAT,
        (deal == null ? RunStatus.NO_AGREEMENT : RunStatus.AGREED).word(),
        null,
        scenario.name(),
        rules.settings().get(Setting.NOTE),
        policy,
        informed,
        rules.seed(),
        result.rounds(),
        result.reason() + (deal == null ? shortfall(result.leastShort()) : ""),
        deal,
        central,
        equilibrium,
        Gaps.provedRegret(comparison, equilibrium),
        comparison,
        deal == null ? null : deal.risk(),
        Stream.concat(scenario.warnings().stream(), result.warnings().stream().distinct()).toList(),
        strategyOf(result),
        madeBy,
        HoldEvents.bidding(result.holds()));
  }

  private Summary.@Nullable Strategy strategyOf(NegotiationResult result) {
    Followers followers = scenario.followers();
    if (!scenario.settings().hasStrategy() && followers.areEveryone()) {
      return null;
    }
    return new Summary.Strategy(
        scenario.settings().get(Setting.STRATEGY),
        followers.count(),
        result.deal().map(this::followersProfit).orElse(null));
  }

  private double followersProfit(PlayedRound played) {
    double[] tons = played.blend().tons().clone();
    Arrays.setAll(
        tons,
        line ->
            scenario.followers().includes(rules.catalog().supplierOf(line).id()) ? tons[line] : 0);
    return BlendFigures.supplierProfit(scenario.market(), played.prices(), tons);
  }

  private static String shortfall(@Nullable PlayedRound closest) {
    return closest == null || closest.shortfall() == null
        ? ""
        : "; the closest round, " + closest.round() + ", was " + closest.shortfall().describe();
  }

  /** The events between the negotiation's end and the last line. */
  public static List<Event> conclusions(
      Summary summary, List<Event.Probe> centralProbes, double hours) {
    int round = summary.rounds();
    var events = new ArrayList<Event>();
    centralProbes.forEach(probe -> events.add(probe.at(round, hours)));
    events.add(new Event.CentralResult(round, Agents.CENTRAL, hours, summary.central()));
    events.add(
        new Event.EquilibriumResult(round, Agents.EQUILIBRIUM, hours, summary.equilibrium()));
    events.add(new Event.Compared(round, Agents.COORDINATOR, hours, summary.comparison()));
    return events;
  }
}
