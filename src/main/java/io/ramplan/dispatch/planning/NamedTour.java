package io.ramplan.dispatch.planning;

import io.ramplan.dispatch.horizon.Person;
import io.ramplan.model.Tour;
import io.ramplan.model.TourEvaluation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tour with its people.
 *
 * @param team the team that takes it. An announced team may take a tour of another formation, which
 *     the model counts as a new one
 */
public record NamedTour(TourEvaluation evaluation, List<Person> people, @Nullable String team) {
  public Tour tour() {
    return evaluation.tour();
  }

  public int back() {
    return evaluation.back();
  }

  /** Its cost with both prices. */
  public double total() {
    return evaluation.cost() + evaluation.breachPrice() + evaluation.changePrice();
  }
}
