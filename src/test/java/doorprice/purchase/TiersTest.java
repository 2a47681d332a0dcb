package doorprice.purchase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TiersTest {
  @Property(seed = "1", tries = 40)
  void eachTierHoldsTheMembersOfItsRanks(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3_000) int alone) {
    var random = new Random(seed);
    double[] margin =
        random
            .ints(random.nextInt(20_000), 0, 1 + random.nextInt(50_000))
            .asDoubleStream()
            .toArray();
    int[] members = IntStream.range(0, margin.length).toArray();
    int[] ranked =
        IntStream.of(members)
            .boxed()
            .sorted(Comparator.comparingDouble(member -> margin[member]))
            .mapToInt(member -> member)
            .toArray();

    int rank = 0;
    for (int[] tier : Tiers.split(members, margin, alone, 1, member -> 0)) {
      int[] expected = Arrays.copyOfRange(ranked, rank, rank + tier.length);
      assertThat(IntStream.of(tier).sorted().toArray())
          .isEqualTo(IntStream.of(expected).sorted().toArray());
      rank += tier.length;
    }
    assertThat(rank).isEqualTo(members.length);
  }
}
