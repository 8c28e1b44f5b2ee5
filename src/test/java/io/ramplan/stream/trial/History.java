package io.ramplan.stream.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.simulation.audit.Audit;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Wire;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;

/**
 * All that was committed, with each station's events and outputs in the order of their handling.
 */
final class History {
  /** An event's place is its offset, and an output's that of the last event that it knew. */
  private record Entry(long place, Object message) {
    /** After the event at its place, and a plan before the assignments that belong to it. */
    long rank() {
      if (message instanceof Assignment told) {
        return 2 * told.planVersion() + 1;
      }
      return message instanceof StationPlan plan ? 2 * plan.version() : 0;
    }
  }

  private final Map<String, List<Entry>> byStation = new TreeMap<>();

  History(Cluster cluster) {
    for (Topic topic :
        List.of(Topic.BY_STATION, Topic.PLANS, Topic.ASSIGNMENTS, Topic.DEAD_LETTERS)) {
      try (Consumer<String, byte[]> consumer = cluster.consumer(Map.of())) {
        List<TopicPartition> partitions =
            consumer.partitionsFor(cluster.name(topic)).stream()
                .map(each -> new TopicPartition(each.topic(), each.partition()))
                .toList();
        consumer.assign(partitions);
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        while (partitions.stream().anyMatch(each -> consumer.position(each) < ends.get(each))) {
          consumer.poll(Duration.ofMillis(100)).forEach(this::add);
        }
      }
    }
  }

  private void add(ConsumerRecord<String, byte[]> record) {
    if (record.value() != null) {
      Header header = record.headers().lastHeader("ramplan-read-up-to");
      long place =
          header == null ? record.offset() : Long.parseLong(new String(header.value(), UTF_8));
      byStation
          .computeIfAbsent(String.valueOf(record.key()).split("/", 2)[0], code -> new ArrayList<>())
          .add(new Entry(place, Wire.decode(record.value())));
    }
  }

  /** Station by station, each in the order of its topic. */
  <T> List<T> all(Class<T> type) {
    return byStation.values().stream()
        .flatMap(List::stream)
        .map(Entry::message)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** The plans and assignments that a consumer does not get as the very next of their kind. */
  List<Output> outOfSequence() {
    Map<String, Long> last = new HashMap<>();
    List<Output> wrong = new ArrayList<>();
    for (Output output : all(Output.class)) {
      String key = output.station() + (output instanceof Assignment told ? "/" + told.team() : "");
      long number =
          output instanceof Assignment told ? told.revision() : ((StationPlan) output).version();
      if (number != Objects.requireNonNullElse(last.put(key, number), 0L) + 1) {
        wrong.add(output);
      }
    }
    return wrong;
  }

  List<String> auditFaults() {
    List<String> faults = new ArrayList<>();
    for (List<Entry> entries : byStation.values()) {
      Audit audit = new Audit();
      for (Entry entry :
          entries.stream()
              .sorted(Comparator.comparingLong(Entry::place).thenComparingLong(Entry::rank))
              .toList()) {
        if (entry.message() instanceof Event event) {
          audit.read(event);
        } else if (entry.message() instanceof Output output) {
          audit.read(output);
        }
      }
      faults.addAll(audit.faults());
    }
    return faults;
  }
}
