package doorprice.purchase;

import doorprice.lp.LeastNormPoint;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.risk.TangentRows;
import doorprice.support.Vectors;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Who sells. Of the purchases that are as cheap as an LP's optimum, the refinery takes the one with
 * the least sum of {@code tons^2 / offer}. That one is unique, and buys the same share of each
 * offer as far as the requirements allow.
 *
 * <p>The LP's duals describe those purchases: only lines with no reduced cost may move, a tight row
 * with a price stays tight, and every other row stays on its side of its limit. A remedy whose
 * price the duals reach may move too: see {@link #remedyRows}.
 */
final class ProRata {
  /** A reduced cost that is this small beside its terms is 0 but for rounding. */
  private static final double NO_REDUCED_COST = 1e-9;

  /** Dollars a ton that count as none, as a share of the typical cost. */
  private static final double NO_COST = 1e-11;

  /** The share of the bill by which two purchases may differ and be equally cheap. */
  private static final double SAME_BILL = 1e-8;

  /** The share of the tons within which a purchase is all of an offer, or none of it. */
  private static final double SAME_TONS = 1e-11;

  /** A change of the bill by no more than this share is rounding. */
  private static final double ROUNDING = 1e-10;

  private static final int ROWS_ADDED_AT_ONCE = 3;
  private static final int MAX_TANGENTS = 30;
  private static final int HALVINGS = 16;

  private final Rows rows;
  private final double[] penalties;
  private final double[] costPerTon;
  private final double[] offers;
  private final Optimum optimum;
  private final double[] start;
  private final double noCost;
  private final Duals priced;
  private final int[] free;

  // By requirement, a tight row whose excess is the amount of a remedy that may move; or else -1.
  // The requirement's other rows count from that one, which itself only keeps the amount above 0.
  private final int[] remedyRows;

  // With each line's tons divided by the square root of its offer, the sum is a squared length.
  private final double[] units;
  private final LeastNormPoint least;

  ProRata(PenaltyLp lp, Optimum optimum) {
    rows = lp.rows();
    penalties = lp.penalties();
    costPerTon = lp.columns().costByLine();
    offers = lp.columns().tonsByLine();
    this.optimum = optimum;
    start = optimum.tons();
    noCost = NO_COST * lp.columns().typicalCost();
    double[] duals = optimum.duals().byRow(rows.size());
    priced =
        optimum
            .duals()
            .only(row -> duals[row] * rows.scale(row) > noCost * rows.requirements().typicalTons());
    remedyRows = rows.requirements().all().stream().mapToInt(this::remedyRow).toArray();
    free = freeLines();
    units = new double[free.length];
    double[] known = new double[free.length];
    Arrays.setAll(units, i -> Math.sqrt(offers[free[i]]));
    Arrays.setAll(known, i -> start[free[i]] / units[i]);
    least = new LeastNormPoint(units, known);
  }

  private int remedyRow(Requirement requirement) {
    if (!requirement.hasRemedy() || rows.isCurved()) {
      return -1;
    }
    Duals duals = priced.only(requirement, rows);
    return duals.total() > requirement.remedyPrice() * (1 - NO_REDUCED_COST) ? duals.rows()[0] : -1;
  }

  private int remedyRowFor(int row) {
    return remedyRows[rows.requirement(row).index()];
  }

  private double[] coefficients(int row) {
    int from = remedyRowFor(row);
    double[] own = row == from ? new double[start.length] : rows.coefficients(row);
    return from < 0 ? own : MathArrays.ebeSubtract(own, rows.coefficients(from));
  }

  /** By row. */
  private double[] excess(double[] tons) {
    double[] alone = rows.excess(tons);
    double[] excess = alone.clone();
    for (int row = 0; row < excess.length; row++) {
      int from = remedyRowFor(row);
      excess[row] = from < 0 ? alone[row] : (row == from ? 0 : alone[row]) - alone[from];
    }
    return excess;
  }

  private int[] freeLines() {
    double[] reduced = costPerTon.clone();
    double[] terms = Arrays.stream(costPerTon).map(Math::abs).toArray();
    // A line with curvature is not free: moving it would raise a risk that has a price.
    double[] curvature = new double[start.length];
    for (Requirement requirement : rows.requirements().all()) {
      Duals duals = priced.only(requirement, rows);
      if (duals.rows().length > 0) {
        double[] charge = duals.chargePerTon(rows);
        for (int line = 0; line < charge.length; line++) {
          reduced[line] += charge[line];
          terms[line] += Math.abs(charge[line]);
        }
        Vectors.addMultiple(1, rows.curvature(requirement, start), curvature);
      }
    }
    int[] lines = new int[start.length];
    int count = 0;
    for (int line = 0; line < start.length; line++) {
      boolean costsNothing = Math.abs(reduced[line]) <= noCost + NO_REDUCED_COST * terms[line];
      if (offers[line] > 0
          && curvature[line] == 0
          && (costsNothing || (start[line] > 0 && start[line] < offers[line]))) {
        lines[count++] = line;
      }
    }
    return Arrays.copyOf(lines, count);
  }

  /** The optimum at the chosen tons. If rounding keeps them from being found, it is unchanged. */
  Optimum optimum() {
    double[] tons = tons();
    double extra = Vectors.dot(costPerTon, MathArrays.ebeSubtract(tons, start));
    double cost = optimum.cost();
    return optimum.at(tons, Math.abs(extra) <= ROUNDING * cost ? cost : cost + extra);
  }

  private double[] tons() {
    if (IntStream.of(free).allMatch(line -> start[line] == 0)) {
      return start;
    }
    var violated = new HashSet<Integer>();
    for (int row : priced.rows()) {
      if (!rows.isCurved() && rows.isViolated(row, optimum.excess()[row])) {
        violated.add(row);
      } else if (!least.isPinned() && row != remedyRowFor(row)) {
        least.addEquality(ofFreeLines(coefficients(row), 1));
      }
    }
    if (least.isPinned()) {
      return start;
    }
    return rows instanceof TangentRows curved ? withinRisks(curved) : withinSamples(violated);
  }

  /**
   * With no penalty on a requirement, or a free remedy, a purchase that fails it is as cheap as
   * any.
   */
  private boolean isPenalised(Requirement requirement) {
    return penalties[requirement.index()] > 0 && requirement.remedyPrice() > 0;
  }

  /** Adds the rows that a purchase crosses, until it crosses none. */
  private double[] withinSamples(Set<Integer> violated) {
    var added = new HashSet<Integer>();
    double[] before = rows.requirements().remedied().isEmpty() ? optimum.excess() : excess(start);
    while (true) {
      double[] tons = leastSoFar();
      double[] crossing = excess(tons);
      double penaltyChange = 0;
      for (int row : remedyRows) {
        penaltyChange +=
            row < 0 ? 0 : rows.requirement(row).remedyPrice() * (before[row] - crossing[row]);
      }
      for (int i = 0; i < priced.rows().length; i++) {
        int row = priced.rows()[i];
        if (violated.contains(row)) {
          penaltyChange += priced.values()[i] * (crossing[row] - before[row]);
          crossing[row] = -crossing[row];
        }
      }
      List<Integer> crossed =
          rows.worstViolated(crossing, added, Math.max(ROWS_ADDED_AT_ONCE, added.size() / 3));
      crossed.removeIf(row -> !isPenalised(rows.requirement(row)));
      if (crossed.isEmpty()) {
        boolean holds = added.stream().noneMatch(row -> rows.isViolated(row, crossing[row]));
        return holds && isAsCheap(tons, penaltyChange) ? tons : start;
      }
      for (int row : crossed) {
        int side = violated.contains(row) ? -1 : 1;
        least.addInequality(ofFreeLines(coefficients(row), side), Math.max(0, -side * before[row]));
      }
      added.addAll(crossed);
    }
  }

  /** Adds tangents to the risks that a purchase exceeds, but only so many: they converge slowly. */
  private double[] withinRisks(TangentRows curved) {
    List<Requirement> met =
        rows.requirements().all().stream()
            .filter(this::isPenalised)
            .filter(one -> rows.standing(one, start, 0).met())
            .toList();
    double[] remedies = rows.remediesFor(start);
    Function<double[], Optional<Requirement>> broken =
        tons ->
            met.stream()
                .filter(one -> !rows.standingWith(one, tons, 0, remedies[one.index()]).met())
                .findFirst();
    double[] tons = leastSoFar();
    for (int tangents = 0; tangents < MAX_TANGENTS && broken.apply(tons).isPresent(); tangents++) {
      Requirement requirement = broken.apply(tons).orElseThrow();
      double[] tangent = curved.coefficientsAt(requirement, tons);
      double room =
          requirement.rightSide() + remedies[requirement.index()] - Vectors.dot(tangent, start);
      least.addInequality(ofFreeLines(tangent, 1), Math.max(0, room));
      tons = leastSoFar();
    }
    // The optimum meets the risks, so some point on the way back to it does.
    double[] safe = broken.apply(tons).isEmpty() ? tons : start;
    for (int halving = 0; halving < HALVINGS && !Arrays.equals(safe, tons); halving++) {
      double[] middle = MathArrays.scale(0.5, MathArrays.ebeAdd(safe, tons));
      if (broken.apply(middle).isEmpty()) {
        safe = middle;
      } else {
        tons = middle;
      }
    }
    return isAsCheap(safe, 0) ? safe : start;
  }

  private boolean isAsCheap(double[] tons, double penaltyChange) {
    double change = penaltyChange;
    for (int line : free) {
      change += costPerTon[line] * (tons[line] - start[line]);
    }
    return Math.abs(change)
        <= SAME_BILL * Math.abs(optimum.objective()) + noCost * rows.requirements().typicalTons();
  }

  private double[] leastSoFar() {
    double[] point = least.solve();
    double none = SAME_TONS * Vectors.dot(point, units);
    double[] tons = start.clone();
    for (int i = 0; i < free.length; i++) {
      double bought = point[i] * units[i];
      double offer = offers[free[i]];
      tons[free[i]] = bought >= offer * (1 - SAME_TONS) ? offer : bought <= none ? 0 : bought;
    }
    return tons;
  }

  private double[] ofFreeLines(double[] byLine, int sign) {
    double[] scaled = new double[free.length];
    Arrays.setAll(scaled, i -> sign * byLine[free[i]] * units[i]);
    return scaled;
  }
}
