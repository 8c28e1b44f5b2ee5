package io.ramplan.stream.client;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.stream.TestBroker;
import io.ramplan.stream.TinyStation;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventSenderTest {
  /** The broker confirms a topic a moment before it takes records for it, which is a race. */
  @Test
  void eventsSentAsTheTopicsAppearAllArriveInOrder() {
    List<ClockTick> ticks =
        IntStream.range(0, 10_000)
            .mapToObj(minute -> new ClockTick("TST", TinyStation.minute(minute)))
            .toList();
    for (int round = 0; round < 8; round++) {
      Cluster cluster =
          new Cluster(TestBroker.settings().set("kafka.partitions", 6, "test").config().kafka());
      try (EventSender sender = new EventSender(cluster)) {
        cluster.createTopics();
        ticks.forEach(sender::send);
        sender.flush();
      }
      List<Object> arrived = new ArrayList<>();
      try (OutputReader reader = new OutputReader(cluster, Topic.EVENTS)) {
        while (!reader.hasCaughtUp()) {
          arrived.addAll(reader.poll(Duration.ofMillis(50)));
        }
      }
      assertThat(arrived).isEqualTo(ticks);
    }
  }
}
