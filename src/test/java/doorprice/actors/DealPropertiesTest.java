package doorprice.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import doorprice.game.Rules;
import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.market.Catalog;
import doorprice.market.Feedstock;
import doorprice.market.PurchaseMode;
import doorprice.policy.BuiltInPolicies;
import doorprice.risk.Sampler;
import doorprice.risk.Samples;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.support.Text;
import doorprice.testing.Markets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;

class DealPropertiesTest {
  private static final Simulator SIMULATOR = Simulator.start();

  @AfterContainer
  static void stop() {
    SIMULATOR.close();
  }

  @Property(seed = "1", tries = 60)
  void everyDealHoldsUpAgainstTheRawInputs(
      @ForAll long seed, @ForAll PurchaseMode mode, @ForAll boolean blind) {
    Scenario scenario =
        Markets.of(seed, 3, 1).with(Map.of("negotiation.purchase", Text.word(mode)));
    Summary run =
        SIMULATOR.play(scenario, BuiltInPolicies.find(blind ? "explorer" : "ladder").orElseThrow());
    Assume.that(run.deal() != null);

    Catalog catalog = scenario.market().catalog();
    Samples samples = new Sampler(new Rules(scenario).requirements(), seed).draw(60);
    double[] ash = new double[samples.count()];
    double[] energy = new double[samples.count()];
    double bill = 0;
    for (int line = 0; line < catalog.lines().size(); line++) {
      Feedstock feedstock = catalog.feedstockOf(line);
      String supplier = catalog.supplierOf(line).id();
      double tons =
          run.deal().purchases().stream()
              .filter(
                  lot ->
                      lot.supplier().equals(supplier) && lot.feedstock().equals(feedstock.name()))
              .mapToDouble(Lot::tons)
              .sum();
      double price = run.deal().prices().get(feedstock.name());
      double offered = scenario.market().curves().get(line).offerAt(price).tons();
      assertThat(tons).isBetween(mode == PurchaseMode.TAKE_ALL ? offered : 0, offered);
      bill += tons * (price + feedstock.processingCost() + feedstock.storageCost());
      for (int sample = 0; sample < ash.length; sample++) {
        ash[sample] += tons * samples.ashPercent()[line][sample] / run.deal().tons();
        energy[sample] += tons * feedstock.efficiency() * samples.heatMmbtu()[line][sample];
      }
    }
    assertThat(Arrays.stream(ash).max().orElseThrow()).isLessThan(1 + 1e-7);
    assertThat(Arrays.stream(energy).min().orElseThrow())
        .isGreaterThan(scenario.settings().get(Setting.ENERGY_MMBTU) * (1 - 1e-7));
    assertThat(run.deal().cost()).isCloseTo(bill, withinPercentage(1e-7));
    assertThat(List.of(run.central().linearBound() * (1 - 1e-6), run.equilibrium().bound(), bill))
        .isSorted();
  }
}
