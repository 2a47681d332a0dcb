package doorprice.brief;

import static java.util.Objects.requireNonNull;

import doorprice.comparison.ReferenceSolutions;
import doorprice.game.Rules;
import doorprice.journal.Summary;
import doorprice.market.Site;
import doorprice.market.Supplier;
import doorprice.scenario.Scenario;
import doorprice.scenario.Setting;
import doorprice.scenario.table.InputFaults;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The suppliers at whose positions the refinery is tried.
 *
 * @param scenario with every distance measured from positions
 * @param notes what a reader must know about the choice and the distances
 */
public record Sites(Scenario scenario, List<Supplier> suppliers, List<String> notes) {
  private static final int MOST = 100;

  /** The equilibrium with the refinery at a supplier's position. */
  record Result(Supplier supplier, Summary.Equilibrium equilibrium) {}

  public static Sites none(Scenario scenario) {
    return new Sites(scenario, List.of(), List.of());
  }

  /** Refuses a scenario in which a supplier has no position. */
  public static Sites of(Scenario scenario) {
    List<Supplier> all = scenario.market().catalog().suppliers();
    for (Supplier supplier : all) {
      if (supplier.site() == null) {
        throw new BadInputException(
            "--sites measures from positions, and suppliers.csv gives none for "
                + (InputFaults.quote(supplier.id()) + "; give every supplier a lat and a lon"));
      }
    }
    var notes = new ArrayList<String>();
    if (all.size() > MOST) {
      notes.add(
          Text.format(
              "The sites are a spread of %d of the %,d suppliers' positions.", MOST, all.size()));
    }
    if (scenario.statesMiles()) {
      notes.add(
          "The sites' distances come from positions alone, not from the miles in suppliers.csv.");
    }
    return new Sites(scenario.withoutStatedMiles(), all.size() > MOST ? spread(all) : all, notes);
  }

  /** Farthest-first traversal (Gonzalez), from the supplier who is nearest to the refinery. */
  private static List<Supplier> spread(List<Supplier> all) {
    double[] toNearestChosen = new double[all.size()];
    Arrays.fill(toNearestChosen, Double.POSITIVE_INFINITY);
    var chosen = new ArrayList<Supplier>();
    int next = all.indexOf(Collections.min(all, Comparator.comparingDouble(Supplier::miles)));
    while (chosen.size() < MOST) {
      chosen.add(all.get(next));
      Site site = requireNonNull(all.get(next).site());
      Arrays.setAll(
          toNearestChosen,
          i -> Math.min(toNearestChosen[i], site.milesTo(requireNonNull(all.get(i).site()))));
      toNearestChosen[next] = -1;
      next =
          IntStream.range(0, all.size())
              .reduce(0, (a, b) -> toNearestChosen[b] > toNearestChosen[a] ? b : a);
    }
    return chosen;
  }

  Result solveAt(Supplier supplier) {
    Site site = requireNonNull(supplier.site());
    Scenario moved =
        scenario.with(
            Map.of(
                Setting.REFINERY_LAT.key(), Double.toString(site.lat()),
                Setting.REFINERY_LON.key(), Double.toString(site.lon())));
    return new Result(supplier, equilibrium(moved));
  }

  /** With the refinery where the scenario has it. */
  Summary.Equilibrium solveInPlace() {
    return equilibrium(scenario);
  }

  private static Summary.Equilibrium equilibrium(Scenario sited) {
    return new ReferenceSolutions(sited).search(new Rules(sited));
  }
}
