package doorprice.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundedSimplexTest {
  private static final double HARD = Double.POSITIVE_INFINITY;

  enum Shape {
    PLAIN,
    /** Small whole numbers, repeated rows and columns, and many rows through one corner. */
    DEGENERATE,
    /** Rows and columns whose sizes differ up to a millionfold. */
    BADLY_SCALED
  }

  /** A corner of the box meets every row, so there is an optimum. A third of the rows are soft. */
  private static DenseLp randomLp(Random random, Shape shape, int rows, int columns) {
    boolean whole = shape == Shape.DEGENERATE;
    DoubleSupplier entry = () -> whole ? random.nextInt(5) - 2 : random.nextGaussian();
    DoubleSupplier scale =
        () -> shape == Shape.BADLY_SCALED ? Math.pow(10, 6 * random.nextDouble() - 3) : 1;
    double[] unit = DoubleStream.generate(scale).limit(columns).toArray();
    double[] upper = Arrays.stream(unit).map(one -> (1 + random.nextInt(3)) / one).toArray();
    double[] cost = Arrays.stream(unit).map(one -> 10 * entry.getAsDouble() * one).toArray();
    double[] corner = Arrays.stream(upper).map(most -> random.nextInt(2) * most).toArray();
    double[][] body = new double[rows][];
    double[] limits = new double[rows];
    double[] penalties = new double[rows];
    for (int row = 0; row < rows; row++) {
      double size = scale.getAsDouble();
      body[row] =
          whole && row > 0 && random.nextInt(4) == 0
              ? body[row - 1].clone()
              : Arrays.stream(unit).map(one -> entry.getAsDouble() * one * size).toArray();
      if (whole) {
        body[row][0] = body[row][columns - 1];
        cost[0] = cost[columns - 1];
      }
      limits[row] = Vectors.dot(body[row], corner) + (whole ? 0 : size * random.nextDouble());
      penalties[row] = random.nextInt(3) == 0 ? 5.0 * random.nextInt(4) / size : HARD;
    }
    return new DenseLp(cost, upper, body, limits, penalties);
  }

  private static DenseLp randomLp(Random random, Shape shape) {
    return randomLp(random, shape, random.nextInt(20), 1 + random.nextInt(30));
  }

  private static double[] randomGuess(Random random, DenseLp lp) {
    return random.doubles(lp.limits().length, -10, 10).toArray();
  }

  private static double objective(DenseLp lp, DenseLp.Solution solution) {
    double objective = Vectors.dot(lp.cost(), solution.values());
    for (int row = 0; row < lp.limits().length; row++) {
      double excess = Vectors.dot(lp.body().row(row), solution.values()) - lp.limits()[row];
      if (lp.penalties()[row] == HARD) {
        assertThat(excess).isLessThan(1e-6);
      } else {
        objective += lp.penalties()[row] * Math.max(0, excess);
      }
    }
    return objective;
  }

  @Property(seed = "1", tries = 1_500)
  void findsWhatOjAlgoFindsFromAnyGuess(@ForAll long seed, @ForAll Shape shape) {
    var random = new Random(seed);
    DenseLp lp = randomLp(random, shape);
    Optional<DenseLp.Solution> reference =
        LpSolver.OJALGO.solve(lp, new double[lp.limits().length]);
    Assume.that(reference.isPresent());

    DenseLp.Solution found = LpSolver.WARM_START.solve(lp, randomGuess(random, lp)).orElseThrow();

    assertThat(objective(lp, found)).isCloseTo(objective(lp, reference.get()), within(1e-5));
  }

  // Otherwise the property above could be comparing ojAlgo with itself.
  @ParameterizedTest
  @EnumSource
  void seldomNeedsOjAlgo(Shape shape) {
    var random = new Random(2);
    int failures = 0;
    for (int tries = 0; tries < 1_000; tries++) {
      DenseLp lp = randomLp(random, shape);
      DenseLp.Solution found = new BoundedSimplex(lp, randomGuess(random, lp)).solve(HARD);
      failures += found != null && lp.gapOf(found).passes() ? 0 : 1;
    }
    assertThat(failures).isLessThan(10);
  }

  @Test
  void ojAlgoTakesOverWhereItFails() {
    DenseLp lp = randomLp(new Random(5), Shape.PLAIN, 12, 20);
    // Reduced costs from such a guess have lost every digit of the costs.
    double[] guess = DoubleStream.generate(() -> 1e20).limit(12).toArray();
    double optimum = objective(lp, LpSolver.OJALGO.solve(lp, new double[12]).orElseThrow());

    assertThat(lp.gapOf(new BoundedSimplex(lp, guess).solve(HARD)).passes()).isFalse();
    assertThat(objective(lp, LpSolver.WARM_START.solve(lp, guess).orElseThrow()))
        .isCloseTo(optimum, within(1e-6));
  }

  /** Synthetic. Every line costs the same, so only the rows of ash choose among them. */
  @Test
  void restartsSolveWhatNeitherSolverDoesAtOnce() {
    var random = new Random(4);
    double[] upper = new double[1_163];
    double[][] body = new double[112][upper.length];
    for (int column = 0; column < upper.length; column++) {
      upper[column] = -Math.log(random.nextDouble());
      body[0][column] = -0.88;
      for (int row = 1; row < body.length; row++) {
        body[row][column] = 0.015 + random.nextDouble() - 0.5;
      }
    }
    double energy = upper.length / 3.0;
    double[] limits = new double[body.length];
    limits[0] = -energy;
    var lp =
        new DenseLp(
            DoubleStream.generate(() -> 59.3).limit(upper.length).toArray(),
            upper,
            body,
            limits,
            DoubleStream.generate(() -> 1.16e6).limit(body.length).toArray());

    DenseLp.Solution found = LpSolver.WARM_START.solve(lp, new double[body.length]).orElseThrow();

    assertThat(objective(lp, found)).isCloseTo(59.3 * energy / 0.88, within(1e-3));
  }

  @Property(seed = "6", tries = 300)
  void itStopsAtACutoffOnlyIfTheOptimumReachesIt(@ForAll long seed) {
    var random = new Random(seed);
    DenseLp lp = randomLp(random, Shape.PLAIN);
    double[] guess = randomGuess(random, lp);
    var whole = new BoundedSimplex(lp, guess);
    double optimum = objective(lp, whole.solve(HARD));
    var early = new BoundedSimplex(lp, guess);

    DenseLp.Solution stopped = early.solve(optimum - 1);

    assertThat(lp.accepts(stopped, optimum - 1)).isTrue();
    assertThat(stopped.reachedCutoff()).isEqualTo(early.pivots() < whole.pivots());
    assertThat(stopped.reachedCutoff() && lp.accepts(stopped, optimum + 1e-3)).isFalse();
    assertThat(new BoundedSimplex(lp, guess).solve(optimum + 1e-3).reachedCutoff()).isFalse();
  }

  @Property(seed = "3", tries = 200)
  void theDualsOfAnOptimumRestoreItsBasis(@ForAll long seed) {
    DenseLp lp = randomLp(new Random(seed), Shape.PLAIN);
    DenseLp.Solution first = new BoundedSimplex(lp, new double[lp.limits().length]).solve(HARD);
    var again = new BoundedSimplex(lp, first.duals());

    assertThat(again.solve(HARD).values()).containsExactly(first.values(), within(1e-8));
    assertThat(again.pivots()).isZero();
  }

  @Test
  void aNewRowAndColumnTakeFarFewerPivotsThanStartingAfresh() {
    var random = new Random(4);
    int warmPivots = 0;
    int coldPivots = 0;
    for (int tries = 0; tries < 50; tries++) {
      DenseLp lp = randomLp(random, Shape.PLAIN, 40, 80);
      var smaller =
          new DenseLp(
              Arrays.copyOf(lp.cost(), 79),
              Arrays.copyOf(lp.upper(), 79),
              java.util.stream.IntStream.range(0, 39)
                  .mapToObj(row -> Arrays.copyOf(lp.body().row(row), 79))
                  .toArray(double[][]::new),
              Arrays.copyOf(lp.limits(), 39),
              Arrays.copyOf(lp.penalties(), 39));
      var warm =
          new BoundedSimplex(
              lp,
              Arrays.copyOf(new BoundedSimplex(smaller, new double[39]).solve(HARD).duals(), 40));
      var cold = new BoundedSimplex(lp, new double[40]);

      assertThat(objective(lp, warm.solve(HARD)))
          .isCloseTo(objective(lp, cold.solve(HARD)), within(1e-6));
      warmPivots += warm.pivots();
      coldPivots += cold.pivots();
    }
    assertThat(warmPivots).isLessThan(coldPivots / 2);
  }
}
