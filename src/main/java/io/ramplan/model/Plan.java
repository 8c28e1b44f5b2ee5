package io.ramplan.model;

import java.util.List;

/** Tours that are meant to serve an instance. The {@link Verifier} says whether they do. */
public record Plan(List<Tour> tours) {
  public Plan {
    tours = List.copyOf(tours);
  }
}
