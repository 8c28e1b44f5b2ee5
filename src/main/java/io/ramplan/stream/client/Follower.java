package io.ramplan.stream.client;

import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that hands on every message of some output topics. After a fault it reads them anew. */
public final class Follower implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Follower.class);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration ASK_AFTER = Duration.ofSeconds(3);
  private static final Duration LOST_AFTER = Duration.ofSeconds(12);

  private final Thread thread;
  private volatile boolean closed;
  private volatile boolean caughtUp;
  private volatile long heardNanos;

  public Follower(Cluster cluster, Consumer<Object> listener, Topic... topics) {
    thread = new Thread(() -> follow(cluster, listener, topics), "ramplan-follower");
    thread.setDaemon(true);
    thread.start();
  }

  private void follow(Cluster cluster, Consumer<Object> listener, Topic... topics) {
    while (!closed) {
      try (OutputReader reader = new OutputReader(cluster, topics)) {
        heardNanos = System.nanoTime();
        while (!closed) {
          List<Object> messages = reader.poll(POLL);
          messages.forEach(listener);
          // A poll is as silent when the brokers are gone as when there is no news.
          if (!messages.isEmpty() || (silentFor(ASK_AFTER) && reader.isAnswered(ASK_AFTER))) {
            heardNanos = System.nanoTime();
          }
          caughtUp = caughtUp || reader.hasCaughtUp();
        }
      } catch (RuntimeException e) {
        caughtUp = false;
        LOG.warn("Cannot read the output topics, and will try again: {}", e.getMessage());
        try {
          Thread.sleep(RETRY.toMillis());
        } catch (InterruptedException interrupted) {
          return;
        }
      }
    }
  }

  /** Whether it has handed on what the topics held at its start, and the brokers still answer. */
  public boolean isCurrent() {
    return caughtUp && !silentFor(LOST_AFTER);
  }

  private boolean silentFor(Duration time) {
    return System.nanoTime() - heardNanos > time.toNanos();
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
