package io.ramplan.stream.topology;

import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/** Input topics, router, by-station topic, stations, output topics. */
public final class PlanningTopology {
  private static final String ROUTER = "router";
  private static final String STATIONS = "stations";

  /** Kafka's default stops the stream at a record without a timestamp. */
  private static final TimestampExtractor ANY_TIMESTAMP =
      (record, partitionTime) -> Math.max(0, record.timestamp());

  private PlanningTopology() {}

  public static Topology build(Cluster cluster, Surroundings surroundings) {
    String[] inputs = Topic.inputs().stream().map(cluster::name).toArray(String[]::new);
    Topology topology =
        new Topology()
            .addSource(
                AutoOffsetReset.earliest(),
                "inputs",
                ANY_TIMESTAMP,
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer(),
                inputs)
            .addProcessor(ROUTER, () -> new Router(surroundings), "inputs")
            .addSource(
                "routed",
                new StringDeserializer(),
                new ByteArrayDeserializer(),
                cluster.name(Topic.BY_STATION))
            .addProcessor(STATIONS, () -> new StationProcessor(surroundings), "routed")
            .addStateStore(
                Stores.keyValueStoreBuilder(
                        Stores.persistentKeyValueStore(StationProcessor.STORE),
                        Serdes.String(),
                        Serdes.ByteArray())
                    .withCachingDisabled()
                    .withLoggingEnabled(
                        Map.of("max.message.bytes", String.valueOf(Topic.MAX_RECORD_BYTES))),
                STATIONS);
    for (Topic target : Router.TARGETS) {
      addSink(topology, Router.sink(target), cluster.name(target), ROUTER);
    }
    for (Topic output : Topic.outputs()) {
      addSink(topology, output.name(), cluster.name(output), STATIONS);
    }
    return topology;
  }

  @SuppressWarnings("removal") // The partitioner's only abstract method is marked so.
  private static void addSink(Topology topology, String name, String topic, String parent) {
    topology.addSink(
        name,
        topic,
        new StringSerializer(),
        new ByteArraySerializer(),
        (String unused, @Nullable String key, byte[] value, int partitions) ->
            Optional.ofNullable(key).map(known -> Set.of(Outgoing.partitionOf(known, partitions))),
        parent);
  }
}
