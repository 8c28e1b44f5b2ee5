/**
 * Branch-Price-Cut-and-Switch behind one entry point, {@link io.ramplan.solver.Solver}. The types
 * in this package are public API; its sub-packages are internal.
 */
@NullMarked
package io.ramplan.solver;

import org.jspecify.annotations.NullMarked;
