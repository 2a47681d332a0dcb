package doorprice.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import doorprice.equilibrium.LevelTable;
import doorprice.market.Market;
import doorprice.risk.Rows;
import doorprice.testing.PlainLp;

/**
 * The equilibrium as a MILP with a binary per price level, in one of OR-Tools' solvers.
 *
 * @param stepped whether a binary means "this level or a higher one", which branches more evenly
 *     than "this level"
 */
record PeerMilp(String solverName, boolean stepped) {
  private static final double KILO = 1e3;

  static {
    Loader.loadNativeLibraries();
  }

  /** The cost is NaN unless it was proved. */
  record Result(PeerMilp peer, double seconds, double cost) {}

  String label() {
    return solverName.replace("HIGHS", "HiGHS") + (stepped ? ", stepped" : "");
  }

  Result solve(Market market, Rows rows, double limitSeconds) {
    MPSolver solver = MPSolver.createSolver(solverName);
    MPVariable[] tons = solver.makeNumVarArray(market.curves().size(), 0, MPSolver.infinity());
    double[][] body = PlainLp.bodyOf(rows);
    for (int row = 0; row < body.length; row++) {
      MPConstraint constraint = solver.makeConstraint(-MPSolver.infinity(), rows.limit(row) / KILO);
      for (int line = 0; line < tons.length; line++) {
        constraint.setCoefficient(tons[line], body[row][line]);
      }
    }
    LevelTable table = LevelTable.byPriceKey(market);
    for (int key = 0; key < market.catalog().pricing().keys().size(); key++) {
      addKey(solver, market, market.catalog().pricing().linesOf(key), table.levelPrices(key), tons);
    }
    var parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-6);
    if (solverName.equals("HIGHS")) {
      solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=1e-6");
    }
    solver.setTimeLimit(Math.round(1e3 * limitSeconds));
    long start = System.nanoTime();
    boolean proved = proves(solver, parameters);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (proved && !solver.verifySolution(1e-3, false)) {
      System.err.println(label() + " returned a point that breaks its own model");
      proved = false;
    }
    var result = new Result(this, seconds, proved ? solver.objective().value() * KILO : Double.NaN);
    solver.delete();
    return result;
  }

  private static boolean proves(MPSolver solver, MPSolverParameters parameters) {
    try {
      return solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
    } catch (IllegalArgumentException unknownStatus) {
      // HiGHS ends at a time limit with a status that the Java wrapper has no name for.
      return false;
    }
  }

  private void addKey(
      MPSolver solver, Market market, int[] lines, double[] prices, MPVariable[] tons) {
    MPVariable[] chosen = solver.makeVarArray(prices.length, 0, 1, !stepped);
    MPConstraint oneLevel = solver.makeConstraint(1, 1);
    MPConstraint allPaidFor = solver.makeConstraint(0, 0);
    double[] offered = new double[prices.length];
    for (int line : lines) {
      solver.objective().setCoefficient(tons[line], market.catalog().costAbovePrice(line));
      allPaidFor.setCoefficient(tons[line], -1);
      MPConstraint withinOffer = solver.makeConstraint(0, MPSolver.infinity());
      withinOffer.setCoefficient(tons[line], -1);
      for (int level = 0; level < prices.length; level++) {
        double offer = market.curves().get(line).offerAt(prices[level]).tons() / KILO;
        withinOffer.setCoefficient(chosen[level], offer);
        offered[level] += offer;
      }
    }

    for (int level = 0; level < prices.length; level++) {
      MPVariable bought = solver.makeNumVar(0, offered[level], "");
      solver.objective().setCoefficient(bought, prices[level]);
      oneLevel.setCoefficient(chosen[level], 1);
      allPaidFor.setCoefficient(bought, 1);
      MPConstraint onlyIfChosen = solver.makeConstraint(0, MPSolver.infinity());
      onlyIfChosen.setCoefficient(chosen[level], offered[level]);
      onlyIfChosen.setCoefficient(bought, -1);
    }
    if (stepped) {
      addSteps(solver, chosen);
    }
  }

  private static void addSteps(MPSolver solver, MPVariable[] chosen) {
    MPVariable[] reached = solver.makeBoolVarArray(chosen.length);
    for (int level = 0; level < chosen.length; level++) {
      MPConstraint step = solver.makeConstraint(0, 0);
      step.setCoefficient(chosen[level], -1);
      step.setCoefficient(reached[level], 1);
      if (level + 1 < chosen.length) {
        step.setCoefficient(reached[level + 1], -1);
      }
    }
  }
}
