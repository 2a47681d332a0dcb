package doorprice.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SupplyCurveTest {
  // Whole numbers keep the enumeration exact, and make ties common.
  @Provide
  Arbitrary<SupplyCurve> curves() {
    Arbitrary<Bracket> bracket =
        Combinators.combine(
                Arbitraries.integers().between(0, 12), Arbitraries.integers().between(1, 12))
            .as((cost, tons) -> new Bracket(cost, 1e5 * tons));
    return Combinators.combine(
            bracket.list().ofMinSize(1).ofMaxSize(8), Arbitraries.integers().between(0, 5))
        .as((brackets, haulage) -> new SupplyCurve(brackets, haulage));
  }

  @Property(seed = "1", tries = 2000)
  void theOfferIsTheLargestOfTheMostProfitableBrackets(
      @ForAll("curves") SupplyCurve curve, @ForAll @IntRange(max = 40) int price) {
    double mostProfit = 0;
    double tons = 0;
    for (Bracket bracket : curve.brackets()) {
      double profit = (price - bracket.farmgateCost() - curve.haulage()) * bracket.tons();
      if (profit >= mostProfit) {
        mostProfit = profit;
        tons = bracket.tons();
      }
    }

    assertThat(curve.offerAt(price).tons()).isEqualTo(tons);
    assertThat(curve.offerAt(price).profit()).isEqualTo(mostProfit);
  }

  @Property(seed = "2", tries = 500)
  void offersNeverFallAsThePriceRises(@ForAll("curves") SupplyCurve curve) {
    assertThat(
            IntStream.range(0, 400).mapToDouble(step -> curve.offerAt(step / 3.0).tons()).toArray())
        .isSorted();
  }

  @Property(seed = "3", tries = 500)
  void theOfferChangesAtTheStepsAndNowhereElse(@ForAll("curves") SupplyCurve curve) {
    double before = 0;
    for (SupplyCurve.Step step : curve.steps()) {
      assertThat(curve.offerAt(step.doorPrice() - 1e-6).tons()).isEqualTo(before);
      assertThat(curve.offerAt(step.doorPrice()).tons()).isEqualTo(step.tons());
      before = step.tons();
    }
    assertThat(before).isEqualTo(curve.maxTons());
  }
}
