package doorprice.lp;

import doorprice.support.Vectors;
import org.apache.commons.math3.util.MathArrays;

/** Roughly maximises a concave quadratic between 0 and upper bounds, one variable after another. */
public final class BoxedQuadratic {
  private static final int ROUNDS = 20;
  private static final int SWEEPS_PER_ROUND = 10;

  private final double[] upper;
  private final double[][] curvature;
  private final double[] point;
  private final double[] slope;

  private BoxedQuadratic(double[] start, double[] upper, double[] slope, double[][] curvature) {
    this.upper = upper;
    this.curvature = curvature;
    this.slope = slope.clone();
    point = start.clone();
  }

  /** The slope is that at the start, and the curvature says how fast it falls. */
  public static double[] maximise(
      double[] start, double[] upper, double[] slope, double[][] curvature) {
    var quadratic = new BoxedQuadratic(start, upper, slope, curvature);
    for (int round = 0; round < ROUNDS; round++) {
      for (int sweep = 1; sweep < SWEEPS_PER_ROUND; sweep++) {
        quadratic.sweep();
      }
      double[] pointBefore = quadratic.point.clone();
      double[] slopeBefore = quadratic.slope.clone();
      quadratic.sweep();
      quadratic.continueFrom(pointBefore, slopeBefore);
    }
    return quadratic.point;
  }

  private void sweep() {
    for (int i = 0; i < point.length; i++) {
      double best =
          DenseLp.clamp(point[i] + slope[i] / (curvature[i][i] + Double.MIN_NORMAL), upper[i]);
      if (best != point[i]) {
        Vectors.addMultiple(point[i] - best, curvature[i], slope);
        point[i] = best;
      }
    }
  }

  /**
   * Sweeps converge slowly where variables are coupled, so this extends the last one's move for as
   * long as the quadratic rises.
   */
  private void continueFrom(double[] pointBefore, double[] slopeBefore) {
    double[] way = MathArrays.ebeSubtract(point, pointBefore);
    double[] fall = MathArrays.ebeSubtract(slopeBefore, slope);
    double length = Vectors.dot(slope, way) / Vectors.dot(fall, way);
    for (int i = 0; i < way.length; i++) {
      length =
          way[i] == 0
              ? length
              : Math.min(length, ((way[i] > 0 ? upper[i] : 0) - point[i]) / way[i]);
    }
    if (length > 0 && length < 1e6) {
      Vectors.addMultiple(length, way, point);
      Vectors.addMultiple(-length, fall, slope);
    }
  }
}
