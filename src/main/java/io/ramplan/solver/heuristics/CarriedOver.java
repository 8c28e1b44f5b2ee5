package io.ramplan.solver.heuristics;

import io.ramplan.solver.problem.Column;
import java.util.List;

/**
 * What still holds of the previous plan and of what crews were told.
 *
 * @param disturbed the steps around which it no longer holds
 */
public record CarriedOver(List<Column> tours, List<Integer> disturbed) {}
