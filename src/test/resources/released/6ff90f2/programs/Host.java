import doorprice.actors.*;
import doorprice.game.Observer;
import doorprice.journal.*;
import doorprice.policy.*;
import doorprice.scenario.*;
import doorprice.support.*;
import java.nio.file.*;
import java.util.*;

/** Embeds doorprice: plays, observes, records, and meets both exceptions. */
public class Host {
  public static void main(String[] args) throws Exception {
    Scenario scenario = Scenarios.open(args[0], Map.of()).with(Map.of("seed", "7"));
    PolicySource ladder = BuiltInPolicies.find("ladder").orElseThrow();
    Observer printer = new Observer() {
      public void recorded(List<Event> events) {
        for (Event event : events)
          if (event instanceof Event.Purchase bought)
            System.out.println("round " + bought.round() + " " + bought.status());
      }
    };
    try (Simulator simulator = Simulator.start()) {
      Game game = simulator.play(scenario, ladder, Files.createDirectory(Path.of(args[1])), printer);
      Summary summary = game.await();
      System.out.println(summary.status() + " " + Math.round(summary.deal().cost()));
      System.out.println(summary.central().status() + " " + Math.round(summary.central().cost()));
      System.out.println(summary.equilibrium().status() + " " + Math.round(summary.equilibrium().cost()));
      BlindPolicy broken = talks -> { throw new IllegalStateException(); };
      simulator.play(scenario, new PolicySource("broken", () -> broken));
    } catch (RunFailedException e) {
      System.out.println("failed: " + e.agent());
    }
    try {
      scenario.with(Map.of("risk.ash", "30"));
    } catch (BadInputException e) {
      System.out.println("faults: " + e.faults().size());
    }
  }
}
