package doorprice.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import doorprice.market.Catalog;
import doorprice.risk.Rows;
import doorprice.testing.PlainLp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The refinery's penalty LP in one of OR-Tools' solvers. Only the solver's own time is counted. */
record PeerLp(String solverName, boolean dual, boolean presolve) {
  private static final double KILO = 1e3;

  static {
    Loader.loadNativeLibraries();
  }

  /** Every solver with every setting. */
  static List<PeerLp> all() {
    var all = new ArrayList<PeerLp>();
    for (String solver : List.of("GLOP", "HIGHS_LP", "CLP")) {
      for (int setting = 0; setting < 4; setting++) {
        all.add(new PeerLp(solver, setting < 2, setting % 2 == 0));
      }
    }
    return all;
  }

  String label() {
    return solverName.replace("HIGHS_LP", "HiGHS")
        + (dual ? ", dual" : ", primal")
        + (presolve ? ", presolve" : "");
  }

  /** Seconds for all the rounds; when warm, one model is kept and only bounds and costs change. */
  double seconds(Rows rows, List<LpBenchmark.Round> rounds, boolean warm) {
    double[][] body = PlainLp.bodyOf(rows);
    Catalog catalog = rows.requirements().catalog();
    MPSolverParameters parameters = parameters();
    MPSolver solver = null;
    double seconds = 0;
    for (LpBenchmark.Round round : rounds) {
      if (solver == null || !warm) {
        release(solver);
        solver = model(rows, body, line -> warm || round.offers()[line] > 0);
      }
      for (int line = 0; line < round.offers().length; line++) {
        MPVariable tons = solver.lookupVariableOrNull("x" + line);
        if (tons != null) {
          double price = round.prices()[catalog.lines().get(line).feedstock()];
          tons.setUb(round.offers()[line] / KILO);
          solver.objective().setCoefficient(tons, price + catalog.feedstockOf(line).handlingCost());
        }
      }
      long start = System.nanoTime();
      MPSolver.ResultStatus status = solver.solve(parameters);
      seconds += (System.nanoTime() - start) / 1e9;
      if (status != MPSolver.ResultStatus.OPTIMAL) {
        release(solver);
        return Double.POSITIVE_INFINITY;
      }
      round.check(label(), solver.objective().value() * KILO);
    }
    release(solver);
    return seconds;
  }

  private static void release(MPSolver solver) {
    if (solver != null) {
      solver.delete();
    }
  }

  private MPSolverParameters parameters() {
    var parameters = new MPSolverParameters();
    if (!solverName.equals("HIGHS_LP")) {
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          (presolve
                  ? MPSolverParameters.PresolveValues.PRESOLVE_ON
                  : MPSolverParameters.PresolveValues.PRESOLVE_OFF)
              .swigValue());
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          (dual
                  ? MPSolverParameters.LpAlgorithmValues.DUAL
                  : MPSolverParameters.LpAlgorithmValues.PRIMAL)
              .swigValue());
    }
    return parameters;
  }

  private MPSolver model(Rows rows, double[][] body, IntPredicate hasLine) {
    MPSolver solver = MPSolver.createSolver(solverName);
    if (solverName.equals("HIGHS_LP")) {
      solver.setSolverSpecificParametersAsString(
          "output_flag=false\nsimplex_strategy="
              + (dual ? 1 : 4)
              + "\npresolve="
              + (presolve ? "on" : "off"));
    }
    int[] lines = IntStream.range(0, body[0].length).filter(hasLine).toArray();
    List<MPVariable> tons =
        IntStream.of(lines).mapToObj(line -> solver.makeNumVar(0, 0, "x" + line)).toList();
    for (int row = 0; row < body.length; row++) {
      MPConstraint constraint = solver.makeConstraint(-MPSolver.infinity(), rows.limit(row) / KILO);
      for (int i = 0; i < lines.length; i++) {
        constraint.setCoefficient(tons.get(i), body[row][lines[i]]);
      }
      MPVariable excess = solver.makeNumVar(0, MPSolver.infinity(), "w" + row);
      constraint.setCoefficient(excess, -1);
      solver
          .objective()
          .setCoefficient(excess, LpBenchmark.PENALTIES.of(rows.requirement(row).index()));
    }
    return solver;
  }
}
