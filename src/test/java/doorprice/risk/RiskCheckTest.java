package doorprice.risk;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.game.Rules;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RiskCheckTest {
  @Property(seed = "1", tries = 30)
  void earlierPurchasesChangeNoEstimate(@ForAll long seed, @ForAll Requirement requirement) {
    Scenario scenario = Markets.of(seed, 8, 1);
    double[] most = scenario.market().maxTons();
    // Limits at the mean quality of all the tons, so that the risks are neither 0 nor 1.
    Requirements given = Rules.requirementsOf(scenario);
    double ash = 0;
    for (int line = 0; line < most.length; line++) {
      ash += most[line] * given.catalog().feedstockOf(line).meanAshPercent();
    }
    var requirements =
        new Requirements(
            given.catalog(),
            scenario.availableMmbtu(),
            ash / Arrays.stream(most).sum(),
            VariesBy.SUPPLIER,
            VariesBy.FEEDSTOCK,
            0.3,
            0.3);
    var series = new RiskCheck(requirements, seed, 1_000, 0.95);
    var random = new Random(seed);

    for (int purchase = 0; purchase < 4; purchase++) {
      double[] tons = most.clone();
      tons[random.nextInt(tons.length)] *= random.nextDouble(0.9, 1.1);

      assertThat(series.estimate(requirement, tons))
          .isEqualTo(new RiskCheck(requirements, seed, 1_000, 0.95).estimate(requirement, tons));
    }
  }
}
