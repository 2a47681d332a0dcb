package doorprice.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DenseLpTest {
  private static final double HARD = Double.POSITIVE_INFINITY;

  /** Minimises x - y with y at most x, so the optimum is 0. */
  private static final DenseLp ZERO =
      new DenseLp(
          new double[] {1, -1},
          new double[] {1, 1},
          new double[][] {{-1, 1}},
          new double[] {0},
          new double[] {HARD});

  private static boolean passes(double x, double y, double dual) {
    return ZERO.gapOf(new DenseLp.Solution(new double[] {x, y}, new double[] {dual})).passes();
  }

  @Test
  void nearAnOptimumOfZeroRoundingPassesTheCheckAndAWrongAnswerDoesNot() {
    assertThat(passes(1e-13, 0, 1)).isTrue();
    assertThat(passes(1e-5, 0, 1)).as("a dearer point").isFalse();
    assertThat(passes(0, 1e-5, 1)).as("a point outside the row").isFalse();
    assertThat(passes(0, 0, 0.9)).as("duals that prove nothing").isFalse();
  }

  @Test
  void withNoAnswerThatPassesThereIsNone() {
    var impossible =
        new DenseLp(
            new double[] {1},
            new double[] {1},
            new double[][] {{-1}},
            new double[] {-2},
            new double[] {HARD});

    assertThat(LpSolver.values())
        .allMatch(solver -> solver.solve(impossible, new double[1]).isEmpty());
  }

  @Property(seed = "1")
  void anLpWhoseOptimumIsZeroIsSolvedFromAnyGuess(@ForAll long seed, @ForAll LpSolver solver) {
    var random = new Random(seed);
    double[] duals = random.doubles(4, 0, 50).toArray();
    double[][] rows =
        Stream.generate(() -> random.doubles(6, -10, 10).toArray())
            .limit(4)
            .toArray(double[][]::new);
    // These duals leave no column a negative reduced cost, so buying nothing is optimal.
    double[] cost = random.ints(6, 0, 2).asDoubleStream().toArray();
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < cost.length; column++) {
        cost[column] -= duals[row] * rows[row][column];
      }
    }
    var lp =
        new DenseLp(
            cost,
            random.doubles(6, 0.5, 1).toArray(),
            rows,
            new double[4],
            new double[] {HARD, HARD, HARD, HARD});

    double[] values = solver.solve(lp, random.doubles(4, 0, 50).toArray()).orElseThrow().values();

    assertThat(IntStream.range(0, 6).mapToDouble(column -> cost[column] * values[column]).sum())
        .isCloseTo(0, within(1e-6));
  }
}
