package io.ramplan.stream.trial;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.output.Output;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.Follower;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Three airports on a fast clock, whose feeds and crews go on whatever happens to the service. */
final class LiveFeed implements AutoCloseable {
  private static final Instant START = Instant.parse("2026-05-04T06:00:00Z");
  private static final Duration BEAT = Duration.ofMillis(300);
  private static final int SPEED = 10;

  private final Map<String, Airport> airports = new TreeMap<>();
  private final List<Event> sent = new ArrayList<>();
  private final EventSender sender;
  private final Follower follower;
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> beats;
  private Instant now = START;
  private boolean stopped;
  private int beat;

  LiveFeed(Cluster cluster, long seed) {
    PlanningSettings planning =
        PlanningSettings.builder().timeLimit(Duration.ofMillis(150)).build();
    sender = new EventSender(cluster);
    for (String code : List.of("AAA", "BBB", "CCC")) {
      Airport airport = new Airport(code, START, 16, seed + airports.size());
      airports.put(code, airport);
      airport.opening(StationProfile.Clock.EVENTS, planning).forEach(this::send);
      send(new ClockTick(code, START));
    }
    follower = new Follower(cluster, this::hear, Topic.PLANS, Topic.ASSIGNMENTS);
    beats = thread.scheduleWithFixedDelay(this::beat, 0, BEAT.toMillis(), TimeUnit.MILLISECONDS);
  }

  private synchronized void hear(Object message) {
    Output output = (Output) message;
    airports.get(output.station()).hear(output);
  }

  private synchronized void beat() {
    if (stopped || airports.values().stream().anyMatch(airport -> airport.plan() == null)) {
      return;
    }
    now = now.plus(BEAT.multipliedBy(SPEED));
    for (Airport airport : airports.values()) {
      send(new ClockTick(airport.code, now));
      airport.crews.reports(now).forEach(this::send);
    }
    send(List.copyOf(airports.values()).get(beat++ % airports.size()).disturb(now));
  }

  private void send(Event event) {
    sent.add(event);
    sender.send(event);
  }

  synchronized Instant now() {
    return now;
  }

  /** Whether every station has published a plan that knows of a later time. */
  synchronized boolean allPlannedAfter(Instant time)
      throws ExecutionException, InterruptedException {
    if (beats.isDone()) {
      beats.get();
    }
    return airports.values().stream()
        .allMatch(airport -> airport.plan() != null && airport.plan().at().isAfter(time));
  }

  synchronized List<String> staleness() {
    return airports.values().stream().flatMap(airport -> airport.staleness().stream()).toList();
  }

  /** Fails if an event never reached the broker, which no service could make up for. */
  synchronized void stop() {
    stopped = true;
    sender.flush();
  }

  synchronized void disturbAll() {
    airports.values().forEach(airport -> send(airport.disturb(now)));
  }

  synchronized List<Event> sent() {
    sender.flush();
    return List.copyOf(sent);
  }

  @Override
  public void close() {
    thread.shutdownNow();
    follower.close();
    sender.close();
  }
}
