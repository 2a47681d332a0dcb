package doorprice.risk;

import org.apache.commons.math3.util.FastMath;

/** The cosines and sines of an angle's multiples, each from the last by one rotation. */
final class AngleMultiples {
  private final double stepCos;
  private final double stepSin;
  private double cos;
  private double sin;

  /** The first {@link #turn} comes to this multiple. */
  AngleMultiples(double angle, int firstMultiple) {
    stepCos = FastMath.cos(angle);
    stepSin = FastMath.sin(angle);
    cos = FastMath.cos(angle * (firstMultiple - 1));
    sin = FastMath.sin(angle * (firstMultiple - 1));
  }

  void turn() {
    double next = cos * stepCos - sin * stepSin;
    sin = sin * stepCos + cos * stepSin;
    cos = next;
  }

  double cos() {
    return cos;
  }

  double sin() {
    return sin;
  }
}
