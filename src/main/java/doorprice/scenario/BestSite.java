package doorprice.scenario;

import static doorprice.scenario.table.InputTableWriter.toSixDecimals;

import doorprice.market.Site;
import java.util.List;

/**
 * The place with the least weighted great-circle distance to some sites, by Weiszfeld's iteration
 * on the sphere. It uses only operations that give the same bits on every machine.
 */
final class BestSite {
  private static final int MOST_STEPS = 2_000;
  private static final double SETTLED_RADIANS = 1e-11;
  private static final double SAME_PLACE_RADIANS = 1e-13;

  private BestSite() {}

  /** Weights are positive. The result is rounded to a millionth of a degree, about four inches. */
  static Site of(List<Site> sites, List<Double> weights) {
    double[][] points = sites.stream().map(BestSite::unitVector).toArray(double[][]::new);
    double[] here = weightedMean(points, weights, points[0], false);
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] next = weightedMean(points, weights, here, true);
      double moved = sine(here, next);
      here = next;
      if (moved < SETTLED_RADIANS) {
        break;
      }
    }
    double north = StrictMath.atan2(here[2], StrictMath.hypot(here[0], here[1]));
    return new Site(rounded(north), rounded(StrictMath.atan2(here[1], here[0])));
  }

  private static double[] weightedMean(
      double[][] points, List<Double> weights, double[] here, boolean byNearness) {
    double[] sum = new double[3];
    for (int i = 0; i < points.length; i++) {
      double distance = byNearness ? Math.max(sine(here, points[i]), SAME_PLACE_RADIANS) : 1;
      double weight = weights.get(i) / distance;
      for (int axis = 0; axis < 3; axis++) {
        sum[axis] += weight * points[i][axis];
      }
    }
    double length = Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2]);
    return length > 0 ? new double[] {sum[0] / length, sum[1] / length, sum[2] / length} : here;
  }

  // The sine of the angle between two unit vectors.
  private static double sine(double[] a, double[] b) {
    double x = a[1] * b[2] - a[2] * b[1];
    double y = a[2] * b[0] - a[0] * b[2];
    double z = a[0] * b[1] - a[1] * b[0];
    return Math.sqrt(x * x + y * y + z * z);
  }

  private static double[] unitVector(Site site) {
    double lat = Math.toRadians(site.lat());
    double lon = Math.toRadians(site.lon());
    double ring = StrictMath.cos(lat);
    return new double[] {
      ring * StrictMath.cos(lon), ring * StrictMath.sin(lon), StrictMath.sin(lat)
    };
  }

  private static double rounded(double radians) {
    return toSixDecimals(Math.toDegrees(radians)) + 0.0;
  }
}
