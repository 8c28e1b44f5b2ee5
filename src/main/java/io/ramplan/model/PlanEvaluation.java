package io.ramplan.model;

import java.util.List;

/** The exact outcome of a plan, tour by tour. */
public record PlanEvaluation(List<TourEvaluation> tours) {
  public PlanEvaluation {
    tours = List.copyOf(tours);
  }

  public Plan plan() {
    return new Plan(tours.stream().map(TourEvaluation::tour).toList());
  }

  /** The cost of the tours, without prices. */
  public double objective() {
    return tours.stream().mapToDouble(TourEvaluation::cost).sum();
  }

  public double breachPrice() {
    return tours.stream().mapToDouble(TourEvaluation::breachPrice).sum();
  }

  public double changePrice() {
    return tours.stream().mapToDouble(TourEvaluation::changePrice).sum();
  }

  /** The objective and both prices: what the solver minimises, and what its bound speaks of. */
  public double total() {
    return objective() + breachPrice() + changePrice();
  }

  public List<Task> breachedTasks() {
    return tours.stream()
        .flatMap(tour -> tour.visits().stream())
        .filter(Visit::breached)
        .map(Visit::task)
        .toList();
  }
}
