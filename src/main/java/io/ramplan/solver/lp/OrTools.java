package io.ramplan.solver.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;

/** Loads OR-Tools' native library, once. */
public final class OrTools {
  private static boolean loaded;

  private OrTools() {}

  /** Solves a tiny LP too, because the loader hides link errors. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Loader.loadNativeLibraries();
      MPSolver solver = MPSolver.createSolver("GLOP");
      try {
        MPVariable x = solver.makeNumVar(1, 2, "");
        solver.objective().setCoefficient(x, 1);
        loaded = solver.solve() == MPSolver.ResultStatus.OPTIMAL;
      } finally {
        solver.delete();
      }
    } catch (LinkageError | RuntimeException e) {
      throw new IllegalStateException(
          "OR-Tools' native library could not be loaded. It needs glibc on Linux, and about 70 MB"
              + " in a temporary folder that allows execution (-Djava.io.tmpdir). Cause: "
              + e,
          e);
    }
    if (!loaded) {
      throw new IllegalStateException("OR-Tools loaded, but could not solve a one-variable LP");
    }
  }
}
