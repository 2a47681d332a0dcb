import doorprice.actors.Simulator;
import doorprice.journal.Summary;
import doorprice.policy.BlindPolicy;
import doorprice.policy.Move;
import doorprice.policy.PolicySource;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import java.util.Map;

/** Plays a policy of its own on a bundled scenario. */
public class Embed {
  public static void main(String[] args) {
    Scenario scenario = Scenarios.open("tiny", Map.of("seed", "7"));
    BlindPolicy tens =
        talks ->
            talks.best().isPresent()
                ? Move.stop("found a blend")
                : talks.post(feedstock -> 10.0 * talks.round());
    try (Simulator simulator = Simulator.start()) {
      Summary summary = simulator.play(scenario, new PolicySource("tens", () -> tens));
      System.out.println("cost " + Math.round(summary.deal().cost()));
      System.out.println("regret " + Math.round(summary.regretPercent()) + " %");
    }
  }
}
