package io.ramplan.web;

import io.ramplan.dispatch.event.Event;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.Follower;
import java.util.function.Consumer;

/** Hands on what the output topics say, and sends events as any other feed would. */
public final class KafkaLink implements Link, AutoCloseable {
  private final Cluster cluster;
  private final Follower follower;

  public KafkaLink(Cluster cluster, Consumer<Object> listener) {
    this.cluster = cluster;
    follower = new Follower(cluster, listener, Topic.PLANS, Topic.ASSIGNMENTS, Topic.ALERTS);
  }

  @Override
  public boolean isCurrent() {
    return follower.isCurrent();
  }

  /** Actions are rare, and with a sender each, one that failed does not fail the next. */
  @Override
  public void send(Event event) {
    try (EventSender sender = new EventSender(cluster)) {
      sender.send(event);
      sender.flush();
    }
  }

  @Override
  public void close() {
    follower.close();
  }
}
