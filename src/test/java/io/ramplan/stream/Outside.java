package io.ramplan.stream;

import static org.awaitility.Awaitility.await;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.OutputReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The service as its clients see it: what they send, and all that was committed. */
public final class Outside implements AutoCloseable {
  public static final Duration PATIENCE = Duration.ofMinutes(2);

  private final EventSender sender;
  private final OutputReader reader;
  private final List<Object> seen = new ArrayList<>();
  private int probes;

  public Outside(Cluster cluster) {
    cluster.createTopics();
    sender = new EventSender(cluster);
    reader =
        new OutputReader(cluster, Topic.PLANS, Topic.ASSIGNMENTS, Topic.ALERTS, Topic.DEAD_LETTERS);
  }

  public void send(List<? extends Event> events) {
    events.forEach(sender::send);
    sender.flush();
  }

  /** Opens the station, and waits until both its teams are told. */
  public void open(TinyStation station) {
    send(station.opening());
    waitUntil(() -> assignments(station).size() >= 2);
  }

  /**
   * Waits for the answer to a later station. With one partition and one solver, whatever the
   * earlier events were going to cause has then been published, so silence can be asserted.
   */
  public void settle() {
    open(new TinyStation("probe-" + ++probes));
  }

  public void waitUntil(BooleanSupplier condition) {
    await()
        .atMost(PATIENCE)
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(1))
        .until(
            () -> {
              seen.addAll(reader.poll(Duration.ofMillis(50)));
              return condition.getAsBoolean();
            });
  }

  public <T> List<T> all(Class<T> type) {
    return seen.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public <T extends Output> List<T> all(Class<T> type, TinyStation station) {
    return all(type).stream().filter(each -> each.station().equals(station.code())).toList();
  }

  public List<StationPlan> plans(TinyStation station) {
    return all(StationPlan.class, station);
  }

  public List<Assignment> assignments(TinyStation station) {
    return all(Assignment.class, station);
  }

  /** The messages to the team that serves a flight, oldest first. */
  public List<Assignment> toTeamOf(TinyStation station, String flight) {
    return assignments(station).stream()
        .filter(each -> each.stops().stream().anyMatch(stop -> stop.flight().equals(flight)))
        .toList();
  }

  @Override
  public void close() {
    sender.close();
    reader.close();
  }
}
