package io.ramplan.dispatch;

import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.publish.Alerts;
import io.ramplan.dispatch.state.Backlog;
import io.ramplan.dispatch.state.Setup;
import io.ramplan.dispatch.state.StationState;
import io.ramplan.dispatch.state.StationState.Count;
import io.ramplan.dispatch.state.StationState.Time;
import io.ramplan.travel.Apron;
import io.ramplan.travel.Observation;
import io.ramplan.travel.Screening;
import io.ramplan.travel.TravelLearner;
import io.ramplan.travel.TravelModel;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** Cuts the fits of a station's travel model, and adopts them. */
record Refitting(StationState state) {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  boolean due(Instant now) {
    Setup setup = state.requireSetup();
    Duration every = setup.planning().refitEvery();
    return !every.isZero()
        && !setup.hasGivenTravel()
        && state.count(Count.OBSERVATIONS) > state.count(Count.OBSERVATIONS_FITTED)
        && state.elapsed(Time.REFITTED, every, now);
  }

  Job job(Instant cutAt) {
    Apron apron = state.requireSetup().apron();
    TravelModel previous = state.travelModel();
    List<Observation> stored = List.copyOf(state.observations().values());
    // Trips that are ahead of a clock driven by events are still to be fitted afterwards.
    long seen =
        state.count(Count.OBSERVATIONS)
            - stored.stream().filter(trip -> trip.arrivedAt().isAfter(cutAt)).count();
    Function<TravelModel, Job.Effect> adopt =
        model ->
            (station, now, wall) -> new Refitting(station.state()).adopt(model, seen, now, wall);
    return new Job(
        Job.Kind.REFIT,
        TIME_LIMIT,
        cancelled -> {
          List<Observation> sound =
              stored.stream()
                  .filter(trip -> Screening.check(trip, apron, cutAt, false).isEmpty())
                  .toList();
          return adopt.apply(TravelLearner.refit(previous, apron, sound, cutAt));
        },
        failure -> adopt.apply(previous));
  }

  private List<Output> adopt(TravelModel model, long seen, Instant now, Instant wall) {
    if (model.movedFrom(state.travelModel())) {
      new Backlog(state).note("travel", "travel times have changed", wall);
    }
    state.setTravelModel(model);
    state.set(Count.OBSERVATIONS_FITTED, seen);
    state.advance(Time.REFITTED, now);
    return new Alerts(state, now).reviewTravelModel();
  }
}
