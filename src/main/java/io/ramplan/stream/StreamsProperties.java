package io.ramplan.stream;

import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import java.util.Properties;
import org.apache.kafka.streams.StreamsConfig;

/** Kafka Streams' settings: defaults that the user's replace, and then the few that are fixed. */
final class StreamsProperties {
  private StreamsProperties() {}

  static Properties of(Cluster cluster, ServiceConfig config) {
    Properties properties = new Properties();
    properties.put(StreamsConfig.POLL_MS_CONFIG, "20");
    // No order between topics is promised, and looking for one at every record is slow.
    properties.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);
    properties.put("max.request.size", Topic.MAX_RECORD_BYTES);
    properties.put("batch.size", 128 << 10);
    // The default of 45 s is how long a crashed instance's stations would go without a plan.
    properties.put("session.timeout.ms", "6000");
    properties.put("heartbeat.interval.ms", "1000");
    properties.put(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, 1);
    properties.put(StreamsConfig.PROBING_REBALANCE_INTERVAL_MS_CONFIG, 60_000);
    if (config.kafka().replicas() != null) {
      properties.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, config.kafka().replicas());
    }
    properties.putAll(cluster.properties());
    // Kafka Streams' own default for the producer would beat a property without this prefix.
    if (properties.containsKey("linger.ms")) {
      properties.putIfAbsent(
          StreamsConfig.producerPrefix("linger.ms"), properties.get("linger.ms"));
    }
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, config.kafka().name());
    properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    properties.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, config.threads().streams());
    properties.put(
        StreamsConfig.STATE_DIR_CONFIG,
        config.dataDir().resolve("state").toAbsolutePath().toString());
    return properties;
  }
}
