import doorprice.actors.*;
import doorprice.game.Observer;
import doorprice.journal.*;
import doorprice.policy.*;
import doorprice.scenario.*;
import doorprice.strategy.*;
import doorprice.support.*;
import java.nio.file.*;
import java.util.*;

/** Embeds doorprice: plays with zones and a strategy, observes, builds records, and meets both exceptions. */
public class Host {
  public static void main(String[] args) throws Exception {
    Scenario scenario = Scenarios.open(args[0], Map.of("pricing.zones", "column")).with(Map.of("seed", "7"));
    PolicySource ladder = BuiltInPolicies.find("ladder").orElseThrow();
    Observer printer = new Observer() {
      public void recorded(List<Event> events) {
        for (Event event : events)
          if (event instanceof Event.Purchase bought && bought.best())
            System.out.println("round " + bought.round() + " " + Math.round(bought.cost()));
      }
    };
    try (Simulator simulator = Simulator.start()) {
      Path folder = Files.createDirectory(Path.of(args[1]));
      Summary summary = simulator.play(scenario, ladder, StrategySource.of("ration", Ration::new), folder, printer).await();
      System.out.println(summary.status() + " " + Math.round(summary.deal().cost()));
      System.out.println(summary.strategy().name() + " " + summary.strategy().followers());
      System.out.println(summary.equilibrium().status() + " " + Math.round(summary.equilibrium().cost()));
      Summary copy = new Summary(summary.format(), summary.status(), null, summary.scenario(), summary.note(),
          summary.policy(), summary.informed(), summary.seed(), summary.rounds(), summary.stopReason(), summary.deal(),
          summary.central(), summary.equilibrium(), summary.regretPercent(), summary.comparison(), summary.risk(),
          summary.warnings(), summary.strategy());
      System.out.println(copy.deal().equals(summary.deal()) + " " + new Event.PricesPosted(1, "refinery", Map.of()).hours());
      SupplierStrategy broken = turn -> { throw new IllegalStateException(); };
      simulator.play(scenario, new PolicySource("again", ladder.factory()), StrategySource.of("broken", () -> broken), null, Observer.NONE).await();
    } catch (RunFailedException e) {
      System.out.println("failed: " + e.agent());
    }
    try {
      BuiltInStrategies.named("none");
    } catch (BadInputException e) {
      System.out.println("faults: " + e.faults().size());
    }
  }
}
