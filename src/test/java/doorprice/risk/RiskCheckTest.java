package doorprice.risk;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.game.Rules;
import doorprice.scenario.Scenario;
import doorprice.testing.Markets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RiskCheckTest {
  @Property(seed = "1", tries = 30)
  void earlierPurchasesChangeNoEstimate(@ForAll long seed, @ForAll @IntRange(max = 1) int index) {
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
            new Requirements.Demand(scenario.availableMmbtu(), 0.3, VariesBy.FEEDSTOCK),
            List.of(
                new Limit(
                    "ash",
                    Limit.Side.MAX,
                    ash / Arrays.stream(most).sum(),
                    0.3,
                    VariesBy.SUPPLIER)),
            Remedies.NONE);
    Requirement requirement = requirements.all().get(index);
    var series = new RiskCheck(requirements, seed, 1_000, 0.95);
    var random = new Random(seed);

    for (int purchase = 0; purchase < 4; purchase++) {
      double[] tons = most.clone();
      tons[random.nextInt(tons.length)] *= random.nextDouble(0.9, 1.1);

      assertThat(series.estimate(requirement, tons, 0))
          .isEqualTo(new RiskCheck(requirements, seed, 1_000, 0.95).estimate(requirement, tons, 0));
    }
  }
}
