package io.ramplan.stream;

import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends the empty record that a partition's new owner waits for. The owner asks until it comes. */
final class WakeUps implements IntConsumer, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WakeUps.class);

  private final Producer<String, byte[]> producer;
  private final String topic;
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(JobThreads.daemons("wake-up"));

  WakeUps(Cluster cluster) {
    producer = cluster.producer();
    topic = cluster.name(Topic.BY_STATION);
  }

  @Override
  public void accept(int partition) {
    sender.execute(() -> send(partition));
  }

  private void send(int partition) {
    try {
      producer.send(new ProducerRecord<>(topic, partition, null, null)).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | KafkaException e) {
      LOG.warn("Could not wake partition {} of {}: {}", partition, topic, e.getMessage());
    }
  }

  @Override
  public void close() {
    sender.shutdownNow();
    producer.close(Duration.ZERO);
  }
}
