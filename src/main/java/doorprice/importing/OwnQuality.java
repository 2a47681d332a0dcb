package doorprice.importing;

import doorprice.importing.Labels.Label;
import doorprice.scenario.table.InputFaults;
import doorprice.support.Text;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The mean ash and heat of each resource, by tons, from the supply files' own columns. */
final class OwnQuality {
  /** Less than this is a fraction that was meant as percent. */
  private static final double LEAST_MEAN_ASH = 0.05;

  private final Map<Label, Weighted> ash = new HashMap<>();
  private final Map<Label, Weighted> heat = new HashMap<>();

  /** The sum of some figures times their tons, and that of the tons. */
  private record Weighted(double sum, double tons) {
    Weighted plus(Weighted other) {
      return new Weighted(sum + other.sum, tons + other.tons);
    }
  }

  /** Whether a dry ton of any fuel can have so many MMBtu. */
  static boolean isLikelyHeat(double mmbtu) {
    return mmbtu >= 1 && mmbtu <= 45;
  }

  /** Says whether the value could be used. */
  boolean add(ColumnRole role, Label resource, double value, double tons) {
    boolean likely = role == ColumnRole.ASH ? value > 0 && value < 100 : isLikelyHeat(value);
    if (likely) {
      (role == ColumnRole.ASH ? ash : heat)
          .merge(resource, new Weighted(value * tons, tons), Weighted::plus);
    }
    return likely;
  }

  /** NaN if no row had one, or, with a warning, if the figures look like fractions. */
  double ash(Label resource, InputFaults faults) {
    double mean = mean(ash.get(resource));
    if (mean < LEAST_MEAN_ASH) {
      String doubt =
          "its mean ash of %.4f looks like a fraction, and was not used; if it is one, add (fraction) to the column's header";
      faults.warn(resource.text(), 0, Text.format(doubt, mean));
    }
    return mean < LEAST_MEAN_ASH ? Double.NaN : mean;
  }

  /** NaN if no row had one. */
  double heat(Label resource) {
    return mean(heat.get(resource));
  }

  private static double mean(@Nullable Weighted figures) {
    return figures == null ? Double.NaN : figures.sum() / figures.tons();
  }
}
