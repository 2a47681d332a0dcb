package doorprice.importing;

import doorprice.importing.Labels.Label;
import doorprice.scenario.table.InputFaults;
import doorprice.support.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A figure that an option gives for all resources, or as RESOURCE=VALUE for some. */
final class FigureByResource {
  private final String option;
  private final Map<NamePattern, Double> named = new LinkedHashMap<>();
  private double general = Double.NaN;
  private boolean asked;

  FigureByResource(String option, List<String> values, ToDoubleFunction<String> reader) {
    this.option = option;
    for (String value : values) {
      int equals = value.indexOf('=');
      double figure = reader.applyAsDouble(value.substring(equals + 1).strip());
      if (equals >= 0) {
        named.put(new NamePattern(value.substring(0, equals)), figure);
      } else if (Double.isNaN(general)) {
        general = figure;
      } else {
        throw new BadInputException(
            option + " is given twice for all resources; keep one, or write RESOURCE=VALUE");
      }
    }
  }

  /** NaN if there is none for this resource. */
  double of(Label resource) {
    asked = true;
    double figure = general;
    for (Map.Entry<NamePattern, Double> entry : named.entrySet()) {
      figure = entry.getKey().matches(resource.key()) ? entry.getValue() : figure;
    }
    return figure;
  }

  boolean givenButNeverAsked() {
    return !asked && (!named.isEmpty() || !Double.isNaN(general));
  }

  void reportUnmatched(InputFaults faults) {
    if (asked) {
      named
          .keySet()
          .forEach(name -> name.requireFound(faults, option, "no resource that needs it"));
    }
  }
}
