package doorprice.importing;

import doorprice.importing.Labels.Label;
import doorprice.scenario.table.InputFaults;
import doorprice.support.Text;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The mean ash and heat of each resource, by tons, from the supply files' own columns. */
final class OwnQuality {
  private static final double LEAST_HEAT = 1;
  private static final double MOST_HEAT = 45;

  /** Less than this is a fraction that was meant as percent. */
  private static final double LEAST_MEAN_ASH = 0.05;

  private final Map<Label, Mean> ash = new HashMap<>();
  private final Map<Label, Mean> heat = new HashMap<>();

  private static final class Mean {
    private double sum;
    private double tons;

    void add(double value, double moreTons) {
      sum += value * moreTons;
      tons += moreTons;
    }
  }

  /** Whether a dry ton of any fuel can have so many MMBtu. */
  static boolean isLikelyHeat(double mmbtu) {
    return mmbtu >= LEAST_HEAT && mmbtu <= MOST_HEAT;
  }

  /** Says whether the value could be used. */
  boolean addAsh(Label resource, double percent, double tons) {
    boolean likely = percent > 0 && percent < 100;
    if (likely) {
      ash.computeIfAbsent(resource, first -> new Mean()).add(percent, tons);
    }
    return likely;
  }

  void addHeat(Label resource, double mmbtu, double tons) {
    if (isLikelyHeat(mmbtu)) {
      heat.computeIfAbsent(resource, first -> new Mean()).add(mmbtu, tons);
    }
  }

  /** NaN if no row had one, or, with a warning, if the figures look like fractions. */
  double ash(Label resource, InputFaults faults) {
    double mean = mean(ash.get(resource));
    if (mean < LEAST_MEAN_ASH) {
      faults.warn(
          resource.text(),
          0,
          Text.format(
              "its mean ash of %.4f looks like a fraction, and was not used; if it is one, add (fraction) to the column's header",
              mean));
      return Double.NaN;
    }
    return mean;
  }

  /** NaN if no row had one. */
  double heat(Label resource) {
    return mean(heat.get(resource));
  }

  private static double mean(@Nullable Mean values) {
    return values == null ? Double.NaN : values.sum / values.tons;
  }
}
