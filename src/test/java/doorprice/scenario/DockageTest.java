package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DockageTest {
  private static final String RATE = "pricing.ash-dockage";
  private static final String BASE = "pricing.ash-dockage-above";

  @TempDir Path temp;

  // The lines' samples have means of 0.619 (pine), 1.194 (bark) and 0.632 (pine).
  private Scenario with(Map<String, String> settings) {
    return Sandbox.in(temp.resolve("in")).read().with(settings);
  }

  private static double[] docks(Scenario scenario) {
    return IntStream.range(0, 3).mapToDouble(scenario.market().catalog().pricing()::dock).toArray();
  }

  private static List<String> warnings(Scenario scenario) {
    return scenario.warnings().stream().filter(warning -> warning.startsWith(RATE)).toList();
  }

  @Test
  void aLineIsDockedForTheMeanOfItsSamplesAboveTheBase() {
    Scenario scenario = with(Map.of(RATE, "100", BASE, "0.625"));

    assertThat(docks(scenario)).containsExactly(new double[] {0, 56.9, 0.7}, within(1e-9));
    assertThat(warnings(scenario)).isEmpty();
    assertThat(scenario.paymentRule().describe())
        .isEqualTo("door price, less $100 a point of ash above 0.625 %");
  }

  @Test
  void theBaseIsTheAshLimitUnlessItIsGiven() {
    Scenario scenario = with(Map.of(RATE, "100", "refinery.ash-limit-percent", "1"));

    assertThat(docks(scenario)).containsExactly(new double[] {0, 19.4, 0}, within(1e-9));
    assertThat(warnings(scenario))
        .singleElement()
        .asString()
        .endsWith("none has a mean ash above 0.632 %; set " + BASE + " below that");
  }

  @Test
  void withNoSamplesALineIsDockedForTheMeanOfItsRange() {
    Scenario scenario = with(Map.of(RATE, "10", BASE, "0", "quality.samples-file", "ignore"));

    assertThat(docks(scenario)).containsExactly(new double[] {6.6, 11, 6.6}, within(1e-9));
    assertThat(warnings(scenario))
        .singleElement()
        .asString()
        .contains("have the same mean ash", "quality.lab-results-by = supplier");
  }

  @Test
  void aSuppliersAshIsMeasuredAgainstThoseWithTheSameFeedstock() {
    // Pine averages 0.62875. The first supplier's bark is the ashiest line, but the only bark.
    assertThat(Dockage.of(with(Map.of())).extraAshBySupplier(new double[] {1, 1, 3}))
        .containsExactly(new double[] {-0.00975 / 2, 0.00325}, within(1e-9));
  }

  @Test
  void aBaseWithNoRateHasNoEffect() {
    Scenario scenario = with(Map.of(BASE, "0.5"));

    assertThat(scenario.paymentRule()).isEqualTo(PaymentRule.DOOR_PRICE);
    assertThat(warnings(scenario)).containsExactly(BASE + " has no effect: " + RATE + " is 0");
  }

  @Test
  void dockageIsWrittenAndUndoneAsAnyRuleIs() {
    var rule = new PaymentRule(0.5, "50", 20, 0.5);
    Scenario docked = with(rule.overrides());
    Scenarios.write(docked, temp.resolve("out"));

    assertThat(docked.paymentRule()).isEqualTo(rule);
    assertThat(Scenarios.read(temp.resolve("out"), Map.of())).isEqualTo(docked);
    assertThat(docked.with(PaymentRule.DOOR_PRICE.overrides())).isEqualTo(with(Map.of()));
  }
}
