package io.ramplan.stream.client;

import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import java.time.Duration;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that hands on every message of some output topics. After a fault it reads them anew. */
public final class Follower implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Follower.class);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration RETRY = Duration.ofSeconds(2);

  private final Thread thread;
  private volatile boolean closed;

  public Follower(Cluster cluster, Consumer<Object> listener, Topic... topics) {
    thread = new Thread(() -> follow(cluster, listener, topics), "ramplan-follower");
    thread.setDaemon(true);
    thread.start();
  }

  private void follow(Cluster cluster, Consumer<Object> listener, Topic... topics) {
    while (!closed) {
      try (OutputReader reader = new OutputReader(cluster, topics)) {
        while (!closed) {
          reader.poll(POLL).forEach(listener);
        }
      } catch (RuntimeException e) {
        LOG.warn("Cannot read the output topics, and will try again: {}", e.getMessage());
        try {
          Thread.sleep(RETRY.toMillis());
        } catch (InterruptedException interrupted) {
          return;
        }
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    try {
      thread.join(RETRY.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
